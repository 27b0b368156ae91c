namespace Beast.Semantics.Binding;

/// <summary>Finds each use of a local that may follow its <c>move</c>. It also notes the assignments that must not destroy an old value.</summary>
internal sealed class MoveChecker(Binder binder)
{
    private readonly Dictionary<Label, ImmutableHashSet<Local>?> arriving = [];
    private readonly HashSet<int> reported = [];

    /// <summary>The locals that may have been moved, or null where no path leads.</summary>
    private ImmutableHashSet<Local>? moved = [];

    /// <summary>The locals that may have been moved at any point of the enclosing <c>try</c>, where an error could leave it.</summary>
    private ImmutableHashSet<Local> everMoved = [];

    /// <summary>The locals that a <c>return</c> has moved. They count as moved only if a <c>finally</c> then throws.</summary>
    private ImmutableHashSet<Local> returnedFromTry = [];

    public void Check(BoundNode? node)
    {
        if (StackGuard.IsLow)
        {
            StackGuard.Continue((checker: this, node), static s => s.checker.Check(s.node));
            return;
        }
        switch (node)
        {
            case null:
                break;
            case BoundLocal use:
                Use(use.Local, use.At);
                break;
            case BoundReturn { Value: BoundMove returned }:
                Use(returned.Local, returned.At);
                (moved, returnedFromTry) = (null, returnedFromTry.Add(returned.Local));
                break;
            case BoundMove move:
                Use(move.Local, move.At);
                (moved, everMoved) = (moved?.Add(move.Local), everMoved.Add(move.Local));
                break;
            case BoundAssign { Target: BoundLocal target } assignment:
                Revive(target.Local, assignment.Value);
                break;
            case BoundCall { Function.Identifier: Names.Assign, Receiver: BoundAddress { Operand: BoundLocal target }, Arguments: [var value] } call
                when value.Type.Referent == target.Type && binder.Db.IsCopyable(target.Type):
                if (moved?.Contains(target.Local) == true)
                    call.Revival = binder.Construction.Copy(binder.Values.Dereference(value));
                Revive(target.Local, value);
                break;
            case BoundInitialize { Target: BoundLocal target } initialization:
                Revive(target.Local, initialization.Value);
                break;
            case BoundDeclaration declaration:
                Revive(declaration.Local, declaration.Value);
                break;
            case BoundDeclare declaration:
                Revive(declaration.Local, declaration.Value);
                break;
            case BoundIf choice:
                Branch(choice.Condition, choice.Then, choice.Else);
                break;
            case BoundSelect choice:
                Branch(choice.Condition, choice.WhenTrue, choice.WhenFalse);
                break;
            case BoundBinary { Operator: IrBinaryOperator.AndAlso or IrBinaryOperator.OrElse } logic:
                Branch(logic.Left, logic.Right, null);
                break;
            case BoundLoop loop:
                CheckLoop(loop);
                break;
            case BoundSwitch choice:
                CheckSwitch(choice);
                break;
            case BoundTry attempt:
                CheckTry(attempt);
                break;
            case BoundJump jump:
                arriving[jump.Target] = Merge(arriving.GetValueOrDefault(jump.Target), moved);
                moved = null;
                break;
            default:
                foreach (var child in node.Children())
                    Check(child);
                if (node is BoundReturn or BoundThrow or BoundTrap || (node is BoundCall end && end.Function.Has(Modifiers.NoReturn)))
                    moved = null;
                else if (node is BoundBlock { Exit: { } exit })
                    Arrive(exit);
                break;
        }
    }

    private static ImmutableHashSet<Local>? Merge(ImmutableHashSet<Local>? a, ImmutableHashSet<Local>? b) => a is null ? b : b is null ? a : a.Union(b);

    private void Use(Local local, int at)
    {
        if (moved?.Contains(local) == true && reported.Add(at))
            binder.Error(Descriptors.UseAfterMove, at, $"'{local.Name}' may have been moved by now; assign it a new value before using it again");
    }

    private void Revive(Local local, Expr value)
    {
        Check(value);
        moved = moved?.Remove(local);
    }

    private void Arrive(Label label) => moved = arriving.Remove(label, out var others) ? Merge(moved, others) : moved;

    private void Branch(Expr condition, BoundNode first, BoundNode? second)
    {
        Check(condition);
        var before = moved;
        Check(first);
        (var afterFirst, moved) = (moved, before);
        Check(second);
        moved = Merge(afterFirst, moved);
    }

    private void CheckLoop(BoundLoop loop)
    {
        ImmutableHashSet<Local>? entry = null, leaving = null;
        // A second pass is needed only when a round ends with more moved than it began with.
        while (moved is not null && entry?.IsSupersetOf(moved) != true)
        {
            moved = entry = Merge(entry, moved);
            if (!loop.TestsLast)
                leaving = Test(loop);
            Check(loop.Body);
            Arrive(loop.Continue);
            Check(loop.Step);
            if (loop.TestsLast)
                leaving = Test(loop);
        }
        moved = leaving;
        Check(loop.Else);
        Arrive(loop.Break);
    }

    private ImmutableHashSet<Local>? Test(BoundLoop loop)
    {
        Check(loop.Condition);
        return loop.Condition is null ? null : moved;
    }

    private void CheckSwitch(BoundSwitch choice)
    {
        var (before, after) = (moved, choice.Sections.Any(section => section.Condition is null) ? null : moved);
        foreach (var section in choice.Sections)
        {
            moved = before;
            Check(section);
            after = Merge(after, moved);
        }
        moved = after;
        Arrive(choice.Break);
    }

    private void CheckTry(BoundTry attempt)
    {
        var (before, outer, returnedEarlier) = (moved, everMoved, returnedFromTry);
        (everMoved, returnedFromTry) = ([], []);
        Check(attempt.Body);
        var (after, atError) = (moved, before?.Union(everMoved));
        foreach (var handler in attempt.Handlers)
        {
            moved = atError;
            Check(handler);
            after = Merge(after, moved);
        }
        moved = before?.Union(everMoved);
        Check(attempt.Finally);
        moved = after;
        Check(attempt.Finally);
        everMoved = everMoved.Union(outer).Union(attempt.Finally is null ? [] : returnedFromTry);
        returnedFromTry = returnedFromTry.Union(returnedEarlier);
    }
}
