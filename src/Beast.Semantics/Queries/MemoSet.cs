namespace Beast.Semantics.Queries;

/// <summary>
/// The memos of one query, by key. Readers take no lock. Collecting garbage is half the cost of a check, so this has no object
/// for each entry, and its randomly written part holds no references.
/// </summary>
internal sealed class MemoSet
{
    private readonly Lock _writing = new();

    /// <summary>In the order of adding.</summary>
    private volatile Memo[] _memos = new Memo[8];

    /// <summary>Open addressing. A slot has the key's hash in its upper half and the memo's position, from 1, in its lower.</summary>
    private volatile long[] _slots = new long[16];

    private volatile int _count;

    public int Count => _count;

    public ReadOnlySpan<Memo> All
    {
        get
        {
            var known = _count;
            return new ReadOnlySpan<Memo>(_memos, 0, known);
        }
    }

    public Memo? Find(IQueryKey key)
    {
        var (hash, table) = (key.GetHashCode(), _slots);
        for (var i = Home(hash, table); Volatile.Read(ref table[i]) is not 0 and var slot; i = (i + 1) & (table.Length - 1))
        {
            if ((int)(slot >> 32) == hash && _memos[(int)slot - 1] is var memo && memo.Key.Equals(key))
                return memo;
        }
        return null;
    }

    /// <summary>Gives the memo that the set holds afterwards, which is an earlier one if the key had one.</summary>
    public Memo Add(Memo memo)
    {
        lock (_writing)
        {
            if (Find(memo.Key) is { } earlier)
                return earlier;
            if (_count == _memos.Length)
                Grow();
            _memos[_count] = memo;
            Insert(_slots, ((long)memo.Key.GetHashCode() << 32) | (uint)++_count);
            return memo;
        }
    }

    private static int Home(int hash, long[] table) => (int)((ulong)((uint)hash * 0x9E3779B1u) * (ulong)table.Length >> 32);

    private static void Insert(long[] table, long slot)
    {
        var i = Home((int)(slot >> 32), table);
        while (table[i] != 0)
            i = (i + 1) & (table.Length - 1);
        Volatile.Write(ref table[i], slot);
    }

    private void Grow()
    {
        var (longer, wider) = (new Memo[2 * _memos.Length], new long[2 * _slots.Length]);
        _memos.CopyTo(longer, 0);
        foreach (var slot in _slots)
        {
            if (slot != 0)
                Insert(wider, slot);
        }
        _memos = longer;
        _slots = wider;
    }
}
