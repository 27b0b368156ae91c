namespace Beast.Ir;

/// <summary>A number, <c>Bool</c>, or no value at all. There is one instance of each.</summary>
public sealed class IrPrimitiveType : IrType
{
    internal static readonly IrPrimitiveType Void = new(IrScalarKind.None, 0);
    internal static readonly IrPrimitiveType Bool = new(IrScalarKind.Bool, 1);
    internal static readonly IrPrimitiveType Int8 = new(IrScalarKind.Int8, 1);
    internal static readonly IrPrimitiveType Int16 = new(IrScalarKind.Int16, 2);
    internal static readonly IrPrimitiveType Int32 = new(IrScalarKind.Int32, 4);
    internal static readonly IrPrimitiveType Int64 = new(IrScalarKind.Int64, 8);
    internal static readonly IrPrimitiveType Int128 = new(IrScalarKind.Int128, 16);
    internal static readonly IrPrimitiveType UInt8 = new(IrScalarKind.UInt8, 1);
    internal static readonly IrPrimitiveType UInt16 = new(IrScalarKind.UInt16, 2);
    internal static readonly IrPrimitiveType UInt32 = new(IrScalarKind.UInt32, 4);
    internal static readonly IrPrimitiveType UInt64 = new(IrScalarKind.UInt64, 8);
    internal static readonly IrPrimitiveType UInt128 = new(IrScalarKind.UInt128, 16);
    internal static readonly IrPrimitiveType Float32 = new(IrScalarKind.Float32, 4);
    internal static readonly IrPrimitiveType Float64 = new(IrScalarKind.Float64, 8);

    private IrPrimitiveType(IrScalarKind scalar, int size)
        : base(size, Math.Max(size, 1)) => Scalar = scalar;

    /// <inheritdoc/>
    public override IrScalarKind Scalar { get; }
}
