namespace Beast.Ir;

/// <summary>A type with a size and an alignment as in C on a 64-bit target.</summary>
public abstract class IrType
{
    private protected IrType(long size, int alignment) => (Size, Alignment) = (size, alignment);

    /// <summary>The size in bytes.</summary>
    public long Size { get; }

    /// <summary>The alignment in bytes.</summary>
    public int Alignment { get; }

    /// <summary>How a value of this type is held in a register; <see cref="IrScalarKind.None"/> for aggregates and for no value.</summary>
    public virtual IrScalarKind Scalar => IrScalarKind.None;
}

/// <summary>The machine types that expressions compute with.</summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage("Naming", "CA1720", Justification = "The members stand for these very types.")]
public enum IrScalarKind
{
    /// <summary>No scalar.</summary>
    None,
    /// <summary>One byte that holds 0 or 1.</summary>
    Bool,
    /// <summary>A signed 8-bit integer.</summary>
    Int8,
    /// <summary>A signed 16-bit integer.</summary>
    Int16,
    /// <summary>A signed 32-bit integer.</summary>
    Int32,
    /// <summary>A signed 64-bit integer.</summary>
    Int64,
    /// <summary>A signed 128-bit integer, aligned to 16 bytes.</summary>
    Int128,
    /// <summary>An unsigned 8-bit integer.</summary>
    UInt8,
    /// <summary>An unsigned 16-bit integer.</summary>
    UInt16,
    /// <summary>An unsigned 32-bit integer.</summary>
    UInt32,
    /// <summary>An unsigned 64-bit integer.</summary>
    UInt64,
    /// <summary>An unsigned 128-bit integer, aligned to 16 bytes.</summary>
    UInt128,
    /// <summary>An IEEE 754 single.</summary>
    Float32,
    /// <summary>An IEEE 754 double.</summary>
    Float64,
    /// <summary>The address of data or of a function.</summary>
    Pointer,
}
