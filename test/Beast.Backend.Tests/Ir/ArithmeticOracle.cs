using System.Globalization;
using System.Numerics;

namespace Beast.Backend.Tests;

/// <summary>The language's arithmetic, computed on exact numbers and by none of the engine's code.</summary>
internal static class ArithmeticOracle
{
    public static BigInteger ValueOf(IrConstant constant) =>
        constant.Type.Scalar.IsSigned() ? (Int128)constant.Bits : (BigInteger)constant.Bits;

    public static double FloatOf(IrConstant constant) =>
        constant.Type.Size == 4
            ? BitConverter.UInt32BitsToSingle((uint)constant.Bits)
            : BitConverter.UInt64BitsToDouble((ulong)constant.Bits);

    public static IrConstant Integer(IrType type, BigInteger value)
    {
        var bits = type.Scalar.BitCount();
        value &= (BigInteger.One << bits) - 1;
        return new IrConstant(
            type,
            UInt128.CreateTruncating(type.Scalar.IsSigned() && value >> (bits - 1) == 1 ? value - (BigInteger.One << bits) : value));
    }

    public static IrConstant Float(IrType type, double value) =>
        new(type, type.Size == 4 ? BitConverter.SingleToUInt32Bits((float)value) : BitConverter.DoubleToUInt64Bits(value));

    public static IrConstant Binary(IrBinaryOperator op, IrConstant left, IrConstant right)
    {
        if (left.Type.Scalar.IsFloat())
            return op >= IrBinaryOperator.Equal
                ? Compare(op, FloatOf(left), FloatOf(right))
                : Float(
                    left.Type,
                    left.Type.Size == 4
                        ? Calculate(op, (float)FloatOf(left), (float)FloatOf(right))
                        : Calculate(op, FloatOf(left), FloatOf(right)));
        var (a, b, bits) = (ValueOf(left), ValueOf(right), left.Type.Scalar.BitCount());
        var (count, pattern) = ((int)(b & (bits - 1)), a & ((BigInteger.One << bits) - 1));
        return op >= IrBinaryOperator.Equal ? Compare(op, a, b) : Integer(left.Type, op switch
        {
            IrBinaryOperator.And => a & b,
            IrBinaryOperator.Or => a | b,
            IrBinaryOperator.Xor => a ^ b,
            IrBinaryOperator.ShiftLeft => a << count,
            IrBinaryOperator.ShiftRight => a >> count,
            IrBinaryOperator.RotateLeft => (pattern << count) | (pattern >> (bits - count)),
            IrBinaryOperator.RotateRight => (pattern >> count) | (pattern << (bits - count)),
            _ => Calculate(op, a, b),
        });
    }

    public static IrConstant Unary(IrUnaryOperator op, IrConstant operand) => operand.Type.Scalar.IsFloat()
        ? Float(operand.Type, -FloatOf(operand))
        : Integer(operand.Type, op == IrUnaryOperator.Negate ? -ValueOf(operand) : ~ValueOf(operand));

    public static IrConstant Convert(IrConstant operand, IrType type)
    {
        var isFloat = operand.Type.Scalar.IsFloat();
        if (type.Scalar == IrScalarKind.Bool)
            return Truth(isFloat ? FloatOf(operand) != 0 : operand.Bits != 0);
        if (type.Scalar.IsFloat() && !isFloat)
        {
            var digits = ValueOf(operand).ToString(CultureInfo.InvariantCulture);
            return Float(
                type,
                type.Size == 4 ? float.Parse(digits, CultureInfo.InvariantCulture) : double.Parse(digits, CultureInfo.InvariantCulture));
        }
        if (type.Scalar.IsFloat())
            return Float(type, FloatOf(operand));
        if (!isFloat)
            return Integer(type, ValueOf(operand));
        var max = (BigInteger.One << (type.Scalar.BitCount() - (type.Scalar.IsSigned() ? 1 : 0))) - 1;
        var whole = double.IsNaN(FloatOf(operand)) ? 0 : new BigInteger(Math.Clamp(FloatOf(operand), -1e60, 1e60));
        return Integer(type, BigInteger.Clamp(whole, type.Scalar.IsSigned() ? -max - 1 : 0, max));
    }

    private static IrConstant Truth(bool value) => new(IrPrimitiveType.Bool, value ? 1u : 0u);

    private static T Calculate<T>(IrBinaryOperator op, T a, T b)
        where T : INumber<T> => op switch
        {
            IrBinaryOperator.Add => a + b,
            IrBinaryOperator.Subtract => a - b,
            IrBinaryOperator.Multiply => a * b,
            IrBinaryOperator.Divide => a / b,
            _ => a % b,
        };

    private static IrConstant Compare<T>(IrBinaryOperator op, T a, T b)
        where T : INumber<T> => Truth(op switch
        {
            IrBinaryOperator.Equal => a == b,
            IrBinaryOperator.NotEqual => a != b,
            IrBinaryOperator.Less => a < b,
            IrBinaryOperator.LessOrEqual => a <= b,
            IrBinaryOperator.Greater => a > b,
            _ => a >= b,
        });
}
