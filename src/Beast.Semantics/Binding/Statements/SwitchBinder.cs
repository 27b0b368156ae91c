namespace Beast.Semantics.Binding;

internal readonly struct SwitchBinder(Binder binder)
{
    public void Bind(SwitchStatementSyntax syntax, StatementMode mode)
    {
        var isDecidedNow = binder.Stage == Stage.Immediate || (mode.IsCtime && binder.Stage == Stage.Runtime);
        var outer = mode.KeepsScope && isDecidedNow ? (OpenBlock?)null : binder.Block.Open();
        Expr subject;
        using (binder.In(isDecidedNow ? Stage.Immediate : binder.Stage))
        {
            subject = binder.Expressions.BindValue(syntax.Expression);
            isDecidedNow |=
                subject.Type == PrimitiveType.Type && binder.Stage == Stage.Runtime && CtimeKnowledge.FindRuntimeValue(subject) is null;
            if (!subject.IsError && !CaseValues.CanSwitchOn(subject.Type))
                subject = binder.Error(
                    Descriptors.TypeMismatch,
                    subject.At,
                    $"'switch' takes an integer, a Char, an enum, a String or a type, and this is {subject.Type}");
            subject =
                isDecidedNow ? binder.Evaluator.Evaluate(subject)
                : subject.Type.IsAggregate ? binder.Variables.Hold(subject)
                : binder.Variables.Hidden(subject);
        }
        var cases = new CaseValues(binder, subject);
        var conditions = syntax.Sections.Select(cases.Condition).ToList();
        var isComplete = conditions.Contains(null) || cases.CheckCompleteness(syntax.Ordinal, warns: !isDecidedNow);
        // 'else' applies only after all the cases, wherever it stands.
        var order = Enumerable.Range(0, conditions.Count).ToList();
        if (conditions.IndexOf(null) is >= 0 and var fallback && order.Remove(fallback))
            order.Add(fallback);
        if (isDecidedNow)
            Decide(syntax, subject, conditions, order, mode);
        else
            Keep(syntax, conditions, order, isComplete);
        if (outer is { } opened)
            binder.Block.Add(binder.Block.Close(opened, syntax.Ordinal));
    }

    private void Decide(SwitchStatementSyntax syntax, Expr subject, List<Expr?> conditions, List<int> order, StatementMode mode)
    {
        var flow = binder.Flow;
        foreach (var index in order)
        {
            var verdict =
                subject.IsError ? Verdict.Faulty
                : conditions[index] is { } condition ? binder.Evaluator.Test(condition)
                : Verdict.Yes;
            if (verdict == Verdict.No)
                continue;
            if (verdict == Verdict.Faulty)
            {
                new JumpBinder(binder).GiveUp(syntax.Ordinal);
                return;
            }
            var (mark, target) = (binder.Block.Synchronize(syntax.Ordinal), flow.Push(TargetKind.Switch, isUnrolled: true));
            var outer = mode.KeepsScope ? (OpenBlock?)null : binder.Block.Open();
            binder.Statements.BindAll(syntax.Sections[index].Statements);
            flow.Pop();
            if (flow.LeavingTo == target)
                flow.Leave(Leaving.No);
            flow.IsReachable |= target.IsBroken;
            if (outer is { } opened)
                binder.Block.Add(
                    binder.Block.Close(opened, syntax.Sections[index].Ordinal) with
                    {
                        Exit = target.Break.IsUsed ? target.Break : null,
                    });
            else if (target.Break.IsUsed)
                binder.Error(
                    Descriptors.InvalidDecoration,
                    syntax.Ordinal,
                    "A 'break' would skip declarations that @noscope leaves in the enclosing scope");
            binder.Block.Join(mark, syntax.Ordinal);
            return;
        }
    }

    private void Keep(SwitchStatementSyntax syntax, List<Expr?> conditions, List<int> order, bool isComplete)
    {
        var (flow, blocks, at) = (binder.Flow, binder.Block, syntax.Ordinal);
        var (mark, wasReachable, completes) = (blocks.Synchronize(at), flow.IsReachable, flow.IsReachable && !isComplete);
        var target = flow.Push(TargetKind.Switch);
        List<BoundSection> sections = [];
        foreach (var section in syntax.Sections)
        {
            flow.IsReachable = wasReachable;
            using var branch = binder.Statements.EnterBranch();
            var outer = blocks.Open();
            blocks.Join(mark, section.Ordinal);
            binder.Statements.BindAll(section.Statements);
            binder.Listener?.Leaving(section, binder);
            sections.Add(new BoundSection(section.Ordinal, conditions[sections.Count], blocks.Close(outer, section.Ordinal)));
            completes |= flow.IsReachable;
        }
        flow.Pop();
        flow.IsReachable = completes || target.IsBroken;
        blocks.Add(new BoundSwitch(at, target.Break, [.. order.Select(index => sections[index])]));
        blocks.Join(mark, at);
    }
}
