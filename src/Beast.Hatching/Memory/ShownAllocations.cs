namespace Beast.Hatching.Memory;

/// <summary>The live allocations whose native addresses C knows, found by those addresses.</summary>
internal sealed unsafe class ShownAllocations(AllocationTable table)
{
    private readonly SortedSet<(ulong Address, ulong Start)> _byAddress = [];

    // Searching the set is slow, and a program follows the same few pointers again and again.
    private readonly ulong[] _recent = new ulong[1024];

    public void Add(Allocation* slot)
    {
        slot->MarkShown();
        _byAddress.Add(((ulong)slot->Data, slot->Start));
    }

    public void Remove(Allocation* slot) => _byAddress.Remove(((ulong)slot->Data, slot->Start));

    /// <summary>The pointer for an address in one of them or just behind it, or else 0.</summary>
    public ulong Find(ulong address)
    {
        ref var start = ref _recent[(address >> 4) % (ulong)_recent.Length];
        var slot = table.FindLive(start);
        if (slot == null || address - (ulong)slot->Data >= slot->Length)
        {
            start = _byAddress.GetViewBetween(default, (address, ulong.MaxValue)).Max.Start;
            slot = table.FindLive(start);
        }
        return slot != null && address - (ulong)slot->Data <= slot->Length ? start + (address - (ulong)slot->Data) : 0;
    }
}
