namespace Beast.Semantics.Binding;

/// <summary>What differs between loops. Each part binds when it is called, which for an unrolled loop is once a round.</summary>
internal sealed record LoopShape(Func<Expr>? Condition, StatementSyntax Body, ElseClauseSyntax? Else)
{
    /// <summary>Declares what a round sees before its condition.</summary>
    public Action? BeginRound { get; init; }

    /// <summary>Declares what the body sees.</summary>
    public Action? BeginBody { get; init; }

    public Action? Step { get; init; }

    public bool TestsLast { get; init; }
}

/// <summary>Binds the loops: as run-time loops, or round by round when the compiler runs their headers.</summary>
internal readonly struct LoopBinder(Binder binder)
{
    public void Bind(StatementSyntax syntax, StatementMode mode)
    {
        var isUnrolled = binder.Stage == Stage.Immediate || (mode.IsCtime && binder.Stage == Stage.Runtime);
        var outer = mode.KeepsScope && isUnrolled ? (OpenBlock?)null : binder.Block.Open();
        if (!isUnrolled && binder.Stage == Stage.Runtime && binder.HasCtimeVariables)
            binder.Mirror.Anticipate(syntax);
        var (expressions, bodyStage) = (binder.Expressions, binder.Stage);
        LoopShape? shape;
        using (binder.In(isUnrolled ? Stage.Immediate : bodyStage))
        {
            shape = syntax switch
            {
                WhileStatementSyntax loop => new(() => expressions.BindCondition(loop.Condition), loop.Statement, loop.Else),
                DoStatementSyntax loop => new(() => expressions.BindCondition(loop.Condition), loop.Statement, null) { TestsLast = true },
                ForStatementSyntax loop => For(loop),
                _ => new ForEachBinder(binder, (ForEachStatementSyntax)syntax, bodyStage, mode.KeepsScope).Shape(),
            };
        }
        if (shape is null)
            new JumpBinder(binder).GiveUp(syntax.Ordinal);
        else if (isUnrolled)
            new Unroller(binder, shape, mode, syntax.Ordinal).Run();
        else
            Keep(shape, mode.Label, syntax.Ordinal);
        if (outer is { } opened)
            binder.Block.Add(
                binder.Block.Close(opened, syntax.Ordinal) is var block && block.Statements is [BoundLoop only] ? only : block);
    }

    private LoopShape For(ForStatementSyntax syntax)
    {
        var context = binder;
        // A variable of the header is mutable in the step even without '!', so it is declared mutable and then hidden by a constant view.
        List<LocalName> counters = [];
        if (syntax.Initializer is DeclarationStatementSyntax { Declaration: VariableDeclarationSyntax variables })
            binder.Variables.BindVariables(variables, counters);
        else
            binder.Statements.Bind(syntax.Initializer);
        return new(
            syntax.Condition is null ? null : () => context.Expressions.BindCondition(syntax.Condition),
            syntax.Statement,
            syntax.Else)
        {
            BeginRound = () =>
                counters.ForEach(counter => context.Scope.Shadow(counter.Name, counter.At, Values.AsConstant(counter.Meaning))),
            Step = syntax.Step is null
                ? null
                : () =>
                {
                    counters.ForEach(counter => context.Scope.Shadow(counter.Name, counter.At, counter.Meaning));
                    context.Statements.BindEffect(syntax.Step);
                },
        };
    }

    private void Keep(LoopShape shape, string? label, int at)
    {
        var (flow, blocks) = (binder.Flow, binder.Block);
        var (entry, wasReachable) = (blocks.Synchronize(at), flow.IsReachable);
        var branch = binder.Statements.EnterBranch();
        var target = flow.Push(TargetKind.Loop, label);
        var round = blocks.Open();
        shape.BeginRound?.Invoke();
        var condition = shape.TestsLast ? null : Condition(shape);
        var (prelude, header) = (blocks.Take(), binder.Scope.Mark);

        var scope = blocks.Open();
        shape.BeginBody?.Invoke();
        binder.Statements.BindInPlace(shape.Body);
        var body = blocks.Close(scope, shape.Body.Ordinal);
        flow.Pop();
        var reachesTest = shape.TestsLast ? flow.IsReachable || target.IsContinued : wasReachable;

        binder.Scope.Restore(header);
        scope = blocks.Open();
        if (shape.TestsLast)
            blocks.Join(entry, at);
        else
            shape.Step?.Invoke();
        var step = blocks.Close(scope, at);
        if (shape.TestsLast)
            (condition, prelude) = (Condition(shape), blocks.Take());
        blocks.Close(round, at);
        branch.Dispose();

        var repeat = blocks.Rewind(entry, at);
        var isEndless = condition is null or BoundConstant { Value: Scalar { IsTrue: true } };
        flow.IsReachable = reachesTest && !isEndless;
        var otherwise =
            shape.Else is null || flow.Leaving != Leaving.No ? null : binder.Statements.BindBranch(shape.Else.Statement, joinsFrom: entry);
        flow.IsReachable |= target.IsBroken;
        blocks.Add(
            new BoundLoop(
                at,
                target.Break,
                target.Continue,
                prelude,
                isEndless ? null : condition,
                body,
                step.Statements.Count == 0 ? null : step,
                otherwise)
            {
                TestsLast = shape.TestsLast,
                Repeat = repeat,
            });
        blocks.Join(entry, at);
    }

    private Expr? Condition(LoopShape shape) => shape.Condition is null ? null : binder.Block.Complete(shape.Condition());
}
