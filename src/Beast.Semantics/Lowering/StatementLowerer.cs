namespace Beast.Semantics.Lowering;

internal sealed class StatementLowerer(FunctionLowerer function)
{
    /// <summary>A longer chain of <c>else if</c> becomes a row of tests, so that it does not nest.</summary>
    private const int LongestNestedChain = 8;

    private readonly IrBuilder _code = function.Code;
    private readonly Cleanups _cleanups = function.Cleanups;

    private TryLowerer Errors => field ??= new TryLowerer(function);

    public void Lower(Stmt? statement)
    {
        if (StackGuard.IsLow)
        {
            StackGuard.Continue((lowerer: this, statement), static s => s.lowerer.Lower(s.statement));
            return;
        }
        _code.At = statement?.At ?? _code.At;
        switch (statement)
        {
            case BoundExpressionStatement effect:
                var extent = function.Temporaries.Begin();
                function.Expressions.Effect(effect.Expression);
                function.Temporaries.End(extent);
                break;
            case BoundBlock block:
                Scope(block.Exit, () => LowerInPlace(block));
                break;
            case BoundDeclaration declaration:
                Initialize(Declare(declaration.Local), declaration.Value, declaration.KeepsTemporaries);
                _code.At = declaration.At;
                function.Own(declaration.Local);
                break;
            case BoundReservation reservation:
                Declare(reservation.Local);
                function.Own(reservation.Local, isLive: false);
                break;
            case BoundIf choice:
                LowerIf(choice);
                break;
            case BoundSwitch choice:
                Scope(choice.Break, () => LowerChoice([.. choice.Sections]));
                break;
            case BoundLoop loop:
                LowerLoop(loop);
                break;
            case BoundJump jump:
                _cleanups.Jump(jump.Target);
                break;
            case BoundReturn exit:
                LowerReturn(exit);
                break;
            case BoundDefer defer:
                var guard = defer.Guard is null ? null : function.PlaceOf(defer.Guard);
                _cleanups.Push(_code.Nested(guard is null ? Cleanup : () => _code.If(guard, Cleanup)), defer.OnlyOnError);
                void Cleanup() => function.Expressions.Effect(defer.Cleanup);
                break;
            case BoundThrow or BoundTry:
                Errors.Lower(statement);
                break;
            case BoundTrap trap:
                _code.Trap(trap.Kind, trap.Message);
                break;
            case BoundSync sync:
                function.Mirrors.Lower(sync);
                break;
        }
    }

    /// <summary>Lowers a block's statements into the open scope; a last inner block needs no scope of its own there.</summary>
    public void LowerInPlace(Stmt statement)
    {
        if (statement is not BoundBlock block)
        {
            Lower(statement);
            return;
        }
        for (var i = 0; i < block.Statements.Count; i++)
        {
            if (i == block.Statements.Count - 1 && block.Statements[i] is BoundBlock { Exit: null } last && !StackGuard.IsLow)
                LowerInPlace(last);
            else
                Lower(block.Statements[i]);
        }
    }

    /// <summary>Lowers a statement as a scope that is a whole list.</summary>
    public ImmutableArray<IrStatement> Body(Stmt? statement) => statement is null ? [] : _code.Nested(() => Fill(statement));

    public void Fill(Stmt statement)
    {
        var depth = _cleanups.Depth;
        if (statement is BoundBlock { Exit: null })
            LowerInPlace(statement);
        else
            Lower(statement);
        _cleanups.PopTo(depth);
    }

    public void Scope(Label? exit, Action lower)
    {
        var (start, depth) = (_code.Current.Count, _cleanups.Depth);
        var destination = exit is null ? null : _cleanups.PushDestination(exit);
        lower();
        _cleanups.PopTo(depth);
        _code.Enclose(start, destination?.Target);
    }

    public IrExpression WholeValue(Expr value)
    {
        var extent = function.Temporaries.Begin();
        return function.Temporaries.End(extent, function.Expressions.Value(value));
    }

    private IrLocal Declare(Local local)
    {
        var variable = _code.NewLocal(function.TypeOf(local.Type), local.Name ?? "hidden");
        function.Bind(local, variable);
        _code.Add(new IrDeclare(_code.Site, variable));
        return variable;
    }

