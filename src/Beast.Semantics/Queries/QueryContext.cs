using System.Runtime.InteropServices;

namespace Beast.Semantics.Queries;

/// <summary>
/// Runs queries for one line of work in one snapshot, recording what each reads and finds. Contexts never wait for each
/// other: two may compute a query at once, and the first to publish wins.
/// </summary>
internal sealed class QueryContext(Snapshot snapshot, CancellationToken cancellationToken)
{
    private readonly MemoTable _table = snapshot.Memos;
    private readonly List<Memo> _reads = [];
    private readonly List<Finding> _findings = [];
    private QueryStack _stack = new();
    private Loops _loops = new();
    private QueryFrame? _overflowed;

    public Snapshot Snapshot { get; } = snapshot;

    public CompilationOptions Options { get; } = snapshot.Options;

    public CancellationToken CancellationToken { get; } = cancellationToken;

    /// <summary>The findings of the open queries; those of the innermost are last.</summary>
    public FindingLog Findings => new(_findings);

    /// <summary>The bodies behind what was asked from outside any query, since this was last set.</summary>
    public BodyDependence Observed { get; set; }

    /// <summary>Names the use that the current query is about to follow, in case it leads into a loop.</summary>
    public void Follow(IrSite site) => _stack.Top?.Site = site;

    public void ReadBodyOf(Declaration function) => _stack.Top?.Bodies = _stack.Top.Bodies.With(new(function));

    public void Report(DiagnosticDescriptor descriptor, IrSite site, string message) =>
        _findings.Add(new Problem(descriptor, site, message));

    /// <summary>Forgets the queries that an exception left open. None of them was published.</summary>
    public void Reset()
    {
        (_stack, _loops, _overflowed) = (new(), new(), null);
        _reads.Clear();
        _findings.Clear();
    }

    public Memo Fetch(Query query, IQueryKey key)
    {
        var memo = Resolve(query, key);
        if (_stack.Top is { } reader)
            RecordRead(reader, memo);
        else
            Observed = Observed.With(memo.Bodies);
        return memo;
    }

    private void RecordRead(QueryFrame reader, Memo memo)
    {
        if (memo.OpenDepth != QueryFrame.Closed)
        {
            reader.OpenDepth = Math.Min(reader.OpenDepth, memo.OpenDepth);
            return;
        }
        if (memo.Height > reader.Height && reader.Key.IsInstance)
        {
            reader.Height = memo.Height;
            if (reader.InstanceDepth + memo.Height > Options.MaxInstantiationDepth && reader.OutermostInstance is { } outermost)
                reader.OpenDepth = Math.Min(reader.OpenDepth, Overflow(outermost, InstantiationLimits.TooDeep(outermost.Key, Options)));
        }
        var recent = CollectionsMarshal.AsSpan(_reads);
        for (var i = recent.Length - 1; i >= Math.Max(reader.FirstRead, recent.Length - 16); i--)
        {
            if (recent[i] == memo)
                return;
        }
        _reads.Add(memo);
    }

    private Memo Resolve(Query query, IQueryKey key)
    {
        if (_overflowed is not null && !query.IsInput && key.IsInstance)
            return StandIn(query, key, _overflowed.Depth);
        var earlier = _table.Find(query, key, out var isCurrent);
        if (isCurrent && earlier is not null)
            return earlier;
        if (query.IsInput)
            return ReadInput(query, key, earlier);
        if (_stack.Find(query, key) is { } open)
            return StandIn(query, key, _loops.Close(this, _stack.From(open)));
        if (_loops.FindProvisional(query, key) is { } provisional)
            return provisional;

        CancellationToken.ThrowIfCancellationRequested();
        return StackGuard.IsLow
            ? StackGuard.Continue((db: this, query, key, earlier), static s => s.db.Run(s.query, s.key, s.earlier))
            : Run(query, key, earlier);
    }

    private Memo ReadInput(Query query, IQueryKey key, Memo? earlier)
    {
        var value = query.Compute(this, key);
        return earlier is not null && Equals(earlier.Value, value)
            ? _table.Adopt(earlier)
            : _table.Publish(new Memo(query, key, value, [], [], 0));
    }

