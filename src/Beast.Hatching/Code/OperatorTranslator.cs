using Beast.Hatching.Services;
using Beast.Ir;

namespace Beast.Hatching.Code;

/// <summary>Picks the instructions for arithmetic, comparisons and conversions of values that are in registers.</summary>
internal sealed class OperatorTranslator(CodeWriter writer, bool checksPointers)
{
    public int Unary(IrUnaryOperator op, IrScalarKind kind, int operand)
    {
        if (kind.IsFloat())
            return writer.ComputeFloat(Op.FloatNegate, operand);
        if (op == IrUnaryOperator.Not)
            return writer.Compute(Op.Xor, operand, writer.Constant(1));
        var minuend = op == IrUnaryOperator.Negate ? Constant(kind, 0, 0) : Constant(kind, ulong.MaxValue, ulong.MaxValue);
        return Binary(IrBinaryOperator.Subtract, kind, minuend, operand, default);
    }

    public int Constant(IrScalarKind kind, ulong low, ulong high)
    {
        if (kind.IsFloat())
            return writer.Constant(Words.FromHost(kind, low), isFloat: true);
        var register = writer.Constant((long)low);
        if (kind.IsWide())
            writer.Constant((long)high);
        return register;
    }

    public int Binary(IrBinaryOperator op, IrScalarKind kind, int left, int right, IrSite site)
    {
        if (kind.IsWide())
        {
            var result = op.IsComparison() ? IrScalarKind.Bool : kind;
            return writer.Serve(
                WideArithmetic.Binary(op, kind.IsSigned()),
                result,
                [left, left + 1, right, op.IsShiftOrRotation() ? right : right + 1],
                site);
        }
        if (kind.IsFloat())
            return FloatBinary(op, kind, left, right);
        if (op.IsComparison())
        {
            var comparison = Comparison(op, kind, ref left, ref right, site);
            return writer.Compute(comparison, left, right);
        }
        if (kind == IrScalarKind.Pointer)
            RequireOneAllocation(left, right, site);
        return op switch
        {
            IrBinaryOperator.Add => writer.ComputeWrapping(Op.Add, kind, left, right),
            IrBinaryOperator.Subtract => writer.ComputeWrapping(Op.Subtract, kind, left, right),
            IrBinaryOperator.Multiply => writer.ComputeWrapping(Op.Multiply, kind, left, right),
            IrBinaryOperator.Divide => writer.EmitAt(site, Op.Divide, writer.NewValue(kind), left, right).Wrapping(kind).A,
            IrBinaryOperator.Remainder => writer.EmitAt(site, Op.Remainder, writer.NewValue(kind), left, right).Wrapping(kind).A,
            IrBinaryOperator.And => writer.Compute(Op.And, left, right),
            IrBinaryOperator.Or => writer.Compute(Op.Or, left, right),
            IrBinaryOperator.Xor => writer.Compute(Op.Xor, left, right),
            IrBinaryOperator.ShiftLeft => writer.ComputeWrapping(Op.ShiftLeft, kind, left, Count(kind, right)),
            IrBinaryOperator.ShiftRight => writer.Compute(
                kind.IsSigned() ? Op.ShiftRight : Op.ShiftRightUnsigned,
                left,
                Count(kind, right)),
            IrBinaryOperator.RotateLeft => Rotate(kind, left, right, Negated(right)),
            IrBinaryOperator.RotateRight => Rotate(kind, left, Negated(right), right),
            _ => throw new ArgumentOutOfRangeException(nameof(op)),
        };
    }

    /// <summary>The instruction that compares two words, which it may want swapped.</summary>
    public Op Comparison(IrBinaryOperator op, IrScalarKind kind, ref int left, ref int right, IrSite site)
    {
        if (op is IrBinaryOperator.Equal or IrBinaryOperator.NotEqual)
            return op == IrBinaryOperator.Equal ? Op.Equal : Op.NotEqual;
        if (kind == IrScalarKind.Pointer)
            RequireOneAllocation(left, right, site);
        if (op is IrBinaryOperator.Greater or IrBinaryOperator.GreaterOrEqual)
            (left, right) = (right, left);
        var isStrict = op is IrBinaryOperator.Less or IrBinaryOperator.Greater;
        return kind.IsSigned() ? (isStrict ? Op.Less : Op.LessOrEqual) : (isStrict ? Op.Below : Op.BelowOrEqual);
    }

