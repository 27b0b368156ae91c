namespace Beast.Semantics.Bound;

/// <summary>Code with all its meaning spelt out. <paramref name="At"/> is the ordinal of its syntax within the declaration.</summary>
internal abstract record BoundNode(int At);

/// <summary>
/// An expression. One that is no place is a temporary, or is built directly where it is put; a place that is put
/// somewhere is first wrapped in its copy.
/// </summary>
internal abstract record Expr(int At, BeastType Type) : BoundNode(At)
{
    public virtual bool IsPlace => false;

    public virtual bool IsMutable => true;

    public bool IsError => Type.IsError;
}

internal abstract record Stmt(int At) : BoundNode(At);

/// <summary>A variable or parameter with run-time storage, or a hidden one without a name.</summary>
internal sealed class Local(string? name, BeastType type, int at)
{
    public string? Name { get; set; } = name;

    public BeastType Type { get; } = type;

    public int At { get; } = at;

    public bool IsParameter { get; init; }

    /// <summary>Whether it stands for an element, as a plain variable of <c>foreach</c> or a parameter of a lambda does.</summary>
    public bool IsElement { get; set; }

    /// <summary>Whether its parts are moved out as soon as it has its value, so that it is never destroyed.</summary>
    public bool IsTakenApart { get; init; }

    /// <summary>Whether it belongs to compile-time code that is being bound before it runs, so that its value is not known yet.</summary>
    public bool IsDeferred { get; init; }

    /// <summary>Whether it may hold no value when its scope ends, so that a flag must say whether to destroy it.</summary>
    public bool IsConditional { get; set; }
}

internal sealed class Label(string? name = null)
{
    public string? Name { get; } = name;

    public bool IsUsed { get; set; }
}
