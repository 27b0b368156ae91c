using Beast.Emit.C.Analysis;
using Beast.Emit.C.Text;
using Beast.Ir;

namespace Beast.Emit.C.Writing;

/// <summary>Writes the statements of one function. <see cref="Unwinding"/> decides how its errors travel.</summary>
internal sealed class FunctionWriter
{
    private readonly FunctionContext _context;
    private readonly UnitContext _unit;
    private readonly SourceWriter _writer;
    private readonly BodyFacts _facts;
    private readonly ExpressionWriter _expressions;
    private readonly CallWriter _calls;
    private readonly Unwinding _unwinding;
    private readonly HashSet<IrLabel> _jumpedPast = [];
    private readonly bool _showsLines;
    private IrLabel? _innermostLoop;

    public FunctionWriter(FunctionContext context)
    {
        (_context, _unit, _writer) = (context, context.Unit, context.Unit.Bodies);
        _facts = new BodyFacts(context.Function);
        _expressions = new ExpressionWriter(context);
        _calls = new CallWriter(context, _expressions);
        _unwinding = new Unwinding(context, _facts, Write);
        _showsLines = _unit.Plan.Options.LineDirectives && !Blame.HasNoSource(context.Function);
    }

    public void Write()
    {
        var function = _context.Function;
        _writer.Origin = null;
        _writer.Enter(function.Name.ModuleName);
        MoveTo(function.Site);
        _writer.Open(_context.Signature());
        if (_unit.Plan.Blame.ReadsSiteVariable(function.Name))
            _writer.Line($"const char *{FunctionContext.SiteVariable} = {_unit.Runtime.Use("beast_caller")} ? beast_caller : \"\";");
        foreach (var parameter in function.Locals.Take(function.ParameterCount))
            MarkIfUnread(parameter);
        foreach (var local in function.UndeclaredLocals())
            Declare(local);
        Write(function.Body is [.., IrReturn { Value: null }] ? function.Body[..^1] : function.Body);
        if (function.ReturnType.Size > 0 && _facts.FallsThrough(function.Body))
            Trap(
                _unit.SiteText(function.Name.IsLibrary ? default : function.Site),
                IrTrapText.Heading(IrTrapKind.NoReturn),
                _unit.Dialect.Null,
                "0");
        _writer.Close();
        _writer.BlankLine();
    }

    private void MoveTo(IrSite site)
    {
        if (site.IsNone)
            return;
        _context.Statement = site;
        if (_showsLines)
            _writer.Origin = _unit.Plan.Program.Locate(site) ?? _writer.Origin;
    }

    private bool IsIntroducedByUse(IrLocal local) =>
        _unwinding.AllowsInitializers && local.Index >= _context.Function.ParameterCount && _facts.HasIntroduction(local);

    private void Declare(IrLocal local)
    {
        if (!_facts.IsUsed(local) || IsIntroducedByUse(local))
            return;
        _writer.Line(Code.Declare(_context.Local(local).Type, _context.Local(local).Text) + ";");
        MarkIfUnread(local);
    }

    private void MarkIfUnread(IrLocal local)
    {
        if (!_facts.IsRead(local))
            _writer.Line($"(void){_context.Local(local)};");
    }

    private void Write(ImmutableArray<IrStatement> body)
    {
        if (StackGuard.IsLow)
        {
            StackGuard.Continue(body, Write);
            return;
        }
        while (body is [IrBlock { Label: null } only])
            body = only.Body;
        var outer = _unwinding.Current;
        foreach (var statement in body)
        {
            MoveTo(statement.Site);
            Write(statement);
        }
        _unwinding.CloseRegions(outer, _facts.FallsThrough(body));
    }

