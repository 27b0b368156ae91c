using System.Runtime.InteropServices;
using Beast.Hatching.Memory;

namespace Beast.Hatching.Foreign;

/// <summary>Translates pointers to the addresses that C sees, and back.</summary>
internal sealed unsafe class ForeignPointers(Heap heap)
{
    // An address from C is looked up among the allocations that C was shown; any other is C's own memory.
    private readonly HashSet<ulong> _shown = [];
    private int _pruneAt = 16;

    public static void Free(ulong pointer) => NativeMemory.Free((void*)(pointer & ~Pointers.ForeignBit));

    public static ulong Reallocate(ulong pointer, long size)
    {
        try
        {
            return (ulong)NativeMemory.Realloc((void*)(pointer & ~Pointers.ForeignBit), (nuint)size) | Pointers.ForeignBit;
        }
        catch (OutOfMemoryException)
        {
            return 0;
        }
    }

    /// <summary>A dangling pointer becomes null.</summary>
    public ulong ToNative(ulong pointer)
    {
        if (Pointers.IsForeign(pointer))
            return pointer & ~Pointers.ForeignBit;
        var slot = heap.Table.FindLive(pointer);
        if (slot == null || slot->Kind == AllocationKind.Symbol)
            return 0;
        if (_shown.Add(slot->Start) && _shown.Count >= _pruneAt)
        {
            _shown.RemoveWhere(old => heap.Table.FindLive(old) == null);
            _pruneAt = (_shown.Count * 2) + 16;
        }
        return (ulong)(slot->Data + Pointers.OffsetOf(pointer));
    }

    public ulong FromNative(ulong address)
    {
        if (address == 0)
            return 0;
        var found = address | Pointers.ForeignBit;
        foreach (var start in _shown)
        {
            var slot = heap.Table.FindLive(start);
            if (slot == null || address - (ulong)slot->Data > slot->Length)
                continue;
            found = start + (address - (ulong)slot->Data);
            if (address - (ulong)slot->Data < slot->Length)
                break;
        }
        return found;
    }

    /// <summary>Rewrites, for the length of a call, every pointer that C could reach from these.</summary>
    public List<Exposed> Expose(List<ulong> roots)
    {
        var exposed = new List<Exposed>();
        var visited = new HashSet<ulong>();
        for (var i = 0; i < roots.Count; i++)
        {
            var slot = heap.Table.FindLive(roots[i]);
            if (slot == null || !visited.Add(slot->Start) || slot->Length < 8)
                continue;
            var words = (int)(slot->Length / 8);
            var marks = new ReadOnlySpan<bool>(slot->Data - words, words);
            for (int index; (index = marks.LastIndexOf(true)) >= 0; marks = marks[..index])
            {
                var word = (ulong*)slot->Data + (words - 1 - index);
                roots.Add(*word);
                exposed.Add(new Exposed((nint)word, *word, *word = ToNative(*word)));
            }
        }
        return exposed;
    }

    public void Restore(List<Exposed> exposed)
    {
        foreach (var (word, pointer, address) in exposed)
            *(ulong*)word = *(ulong*)word == address ? pointer : FromNative(*(ulong*)word);
    }

    internal readonly record struct Exposed(nint Word, ulong Pointer, ulong Address);
}
