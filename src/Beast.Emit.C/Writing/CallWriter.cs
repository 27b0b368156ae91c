using System.Text;
using Beast.Ir;

namespace Beast.Emit.C.Writing;

/// <summary>The text of each kind of call.</summary>
internal sealed class CallWriter(FunctionContext function, ExpressionWriter expressions)
{
    private readonly UnitContext _unit = function.Unit;

    /// <summary>Calls a function of the program, and tells it the place to blame if it wants one.</summary>
    public static Code Direct(UnitContext unit, IrName name, IEnumerable<Code> arguments, Func<string> site)
    {
        var callee = unit.Plan.GetFunction(name);
        var texts = arguments.Select((argument, i) => unit.Coerce(argument, unit.InterfaceType(callee, callee.Locals[i].Type)).Text);
        if (unit.Plan.Blame.TakesSiteParameter(name))
            texts = texts.Append(site());
        else if (unit.Plan.Blame.ReadsSiteVariable(name))
            SetCaller(unit, site());
        return new Code(
            $"{unit.Plan.Symbols.OfFunction(name).Reference}({string.Join(", ", texts)})",
            unit.InterfaceType(callee, callee.ReturnType));
    }

    /// <summary>It may first write a statement that the call needs.</summary>
    public Code Write(IrInvocation call) => call switch
    {
        IrCall direct => Direct(_unit, direct.Function, call.Arguments.Select(expressions.Write), () => function.SiteOf(call.Site)),
        IrIndirectCall indirect => Indirect(indirect),
        IrIntrinsicCall intrinsic => Intrinsic(intrinsic),
        IrExternCall foreign => Foreign(foreign),
        _ => throw new NotSupportedException($"The emitter cannot write {call.GetType().Name}."),
    };

    private static void SetCaller(UnitContext unit, string site) => unit.Bodies.Line($"{unit.Runtime.Use("beast_caller")} = {site};");

    private string PlainArguments(IrInvocation call) => string.Join(", ", call.Arguments.Select(expressions.Plain));

    private Code Indirect(IrIndirectCall call)
    {
        if (_unit.Plan.Blame.ReadsSiteVariable(call))
            SetCaller(_unit, function.SiteOf(call.Site));
        var result = _unit.Types.Plain(call.ReturnType.Scalar);
        var parameters = call.Arguments.Select(argument => _unit.Types.Plain(argument.Type.Scalar)).DefaultIfEmpty("void");
        var target = _unit.Retype(expressions.Write(call.Target), Code.VoidPointer).At(Precedence.Prefix);
        return new Code($"(({Code.Declare(result, "(*)")}({string.Join(", ", parameters)})){target})({PlainArguments(call)})", result);
    }

    private Code Intrinsic(IrIntrinsicCall call)
    {
        var name = new StringBuilder("beast");
        foreach (var letter in call.Intrinsic.ToString())
            name.Append(char.IsAsciiLetterUpper(letter) ? "_" : "").Append(char.ToLowerInvariant(letter));
        return new Code(
            $"{_unit.Runtime.Use(name.ToString())}({PlainArguments(call)})",
            _unit.Types.Plain(call.Result?.Type.Scalar ?? IrScalarKind.None));
    }

    private Code Foreign(IrExternCall call)
    {
        var declared = call.Function;
        var parameters = string.Join(", ", declared.ParameterTypes.Select(TypeOf).DefaultIfEmpty("void"));
        if (declared.ParameterTypes.Any(type => type.Scalar.IsFloat()))
            parameters += " " + _unit.Runtime.Use("beast_maybe_more");
        var name = _unit.DeclareForeign(declared.Symbol, name => Code.Declare(TypeOf(declared.ReturnType), $"{name}({parameters})"));
        var first = declared.ReturnType is IrStructType ? 1 : 0;
        var arguments = declared.ParameterTypes.Select((type, i) => type switch
        {
            IrStructType => Pointee(call.Arguments[first + i], type),
            IrPointerType => _unit.Retype(expressions.Write(call.Arguments[first + i]), Code.VoidPointer).Text,
            _ => expressions.Plain(call.Arguments[first + i]).Text,
        });
        var result = new Code($"{name}({string.Join(", ", arguments)})", TypeOf(declared.ReturnType));
        return first == 0 ? result : result with { Text = $"{Pointee(call.Arguments[0], declared.ReturnType)} = {result}" };

        string TypeOf(IrType type) => type is IrStructType ? _unit.Types.Of(type) : _unit.Types.Plain(type.Scalar);
    }

    private string Pointee(IrExpression pointer, IrType type) => expressions.Write(new IrDereference(type, pointer, false, default)).Text;
}