    private void Initialize(IrPlace place, Expr value, bool keepsTemporaries = false)
    {
        var extent = function.Temporaries.Begin();
        function.Expressions.Into(value, place);
        if (keepsTemporaries)
            function.Temporaries.LeaveToScope(extent);
        else
            function.Temporaries.End(extent);
    }

    private void LowerReturn(BoundReturn exit)
    {
        var value = exit.Value is null || function.ResultPlace is not null ? null : WholeValue(exit.Value);
        if (exit.Value is not null && function.ResultPlace is { } room)
            Initialize(room, exit.Value);
        _code.At = exit.At;
        _cleanups.Return(value, (exit.Value as BoundMove)?.Local);
    }

    private void LowerIf(BoundIf choice)
    {
        List<BoundSection> arms = [];
        Stmt? rest = choice;
        while ((rest is BoundBlock { Exit: null, Statements: [var only] } ? only : rest) is BoundIf next)
        {
            arms.Add(new BoundSection(next.At, next.Condition, next.Then));
            rest = next.Else;
        }
        if (rest is not null)
            arms.Add(new BoundSection(rest.At, null, rest));
        LowerChoice(arms);
    }

    private void LowerChoice(List<BoundSection> arms)
    {
        if (arms.Count <= LongestNestedChain)
        {
            LowerNested(arms, 0);
            return;
        }
        var done = new Label();
        Scope(done, () => arms.ForEach(arm =>
            LowerNested([arm with { Body = new BoundBlock(arm.At, [arm.Body, new BoundJump(arm.At, done, IsContinue: false)]) }], 0)));
    }

    private void LowerNested(List<BoundSection> arms, int index)
    {
        if (index == arms.Count)
            return;
        if (arms[index].Condition is not { } condition)
        {
            Lower(arms[index].Body);
            return;
        }
        _code.At = arms[index].At;
        var (test, site) = (WholeValue(condition), _code.SiteOf(arms[index].At));
        var then = Body(arms[index].Body);
        _code.Add(
            new IrIf(
                site,
                test,
                then,
                arms.Count == index + 2 && arms[^1].Condition is null
                    ? Body(arms[^1].Body)
                    : _code.Nested(() => LowerNested(arms, index + 1))));
    }

    private void LowerLoop(BoundLoop loop)
    {
        // The else runs when the condition ends the loop, and a break skips it.
        var finished = loop.Else is null ? loop.Break : new Label();
        Scope(loop.Else is null ? null : loop.Break, () =>
        {
            var (label, depth) = (_code.NewLabel(), _cleanups.Depth);
            _cleanups.PushDestination(finished, label);
            _code.Add(new IrLoop(_code.SiteOf(loop.At), label, _code.Nested(() => LowerRound(loop, label, finished))));
            _cleanups.PopTo(depth);
            Lower(loop.Else);
        });
    }

    private void LowerRound(BoundLoop loop, IrLabel label, Label finished)
    {
        var depth = _cleanups.Depth;
        var continuesDirectly = loop is { Step: null, Repeat: null, TestsLast: false };
        if (continuesDirectly)
            _cleanups.PushDestination(loop.Continue, label, continues: true);
        if (!loop.TestsLast)
            Test(loop, finished);
        if (continuesDirectly)
            LowerInPlace(loop.Body);
        else
            Scope(loop.Continue, () => LowerInPlace(loop.Body));
        if (!loop.TestsLast)
            Lower(loop.Repeat);
        Lower(loop.Step);
        if (loop.TestsLast)
        {
            Test(loop, finished);
            Lower(loop.Repeat);
        }
        _cleanups.PopTo(depth);
    }

    private void Test(BoundLoop loop, Label finished)
    {
        foreach (var statement in loop.Prelude)
            Lower(statement);
        _code.At = loop.At;
        if (loop.Condition is not null)
            _code.If(new IrUnary(IrUnaryOperator.Not, WholeValue(loop.Condition)), () => _cleanups.Jump(finished));
    }
}
