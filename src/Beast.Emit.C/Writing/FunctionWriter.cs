using Beast.Emit.C.Analysis;
using Beast.Emit.C.Text;
using Beast.Ir;

namespace Beast.Emit.C.Writing;

/// <summary>Writes the statements of one function. <see cref="Unwinding"/> decides how its errors travel.</summary>
internal sealed class FunctionWriter
{
    private readonly FunctionContext context;
    private readonly UnitContext unit;
    private readonly SourceWriter writer;
    private readonly BodyFacts facts;
    private readonly ExpressionWriter expressions;
    private readonly CallWriter calls;
    private readonly Unwinding unwinding;
    private readonly HashSet<IrLabel> jumpedPast = [];
    private readonly bool showsLines;
    private IrLabel? innermostLoop;

    public FunctionWriter(FunctionContext context)
    {
        (this.context, unit, writer) = (context, context.Unit, context.Unit.Bodies);
        facts = new BodyFacts(context.Function);
        expressions = new ExpressionWriter(context);
        calls = new CallWriter(context, expressions);
        unwinding = new Unwinding(context, facts, Write);
        showsLines = unit.Plan.Options.LineDirectives && !Blame.HasNoSource(context.Function);
    }

    public void Write()
    {
        var function = context.Function;
        writer.Origin = null;
        writer.Enter(function.Name.ModuleName);
        MoveTo(function.Site);
        writer.Open(context.Signature());
        if (unit.Plan.Blame.ReadsSiteVariable(function.Name))
            writer.Line($"const char *{FunctionContext.SiteVariable} = {unit.Runtime.Use("beast_caller")} ? beast_caller : \"\";");
        var declared = new HashSet<IrLocal>();
        IrWalk.Statements(function.Body, statement =>
        {
            if (statement is IrDeclare declare)
                declared.Add(declare.Local);
        });
        foreach (var local in function.Locals.Where(local => !declared.Contains(local)))
        {
            if (local.Index < function.ParameterCount)
                MarkIfUnread(local);
            else
                Declare(local);
        }
        Write(function.Body is [.., IrReturn { Value: null }] ? function.Body[..^1] : function.Body);
        if (function.ReturnType.Size > 0 && facts.FallsThrough(function.Body))
            Trap(unit.SiteText(function.Name.IsLibrary ? default : function.Site), IrTrapText.Heading(IrTrapKind.NoReturn), unit.Dialect.Null, "0");
        writer.Close();
        writer.BlankLine();
    }

    private void MoveTo(IrSite site)
    {
        if (site.IsNone)
            return;
        context.Statement = site;
        if (showsLines)
            writer.Origin = unit.Plan.Program.Locate(site) ?? writer.Origin;
    }

    private bool IsIntroducedByUse(IrLocal local) =>
        unwinding.AllowsInitializers && local.Index >= context.Function.ParameterCount && facts.HasIntroduction(local);

    private void Declare(IrLocal local)
    {
        if (!facts.IsUsed(local) || IsIntroducedByUse(local))
            return;
        writer.Line(Code.Declare(context.Local(local).Type, context.Local(local).Text) + ";");
        MarkIfUnread(local);
    }

    private void MarkIfUnread(IrLocal local)
    {
        if (!facts.IsRead(local))
            writer.Line($"(void){context.Local(local)};");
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
        var outer = unwinding.Current;
        foreach (var statement in body)
        {
            MoveTo(statement.Site);
            Write(statement);
        }
        unwinding.CloseRegions(outer, facts.FallsThrough(body));
    }

    private void Write(IrStatement statement)
    {
        switch (statement)
        {
            case IrDeclare declare: Declare(declare.Local); break;
            case IrAssign { Target.Type.Size: 0 }: break;
            case IrAssign assign: Assign(assign, expressions.Write(assign.Target), expressions.Write(assign.Value)); break;
            case IrHostCall: Trap(context.SiteOf(default), "this code can only run inside the compiler or its script host", unit.Dialect.Null, "0"); break;
            case IrInvocation call: Invoke(call); break;
            case IrIf choice: Choose(choice); break;
            case IrBlock block: Block(block); break;
            case IrLoop loop: Loop(loop); break;
            case IrBreak jump when jump.Label == innermostLoop: writer.Line("break;"); break;
            case IrBreak jump: jumpedPast.Add(jump.Label); writer.Line($"goto end_{jump.Label.Index};"); break;
            case IrContinue jump: writer.Line(jump.Label == innermostLoop ? "continue;" : $"goto loop_{jump.Label.Index};"); break;
            case IrReturn exit: writer.Line(exit.Value is null ? "return;" : $"return {expressions.As(exit.Value, context.ReturnType)};"); break;
            case IrThrow thrown: unwinding.Throw(expressions.Plain(thrown.Error).Text); break;
            case IrOnError region: unwinding.OpenRegion(region); break;
            case IrTry guarded: unwinding.Try(guarded); break;
            case IrTrap trap: Trap(context.SiteOf(trap.Site), IrTrapText.Heading(trap.Kind), expressions.Plain(trap.Message).Text, expressions.Plain(trap.MessageLength).Text); break;
            default: throw new NotSupportedException($"The emitter cannot write {statement.GetType().Name}.");
        }
    }

