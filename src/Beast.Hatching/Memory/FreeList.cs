namespace Beast.Hatching.Memory;

/// <summary>
/// A stack of free places, linked through their first word. Reuse slowly shuffles such a stack until neighbours in a
/// program's data are far apart in memory, so a long one is sorted by address now and then.
/// </summary>
internal unsafe struct FreeList
{
    private const int ShortestWorthSorting = 2048;
    private const int ReusesBetweenSorts = 12;

    private void** top;
    private long count;
    private long peak;
    private long pushesSinceSort;

    public readonly bool IsEmpty => top == null;

    public void Push(void* place)
    {
        *(void**)place = top;
        top = (void**)place;
        pushesSinceSort++;
        peak = Math.Max(peak, ++count);
    }

    public void* Pop()
    {
        if (count >= ShortestWorthSorting && pushesSinceSort > peak * ReusesBetweenSorts && count * 2 > peak)
            Sort();
        var place = top;
        top = (void**)*place;
        count--;
        return place;
    }

    private void Sort()
    {
        var places = new long[count];
        for (var i = 0; i < places.Length; i++, top = (void**)*top)
            places[i] = (long)top;
        Array.Sort(places);
        this = default;
        for (var i = places.Length - 1; i >= 0; i--)
            Push((void*)places[i]);
    }
}