    private Memo Run(Query query, IQueryKey key, Memo? earlier)
    {
        var frame = _stack.Next;
        frame.Begin(query, key, _reads.Count, _findings.Count);
        if (query.CountsAsInstantiation && frame.OutermostInstance is { } outermost)
        {
            if (frame.InstanceDepth > Options.MaxInstantiationDepth && outermost != frame)
                return StandIn(query, key, Overflow(outermost, InstantiationLimits.TooDeep(outermost.Key, Options)));
            if (query.Kind is QueryKind.Result or QueryKind.Layout or QueryKind.Constant
                && ++outermost.InstanceCount > Options.MaxInstances + 1L)
                return StandIn(query, key, Overflow(outermost, InstantiationLimits.TooMany(outermost.Key.Origin!.Site, Options)));
        }

        _stack.Push(frame);
        if (earlier is not null && !_loops.MustRecompute(query, key) && StillHolds(frame, earlier))
        {
            _stack.Pop();
            CollectionsMarshal.SetCount(_reads, frame.FirstRead);
            return _table.Adopt(earlier);
        }
        var value = frame.OpenDepth == QueryFrame.Closed ? query.Compute(this, key) : query.Recovery;
        _stack.Pop();
        return Finish(frame, value, earlier);
    }

    /// <summary>
    /// Repeats the memo's reads in order and stops at the first that differs, so it asks nothing that computing would not.
    /// </summary>
    private bool StillHolds(QueryFrame frame, Memo memo)
    {
        frame.IsVerifying = true;
        var earlierReads = memo.Reads;
        var holds = true;
        for (var i = 0; holds && i < earlierReads.Length; i++)
        {
            var read = earlierReads[i];
            if (read.VerifiedIn == _table.Generation && read.Height == 0)
                continue;
            var current = Fetch(read.Query, read.Key);
            holds =
                frame.OpenDepth == QueryFrame.Closed
                && (current == read
                    || (current.Height == read.Height && current.Bodies.IsSameAs(read.Bodies) && Equals(current.Value, read.Value)));
            if (holds && current != read)
                earlierReads[i] = current;
        }
        frame.IsVerifying = false;
        if (!holds && frame.OpenDepth == QueryFrame.Closed)
            CollectionsMarshal.SetCount(_reads, frame.FirstRead);
        else if (!holds)
            _reads.AddRange(earlierReads.Where(read => read.VerifiedIn == _table.Generation));
        return holds;
    }

    private Memo Finish(QueryFrame frame, object? value, Memo? earlier)
    {
        var (query, key) = (frame.Query, frame.Key);
        var found = Findings.TakeSince(frame.FirstFinding);
        if (frame.Failure is not null || frame.RestartAfter is not null)
            _loops.Forget(frame.Depth);
        if (_overflowed == frame && frame.OpenDepth < frame.Depth)
            _overflowed = null;
        // What an unfinished loop read stays on the list, and so becomes what the loop's first query read.
        if (frame.OpenDepth < frame.Depth)
        {
            frame.Parent!.Bodies = BodyDependence.Several;
            return _loops.KeepProvisional(new Memo(query, key, value, [], [], 0) { OpenDepth = frame.OpenDepth });
        }

        var read = frame.FirstRead == _reads.Count ? [] : CollectionsMarshal.AsSpan(_reads)[frame.FirstRead..].ToArray();
        CollectionsMarshal.SetCount(_reads, frame.FirstRead);
        var height = key.IsInstance ? frame.Height + (query.CountsAsInstantiation ? 1 : 0) : 0;
        if (_overflowed == frame)
            (_overflowed, found, height) = (null, [], Options.MaxInstantiationDepth + 1);
        else if (frame.RestartAfter is { } first)
            return Restart(frame.Name, first);

        if (frame.Failure is { } failure)
            (value, found) = (query.Recovery, [.. found, failure]);
        if (earlier is not null && Equals(earlier.Value, value))
            value = earlier.Value;
        var bodies = frame.Bodies;
        foreach (var memo in read)
            bodies = bodies.With(memo.Bodies);
        return _table.Publish(new Memo(query, key, value, found, read, height) { Bodies = bodies });
    }

    private Memo Restart(QueryName asked, QueryName first)
    {
        if (first != asked)
            Resolve(first.Query, first.Key);
        return Resolve(asked.Query, asked.Key);
    }

    private int Overflow(QueryFrame outermost, Problem problem)
    {
        if (_overflowed is null)
            (_overflowed, outermost.Failure) = (outermost, problem);
        return _overflowed.Depth;
    }

    private static Memo StandIn(Query query, IQueryKey key, int openDepth) =>
        new(query, key, query.Recovery, [], [], 0) { OpenDepth = openDepth };
}
