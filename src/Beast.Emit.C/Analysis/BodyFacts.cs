using Beast.Ir;

namespace Beast.Emit.C.Analysis;

/// <summary>What writing one function needs to know in advance: where its locals can be declared, and which jumps need a label.</summary>
internal sealed class BodyFacts
{
    private readonly Usage?[] usages;
    private readonly HashSet<IrLabel> left = [];
    private readonly HashSet<IrLabel> continuedFromInside = [];
    private readonly Action<IrExpression> noteUse;
    private IrStatement current = null!;
    private Scope scope = new();
    private IrLabel? innermostLoop;
    private int regionDepth;

    public BodyFacts(IrFunction function)
    {
        usages = new Usage?[function.Locals.Length];
        noteUse = NoteUse;
        Visit(function.Body);
    }

    /// <summary>The greatest number of cleanup regions and handlers that are open at once.</summary>
    public int MaxRegionDepth { get; private set; }

    public static IrLocal? TargetOf(IrStatement statement) => (statement as IrAssign)?.Target as IrLocal ?? (statement as IrInvocation)?.Result;

    public bool IsUsed(IrLocal local) => usages[local.Index] is not null;

    public bool IsRead(IrLocal local) => usages[local.Index] is { } usage && usage.Uses > usage.Writes;

    /// <summary>Whether the statement is the first use of the local, sets it whole, and has every other use in its scope.</summary>
    public bool Introduces(IrStatement statement, IrLocal local) => usages[local.Index] is { CanIntroduce: true } usage && usage.First == statement;

    public bool HasIntroduction(IrLocal local) => usages[local.Index] is { CanIntroduce: true };

    public bool IsLeft(IrLabel label) => left.Contains(label);

    /// <summary>Whether a loop within this one continues it, which <c>continue</c> cannot say.</summary>
    public bool IsContinuedFromInside(IrLabel label) => continuedFromInside.Contains(label);

    /// <summary>Whether control can run off the end of a list. It may say so wrongly, but never the opposite.</summary>
    public bool FallsThrough(ImmutableArray<IrStatement> body, int patience = 8) => body.IsEmpty || patience == 0 || body[^1] switch
    {
        IrIf choice => FallsThrough(choice.WhenTrue, patience - 1) || FallsThrough(choice.WhenFalse, patience - 1),
        IrTry guarded => FallsThrough(guarded.Body, patience - 1) || FallsThrough(guarded.Handler, patience - 1),
        IrBlock block => (block.Label is not null && IsLeft(block.Label)) || FallsThrough(block.Body, patience - 1),
        IrLoop loop => IsLeft(loop.Label),
        var last => !ErrorFlow.IsJump(last),
    };

    private void Visit(ImmutableArray<IrStatement> body)
    {
        if (StackGuard.IsLow)
        {
            StackGuard.Continue(body, Visit);
            return;
        }
        (var outer, scope) = ((scope, regionDepth), new Scope());
        foreach (var statement in body)
            Visit(statement);
        scope.IsClosed = true;
        (scope, regionDepth) = outer;
    }

    private void Visit(IrStatement statement)
    {
        current = statement;
        IrWalk.Expressions(statement, noteUse);
        NoteWrite(statement);
        switch (statement)
        {
            case IrBlock block: Visit(block.Body); break;
            case IrIf choice: Visit(choice.WhenTrue); Visit(choice.WhenFalse); break;
            case IrBreak jump: left.Add(jump.Label); break;
            case IrContinue jump when jump.Label != innermostLoop: continuedFromInside.Add(jump.Label); break;
            case IrOnError region: MaxRegionDepth = Math.Max(MaxRegionDepth, ++regionDepth); Visit(region.Cleanup); break;
            case IrTry guarded:
                MaxRegionDepth = Math.Max(MaxRegionDepth, ++regionDepth);
                Visit(guarded.Body);
                Visit(guarded.Handler);
                regionDepth--;
                break;
            case IrLoop loop:
                (var outer, innermostLoop) = (innermostLoop, loop.Label);
                Visit(loop.Body);
                innermostLoop = outer;
                break;
        }
    }

    private void NoteUse(IrExpression expression)
    {
        if (expression is not IrLocal local)
            return;
        var usage = usages[local.Index] ??= new Usage(current, scope) { CanIntroduce = TargetOf(current) == local };
        if ((++usage.Uses > 1 && usage.First == current) || usage.Scope.IsClosed)
            usage.CanIntroduce = false;
    }

    private void NoteWrite(IrStatement statement)
    {
        var target = statement switch { IrAssign assign => assign.Target, IrTry guarded => guarded.Error, _ => TargetOf(statement) };
        while (target is IrFieldAccess access)
            target = access.Instance;
        if (target is IrLocal local)
            usages[local.Index]!.Writes++;
    }

    private sealed class Scope
    {
        public bool IsClosed { get; set; }
    }

    private sealed record Usage(IrStatement First, Scope Scope)
    {
        public bool CanIntroduce { get; set; }

        public int Uses { get; set; }

        public int Writes { get; set; }
    }
}