    private void Write(IrStatement statement)
    {
        switch (statement)
        {
            case IrDeclare declare: Declare(declare.Local); break;
            case IrAssign { Target.Type.Size: 0 }: break;
            case IrAssign assign: Assign(assign, _expressions.Write(assign.Target), _expressions.Write(assign.Value)); break;
            case IrHostCall: Trap(_context.SiteOf(default), IrTrapText.NeedsHost, _unit.Dialect.Null, "0"); break;
            case IrInvocation call: Invoke(call); break;
            case IrIf choice: Choose(choice); break;
            case IrBlock block: Block(block); break;
            case IrLoop loop: Loop(loop); break;
            case IrBreak jump when jump.Label == _innermostLoop: _writer.Line("break;"); break;
            case IrBreak jump: _jumpedPast.Add(jump.Label); _writer.Line($"goto end_{jump.Label.Index};"); break;
            case IrContinue jump: _writer.Line(jump.Label == _innermostLoop ? "continue;" : $"goto loop_{jump.Label.Index};"); break;
            case IrReturn exit:
                _writer.Line(exit.Value is null ? "return;" : $"return {_expressions.As(exit.Value, _context.ReturnType)};");
                break;
            case IrThrow thrown: _unwinding.Throw(_expressions.Plain(thrown.Error).Text); break;
            case IrOnError region: _unwinding.OpenRegion(region); break;
            case IrTry guarded: _unwinding.Try(guarded); break;
            case IrTrap trap:
                Trap(
                    _context.SiteOf(trap.Site),
                    IrTrapText.Heading(trap.Kind),
                    _expressions.Plain(trap.Message).Text,
                    _expressions.Plain(trap.MessageLength).Text);
                break;
            default: throw new NotSupportedException($"The emitter cannot write {statement.GetType().Name}.");
        }
    }

    private void Trap(string site, string heading, string message, string length) =>
        _writer.Line($"{_unit.Runtime.Use("beast_trap")}({site}, {Literals.Quote(heading)}, {message}, {length});");

    private bool Introduces(IrStatement statement) =>
        BodyFacts.TargetOf(statement) is { } local && IsIntroducedByUse(local) && _facts.Introduces(statement, local);

    private void Assign(IrStatement statement, Code target, Code value)
    {
        // Two structs of one size may be copied onto each other.
        if (statement is IrAssign { Target.Type.Scalar: IrScalarKind.None } && value.Type != target.Type)
            value = new Code($"*({Code.PointerTo(target.Type)})&{value}", target.Type, Precedence.Prefix);
        var introduces = Introduces(statement);
        _writer.Line($"{(introduces ? Code.Declare(target.Type, target.Text) : target.Text)} = {_unit.Coerce(value, target.Type)};");
        if (introduces)
            MarkIfUnread(BodyFacts.TargetOf(statement)!);
    }

    private void Invoke(IrInvocation call)
    {
        var code = _calls.Write(call);
        var result = call.Result is null ? null : _context.Local(call.Result);
        if (_unit.Plan.Errors.CanThrow(call))
            _unwinding.Call(code, resultIsOld: result is not null && !Introduces(call), Finish);
        else
            Finish(code);

        void Finish(Code value)
        {
            if (result is null)
                _writer.Line(value + ";");
            else
                Assign(call, result, value);
        }
    }

    private void Choose(IrIf choice)
    {
        if (choice.WhenTrue.IsEmpty && !choice.WhenFalse.IsEmpty)
        {
            _writer.Open($"if ({_expressions.Negation(choice.Condition)})");
            Write(choice.WhenFalse);
            _writer.Close();
            return;
        }
        _writer.Open($"if ({_expressions.Write(choice.Condition)})");
        Write(choice.WhenTrue);
        while (choice.WhenFalse is [IrIf next])
        {
            choice = next;
            MoveTo(choice.Site);
            _writer.Reopen($"else if ({_expressions.Write(choice.Condition)})");
            Write(choice.WhenTrue);
        }
        if (!choice.WhenFalse.IsEmpty)
        {
            _writer.Reopen("else");
            Write(choice.WhenFalse);
        }
        _writer.Close();
    }

    private void Block(IrBlock block)
    {
        if (block.Body.IsEmpty)
            return;
        _writer.Open("");
        Write(block.Body);
        _writer.Close();
        PlaceEnd(block.Label);
    }

    private void Loop(IrLoop loop)
    {
        if (_facts.IsContinuedFromInside(loop.Label))
            _writer.Line($"loop_{loop.Label.Index}:");
        var condition = loop.Body switch
        {
            [IrIf { WhenTrue: [IrBreak jump], WhenFalse: [] } test, ..] when jump.Label == loop.Label => _expressions.Negation(
                test.Condition),
            [IrIf { WhenTrue: [], WhenFalse: [IrBreak jump] } test, ..] when jump.Label == loop.Label => _expressions.Write(test.Condition),
            _ => null,
        };
        (var outer, _innermostLoop) = (_innermostLoop, loop.Label);
        _writer.Open(condition is null ? "for (;;)" : $"while ({condition})");
        Write(condition is null ? loop.Body : loop.Body[1..]);
        _writer.Close();
        _innermostLoop = outer;
        PlaceEnd(loop.Label);
    }

    private void PlaceEnd(IrLabel? label)
    {
        if (label is not null && _jumpedPast.Remove(label))
            _writer.Line($"end_{label.Index}:;");
    }
}
