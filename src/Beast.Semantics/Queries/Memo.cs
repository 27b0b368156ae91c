namespace Beast.Semantics.Queries;

/// <summary>A query's value with what it found and what it read. Snapshots share a memo for as long as its reads hold.</summary>
internal sealed class Memo(Query query, IQueryKey key, object? value, Finding[] findings, Memo[] reads, int height)
{
    public Query Query { get; } = query;

    public IQueryKey Key { get; } = key;

    public object? Value { get; } = value;

    public Finding[] Findings { get; } = findings;

    /// <summary>In the order of reading. An entry may be replaced by a later memo with an equal value.</summary>
    public Memo[] Reads { get; } = reads;

    /// <summary>How deep the instances nest that this one needed, so that the limit does not depend on which were known already.</summary>
    public int Height { get; } = height;

    public BodyDependence Bodies { get; init; }

    /// <summary>The latest snapshot in which the memo is known to hold.</summary>
    public int VerifiedIn { get; set; }

    /// <summary>For a value that saw an open loop and is not published, the depth of the loop's frame.</summary>
    public int OpenDepth { get; init; } = QueryFrame.Closed;
}
