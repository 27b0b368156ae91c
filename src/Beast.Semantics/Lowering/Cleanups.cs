namespace Beast.Semantics.Lowering;

/// <summary>
/// What must run on the way out of the open scopes. Every normal exit spells it out; an error finds it in cleanup regions.
/// </summary>
internal sealed class Cleanups(IrBuilder code)
{
    private readonly List<Entry> _stack = [];

    public int Depth => _stack.Count;

    /// <param name="cleanup">The statements.</param>
    /// <param name="onlyOnError">Whether normal exits skip it.</param>
    /// <param name="owner">The local that it destroys, which a <c>return</c> may move instead.</param>
    /// <param name="region">The list whose end is the end of the scope, if that is not the current one.</param>
    public void Push(ImmutableArray<IrStatement> cleanup, bool onlyOnError = false, Local? owner = null, List<IrStatement>? region = null)
    {
        (region ?? code.Current).Add(new IrOnError(code.Site, cleanup));
        if (!onlyOnError)
            _stack.Add(new Cleanup(cleanup, owner));
    }

    public Destination PushDestination(Label label, IrLabel? target = null, bool continues = false)
    {
        var destination = new Destination(label, continues) { Target = target };
        _stack.Add(destination);
        return destination;
    }

    public Detour PushDetour(IrLocal selector)
    {
        var detour = new Detour(code.NewLabel(), selector);
        _stack.Add(detour);
        return detour;
    }

    /// <summary>Ends the scopes above that depth.</summary>
    public void PopTo(int depth)
    {
        var isReached = code.Current is not [.., IrReturn or IrBreak or IrContinue or IrThrow or IrTrap];
        for (var i = _stack.Count - 1; i >= depth && isReached; i--)
        {
            if (_stack[i] is Cleanup cleanup)
                code.Current.AddRange(cleanup.Code);
        }
        _stack.RemoveRange(depth, _stack.Count - depth);
    }

    public void Jump(Label label) => Leave(label, null, null);

    public void Return(IrExpression? value, Local? moved) =>
        Leave(null, value is not null && _stack.Exists(entry => entry is not Destination) ? code.Stable(value) : value, moved);

    private void Leave(Label? label, IrExpression? result, Local? moved)
    {
        for (var i = _stack.Count - 1; i >= 0; i--)
        {
            switch (_stack[i])
            {
                case Cleanup cleanup when moved is null || cleanup.Owner != moved:
                    code.Current.AddRange(cleanup.Code);
                    break;
                case Destination destination when destination.Label == label:
                    destination.Target ??= code.NewLabel();
                    code.Add(
                        destination.Continues ? new IrContinue(code.Site, destination.Target) : new IrBreak(code.Site, destination.Target));
                    return;
                case Detour detour:
                    detour.Exits.Add((label is null, () => Leave(label, result, moved)));
                    code.Assign(detour.Selector, IrBuilder.Int(detour.Exits.Count));
                    code.Add(new IrBreak(code.Site, detour.Label));
                    return;
            }
        }
        code.Add(new IrReturn(code.Site, result));
    }

    internal abstract record Entry;

    internal sealed record Destination(Label Label, bool Continues) : Entry
    {
        /// <summary>Null until a jump needs it.</summary>
        public IrLabel? Target { get; set; }
    }

    /// <summary>
    /// A <c>finally</c>, which every jump passes through. The selector then tells where to go on; its exits count from 1.
    /// </summary>
    internal sealed record Detour(IrLabel Label, IrLocal Selector) : Entry
    {
        public List<(bool Returns, Action GoOn)> Exits { get; } = [];
    }

    private sealed record Cleanup(ImmutableArray<IrStatement> Code, Local? Owner) : Entry;
}
