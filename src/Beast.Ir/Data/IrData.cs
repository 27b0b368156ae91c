namespace Beast.Ir;

/// <summary>
/// Read-only memory that was made at compile time: a literal, a table of virtual functions, or a value with all the
/// heap that it reaches. Equal data are one object at run time.
/// </summary>
public sealed class IrData : IEquatable<IrData>
{
    private readonly int _hash;

    internal IrData(IrName? name, ImmutableArray<IrDataBlock> blocks)
    {
        (Name, Blocks) = (name, blocks);
        var hasher = new HashCode();
        hasher.Add(name);
        foreach (var block in blocks)
        {
            hasher.AddBytes(block.Bytes.AsSpan());
            foreach (var relocation in block.Relocations)
                hasher.Add(relocation);
        }
        _hash = hasher.ToHashCode();
    }

    /// <summary>The name of what owns it, or null if its contents alone identify it.</summary>
    public IrName? Name { get; }

    /// <summary>Its allocations, in the order in which a walk from the first finds them.</summary>
    public ImmutableArray<IrDataBlock> Blocks { get; }

    /// <inheritdoc/>
    public bool Equals(IrData? other) =>
        ReferenceEquals(this, other)
        || (other is not null && _hash == other._hash && Equals(Name, other.Name) && HasBlocksOf(other));

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as IrData);

    /// <inheritdoc/>
    public override int GetHashCode() => _hash;

    // Relocations compare the data that they point into, and such chains are as long as the program likes.
    private bool HasBlocksOf(IrData other) => StackGuard.IsLow
        ? StackGuard.Continue(other, HasBlocksOf)
        : Blocks.SequenceEqual(other.Blocks, SameContents);

    private static bool SameContents(IrDataBlock left, IrDataBlock right) =>
        left.Bytes.AsSpan().SequenceEqual(right.Bytes.AsSpan()) && left.Relocations.AsSpan().SequenceEqual(right.Relocations.AsSpan());
}
