using Beast.Emit.C.Analysis;
using Beast.Ir;

namespace Beast.Emit.C.Writing;

/// <summary>
/// Beast's arithmetic in C: with C's own operator where that means the same and is defined for all operands, and else with the runtime's.
/// </summary>
internal sealed class OperatorWriter(FunctionContext function)
{
    private readonly UnitContext _unit = function.Unit;

    public Code Unary(IrUnary unary, Code operand)
    {
        var kind = unary.Type.Scalar;
        if (unary.Operator == IrUnaryOperator.Negate && kind.IsSigned())
            return Helper("sub", kind, $"0, {operand}");
        var symbol = unary.Operator == IrUnaryOperator.Negate ? "-" : "~";
        return Narrowed(kind, new Code(symbol + operand.At(Precedence.Postfix), _unit.Types.Plain(kind), Precedence.Prefix));
    }

    public Code Binary(IrBinary binary, IrBinaryOperator op, Code left, Code right)
    {
        var kind = binary.Left.Type.Scalar;
        if (op is IrBinaryOperator.AndAlso or IrBinaryOperator.OrElse)
        {
            var chains = binary.Left is IrBinary inner && inner.Operator == op;
            return new Code(
                $"{(chains ? left.Text : left.At(Precedence.Comparison))} {op.Spelling()} {right.At(Precedence.Comparison)}",
                "bool",
                Precedence.Logical);
        }
        if (kind == IrScalarKind.Pointer)
            return OnPointers(op, left, right);
        if (!op.IsComparison() || left.Type != right.Type)
            (left, right) = (_unit.Coerce(left, _unit.Types.Plain(kind)), _unit.Coerce(right, _unit.Types.Plain(binary.Right.Type.Scalar)));
        if (op.IsComparison())
            return Comparison(op, left, right);
        if (kind.IsFloat())
            return op == IrBinaryOperator.Remainder ? FloatRemainder(kind, left, right) : Infix(op, kind, left, right);
        return op switch
        {
            IrBinaryOperator.Add when kind.IsSigned() => Helper("add", kind, $"{left}, {right}"),
            IrBinaryOperator.Subtract when kind.IsSigned() => Helper("sub", kind, $"{left}, {right}"),
            IrBinaryOperator.Multiply when kind.IsSigned() || kind == IrScalarKind.UInt16 => Helper("mul", kind, $"{left}, {right}"),
            IrBinaryOperator.Divide or IrBinaryOperator.Remainder when References.CanTrap(binary) => Division(binary, kind, left, right),
            IrBinaryOperator.ShiftLeft when kind.IsSigned() => Helper("shl", kind, $"{left}, {right}"),
            IrBinaryOperator.ShiftLeft or IrBinaryOperator.ShiftRight => Infix(op, kind, Widened(binary.Left, left), Count(binary, right)),
            IrBinaryOperator.RotateLeft => Helper("rol", kind, $"{left}, {Count(binary, right)}"),
            IrBinaryOperator.RotateRight => Helper("ror", kind, $"{left}, {Count(binary, right)}"),
            _ => Infix(op, kind, left, right),
        };
    }

    public Code Convert(IrScalarKind from, IrScalarKind to, Code operand)
    {
        if (from == to)
            return operand;
        if (to == IrScalarKind.Bool)
            return Comparison(IrBinaryOperator.NotEqual, operand, new Code("0", operand.Type));
        return from.IsFloat() && !to.IsFloat()
            ? new Code(
                $"{_unit.Runtime.Use(to.IsSigned() ? $"beast_to_int{to.BitCount()}" : $"beast_to_uint{to.BitCount()}")}({operand})",
                _unit.Types.Plain(to))
            : _unit.Dialect.Cast(operand, _unit.Types.Plain(to));
    }

    private static Code Comparison(IrBinaryOperator op, Code left, Code right) =>
        new($"{Operand(left)} {op.Spelling()} {Operand(right)}", "bool", Precedence.Comparison);

    private static string Operand(Code code) => code.At(code.Text[0] == '!' ? Precedence.Postfix : Precedence.Prefix);

    private Code Infix(IrBinaryOperator op, IrScalarKind kind, Code left, Code right) =>
        Narrowed(kind, new Code($"{Operand(left)} {op.Spelling()} {Operand(right)}", _unit.Types.Plain(kind), Precedence.Arithmetic));

    // C computes with nothing narrower than int.
    private Code Narrowed(IrScalarKind kind, Code code) => kind.ByteCount() < 4 ? _unit.Dialect.Cast(code, code.Type) : code;

    // A small Int64 constant is written as an int, which is too narrow to shift.
    private Code Widened(IrExpression operand, Code code) =>
        operand.Type.Scalar == IrScalarKind.Int64 && operand is not IrPlace ? _unit.Dialect.Cast(code, code.Type) : code;

    private Code Count(IrBinary shift, Code count)
    {
        var mask = (uint)shift.Left.Type.Scalar.BitCount() - 1;
        return shift.Right is IrConstant constant
            ? new Code($"{(uint)constant.Bits & mask}", "int")
            : new Code($"{_unit.Dialect.Cast(count, "unsigned")} & {mask}", "unsigned", Precedence.Arithmetic);
    }

    private Code Helper(string operation, IrScalarKind kind, string arguments)
    {
        var call = new Code($"{_unit.Runtime.Use($"beast_{operation}{kind.BitCount()}")}({arguments})", _unit.Types.Plain(kind));
        var givesSigned = operation is not ("rol" or "ror" or "divisor");
        return givesSigned == kind.IsSigned() ? call : _unit.Dialect.Cast(call, call.Type);
    }

    private Code Division(IrBinary binary, IrScalarKind kind, Code left, Code right)
    {
        var site = function.SiteOf(binary.Site);
        return kind.IsSigned()
            ? Helper(binary.Operator == IrBinaryOperator.Divide ? "div" : "rem", kind, $"{left}, {right}, {site}")
            : Infix(binary.Operator, kind, left, Helper("divisor", kind, $"{right}, {site}"));
    }

    private Code FloatRemainder(IrScalarKind kind, Code left, Code right)
    {
        var remainder = new Code($"{_unit.Runtime.Use("beast_fmod")}({left}, {right})", "double");
        return kind == IrScalarKind.Float64 ? remainder : _unit.Dialect.Cast(remainder, "float");
    }

    private Code OnPointers(IrBinaryOperator op, Code left, Code right)
    {
        if (op == IrBinaryOperator.Subtract)
            return new Code(
                $"{_unit.Dialect.Cast(left, "intptr_t")} - {_unit.Dialect.Cast(right, "intptr_t")}",
                "int64_t",
                Precedence.Arithmetic);
        var isEquality = op is IrBinaryOperator.Equal or IrBinaryOperator.NotEqual;
        var hasNull = left.Type == Code.NullType || right.Type == Code.NullType;
        return (isEquality && hasNull) || (left.Type == right.Type && !hasNull)
            ? Comparison(op, left, right)
            : Comparison(op, _unit.Retype(left, Code.VoidPointer), _unit.Retype(right, Code.VoidPointer));
    }
}
