using System.Runtime.InteropServices;

namespace Beast.Syntax.Parsing;

/// <summary>One stack for all the lists that are being parsed: an inner list ends before the outer one goes on.</summary>
internal sealed class ListBuilder(GreenFactory nodes)
{
    private readonly List<GreenNode> _items = [];

    /// <summary>The mark at which a list that begins now will start.</summary>
    public int Mark => _items.Count;

    public GreenNode this[int index] => _items[index];

    public void Truncate(int mark) => _items.RemoveRange(mark, _items.Count - mark);

    public void Add(GreenNode item) => _items.Add(item);

    public void AddRange(ReadOnlySpan<GreenNode> items) => _items.AddRange(items);

    public GreenNode Pop()
    {
        var item = _items[^1];
        _items.RemoveAt(_items.Count - 1);
        return item;
    }

    public GreenList? Finish(int mark)
    {
        if (mark == _items.Count)
            return null;
        var list = nodes.List(CollectionsMarshal.AsSpan(_items)[mark..]);
        Truncate(mark);
        return list;
    }
}
