using Beast.Hatching.Execution;
using Beast.Hatching.Services;
using Beast.Ir;

namespace Beast.Hatching.Code;

/// <summary>Turns expressions into instructions that leave their value in a register, or that branch on it.</summary>
internal sealed class ExpressionTranslator(Runtime runtime, CodeWriter writer, FrameLayout frame)
{
    private readonly OperatorTranslator _operators = new(writer, runtime.Options.IsCompileTime);

    public int Value(IrExpression expression)
    {
        var kind = expression.Type.Scalar;
        switch (expression)
        {
            case IrLocal local when !frame.IsInMemory(local):
                return frame.RegisterOf(local);
            case IrConstant constant:
                return _operators.Constant(kind, constant.Low, constant.High);
            case IrPlace place:
                return Load(Locate(place), kind);
            case IrBinary { Operator: IrBinaryOperator.AndAlso or IrBinaryOperator.OrElse }:
                return ValueOfCondition(expression);
            case IrBinary binary:
                return _operators.Binary(binary.Operator, binary.Left.Type.Scalar, Value(binary.Left), Value(binary.Right), binary.Site);
            case IrUnary unary:
                return _operators.Unary(unary.Operator, kind, Value(unary.Operand));
            case IrConvert convert:
                return _operators.Convert(convert.Operand.Type.Scalar, kind, Value(convert.Operand));
            case IrStaticAddress address:
                return writer.Constant((long)runtime.Statics.AddressOf(address.Address));
            case IrAddressOf address:
                return AddressOf(Locate(address.Place, checksNull: true));
            case IrOffset offset:
                return writer.Compute(
                    runtime.Options.IsCompileTime ? Op.StrictOffset : Op.Offset,
                    Value(offset.Start),
                    Value(offset.Count),
                    offset.Element.Size);
            default:
                throw new NotSupportedException($"The engine cannot evaluate {expression.GetType().Name}.");
        }
    }

    /// <summary>The registers of a list of arguments, two for each 128-bit one.</summary>
    public int[] Words(ImmutableArray<IrExpression> arguments)
    {
        var words = new List<int>(arguments.Length);
        foreach (var argument in arguments)
        {
            words.Add(Value(argument));
            if (argument.Type.Scalar.IsWide())
                words.Add(words[^1] + 1);
        }
        return [.. words];
    }

    public void Assign(IrPlace target, IrExpression value)
    {
        if (target.Type.Scalar != IrScalarKind.None)
        {
            Store(target, Value(value));
            return;
        }
        if (target.Type.Size == 0)
            return;
        var (to, from) = (Locate(target), Locate((IrPlace)value));
        writer
            .EmitAt(from.Site.IsNone ? to.Site : from.Site, Op.Copy, b: AddressOf(to), c: AddressOf(from), value: target.Type.Size)
            .Operand = target.Type;
    }

    public void Store(IrPlace target, int value)
    {
        var kind = target.Type.Scalar;
        if (target is IrLocal local && !frame.IsInMemory(local))
        {
            Move(frame.RegisterOf(local), value, kind);
            return;
        }
        var location = Locate(target);
        writer.EmitAt(location.Site, Op.Store, b: location.Base, c: value, value: location.Offset).Kind = WordKind(kind);
        if (kind.IsWide())
            writer.EmitAt(location.Site, Op.Store, b: location.Base, c: value + 1, value: location.Offset + 8).Kind = WordKind(kind);
    }

    /// <summary>Jumps if the condition has that value, and else goes on.</summary>
    public void Branch(IrExpression condition, bool when, Instruction target)
    {
        switch (condition)
        {
            case IrConstant constant:
                if (constant.Low != 0 == when)
                    writer.Jump(target);
                break;
            case IrUnary { Operator: IrUnaryOperator.Not } not:
                Branch(not.Operand, !when, target);
                break;
            case IrBinary { Operator: IrBinaryOperator.AndAlso or IrBinaryOperator.OrElse } logic:
                var decisive = logic.Operator == IrBinaryOperator.OrElse;
                var decided = decisive == when ? target : CodeWriter.NewLabel();
                Branch(logic.Left, decisive, decided);
                Branch(logic.Right, when, target);
                if (decided != target)
                    writer.Place(decided);
                break;
            case IrBinary { Left.Type.Scalar: var kind } binary when binary.Operator.IsComparison() && !kind.IsFloat() && !kind.IsWide():
                var (left, right) = (Value(binary.Left), Value(binary.Right));
                var comparison = _operators.Comparison(
                    when ? binary.Operator : binary.Operator.Opposite(),
                    kind,
                    ref left,
                    ref right,
                    binary.Site);
                writer.Jump(target, Op.JumpIfEqual + (comparison - Op.Equal), left, right);
                break;
            default:
                writer.Jump(target, when ? Op.JumpIfTrue : Op.JumpIfFalse, Value(condition));
                break;
        }
    }

    private static IrScalarKind WordKind(IrScalarKind kind) => kind.IsWide() ? IrScalarKind.Int64 : kind;

    private void Move(int target, int value, IrScalarKind kind)
    {
        if (kind.IsWide())
        {
            writer.Emit(Op.Move, target, value);
            writer.Emit(Op.Move, target + 1, value + 1);
        }
        else if (writer.Code.Last.A == value && frame.IsTemporary(value))
            writer.Code.Last.A = target;
        else
            writer.Emit(Op.Move, target, value);
    }

    private int ValueOfCondition(IrExpression condition)
    {
        var result = writer.Constant(0);
        var end = CodeWriter.NewLabel();
        Branch(condition, false, end);
        writer.Emit(Op.Constant, result, value: 1);
        writer.Place(end);
        return result;
    }

    private int Load(Location location, IrScalarKind kind)
    {
        var value = writer.NewValue(kind);
        writer.EmitAt(location.Site, Op.Load, value, location.Base, value: location.Offset).Kind = WordKind(kind);
        if (kind.IsWide())
            writer.EmitAt(location.Site, Op.Load, value + 1, location.Base, value: location.Offset + 8).Kind = WordKind(kind);
        return value;
    }

    private int AddressOf(Location location) =>
        location.Offset == 0 ? location.Base : writer.Compute(Op.Field, location.Base, value: location.Offset);

    // An access notices null by itself, so only taking an address needs the check.
    private Location Locate(IrPlace place, bool checksNull = false)
    {
        switch (place)
        {
            case IrLocal local:
                return new Location(frame.RegisterOf(local), 0, default);
            case IrFieldAccess access:
                var instance = Locate(access.Instance, checksNull);
                return instance with { Offset = instance.Offset + access.Field.Offset };
            case IrDereference dereference:
                var pointer = Value(dereference.Address);
                if (checksNull && dereference.ChecksNull)
                    writer.EmitAt(dereference.Site, Op.CheckNull, b: pointer);
                return new Location(pointer, 0, dereference.Site);
            case IrGlobal global when runtime.Options.IsCompileTime:
                writer.Fail(Faults.RuntimeValue(global.Name), [], global.Site);
                return new Location(writer.Constant(0), 0, global.Site);
            case IrGlobal global:
                return new Location(writer.Constant((long)runtime.Statics.AddressOf(global)), 0, global.Site);
            default:
                throw new NotSupportedException($"The engine cannot reach {place.GetType().Name}.");
        }
    }

    private readonly record struct Location(int Base, long Offset, IrSite Site);
}
