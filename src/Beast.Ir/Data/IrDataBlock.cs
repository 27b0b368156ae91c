namespace Beast.Ir;

/// <summary>One allocation of static data, aligned to 16 bytes. It may be empty.</summary>
public sealed class IrDataBlock
{
    internal IrDataBlock(ImmutableArray<byte> bytes, ImmutableArray<IrRelocation> relocations) =>
        (Bytes, Relocations) = (bytes, relocations);

    /// <summary>Its contents, little-endian, with zeros where a relocation is.</summary>
    public ImmutableArray<byte> Bytes { get; }

    /// <summary>The pointers in it, by rising offset.</summary>
    public ImmutableArray<IrRelocation> Relocations { get; }
}

/// <summary>A pointer within static data.</summary>
public sealed record IrRelocation
{
    internal IrRelocation(int offset, IrAddress target) => (Offset, Target) = (offset, target);

    /// <summary>Where its 8 bytes are; a multiple of 8.</summary>
    public int Offset { get; }

    /// <summary>What it points to.</summary>
    public IrAddress Target { get; }
}
