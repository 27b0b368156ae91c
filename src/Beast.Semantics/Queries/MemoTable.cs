using System.Runtime.CompilerServices;

namespace Beast.Semantics.Queries;

/// <summary>
/// The memos of one snapshot: those it computed, over those it inherited, which hold only once they are verified.
/// It keeps its predecessors' memos but not the predecessors.
/// </summary>
internal sealed class MemoTable
{
    private const int MaxInheritedLayers = 4;
    private const int GenerationsKept = 16;

    private readonly Layer _own = new();
    private readonly Layer[] _inherited;
    private readonly StrongBox<int> _latestGeneration;
    private readonly int _sweepAbove;
    private readonly int[] _computed = new int[Query.KindCount];
    private readonly int[] _reused = new int[Query.KindCount];
    private int _lastFullWalk;

    public MemoTable()
        : this([], new StrongBox<int>(), 0, 0)
    {
    }

    private MemoTable(Layer[] inherited, StrongBox<int> latestGeneration, int sweepAbove, int lastFullWalk)
    {
        (_inherited, _latestGeneration, _sweepAbove, _lastFullWalk) = (inherited, latestGeneration, sweepAbove, lastFullWalk);
        Generation = Interlocked.Increment(ref latestGeneration.Value);
    }

    /// <summary>A number that no related snapshot shares, and that is higher in later ones.</summary>
    public int Generation { get; }

    public int Computed(QueryKind kind) => _computed[(int)kind];

    public int Reused(QueryKind kind) => _reused[(int)kind];

    public void CountReused(QueryKind kind, int count) => Interlocked.Add(ref _reused[(int)kind], count);

    /// <summary>Notes that this snapshot visits all that is in use. Later ones may not, so a sweep spares what this one verified.</summary>
    public void NoteFullWalk() => _lastFullWalk = Generation;

    /// <summary>The table for a following snapshot. It shares the big layers, so it costs what recent edits touched.</summary>
    public MemoTable Fork()
    {
        Layer[] layers = _own.Count == 0 ? _inherited : [_own, .. _inherited];
        if (layers.Length <= MaxInheritedLayers)
            return new MemoTable(layers, _latestGeneration, _sweepAbove, _lastFullWalk);

        var recent = Layer.Merge(layers[..^1], since: 0, _lastFullWalk);
        if (recent.Count + layers[^1].Count <= _sweepAbove)
            return new MemoTable([recent, layers[^1]], _latestGeneration, _sweepAbove, _lastFullWalk);

        var all = Layer.Merge([recent, layers[^1]], since: _sweepAbove == 0 ? 0 : Generation - GenerationsKept, _lastFullWalk);
        return new MemoTable([all], _latestGeneration, all.Count + (all.Count / 4) + 64, _lastFullWalk);
    }

    /// <summary>The newest memo for a key, which holds only if <paramref name="isCurrent"/>.</summary>
    public Memo? Find(Query query, IQueryKey key, out bool isCurrent)
    {
        isCurrent = true;
        if (_own.Find(query, key) is { } current)
            return current;
        foreach (var layer in _inherited)
        {
            if (layer.Find(query, key) is { } memo)
            {
                isCurrent = memo.VerifiedIn == Generation;
                return memo;
            }
        }
        return null;
    }

    /// <summary>Gives the memo that won, which is another thread's if that was first.</summary>
    public Memo Publish(Memo memo)
    {
        memo.VerifiedIn = Generation;
        var winner = _own.Add(memo);
        if (winner == memo)
            Interlocked.Increment(ref _computed[(int)memo.Query.Kind]);
        return winner;
    }

    public Memo Adopt(Memo memo)
    {
        Interlocked.Increment(ref _reused[(int)memo.Query.Kind]);
        // The stamp only moves forward, or two snapshots in use at once would keep undoing each other's work.
        if (memo.VerifiedIn > Generation)
            return _own.Add(memo);
        memo.VerifiedIn = Generation;
        return memo;
    }

    private sealed class Layer
    {
        private readonly MemoSet?[] _byKind = new MemoSet?[Query.KindCount];

        public int Count => _byKind.Sum(memos => memos?.Count ?? 0);

        public static Layer Merge(Layer[] newestFirst, int since, int lastFullWalk)
        {
            var merged = new Layer();
            foreach (var memos in newestFirst.SelectMany(layer => layer._byKind).OfType<MemoSet>())
            {
                foreach (var memo in memos.All)
                {
                    if (memo.VerifiedIn >= since || memo.VerifiedIn == lastFullWalk)
                        merged.Add(memo);
                }
            }
            return merged;
        }

        public Memo? Find(Query query, IQueryKey key) => _byKind[(int)query.Kind]?.Find(key);

        public Memo Add(Memo memo)
        {
            ref var memos = ref _byKind[(int)memo.Query.Kind];
            if (memos is null)
                Interlocked.CompareExchange(ref memos, new(), null);
            return memos.Add(memo);
        }
    }
}
