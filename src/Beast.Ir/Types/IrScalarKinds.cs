namespace Beast.Ir;

/// <summary>Facts about the machine types.</summary>
internal static class IrScalarKinds
{
    public static bool IsSigned(this IrScalarKind kind) => kind is >= IrScalarKind.Int8 and <= IrScalarKind.Int128;

    public static bool IsInteger(this IrScalarKind kind) => kind is >= IrScalarKind.Int8 and <= IrScalarKind.UInt128;

    public static bool IsFloat(this IrScalarKind kind) => kind is IrScalarKind.Float32 or IrScalarKind.Float64;

    public static bool IsWide(this IrScalarKind kind) => kind is IrScalarKind.Int128 or IrScalarKind.UInt128;

    public static int ByteCount(this IrScalarKind kind) => kind switch
    {
        IrScalarKind.None => 0,
        IrScalarKind.Bool or IrScalarKind.Int8 or IrScalarKind.UInt8 => 1,
        IrScalarKind.Int16 or IrScalarKind.UInt16 => 2,
        IrScalarKind.Int32 or IrScalarKind.UInt32 or IrScalarKind.Float32 => 4,
        IrScalarKind.Int128 or IrScalarKind.UInt128 => 16,
        _ => 8,
    };

    public static int BitCount(this IrScalarKind kind) => kind.ByteCount() * 8;
}
