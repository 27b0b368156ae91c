namespace Beast.Semantics.Inspection;

/// <summary>What the binder made of one node.</summary>
internal sealed class Meaning(object round)
{
    public object Round => round;

    public Expr? Bound { get; set; }

    /// <summary>What it was before its place of use gave it an expected type.</summary>
    public BoundPending? Pending { get; set; }

    public (Expr Result, Rank Rank)? Conversion { get; set; }

    public Seq<Entity>? Named { get; set; }

    public LocalName? Local { get; set; }

    public Entity? Chosen { get; set; }

    public BeastType? Expected { get; set; }
}

/// <summary>
/// The meaning of each node of one entity, by ordinal. Of a node that is bound in several rounds it keeps the first, or the one that is
/// wanted.
/// </summary>
/// <param name="wantedRounds">For the ordinal of a loop, the only round to listen to.</param>
/// <param name="probe">Something to do at one line.</param>
internal sealed class Recording(ImmutableDictionary<int, int> wantedRounds, Probe? probe = null) : IBindingListener
{
    private readonly Dictionary<int, Meaning> _nodes = [];
    private readonly Dictionary<int, LoopRound> _firstAround = [];
    private LoopRound _now = new(null, IsWanted: true);

    public Meaning? this[int at] => _nodes.GetValueOrDefault(at);

    /// <summary>How often the body of a loop was bound, in the first wanted round of the loops around it.</summary>
    public int RoundsOf(int loopAt) => _firstAround.GetValueOrDefault(loopAt)?.InnerRounds[loopAt] ?? 0;

    public void Bound(int at, Expr meaning)
    {
        if (Current(at) is { } node)
            (node.Bound, node.Pending) = (meaning, meaning as BoundPending ?? node.Pending);
    }

    public void Converted(Expr source, Expr converted, Rank rank)
    {
        // An operand that the binder makes up, such as the Operator of a call, borrows the ordinal of a node without being its value.
        if (Current(source.At) is { Bound: { } own } node
            && (source is BoundUnresolved || own is BoundUnresolved and not BoundPending || own.Type.Referent == source.Type.Referent))
            node.Conversion = (converted, rank);
    }

    public void Named(int at, Seq<Entity> entities) => Current(at)?.Named = entities;

    public void Named(int at, LocalName local) => Current(at)?.Local = local;

    public void Chosen(int at, Entity function)
    {
        // What is called once a node has its value converts or copies that value.
        if (Current(at) is { Bound: null or BoundUnresolved } node)
            node.Chosen ??= function;
    }

    public void Declared(LocalName local) => Current(local.At)?.Local = local;

    public void Expected(int at, BeastType type) => Current(at)?.Expected = type;

    public void Entering(SyntaxNode syntax, Binder binder)
    {
        Current(syntax.Ordinal);
        if (_now.IsWanted)
            probe?.Reached(syntax.Ordinal, isEnd: false, binder);
    }

    public void Leaving(SyntaxNode syntax, Binder binder)
    {
        Current(syntax.Ordinal);
        if (_now.IsWanted)
            probe?.Reached(syntax.Ordinal, isEnd: true, binder);
    }

    public void Round(int loopAt, bool begins)
    {
        if (!begins)
        {
            _now = _now.Outer!;
            return;
        }

        var index = _now.InnerRounds.GetValueOrDefault(loopAt);
        _now.InnerRounds[loopAt] = index + 1;
        if (_now.IsWanted)
            _firstAround.TryAdd(loopAt, _now);
        _now = new LoopRound(_now, _now.IsWanted && wantedRounds.GetValueOrDefault(loopAt, index) == index);
    }

    private Meaning? Current(int at)
    {
        if (!_now.IsWanted)
            return null;
        if (!_nodes.TryGetValue(at, out var node))
            _nodes.Add(at, node = new Meaning(_now));
        return ReferenceEquals(node.Round, _now) ? node : null;
    }

    /// <summary>One round of a loop, or the code outside all loops.</summary>
    private sealed record LoopRound(LoopRound? Outer, bool IsWanted)
    {
        public Dictionary<int, int> InnerRounds => field ??= [];
    }
}
