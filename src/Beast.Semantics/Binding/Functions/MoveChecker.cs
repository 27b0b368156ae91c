namespace Beast.Semantics.Binding;

/// <summary>
/// Finds each use of a local that may follow its <c>move</c>. It also notes the assignments that must not destroy an old value.
/// </summary>
internal sealed class MoveChecker(Binder binder)
{
    private readonly Dictionary<Label, ImmutableHashSet<Local>?> _arriving = [];
    private readonly HashSet<int> _reported = [];

    /// <summary>The locals that may have been moved, or null where no path leads.</summary>
    private ImmutableHashSet<Local>? _moved = [];

    /// <summary>The locals that may have been moved at any point of the enclosing <c>try</c>, where an error could leave it.</summary>
    private ImmutableHashSet<Local> _everMoved = [];

    /// <summary>The locals that a <c>return</c> has moved. They count as moved only if a <c>finally</c> then throws.</summary>
    private ImmutableHashSet<Local> _returnedFromTry = [];

    public static BoundError Report(Binder binder, string? name, int at) =>
        binder.Error(Descriptors.UseAfterMove, at, $"'{name}' may have been moved by now; assign it a new value before using it again");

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
                (_moved, _returnedFromTry) = (null, _returnedFromTry.Add(returned.Local));
                break;
            case BoundMove move:
                Use(move.Local, move.At);
                (_moved, _everMoved) = (_moved?.Add(move.Local), _everMoved.Add(move.Local));
                break;
            case BoundAssign { Target: BoundLocal target } assignment:
                Revive(target.Local, assignment.Value);
                break;
            case BoundCall
            {
                Function.Identifier: Names.Assign,
                Receiver: BoundAddress { Operand: BoundLocal target },
                Arguments: [var value]
            } call when value.Type.Referent == target.Type && binder.Db.IsCopyable(target.Type):
                if (_moved?.Contains(target.Local) == true)
                    call.Revival = binder.Construction.Copy(binder.Values.Dereference(value));
                Revive(target.Local, value);
                break;
            case BoundInitialize { Target: BoundLocal target } initialization:
                Revive(target.Local, initialization.Value);
                break;
            case BoundError { Assigns: { } assigned }:
                _moved = _moved?.Remove(assigned);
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
                _arriving[jump.Target] = Merge(_arriving.GetValueOrDefault(jump.Target), _moved);
                _moved = null;
                break;
            default:
                foreach (var child in node.Children())
                    Check(child);
                if (node is BoundReturn or BoundThrow or BoundTrap || (node is BoundCall end && end.Function.Has(Modifiers.NoReturn)))
                    _moved = null;
                else if (node is BoundBlock { Exit: { } exit })
                    Arrive(exit);
                break;
        }
    }

    private static ImmutableHashSet<Local>? Merge(ImmutableHashSet<Local>? a, ImmutableHashSet<Local>? b) =>
        a is null ? b
        : b is null ? a
        : a.Union(b);

    private void Use(Local local, int at)
    {
        if (_moved?.Contains(local) == true && _reported.Add(at))
            Report(binder, local.Name, at);
    }

    private void Revive(Local local, Expr value)
    {
        Check(value);
        _moved = _moved?.Remove(local);
    }

    private void Arrive(Label label) => _moved = _arriving.Remove(label, out var others) ? Merge(_moved, others) : _moved;

    private void Branch(Expr condition, BoundNode first, BoundNode? second)
    {
        Check(condition);
        var before = _moved;
        Check(first);
        (var afterFirst, _moved) = (_moved, before);
        Check(second);
        _moved = Merge(afterFirst, _moved);
    }

    private void CheckLoop(BoundLoop loop)
    {
        ImmutableHashSet<Local>? entry = null, leaving = null;
        // A second pass is needed only when a round ends with more moved than it began with.
        while (_moved is not null && entry?.IsSupersetOf(_moved) != true)
        {
            _moved = entry = Merge(entry, _moved);
            if (!loop.TestsLast)
                leaving = Test(loop);
            Check(loop.Body);
            Arrive(loop.Continue);
            Check(loop.Step);
            if (loop.TestsLast)
                leaving = Test(loop);
        }
        _moved = leaving;
        Check(loop.Else);
        Arrive(loop.Break);
    }

    private ImmutableHashSet<Local>? Test(BoundLoop loop)
    {
        Check(loop.Condition);
        return loop.Condition is null ? null : _moved;
    }

    private void CheckSwitch(BoundSwitch choice)
    {
        var (before, after) = (_moved, choice.Sections.Any(section => section.Condition is null) ? null : _moved);
        foreach (var section in choice.Sections)
        {
            _moved = before;
            Check(section);
            after = Merge(after, _moved);
        }
        _moved = after;
        Arrive(choice.Break);
    }

    private void CheckTry(BoundTry attempt)
    {
        var (before, outer, returnedEarlier) = (_moved, _everMoved, _returnedFromTry);
        (_everMoved, _returnedFromTry) = ([], []);
        Check(attempt.Body);
        var (after, atError) = (_moved, before?.Union(_everMoved));
        foreach (var handler in attempt.Handlers)
        {
            _moved = atError;
            Check(handler);
            after = Merge(after, _moved);
        }
        _moved = before?.Union(_everMoved);
        Check(attempt.Finally);
        _moved = after;
        Check(attempt.Finally);
        _everMoved = _everMoved.Union(outer).Union(attempt.Finally is null ? [] : _returnedFromTry);
        _returnedFromTry = _returnedFromTry.Union(returnedEarlier);
    }
}
