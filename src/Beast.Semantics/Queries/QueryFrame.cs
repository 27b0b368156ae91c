namespace Beast.Semantics.Queries;

/// <summary>A query that is being computed or verified.</summary>
internal sealed class QueryFrame
{
    public const int Closed = int.MaxValue;

    public QueryFrame(Query query, IQueryKey key, QueryFrame? parent, int firstRead, int firstFinding)
    {
        (Query, Key, Parent, FirstRead, FirstFinding) = (query, key, parent, firstRead, firstFinding);
        Depth = parent is null ? 0 : parent.Depth + 1;
        if (!key.IsInstance)
            return;
        InstanceDepth = (parent?.InstanceDepth ?? 0) + (query.CountsAsInstantiation ? 1 : 0);
        OutermostInstance = parent?.OutermostInstance ?? (query.CountsAsInstantiation ? this : null);
    }

    public Query Query { get; }

    public IQueryKey Key { get; }

    public QueryFrame? Parent { get; }

    public int Depth { get; }

    public int FirstRead { get; }

    public int FirstFinding { get; }

    public int InstanceDepth { get; }

    public QueryFrame? OutermostInstance { get; }

    public QueryFrame? PreviousInBucket { get; set; }

    /// <summary>The use that it is working on, where a loop would be reported.</summary>
    public IrSite Site { get; set; }

    public bool IsVerifying { get; set; }

    public int Height { get; set; }

    /// <summary>The bodies that it read itself, rather than through other queries.</summary>
    public BodyDependence Bodies { get; set; }

    /// <summary>How many instances were started below this one, if it is the outermost.</summary>
    public int InstanceCount { get; set; }

    /// <summary>The depth of the lowest unfinished frame whose stand-in value this one has seen.</summary>
    public int OpenDepth { get; set; } = Closed;

    /// <summary>The loop or limit that makes this query faulty.</summary>
    public Problem? Failure { get; set; }

    /// <summary>Set when the frame must be computed again, after this query, which is the first of a loop that they share.</summary>
    public QueryFrame? RestartAfter { get; set; }
}