    public int Convert(IrScalarKind from, IrScalarKind to, int value)
    {
        if (from == to || (from, to) is (IrScalarKind.Float32, IrScalarKind.Float64))
            return value;
        if (to == IrScalarKind.Bool)
            return Binary(IrBinaryOperator.NotEqual, from, value, Constant(from, 0, 0), default);
        if (from.IsFloat())
            return to.IsFloat() ? Rounded(to, value) : writer.Serve(Conversions.FloatToInteger(to), to, [value]);
        if (to.IsFloat() && (from.ByteCount() < 8 || (from, to) is (IrScalarKind.Int64, IrScalarKind.Float64)))
            return Rounded(to, writer.ComputeFloat(Op.IntegerToFloat, value));
        if (to.IsFloat())
        {
            var wide = Widen(from, value);
            return writer.Serve(Conversions.IntegerToFloat(from.IsSigned(), to), to, [wide, wide + 1]);
        }
        if (to.IsWide())
            return Widen(from, value);
        return to.ByteCount() == 8 ? value : writer.ComputeWrapping(Op.Narrow, to, value);
    }

    private int Widen(IrScalarKind from, int value)
    {
        if (from.IsWide())
            return value;
        var wide = writer.NewValue(IrScalarKind.Int128);
        writer.Emit(Op.Move, wide, value);
        if (from.IsSigned())
            writer.Emit(Op.ShiftRight, wide + 1, value, writer.Constant(63));
        else
            writer.Emit(Op.Constant, wide + 1);
        return wide;
    }

    // A double holds the exact result of any of these on two singles closely enough that rounding twice is harmless.
    private int FloatBinary(IrBinaryOperator op, IrScalarKind kind, int left, int right) => op switch
    {
        IrBinaryOperator.Add => Rounded(kind, writer.ComputeFloat(Op.FloatAdd, left, right)),
        IrBinaryOperator.Subtract => Rounded(kind, writer.ComputeFloat(Op.FloatSubtract, left, right)),
        IrBinaryOperator.Multiply => Rounded(kind, writer.ComputeFloat(Op.FloatMultiply, left, right)),
        IrBinaryOperator.Divide => Rounded(kind, writer.ComputeFloat(Op.FloatDivide, left, right)),
        IrBinaryOperator.Remainder => writer.Serve(static (_, x) => Words.Of(Words.Float(x[0]) % Words.Float(x[1])), kind, [left, right]),
        IrBinaryOperator.Equal => writer.Compute(Op.FloatEqual, left, right),
        IrBinaryOperator.NotEqual => Unary(IrUnaryOperator.Not, IrScalarKind.Bool, writer.Compute(Op.FloatEqual, left, right)),
        IrBinaryOperator.Less => writer.Compute(Op.FloatLess, left, right),
        IrBinaryOperator.LessOrEqual => writer.Compute(Op.FloatLessOrEqual, left, right),
        IrBinaryOperator.Greater => writer.Compute(Op.FloatLess, right, left),
        IrBinaryOperator.GreaterOrEqual => writer.Compute(Op.FloatLessOrEqual, right, left),
        _ => throw new ArgumentOutOfRangeException(nameof(op)),
    };

    private int Rounded(IrScalarKind kind, int value) =>
        kind == IrScalarKind.Float32 ? writer.ComputeFloat(Op.RoundToSingle, value) : value;

    private int Count(IrScalarKind kind, int count) =>
        kind.ByteCount() == 8 ? count : writer.Compute(Op.And, count, writer.Constant(kind.BitCount() - 1));

    private int Negated(int count) => Unary(IrUnaryOperator.Negate, IrScalarKind.Int64, count);

    private int Rotate(IrScalarKind kind, int value, int leftCount, int rightCount)
    {
        var bits = writer.Compute(Op.And, value, writer.Constant(-1L >>> (64 - kind.BitCount())));
        var upper = writer.ComputeWrapping(Op.ShiftLeft, IrScalarKind.Int64, bits, Count(kind, leftCount));
        var lower = writer.Compute(Op.ShiftRightUnsigned, bits, Count(kind, rightCount));
        return writer.ComputeWrapping(Op.Narrow, kind, writer.Compute(Op.Or, upper, lower));
    }

    private void RequireOneAllocation(int left, int right, IrSite site)
    {
        if (checksPointers)
            writer.Serve(Faults.RequireOneAllocation, IrScalarKind.None, [left, right], site);
    }
}
