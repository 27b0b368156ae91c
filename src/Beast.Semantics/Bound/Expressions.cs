namespace Beast.Semantics.Bound;

/// <summary>A reference or pointer to a place, or to a temporary.</summary>
internal sealed record BoundAddress(int At, BeastType Type, Expr Operand) : Expr(At, Type);

/// <summary>A copy of a place's bytes.</summary>
internal sealed record BoundCopy(int At, Expr Operand) : Expr(At, Operand.Type);

/// <summary>The bytes of a local, which is no longer destroyed.</summary>
internal sealed record BoundMove(int At, Local Local) : Expr(At, Local.Type);

/// <summary>A conversion between scalars. Between references and pointers it keeps the address.</summary>
internal sealed record BoundConvert(int At, BeastType Type, Expr Operand, bool IsExplicit = false) : Expr(At, Type);

/// <summary>A reference to a base, which is null if the operand is.</summary>
internal sealed record BoundUpcast(int At, BeastType Type, Expr Operand, Seq<BaseClass> Path) : Expr(At, Type);

/// <summary>A reference to the part of the whole object that has the wanted class, or null.</summary>
internal sealed record BoundDynamicCast(int At, BeastType Type, Expr Operand) : Expr(At, Type);

internal sealed record BoundOffset(int At, Expr Pointer, Expr Count) : Expr(At, Pointer.Type);

internal sealed record BoundUnary(int At, IrUnaryOperator Operator, Expr Operand) : Expr(At, Operand.Type);

internal sealed record BoundBinary(int At, BeastType Type, IrBinaryOperator Operator, Expr Left, Expr Right) : Expr(At, Type);

internal sealed record BoundSelect(int At, Expr Condition, Expr WhenTrue, Expr WhenFalse) : Expr(At, WhenTrue.Type);

internal sealed record BoundSequence(int At, Expr First, Expr Then) : Expr(At, Then.Type)
{
    public override bool IsPlace { get; } = Then.IsPlace;

    public override bool IsMutable { get; } = Then.IsMutable;
}

/// <summary>A call. The receiver is a reference, and each argument has its run-time parameter's type.</summary>
internal sealed record BoundCall(int At, BeastType Type, Entity Function, Expr? Receiver, Seq<Expr> Arguments) : Expr(At, Type)
{
    public bool IsVirtual { get; init; }

    /// <summary>Whether the source does not spell the call out, as with a conversion.</summary>
    public bool IsImplicit { get; init; }

    public CallOrder Order { get; init; }

    /// <summary>For an assignment to a local that may have been moved, the value to construct instead if it was.</summary>
    public Expr? Revival { get; set; }
}

/// <summary>Operands are evaluated as they are written, which for some operators is not as they are passed.</summary>
internal enum CallOrder
{
    AsPassed,
    ReceiverLast,
    FirstArgumentLast,
}

internal sealed record BoundConstruct(int At, BeastType Type, Entity Constructor, Seq<Expr> Arguments) : Expr(At, Type);

/// <summary>An object made of one value for each of its fields or elements.</summary>
internal sealed record BoundAggregate(int At, BeastType Type, Seq<Expr> Parts) : Expr(At, Type);

/// <summary>Storage whose every element is made by one expression, which may read the index.</summary>
internal sealed record BoundFill(int At, StorageType Storage, Local Index, Expr Element) : Expr(At, Storage);

/// <summary>A pointer to storage whose elements the callee takes over, so that they are not destroyed here.</summary>
internal sealed record BoundHandOver(int At, BeastType Type, Expr Storage) : Expr(At, Type);

/// <summary>Constructs a value in a place that holds none.</summary>
internal sealed record BoundInitialize(int At, Expr Target, Expr Value) : Expr(At, PrimitiveType.Void);

internal sealed record BoundDestroy(int At, Expr Target) : Expr(At, PrimitiveType.Void);

internal sealed record BoundNew(int At, BeastType Type, Expr Value) : Expr(At, Type);

internal sealed record BoundDelete(int At, Expr Reference) : Expr(At, PrimitiveType.Void);

/// <summary>Makes an object act as its static class: sets its tables of virtual functions, or else the way to its virtual bases.</summary>
internal sealed record BoundAssumeClass(int At, Expr Instance, bool LinksBases) : Expr(At, PrimitiveType.Void)
{
    /// <summary>
    /// A direct base that is about to be constructed or destroyed. Only the tables of its virtual bases are set then, to its functions.
    /// </summary>
    public NamedType? During { get; init; }
}

/// <summary>Compile-time code that asks the compiler. The host gets the addresses of the arguments and of room for the result.</summary>
internal sealed record BoundHostCall(int At, BeastType Type, HostRequest Request, Seq<Expr> Arguments) : Expr(At, Type);
