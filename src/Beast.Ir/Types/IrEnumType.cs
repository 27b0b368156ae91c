namespace Beast.Ir;

/// <summary>An integer type with named values. It may stand wherever its underlying type is expected, and the other way round.</summary>
public sealed class IrEnumType : IrType
{
    internal IrEnumType(IrName name, IrPrimitiveType underlying, ImmutableArray<IrEnumMember> members)
        : base(underlying.Size, underlying.Alignment) => (Name, Underlying, Members) = (name, underlying, members);

    /// <summary>Its identity: two instances with equal names are the same type.</summary>
    public IrName Name { get; }

    /// <summary>The integer type that holds it.</summary>
    public IrPrimitiveType Underlying { get; }

    /// <summary>The members in source order. Several may have one value.</summary>
    public ImmutableArray<IrEnumMember> Members { get; }

    /// <inheritdoc/>
    public override IrScalarKind Scalar => Underlying.Scalar;
}

/// <summary>A named value of an enum.</summary>
public sealed class IrEnumMember
{
    private readonly ulong _low;
    private readonly ulong _high;

    internal IrEnumMember(string name, ulong low, ulong high = 0) => (Name, _low, _high) = (name, low, high);

    /// <summary>The declared name.</summary>
    public string Name { get; }

    /// <summary>The value, as in <see cref="IrConstant.Bits"/>.</summary>
    public UInt128 Bits => new(_high, _low);
}
