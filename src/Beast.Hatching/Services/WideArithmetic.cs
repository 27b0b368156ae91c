using Beast.Hatching.Code;
using Beast.Hatching.Execution;
using Beast.Ir;

namespace Beast.Hatching.Services;

/// <summary>Arithmetic on 128-bit integers, each of which is two words with the low one first.</summary>
internal static class WideArithmetic
{
    public static UInt128 Join(long low, long high) => new((ulong)high, (ulong)low);

    public static long Split(Runtime runtime, UInt128 value)
    {
        runtime.High = (long)(ulong)(value >> 64);
        return (long)(ulong)value;
    }

    public static Service Binary(IrBinaryOperator op, bool isSigned) =>
        (runtime, x) => Split(runtime, Compute(op, isSigned, Join(x[0], x[1]), Join(x[2], x[3])));

    private static UInt128 Compute(IrBinaryOperator op, bool isSigned, UInt128 left, UInt128 right) => op switch
    {
        IrBinaryOperator.Add => left + right,
        IrBinaryOperator.Subtract => left - right,
        IrBinaryOperator.Multiply => left * right,
        IrBinaryOperator.Divide => Divide(isSigned, left, right),
        IrBinaryOperator.Remainder => left - (Divide(isSigned, left, right) * right),
        IrBinaryOperator.And => left & right,
        IrBinaryOperator.Or => left | right,
        IrBinaryOperator.Xor => left ^ right,
        IrBinaryOperator.ShiftLeft => left << (int)right,
        IrBinaryOperator.ShiftRight => isSigned ? (UInt128)((Int128)left >> (int)right) : left >> (int)right,
        IrBinaryOperator.RotateLeft => (left << (int)right) | (left >> -(int)right),
        IrBinaryOperator.RotateRight => (left >> (int)right) | (left << -(int)right),
        _ => Holds(op, isSigned ? ((Int128)left).CompareTo((Int128)right) : left.CompareTo(right)) ? UInt128.One : UInt128.Zero,
    };

    private static UInt128 Divide(bool isSigned, UInt128 left, UInt128 right)
    {
        if (right == 0)
            throw Faults.ZeroDivisor();
        if (!isSigned)
            return left / right;
        return right == UInt128.MaxValue ? -left : (UInt128)((Int128)left / (Int128)right);
    }

    private static bool Holds(IrBinaryOperator comparison, int order) => comparison switch
    {
        IrBinaryOperator.Equal => order == 0,
        IrBinaryOperator.NotEqual => order != 0,
        IrBinaryOperator.Less => order < 0,
        IrBinaryOperator.LessOrEqual => order <= 0,
        IrBinaryOperator.Greater => order > 0,
        _ => order >= 0,
    };
}
