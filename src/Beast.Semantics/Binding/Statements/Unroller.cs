namespace Beast.Semantics.Binding;

/// <summary>Runs a loop's header at compile time and binds its body anew for each round.</summary>
internal sealed class Unroller(Binder binder, LoopShape shape, StatementMode mode, int at)
{
    private readonly Flow _flow = binder.Flow;
    private readonly BlockBuilder _blocks = binder.Block;

    public void Run()
    {
        var entry = _blocks.Synchronize(at);
        var outer = mode.KeepsScope ? (OpenBlock?)null : _blocks.Open();
        if (!IsNested())
            _flow.UnrolledRounds = 0;
        var target = _flow.Push(TargetKind.Loop, mode.Label, isUnrolled: true);
        var isFirst = true;
        Ending ending;
        while ((ending = Round(target, isFirst)) == Ending.NotYet)
            isFirst = false;
        _flow.Pop();

        if (_flow.LeavingTo == target)
            _flow.Leave(Leaving.No);
        if (ending == Ending.Faulty)
            new JumpBinder(binder).GiveUp(at);
        else if (ending == Ending.ByCondition && shape.Else is not null)
            binder.Statements.BindBody(shape.Else.Statement, mode);
        _flow.IsReachable |= target.IsBroken;
        if (outer is { } opened)
            _blocks.Add(_blocks.Close(opened, at) with { Exit = target.Break.IsUsed ? target.Break : null });
        else if (target.Break.IsUsed || target.Continue.IsUsed)
            binder.Error(Descriptors.InvalidDecoration, at, "A jump would skip declarations that @noscope leaves in the enclosing scope");
        if (target.Break.IsUsed)
            _blocks.Join(entry, at);
    }

    private enum Ending
    {
        NotYet,
        ByCondition,
        ByJump,
        Faulty,
    }

    private bool IsNested()
    {
        var target = _flow.Target;
        while (target is not (null or { IsUnrolled: true, Kind: TargetKind.Loop }))
            target = target.Outer;
        return target is not null;
    }

    private Ending Round(JumpTarget target, bool isFirst)
    {
        binder.Db.CancellationToken.ThrowIfCancellationRequested();
        var (mark, entry, scope) = (binder.Findings.Mark, _blocks.Synchronize(at), binder.Scope.Mark);
        var round = mode.KeepsScope ? (OpenBlock?)null : _blocks.Open();
        var ending = Header(() => shape.BeginRound?.Invoke()) ?? (shape.TestsLast && isFirst ? null : Test());
        target.IsContinued = false;
        if (ending is null)
        {
            binder.Listener?.Round(at, begins: true);
            ending = CountRound() ?? Header(() => shape.BeginBody?.Invoke()) ?? Body(target);
            binder.Listener?.Round(at, begins: false);
        }
        if (round is { } opened)
            _blocks.Add(_blocks.Close(opened, at) with { Exit = target.Continue.IsUsed ? target.Continue : null });
        if (target.IsContinued)
            _blocks.Join(entry, at);

        // An error in one round would most likely be repeated by the rest, or keep the loop from ending.
        if (binder.Findings.HasErrorsSince(mark))
            return Ending.Faulty;
        if (ending is not null || shape.Step is null)
            return ending ?? Ending.NotYet;
        var afterRound = binder.Scope.Mark;
        ending = Header(shape.Step);
        binder.Scope.Restore(round is null ? afterRound : scope);
        return binder.Findings.HasErrorsSince(mark) ? Ending.Faulty : ending ?? Ending.NotYet;
    }

    private Ending? CountRound()
    {
        var limit = binder.Db.Options.MaxUnroll;
        if (++_flow.UnrolledRounds <= limit)
            return null;
        binder.Error(
            Descriptors.CtimeLimit,
            at,
            $"The loop is compiled anew for each round, and has more than {limit} of them; the limit is maxUnroll");
        return Ending.Faulty;
    }

    private Ending? Header(Action part)
    {
        var failures = binder.Evaluator.Failures;
        using (binder.In(Stage.Immediate))
            part();
        return _flow.Leaving != Leaving.No ? Ending.ByJump : binder.Evaluator.Failures > failures ? Ending.Faulty : null;
    }

    private Ending? Test()
    {
        var verdict = Verdict.Yes;
        return Header(() => verdict = shape.Condition is null ? verdict : binder.Evaluator.Test(shape.Condition()))
            ?? (verdict == Verdict.Yes ? null : verdict == Verdict.No ? Ending.ByCondition : Ending.Faulty);
    }

    private Ending? Body(JumpTarget target)
    {
        var failures = binder.Evaluator.Failures;
        binder.Statements.BindInPlace(shape.Body);
        // After a 'continue' that may have happened at run time, a later round can be reached whatever ended this one.
        var goesOn =
            _flow.Leaving == Leaving.No
            || (_flow.Leaving == Leaving.Continue && _flow.LeavingTo == target)
            || (target.IsContinued && binder.Stage == Stage.Runtime && _flow.Leaving is Leaving.Break or Leaving.Continue or Leaving.Return);
        if (!goesOn)
            return Ending.ByJump;
        _flow.Leave(Leaving.No);
        _flow.IsReachable |= target.IsContinued;
        return binder.Evaluator.Failures > failures ? Ending.Faulty : null;
    }
}
