using Beast.Ir;

namespace Beast.Emit.C.Analysis;

/// <summary>What writing one function needs to know in advance: where its locals can be declared, and which jumps need a label.</summary>
internal sealed class BodyFacts
{
    private readonly Usage?[] _usages;
    private readonly HashSet<IrLabel> _left = [];
    private readonly HashSet<IrLabel> _continuedFromInside = [];
    private readonly Action<IrExpression> _noteUse;
    private IrStatement _current = null!;
    private Scope _scope = new();
    private IrLabel? _innermostLoop;
    private int _regionDepth;

    public BodyFacts(IrFunction function)
    {
        _usages = new Usage?[function.Locals.Length];
        _noteUse = NoteUse;
        Visit(function.Body);
    }

    /// <summary>The greatest number of cleanup regions and handlers that are open at once.</summary>
    public int MaxRegionDepth { get; private set; }

    public static IrLocal? TargetOf(IrStatement statement) =>
        (statement as IrAssign)?.Target as IrLocal ?? (statement as IrInvocation)?.Result;

    public bool IsUsed(IrLocal local) => _usages[local.Index] is not null;

    public bool IsRead(IrLocal local) => _usages[local.Index] is { } usage && usage.Uses > usage.Writes;

    /// <summary>Whether the statement is the first use of the local, sets it whole, and has every other use in its scope.</summary>
    public bool Introduces(IrStatement statement, IrLocal local) =>
        _usages[local.Index] is { CanIntroduce: true } usage && usage.First == statement;

    public bool HasIntroduction(IrLocal local) => _usages[local.Index] is { CanIntroduce: true };

    public bool IsLeft(IrLabel label) => _left.Contains(label);

    /// <summary>Whether a loop within this one continues it, which <c>continue</c> cannot say.</summary>
    public bool IsContinuedFromInside(IrLabel label) => _continuedFromInside.Contains(label);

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
        (var outer, _scope) = ((_scope, _regionDepth), new Scope());
        foreach (var statement in body)
            Visit(statement);
        _scope.IsClosed = true;
        (_scope, _regionDepth) = outer;
    }

    private void Visit(IrStatement statement)
    {
        _current = statement;
        IrWalk.Expressions(statement, _noteUse);
        NoteWrite(statement);
        switch (statement)
        {
            case IrBlock block: Visit(block.Body); break;
            case IrIf choice: Visit(choice.WhenTrue); Visit(choice.WhenFalse); break;
            case IrBreak jump: _left.Add(jump.Label); break;
            case IrContinue jump when jump.Label != _innermostLoop: _continuedFromInside.Add(jump.Label); break;
            case IrOnError region: MaxRegionDepth = Math.Max(MaxRegionDepth, ++_regionDepth); Visit(region.Cleanup); break;
            case IrTry guarded:
                MaxRegionDepth = Math.Max(MaxRegionDepth, ++_regionDepth);
                Visit(guarded.Body);
                Visit(guarded.Handler);
                _regionDepth--;
                break;
            case IrLoop loop:
                (var outer, _innermostLoop) = (_innermostLoop, loop.Label);
                Visit(loop.Body);
                _innermostLoop = outer;
                break;
        }
    }

    private void NoteUse(IrExpression expression)
    {
        if (expression is not IrLocal local)
            return;
        var usage = _usages[local.Index] ??= new Usage(_current, _scope) { CanIntroduce = TargetOf(_current) == local };
        if ((++usage.Uses > 1 && usage.First == _current) || usage.Scope.IsClosed)
            usage.CanIntroduce = false;
    }

    private void NoteWrite(IrStatement statement)
    {
        var target = statement switch { IrAssign assign => assign.Target, IrTry guarded => guarded.Error, _ => TargetOf(statement) };
        while (target is IrFieldAccess access)
            target = access.Instance;
        if (target is IrLocal local)
            _usages[local.Index]!.Writes++;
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
