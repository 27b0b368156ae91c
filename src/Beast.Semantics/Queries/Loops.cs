namespace Beast.Semantics.Queries;

/// <summary>Makes the outcome of a dependency loop the same whichever of its queries was asked first.</summary>
internal sealed class Loops
{
    private Dictionary<QueryName, Memo>? _provisional;
    private HashSet<QueryName>? _recomputed;

    /// <summary>Decides what the loop's bottom frame does when it ends, and gives its depth.</summary>
    public int Close(QueryContext db, List<QueryFrame> loop)
    {
        var bottom = loop[0];
        if (loop.Exists(frame => frame.IsVerifying))
        {
            // A frame that is only being verified does not know its use, so the loop is met again while computing.
            (_recomputed ??= []).UnionWith(loop.Select(frame => frame.Name));
            bottom.RestartAfter ??= bottom.Name;
            return bottom.Depth;
        }

        var first = loop.Where(frame => !frame.Site.IsNone && frame.Key.Origin is not null).DefaultIfEmpty(bottom)
            .Aggregate((a, b) => Compare(db, b, a) < 0 ? b : a);
        if (first != bottom)
            bottom.RestartAfter ??= first.Name;
        else
            bottom.Failure ??= Describe(bottom, loop);
        return bottom.Depth;
    }

    public bool MustRecompute(Query query, IQueryKey key) => _recomputed?.Contains(new QueryName(query, key)) == true;

    public Memo? FindProvisional(Query query, IQueryKey key) =>
        _provisional is { Count: > 0 } ? _provisional.GetValueOrDefault(new QueryName(query, key)) : null;

    /// <summary>Keeps a value that saw an open loop until the loop ends, so that the loop costs no more than its size.</summary>
    public Memo KeepProvisional(Memo memo) => (_provisional ??= [])[new QueryName(memo.Query, memo.Key)] = memo;

    public void Forget(int depth)
    {
        foreach (var (name, memo) in _provisional ?? [])
        {
            if (memo.OpenDepth >= depth)
                _provisional!.Remove(name);
        }
    }

    private static int Compare(QueryContext db, QueryFrame a, QueryFrame b)
    {
        var order = db.CompareSourceOrder(a.Key.Origin!, b.Key.Origin!);
        if (order == 0)
            order = a.Query.Kind - b.Query.Kind;
        return order != 0 ? order : string.CompareOrdinal((a.Key as IrName)?.Key, (b.Key as IrName)?.Key);
    }

    private static Problem Describe(QueryFrame first, List<QueryFrame> loop)
    {
        var steps = loop.Where(frame => !frame.Site.IsNone && frame.Key is IrName).DistinctBy(frame => frame.Key).ToList();
        var subject = first.Query.Kind switch
        {
            QueryKind.Layout => $"'{first.Key}' contains itself, so it would have no end; hold a reference or a list instead",
            QueryKind.Result =>
                $"The result type of '{first.Key}' depends on itself; write the type out, or return a value before the recursion",
            QueryKind.VariableType => $"The type of '{first.Key}' depends on itself",
            QueryKind.Body => $"'{first.Key}' would have to run before it is compiled",
            _ => $"'{(first.Key as NameKey)?.Name ?? first.Key.ToString()}' depends on itself",
        };
        return new Problem(Descriptors.DependencyLoop, first.Site.IsNone ? first.Key.Origin?.Site ?? default : first.Site, subject)
        {
            Notes = Notes.Shorten([
                .. steps.Where(step => step != first).Select(step => new Note($"the loop goes through '{step.Key}'", step.Site)),
            ]),
        };
    }
}
