using Beast.Ir;

namespace Beast.Emit.C.Analysis;

/// <summary>Finds the calls that can throw, and drops the cleanups and handlers that no error can reach.</summary>
internal sealed class ErrorFlow
{
    private const int MaxSplicedLength = 1000;

    private readonly HashSet<object> _throwing = [];

    public ErrorFlow(IrProgram program)
    {
        var graph = new CallGraph(program.Functions);
        graph.Spread(_throwing, program.Functions.Where(function => graph.ReferencesOf(function.Name).HasThrow), function =>
            Prune(function.Body).Throws);
    }

    public static bool IsJump(IrStatement statement) => statement is IrReturn or IrBreak or IrContinue or IrThrow or IrTrap;

    public bool CanThrow(IrName function) => _throwing.Contains(function);

    public bool CanThrow(IrInvocation call) => call switch
    {
        IrCall direct => CanThrow(direct.Function),
        IrIndirectCall indirect => _throwing.Count > 0 && _throwing.Contains(References.ShapeOf(indirect)),
        _ => false,
    };

    public IrFunction Prune(IrFunction function) =>
        new(
            function.Name,
            function.Site,
            function.ReturnType,
            function.ParameterCount,
            function.Locals,
            Prune(function.Body).Body,
            function.PrefersInlining);

    private Pruned Prune(ImmutableArray<IrStatement> body)
    {
        if (StackGuard.IsLow)
            return StackGuard.Continue(body, Prune);
        var kept = new List<IrStatement>(body.Length);
        var throws = false;
        var reachable = Math.Min(body.TakeWhile(statement => !IsJump(statement)).Count() + 1, body.Length);
        for (var i = reachable - 1; i >= 0; i--)
        {
            var statementThrows = body[i] is IrOnError && throws;
            var statement = Prune(body[i], ref statementThrows);
            if (statement is IrBlock { Label: null, Body: [.., var last] } && IsJump(last))
                (kept, throws) = ([], statementThrows);
            else
                throws |= statementThrows;

            // A block that scopes nothing, or ends with its list, needs no braces. A long one is not worth copying at every level.
            if (statement is IrBlock { Label: null, Body: { Length: < MaxSplicedLength } inner }
                && (kept.Count == 0 || !inner.Any(part => part is IrDeclare or IrOnError)))
                kept.AddRange(inner.Reverse());
            else if (statement is not null)
                kept.Add(statement);
        }
        kept.Reverse();
        return new Pruned([.. kept], throws);
    }

    // For a cleanup region, the flag says whether anything in it throws. For the rest, it is set if the statement does.
    private IrStatement? Prune(IrStatement statement, ref bool throws)
    {
        switch (statement)
        {
            case IrOnError region:
                return throws && !region.Cleanup.IsEmpty ? new IrOnError(region.Site, Prune(region.Cleanup).Body) : null;
            case IrBlock block:
                return new IrBlock(block.Site, block.Label, Prune(block.Body, ref throws));
            case IrLoop loop:
                return new IrLoop(loop.Site, loop.Label, Prune(loop.Body, ref throws));
            case IrIf choice:
                return new IrIf(choice.Site, choice.Condition, Prune(choice.WhenTrue, ref throws), Prune(choice.WhenFalse, ref throws));
            case IrTry guarded:
                var body = Prune(guarded.Body);
                return body.Throws
                    ? new IrTry(guarded.Site, body.Body, guarded.Error, Prune(guarded.Handler, ref throws))
                    : new IrBlock(guarded.Site, null, body.Body);
            default:
                throws |= statement is IrThrow || (statement is IrInvocation call && CanThrow(call));
                return statement;
        }
    }

    private ImmutableArray<IrStatement> Prune(ImmutableArray<IrStatement> body, ref bool throws)
    {
        var pruned = Prune(body);
        throws |= pruned.Throws;
        return pruned.Body;
    }

    private sealed record Pruned(ImmutableArray<IrStatement> Body, bool Throws);
}
