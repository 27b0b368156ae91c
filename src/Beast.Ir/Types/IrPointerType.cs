namespace Beast.Ir;

/// <summary>An address. What it points to is only a hint for readable output: any pointer may stand where another is expected.</summary>
public sealed class IrPointerType : IrType
{
    internal static readonly IrPointerType Untyped = new(null, null);

    internal IrPointerType(IrType? scalarTarget, IrName? structTarget)
        : base(8, 8) => (ScalarTarget, StructTarget) = (scalarTarget, structTarget);

    /// <summary>The scalar type that it points to, if it points to one.</summary>
    public IrType? ScalarTarget { get; }

    /// <summary>The name of the struct that it points to, if it points to one. The program need not define that struct.</summary>
    public IrName? StructTarget { get; }

    /// <inheritdoc/>
    public override IrScalarKind Scalar => IrScalarKind.Pointer;
}
