namespace Beast.Semantics.Binding;

/// <summary>Runs a compile-time block or loop as one piece of code, which is fast, unless a type in it depends on a value.</summary>
internal readonly struct DeferredRuns(Binder binder)
{
    public bool TryRun(StatementSyntax syntax, StatementMode mode)
    {
        if (mode.KeepsScope
            || syntax
                is not (BlockSyntax
                    or WhileStatementSyntax
                    or DoStatementSyntax
                    or ForStatementSyntax
                    or ForEachStatementSyntax
                    or TryStatementSyntax))
            return false;
        // The semantic model wants the value at each line of a block, but does not need every round of a loop.
        if (binder.Listener is not null && syntax is BlockSyntax)
            return false;

        var (flow, mark, listener) = (binder.Flow, binder.Findings.Mark, binder.Listener);
        var (wasReachable, hadMoves, rethrow) = (flow.IsReachable, flow.HasMoves, flow.Rethrow);
        var context = binder;
        flow.Rethrow = rethrow is null ? null : _ => context.NeedsStaging = true;
        flow.Push(TargetKind.Deferred);
        BoundBlock block;
        using (binder.In(Stage.Deferred))
        {
            var outer = binder.Block.Open();
            binder.Statements.Dispatch(syntax, mode);
            block = binder.Block.Close(outer, syntax.Ordinal);
        }
        flow.Pop();
        if (flow.HasMoves)
            new MoveChecker(binder).Check(block);
        var canRun = !binder.NeedsStaging && !binder.Findings.HasErrorsSince(mark);
        (binder.NeedsStaging, flow.IsReachable, flow.HasMoves, flow.Rethrow, binder.Listener) = (
            false,
            wasReachable,
            hadMoves,
            rethrow,
            listener);
        if (!canRun)
            binder.Findings.DropSince(mark);
        else
            binder.Evaluator.Execute(block);
        return canRun;
    }
}
