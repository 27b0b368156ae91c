namespace Beast.Hatching.Memory;

/// <summary>
/// A stack of free places, linked through their first word. Reuse slowly shuffles such a stack until neighbours in a
/// program's data are far apart in memory, so a long one is sorted by address now and then.
/// </summary>
internal unsafe struct FreeList
{
    private const int ShortestWorthSorting = 2048;
    private const int ReusesBetweenSorts = 12;

    private void** _top;
    private long _count;
    private long _peak;
    private long _pushesSinceSort;

    public readonly bool IsEmpty => _top == null;

    public void Push(void* place)
    {
        *(void**)place = _top;
        _top = (void**)place;
        _pushesSinceSort++;
        _peak = Math.Max(_peak, ++_count);
    }

    public void* Pop()
    {
        if (_count >= ShortestWorthSorting && _pushesSinceSort > _peak * ReusesBetweenSorts && _count * 2 > _peak)
            Sort();
        var place = _top;
        _top = (void**)*place;
        _count--;
        return place;
    }

    private void Sort()
    {
        var places = new long[_count];
        for (var i = 0; i < places.Length; i++, _top = (void**)*_top)
            places[i] = (long)_top;
        Array.Sort(places);
        this = default;
        for (var i = places.Length - 1; i >= 0; i--)
            Push((void*)places[i]);
    }
}
