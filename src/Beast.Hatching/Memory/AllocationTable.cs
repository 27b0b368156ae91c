using System.Runtime.InteropServices;

namespace Beast.Hatching.Memory;

/// <summary>
/// Finds an allocation by the low bits of its id. The other bits count how often the slot was reused, so a small table
/// has many of them, and a lookup needs no bounds check.
/// </summary>
internal sealed unsafe class AllocationTable
{
    public Allocation* Slots;
    public ulong Mask;

    private const int InitialSize = 16;
    private const int ReservedSlots = 2; // null and the forged pointer
    private const int MaxSize = 1 << 28;

    private FreeList _free;

    public AllocationTable()
    {
        Slots = (Allocation*)NativeMemory.AllocZeroed(InitialSize, (nuint)sizeof(Allocation));
        Mask = InitialSize - 1;
        for (var id = InitialSize - 1; id >= 0; id--)
        {
            Slots[id].Start = Pointers.StartOf((uint)id);
            if (id >= ReservedSlots)
                _free.Push(Slots + id);
        }
    }

    public Allocation* Find(ulong pointer) => Slots + ((pointer >> 32) & Mask);

    /// <summary>The live allocation that a pointer belongs to, or null.</summary>
    public Allocation* FindLive(ulong pointer)
    {
        var slot = Find(pointer);
        return slot->Kind != AllocationKind.None && slot->Start == Pointers.BaseOf(pointer) ? slot : null;
    }

    /// <summary>An empty slot. Taking one may move all the others.</summary>
    public Allocation* Take()
    {
        if (_free.IsEmpty)
            Grow();
        return (Allocation*)_free.Pop();
    }

    public void Return(Allocation* slot)
    {
        *slot = new Allocation { Start = NextUse(slot->Start) };
        _free.Push(slot);
    }

    public void Free()
    {
        NativeMemory.Free(Slots);
        Slots = null;
    }

    private ulong NextUse(ulong start) => ((start + ((Mask + 1) << 32)) & ~Pointers.ForeignBit) | Pointers.Bias;

    // Every slot is live here. Each lands on one of two new slots, and the other gets the id that would have come next.
    private void Grow()
    {
        var size = Mask + 1;
        if (size == MaxSize)
            throw new FaultException(FaultKind.MemoryLimit, "too many allocations are alive at once");
        var grown = (Allocation*)NativeMemory.AllocZeroed((nuint)size * 2, (nuint)sizeof(Allocation));
        var mask = (size * 2) - 1;
        for (var old = Slots + Mask; old >= Slots; old--)
        {
            grown[(old->Start >> 32) & mask] = *old;
            var next = NextUse(old->Start);
            var sibling = grown + ((next >> 32) & mask);
            sibling->Start = next;
            _free.Push(sibling);
        }
        NativeMemory.Free(Slots);
        Slots = grown;
        Mask = mask;
    }
}
