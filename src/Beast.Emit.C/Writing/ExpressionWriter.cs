using Beast.Emit.C.Analysis;
using Beast.Ir;

namespace Beast.Emit.C.Writing;

/// <summary>The text of places, addresses and constants. <see cref="OperatorWriter"/> does the arithmetic.</summary>
internal sealed class ExpressionWriter(FunctionContext function)
{
    private readonly UnitContext _unit = function.Unit;
    private readonly OperatorWriter _operators = new(function);

    public Code As(IrExpression expression, string type) => _unit.Coerce(Write(expression), type);

    /// <summary>As a number or <c>void *</c>, whatever the hints say.</summary>
    public Code Plain(IrExpression expression) => As(expression, _unit.Types.Plain(expression.Type.Scalar));

    public Code Write(IrExpression expression) => expression switch
    {
        IrLocal local => function.Local(local),
        IrConstant constant => Constant(constant),
        IrGlobal global => new Code(_unit.Plan.Symbols.OfGlobal(global).Reference, _unit.Types.Of(global.Type)),
        IrStaticAddress address => _unit.Data.AddressOf(address.Address),
        IrFieldAccess access => Field(access),
        IrDereference dereference => Dereference(dereference),
        IrAddressOf { Place: IrDereference dereference } => CheckedAddress(dereference),
        IrAddressOf address => AddressOf(address.Place),
        IrOffset offset => Offset(offset),
        IrUnary { Operator: IrUnaryOperator.Not } not => Negation(not.Operand),
        IrUnary unary => _operators.Unary(unary, Plain(unary.Operand)),
        IrBinary binary => Binary(binary, binary.Operator),
        IrConvert convert => _operators.Convert(convert.Operand.Type.Scalar, convert.Type.Scalar, Plain(convert.Operand)),
        _ => throw new NotSupportedException($"The emitter cannot write {expression.GetType().Name}."),
    };

    public Code Negation(IrExpression condition) =>
        condition switch
        {
            IrUnary { Operator: IrUnaryOperator.Not } not => Write(not.Operand),
            IrBinary binary when !binary.Left.Type.Scalar.IsFloat() && binary.Operator.IsComparison() => Binary(
                binary,
                binary.Operator.Opposite()),
            _ => new Code("!" + Write(condition).At(Precedence.Postfix), "bool", Precedence.Prefix),
        };

    private Code Binary(IrBinary binary, IrBinaryOperator op) => _operators.Binary(binary, op, Write(binary.Left), Write(binary.Right));

    private Code Constant(IrConstant constant)
    {
        var kind = constant.Type.Scalar;
        if (kind == IrScalarKind.Pointer)
            return new Code(_unit.Dialect.Null, Code.NullType);
        if (constant.Type is IrEnumType enumeration && _unit.Types.EnumMember(enumeration, constant.Bits) is { } member)
            return new Code(member, _unit.Types.Of(enumeration));
        var text = _unit.Types.Number(kind, constant.Bits);
        return new Code(text, _unit.Types.Plain(kind), text[0] is '-' or '(' ? Precedence.Prefix : Precedence.Postfix);
    }

    private Code AddressOf(IrPlace place)
    {
        var code = Write(place);
        return new Code("&" + code.At(Precedence.Prefix), Code.PointerTo(code.Type), Precedence.Prefix);
    }

    private Code CheckedAddress(IrDereference dereference)
    {
        var pointer = Write(dereference.Address);
        return References.CanTrap(dereference)
            ? new Code($"{_unit.Runtime.Use("beast_nonnull")}({pointer}, {function.SiteOf(dereference.Site)})", Code.VoidPointer)
            : pointer;
    }

    private Code Dereference(IrDereference dereference)
    {
        var type = _unit.Types.Of(dereference.Type);
        if (dereference is { ChecksNull: false, Address: IrOffset offset } && _unit.Types.Of(offset.Element) == type)
            return new Code(
                $"{_unit.Retype(Write(offset.Start), Code.PointerTo(type)).At(Precedence.Postfix)}[{Plain(offset.Count)}]",
                type);
        if (dereference is { ChecksNull: false, Address: IrAddressOf address } && Write(address.Place) is var place && place.Type == type)
            return place;
        return new Code(
            "*" + _unit.Retype(CheckedAddress(dereference), Code.PointerTo(type)).At(Precedence.Prefix),
            type,
            Precedence.Prefix);
    }

    private Code Field(IrFieldAccess access)
    {
        var (instance, name) = (Write(access.Instance), _unit.Types.FieldName((IrStructType)access.Instance.Type, access.Field));
        var text = instance.Precedence == Precedence.Postfix ? $"{instance}.{name}"
            : instance.Text[1] is '(' or '*' or '&' ? $"({instance.Text[1..]})->{name}"
            : $"{instance.Text[1..]}->{name}";
        return new Code(text, _unit.Types.Of(access.Type));
    }

    private Code Offset(IrOffset offset)
    {
        if (offset.Element.Size == 0)
            return Write(offset.Start);
        var type = Code.PointerTo(_unit.Types.Of(offset.Element));
        return new Code(
            $"{_unit.Retype(Write(offset.Start), type).At(Precedence.Prefix)} + {Plain(offset.Count).At(Precedence.Prefix)}",
            type,
            Precedence.Arithmetic);
    }
}
