namespace Beast.Semantics.Queries;

/// <summary>The open queries of one line of work, in which a query is found in constant time however deep they nest.</summary>
internal sealed class QueryStack
{
    private QueryFrame?[]? _buckets;
    private QueryFrame? _bottom;

    public QueryFrame? Top { get; private set; }

    /// <summary>The frame to push next.</summary>
    public QueryFrame Next => Top?.Child ?? (_bottom ??= new QueryFrame(null));

    public void Push(QueryFrame frame)
    {
        ref var bucket = ref BucketOf(frame.Key);
        frame.PreviousInBucket = bucket;
        bucket = Top = frame;
    }

    public void Pop()
    {
        BucketOf(Top!.Key) = Top.PreviousInBucket;
        Top = Top.Parent;
    }

    public QueryFrame? Find(Query query, IQueryKey key)
    {
        var frame = Top is null ? null : BucketOf(key);
        while (frame is not null && !(frame.Query == query && frame.Key.Equals(key)))
            frame = frame.PreviousInBucket;
        return frame;
    }

    /// <summary>The frames from <paramref name="first"/> up to the top.</summary>
    public List<QueryFrame> From(QueryFrame first)
    {
        List<QueryFrame> frames = [];
        for (var frame = Top; frame != first.Parent; frame = frame!.Parent)
            frames.Add(frame!);
        frames.Reverse();
        return frames;
    }

    private ref QueryFrame? BucketOf(IQueryKey key) => ref (_buckets ??= new QueryFrame?[256])[(byte)key.GetHashCode()];
}
