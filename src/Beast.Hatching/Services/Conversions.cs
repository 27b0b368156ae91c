using Beast.Hatching.Code;
using Beast.Ir;

namespace Beast.Hatching.Services;

/// <summary>The conversions between floats and integers that no single instruction does.</summary>
internal static class Conversions
{
    public static Service FloatToInteger(IrScalarKind target)
    {
        if (target.IsWide())
            return (runtime, x) => WideArithmetic.Split(runtime, ToWide(Words.Float(x[0]), target.IsSigned()));
        if (target == IrScalarKind.UInt64)
            return static (_, x) => (long)(ulong)Words.Float(x[0]);

        // .NET's own conversion saturates, and gives 0 for NaN.
        var max = -1L >>> (64 - target.BitCount() + (target.IsSigned() ? 1 : 0));
        var min = target.IsSigned() ? ~max : 0;
        return (_, x) => Math.Clamp((long)Words.Float(x[0]), min, max);
    }

    public static Service IntegerToFloat(bool isSigned, IrScalarKind target) => (_, x) =>
    {
        var value = WideArithmetic.Join(x[0], x[1]);
        var isNegative = isSigned && x[1] < 0;
        var magnitude = isNegative ? -value : value;

        // The bits that do not fit are folded into the lowest that does, so that the one rounding still sees them.
        var kept = target == IrScalarKind.Float32 ? 53 : 63;
        var dropped = Math.Max(128 - (int)UInt128.LeadingZeroCount(magnitude) - kept, 0);
        var top = (long)(magnitude >> dropped) | Words.Of(magnitude >> dropped << dropped != magnitude);
        var result = Math.ScaleB(isNegative ? -top : top, dropped);
        return Words.Of(target == IrScalarKind.Float32 ? (float)result : result);
    };

    private static UInt128 ToWide(double value, bool isSigned) => isSigned ? (UInt128)(Int128)value : (UInt128)value;
}
