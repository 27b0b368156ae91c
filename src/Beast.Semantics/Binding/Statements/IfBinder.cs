namespace Beast.Semantics.Binding;

internal readonly struct IfBinder(Binder binder)
{
    public void Bind(IfStatementSyntax syntax, StatementMode mode)
    {
        var isDecidedNow = binder.Stage == Stage.Immediate || (mode.IsCtime && binder.Stage == Stage.Runtime);
        var outer = mode.KeepsScope && isDecidedNow ? (OpenBlock?)null : binder.Block.Open();
        if (isDecidedNow)
            Decide(syntax, mode);
        else
            Keep(syntax);
        if (outer is { } opened)
            binder.Block.Add(binder.Block.Close(opened, syntax.Ordinal) is var block && block.Statements is [BoundIf only] ? only : block);
    }

    private void Decide(IfStatementSyntax syntax, StatementMode mode)
    {
        var verdict = binder.Evaluator.Test(syntax.Condition);
        if (verdict == Verdict.Faulty && mode.KeepsScope)
            binder.Variables.ExcuseNamesIn(syntax);
        if (verdict == Verdict.Faulty)
            new JumpBinder(binder).GiveUp(syntax.Ordinal);
        else if (verdict == Verdict.Yes)
            binder.Statements.BindBody(syntax.Statement, mode);
        else if (syntax.Else?.Statement is DecoratedStatementSyntax { Statement: IfStatementSyntax next } decorated && mode.KeepsScope
            && BuiltInDecorators.Of(decorated.Decorators, isLibrary: false) == Modifiers.Ctime)
            binder.Statements.Bind(next, mode);
        else if (syntax.Else is { } otherwise)
            binder.Statements.BindBody(otherwise.Statement, mode);
    }

    private void Keep(IfStatementSyntax syntax)
    {
        var (flow, at) = (binder.Flow, syntax.Ordinal);
        var condition = binder.Block.Complete(binder.Expressions.BindCondition(syntax.Condition));
        var (mark, wasReachable) = (binder.Block.Synchronize(at), flow.IsReachable);
        var then = binder.Statements.BindBranch(syntax.Statement);
        var thenCompletes = flow.IsReachable;
        flow.IsReachable = wasReachable;
        var otherwise =
            syntax.Else is null || flow.Leaving != Leaving.No ? null : binder.Statements.BindBranch(syntax.Else.Statement, joinsFrom: mark);
        flow.IsReachable |= thenCompletes;
        binder.Block.Add(new BoundIf(at, condition, then, otherwise));
        binder.Block.Join(mark, at);
    }
}