    private void Trap(string site, string heading, string message, string length) =>
        writer.Line($"{unit.Runtime.Use("beast_trap")}({site}, {Literals.Quote(heading)}, {message}, {length});");

    private bool Introduces(IrStatement statement) => BodyFacts.TargetOf(statement) is { } local && IsIntroducedByUse(local) && facts.Introduces(statement, local);

    private void Assign(IrStatement statement, Code target, Code value)
    {
        // Two structs of one size may be copied onto each other.
        if (statement is IrAssign { Target.Type.Scalar: IrScalarKind.None } && value.Type != target.Type)
            value = new Code($"*({Code.PointerTo(target.Type)})&{value}", target.Type, Precedence.Prefix);
        var introduces = Introduces(statement);
        writer.Line($"{(introduces ? Code.Declare(target.Type, target.Text) : target.Text)} = {unit.Coerce(value, target.Type)};");
        if (introduces)
            MarkIfUnread(BodyFacts.TargetOf(statement)!);
    }

    private void Invoke(IrInvocation call)
    {
        var code = calls.Write(call);
        var result = call.Result is null ? null : context.Local(call.Result);
        if (unit.Plan.Errors.CanThrow(call))
            unwinding.Call(code, resultIsOld: result is not null && !Introduces(call), Finish);
        else
            Finish(code);

        void Finish(Code value)
        {
            if (result is null)
                writer.Line(value + ";");
            else
                Assign(call, result, value);
        }
    }

    private void Choose(IrIf choice)
    {
        if (choice.WhenTrue.IsEmpty && !choice.WhenFalse.IsEmpty)
        {
            writer.Open($"if ({expressions.Negation(choice.Condition)})");
            Write(choice.WhenFalse);
            writer.Close();
            return;
        }
        writer.Open($"if ({expressions.Write(choice.Condition)})");
        Write(choice.WhenTrue);
        while (choice.WhenFalse is [IrIf next])
        {
            choice = next;
            MoveTo(choice.Site);
            writer.Reopen($"else if ({expressions.Write(choice.Condition)})");
            Write(choice.WhenTrue);
        }
        if (!choice.WhenFalse.IsEmpty)
        {
            writer.Reopen("else");
            Write(choice.WhenFalse);
        }
        writer.Close();
    }

    private void Block(IrBlock block)
    {
        if (block.Body.IsEmpty)
            return;
        writer.Open("");
        Write(block.Body);
        writer.Close();
        PlaceEnd(block.Label);
    }

    private void Loop(IrLoop loop)
    {
        if (facts.IsContinuedFromInside(loop.Label))
            writer.Line($"loop_{loop.Label.Index}:");
        var condition = loop.Body switch
        {
            [IrIf { WhenTrue: [IrBreak jump], WhenFalse: [] } test, ..] when jump.Label == loop.Label => expressions.Negation(test.Condition),
            [IrIf { WhenTrue: [], WhenFalse: [IrBreak jump] } test, ..] when jump.Label == loop.Label => expressions.Write(test.Condition),
            _ => null,
        };
        (var outer, innermostLoop) = (innermostLoop, loop.Label);
        writer.Open(condition is null ? "for (;;)" : $"while ({condition})");
        Write(condition is null ? loop.Body : loop.Body[1..]);
        writer.Close();
        innermostLoop = outer;
        PlaceEnd(loop.Label);
    }

    private void PlaceEnd(IrLabel? label)
    {
        if (label is not null && jumpedPast.Remove(label))
            writer.Line($"end_{label.Index}:;");
    }
}
