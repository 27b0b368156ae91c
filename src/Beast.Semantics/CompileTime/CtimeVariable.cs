namespace Beast.Semantics.CompileTime;

/// <summary>A variable in the memory of a machine.</summary>
internal sealed class CtimeVariable(string? name, BeastType type, ulong address)
{
    public string? Name { get; } = name;

    public BeastType Type { get; } = type;

    public ulong Address { get; } = address;

    /// <summary>Whether the code that should have given it a value failed, so that nothing is said about its uses.</summary>
    public bool IsFaulty { get; set; }

    public bool IsMoved { get; set; }

    /// <summary>Whether it belongs to the caller, which will destroy it.</summary>
    public bool IsBorrowed { get; init; }

    /// <summary>Its run-time storage, once run-time code has taken its address.</summary>
    public MirrorBlock? Mirror { get; set; }
}
