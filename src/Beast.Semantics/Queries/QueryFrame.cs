namespace Beast.Semantics.Queries;

/// <summary>
/// A query that is being computed or verified. There is one frame for each depth, which the next query at that depth takes over.
/// </summary>
internal sealed class QueryFrame(QueryFrame? parent)
{
    public const int Closed = int.MaxValue;

    public QueryFrame? Parent { get; } = parent;

    public int Depth { get; } = parent is null ? 0 : parent.Depth + 1;

    public QueryFrame Child => field ??= new QueryFrame(this);

    public Query Query { get; private set; } = null!;

    public IQueryKey Key { get; private set; } = null!;

    public int FirstRead { get; private set; }

    public int FirstFinding { get; private set; }

    public int InstanceDepth { get; private set; }

    public QueryFrame? OutermostInstance { get; private set; }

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
    public int OpenDepth { get; set; }

    /// <summary>The loop or limit that makes this query faulty.</summary>
    public Problem? Failure { get; set; }

    /// <summary>Set when the frame must be computed again, after this query, which is the first of a loop that they share.</summary>
    public QueryName? RestartAfter { get; set; }

    public QueryName Name => new(Query, Key);

    public void Begin(Query query, IQueryKey key, int firstRead, int firstFinding)
    {
        (Query, Key, FirstRead, FirstFinding) = (query, key, firstRead, firstFinding);
        (Site, IsVerifying, Height, Bodies, InstanceCount, OpenDepth, Failure, RestartAfter) = (
            default,
            false,
            0,
            default,
            0,
            Closed,
            null,
            null);
        InstanceDepth = !key.IsInstance ? 0 : (Parent?.InstanceDepth ?? 0) + (query.CountsAsInstantiation ? 1 : 0);
        OutermostInstance = !key.IsInstance ? null : Parent?.OutermostInstance ?? (query.CountsAsInstantiation ? this : null);
    }
}

internal sealed record QueryName(Query Query, IQueryKey Key);
