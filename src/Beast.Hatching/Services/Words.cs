using Beast.Ir;

namespace Beast.Hatching.Services;

/// <summary>Moves scalars between registers, memory and the host. In a register, every float is a double.</summary>
internal static unsafe class Words
{
    public static long Of(bool value) => value ? 1 : 0;

    public static long Of(double value) => BitConverter.DoubleToInt64Bits(value);

    public static double Float(long word) => BitConverter.Int64BitsToDouble(word);

    public static long FromHost(IrScalarKind kind, ulong bits) => Load(kind, (byte*)&bits);

    public static ulong ToHost(IrScalarKind kind, long word) =>
        kind == IrScalarKind.Float32 ? BitConverter.SingleToUInt32Bits((float)Float(word)) : (ulong)word;

    public static long Load(IrScalarKind kind, byte* address) => kind switch
    {
        IrScalarKind.Bool or IrScalarKind.UInt8 => *address,
        IrScalarKind.Int8 => *(sbyte*)address,
        IrScalarKind.Int16 => *(short*)address,
        IrScalarKind.UInt16 => *(ushort*)address,
        IrScalarKind.Int32 => *(int*)address,
        IrScalarKind.UInt32 => *(uint*)address,
        IrScalarKind.Float32 => Of(*(float*)address),
        _ => *(long*)address,
    };

    public static void Store(IrScalarKind kind, byte* address, long word)
    {
        switch (kind)
        {
            case IrScalarKind.Bool or IrScalarKind.Int8 or IrScalarKind.UInt8: *address = (byte)word; break;
            case IrScalarKind.Int16 or IrScalarKind.UInt16: *(short*)address = (short)word; break;
            case IrScalarKind.Int32 or IrScalarKind.UInt32: *(int*)address = (int)word; break;
            case IrScalarKind.Float32: *(float*)address = (float)Float(word); break;
            default: *(long*)address = word; break;
        }
    }
}
