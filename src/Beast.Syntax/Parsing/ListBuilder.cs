namespace Beast.Syntax.Parsing;

/// <summary>One stack for all the lists that are being parsed: an inner list ends before the outer one goes on.</summary>
internal sealed class ListBuilder(GreenFactory nodes)
{
    private GreenNode[] _items = new GreenNode[16];

    /// <summary>The mark at which a list that begins now will start.</summary>
    public int Mark { get; private set; }

    public GreenNode this[int index] => _items[index];

    public void Truncate(int mark) => Mark = mark;

    public void Add(GreenNode item) => Extend(1)[0] = item;

    public void AddRange(ReadOnlySpan<GreenNode> items) => items.CopyTo(Extend(items.Length));

    public GreenNode Pop() => _items[--Mark];

    public GreenList? Finish(int mark)
    {
        var items = _items.AsSpan(mark..Mark);
        Mark = mark;
        return items.IsEmpty ? null : nodes.List(items);
    }

    private Span<GreenNode> Extend(int count)
    {
        if ((Mark += count) > _items.Length)
            Array.Resize(ref _items, 2 * Mark);
        return _items.AsSpan(Mark - count, count);
    }
}
