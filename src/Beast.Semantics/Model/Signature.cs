namespace Beast.Semantics.Model;

internal enum ParameterKind
{
    /// <summary>A run-time value.</summary>
    Plain,
    /// <summary>Takes only an equal compile-time value.</summary>
    Constant,
    /// <summary>A compile-time value that is part of the instance.</summary>
    CompileTime,
    /// <summary>The remaining arguments, received as a slice.</summary>
    Variadic,
}

/// <summary>A parameter of one instance. A pack has become one of these for each of its elements.</summary>
internal sealed record Parameter(string Name, ParameterKind Kind, BeastType Type)
{
    /// <summary>Its index in the parameter list as written.</summary>
    public int Position { get; init; }

    /// <summary>The ordinal of its syntax.</summary>
    public int At { get; init; }

    public bool IsMutable { get; init; }

    public Value? Value { get; init; }

    public bool HasDefault { get; init; }

    public bool IsNotNull { get; init; }

    /// <summary>Whether it is an untyped parameter of a lambda, which is passed by reference but acts as the value.</summary>
    public bool IsView { get; init; }

    public bool IsInPack { get; init; }

    public bool IsRuntime => Kind is ParameterKind.Plain or ParameterKind.Variadic;
}

/// <summary>A generic parameter that still waits for its argument. Its type may hold <see cref="PrimitiveType.Auto"/>.</summary>
internal sealed record OpenParameter(
    string Name,
    BeastType Type,
    bool IsCompileTime,
    bool IsAutoCompileTime,
    bool IsPack,
    bool HasDefault,
    int Position)
{
    /// <summary>Whether it is an untyped parameter of a lambda.</summary>
    public bool IsView { get; init; }
}

/// <summary>The parameters as far as the entity's arguments decide them, and the generic parameter that comes next.</summary>
internal sealed record Signature(Seq<Parameter> Parameters, OpenParameter? Next = null)
{
    public static readonly Signature Empty = new([]);

    public static readonly Signature Faulty = new([]) { IsFaulty = true };

    /// <summary>The names of the packs, which stay visible also when they are empty.</summary>
    public Seq<string> Packs { get; init; } = [];

    /// <summary>See <see cref="BoundPack.ElementType"/>.</summary>
    public BeastType? PackElement { get; init; }

    public bool IsFaulty { get; init; }

    public bool Declares(string name)
    {
        foreach (var parameter in Parameters)
        {
            if (parameter.Name == name)
                return true;
        }
        return Packs.IndexOf(name) >= 0;
    }
}
