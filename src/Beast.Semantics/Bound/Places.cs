namespace Beast.Semantics.Bound;

/// <summary>Something faulty that has been reported. It keeps what could be bound of it, for the semantic model.</summary>
internal sealed record BoundError(int At) : Expr(At, PrimitiveType.Error)
{
    public Seq<Rejection> Candidates { get; init; } = [];

    /// <summary>The local to which it was meant to give a new value.</summary>
    public Local? Assigns { get; init; }
}

internal sealed record BoundConstant(int At, BeastType Type, Value Value) : Expr(At, Type)
{
    /// <summary>Whether it is made of number literals alone, and so converts to any type that holds it.</summary>
    public bool IsLiteral { get; init; }

    /// <summary>Whether it is the value of a variable, which is constant and lasts, rather than a temporary.</summary>
    public bool IsVariable { get; init; }

    /// <summary>The static variable or enum member that it is the value of.</summary>
    public Entity? Origin { get; init; }

    /// <summary>Where it lies if it is a local, should compile-time code refer to it.</summary>
    public ConstantHome? Home { get; init; }

    public override bool IsPlace => IsVariable || Value is Image;

    public override bool IsMutable => !IsPlace;

    public BeastType? HeldType => Type == PrimitiveType.Type ? (Value as Handle)?.Target as BeastType : null;

    public static BoundConstant Of(int at, BeastType type) => new(at, PrimitiveType.Type, new Handle(type));

    public static BoundConstant Of(int at, bool value) => new(at, PrimitiveType.Bool, Scalar.Of(value));

    public static BoundConstant Of(int at, long value) => new(at, PrimitiveType.Int64, Scalar.Of(value));
}

internal abstract record BoundPlace(int At, BeastType Type, bool Mutable) : Expr(At, Type)
{
    public override bool IsPlace => true;

    public override bool IsMutable => Mutable;
}

internal sealed record BoundLocal(int At, Local Local, bool Mutable) : BoundPlace(At, Local.Type, Mutable);

internal sealed record BoundStatic(int At, BeastType Type, Entity Variable, bool Mutable) : BoundPlace(At, Type, Mutable);

/// <summary>A local <c>@ctime</c> variable: the machine's memory to compile-time code, and a mirror of it to run-time code.</summary>
internal sealed record BoundCtimeVariable(int At, CtimeVariable Variable, bool Mutable) : BoundPlace(At, Variable.Type, Mutable)
{
    /// <summary>Whether it is constant only because run-time code looks at it.</summary>
    public bool IsProtected { get; init; }

    /// <summary>Its value at this line, if it is a number or the like and run-time code reads it.</summary>
    public Value? Known { get; init; }
}

internal sealed record BoundField(int At, Expr Instance, Field Field, bool Mutable) : BoundPlace(At, Field.Type, Mutable);

/// <summary>The part of an object that is one of its direct bases.</summary>
internal sealed record BoundBase(int At, Expr Instance, BaseClass Base) : BoundPlace(At, Base.Type, Instance.IsMutable);

internal sealed record BoundDereference(int At, BeastType Type, Expr Pointer, bool Mutable, bool ChecksNull)
    : BoundPlace(At, Type, Mutable);

/// <summary>Gives a value to a hidden variable that lives to the end of the statement, and stands for that variable.</summary>
internal sealed record BoundLet(int At, Local Local, Expr Value) : BoundPlace(At, Local.Type, true);

/// <summary>Constructs a variable for which a <see cref="BoundReservation"/> has made room, and stands for it.</summary>
internal sealed record BoundDeclare(int At, Local Local, Expr Value, bool Mutable) : BoundPlace(At, Local.Type, Mutable);

/// <summary>Destroys the target's old value and moves the new one in, and stands for the target.</summary>
internal sealed record BoundAssign(int At, Expr Target, Expr Value) : BoundPlace(At, Target.Type, true)
{
    /// <summary>Whether the target may be a part of another object, whose tables and virtual bases it must go on leading to.</summary>
    public bool MayBePart { get; init; }

    /// <summary>Whether the new value is constructed where the old one was, since its class cannot exist anywhere else.</summary>
    public bool IsInPlace { get; init; }
}
