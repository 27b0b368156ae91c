using System.Numerics;

namespace Beast.Semantics.Binding;

/// <summary>Computes expressions of integer literals exactly. All other computing is the engine's.</summary>
internal static class LiteralArithmetic
{
    /// <summary>Beyond this, a literal shift is an ordinary one, so that a short expression cannot take all memory.</summary>
    private const int MaxShift = 1 << 16;

    public static Expr? TryBinary(Operator op, Expr left, Expr right, int at)
    {
        if (!IsExact(left, out var a) || !IsExact(right, out var b))
            return null;
        if (op.IsComparison())
        {
            return BoundConstant.Of(at, op switch
            {
                Operator.BinEq => a == b,
                Operator.BinNeq => a != b,
                Operator.BinLt => a < b,
                Operator.BinLte => a <= b,
                Operator.BinGte => a >= b,
                _ => a > b,
            });
        }
        var canShift = b.Sign >= 0 && b <= MaxShift;
        return op switch
        {
            Operator.BinPlus => ExpressionBinder.Integer(a + b, at),
            Operator.BinMinus => ExpressionBinder.Integer(a - b, at),
            Operator.BinMult => ExpressionBinder.Integer(a * b, at),
            Operator.BinDiv when !b.IsZero => ExpressionBinder.Integer(a / b, at),
            Operator.BinMod when !b.IsZero => ExpressionBinder.Integer(a % b, at),
            Operator.BinAnd => ExpressionBinder.Integer(a & b, at),
            Operator.BinOr => ExpressionBinder.Integer(a | b, at),
            Operator.BinXor => ExpressionBinder.Integer(a ^ b, at),
            Operator.BinLSft when canShift => ExpressionBinder.Integer(a << (int)b, at),
            Operator.BinRSft when canShift => ExpressionBinder.Integer(a >> (int)b, at),
            _ => null,
        };
    }

    public static Expr? TryUnary(Operator op, Expr operand, int at)
    {
        if (op == Operator.PreMinus && operand is BoundConstant { IsLiteral: true, Type.IsFloat: true, Value: Scalar real } literal)
            return literal with { At = at, Value = Scalar.Of(-real.ToFloat(PrimitiveType.Float64), PrimitiveType.Float64) };
        return op is Operator.PreMinus or Operator.PreTilde && IsExact(operand, out var value)
            ? ExpressionBinder.Integer(op == Operator.PreMinus ? -value : ~value, at)
            : null;
    }

    private static bool IsExact(Expr expression, out BigInteger value)
    {
        (var isExact, value) = expression switch
        {
            BoundConstant { IsLiteral: true, Type: PrimitiveType { IsInteger: true } type, Value: Scalar scalar } => (true,
                scalar.ToInteger(type)),
            BoundHugeLiteral huge => (true, huge.Number),
            _ => (false, default(BigInteger)),
        };
        return isExact;
    }
}
