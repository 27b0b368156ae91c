using System.Runtime.InteropServices;
using Beast.Hatching.Memory;

namespace Beast.Hatching.Foreign;

/// <summary>
/// Translates pointers to the addresses that C sees, and back. C may keep an address and follow it at any later time, so an
/// allocation that it was shown holds native addresses from then on, and so does all that it reaches.
/// </summary>
internal sealed unsafe class ForeignPointers(Heap heap)
{
    private readonly Stack<ulong> _untranslated = new();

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
        var address = Show(pointer);
        TranslateShown();
        return address;
    }

    /// <summary>An address in no allocation that C was shown is C's own memory.</summary>
    public ulong FromNative(ulong address) =>
        address == 0 ? 0
        : heap.Shown.Find(address) is not 0 and var pointer ? pointer
        : address | Pointers.ForeignBit;

    /// <summary>Translates the pointers that were just written to a part of an allocation that C was shown.</summary>
    public void Translate(Allocation* slot, ulong start, ulong end)
    {
        TranslateWords(slot, start, end);
        TranslateShown();
    }

    private ulong Show(ulong pointer)
    {
        if (Pointers.IsForeign(pointer))
            return pointer & ~Pointers.ForeignBit;
        var slot = heap.Table.FindLive(pointer);
        if (slot == null || slot->Kind == AllocationKind.Symbol)
            return 0;
        if (!slot->IsShown)
        {
            heap.Shown.Add(slot);
            _untranslated.Push(slot->Start);
        }
        return (ulong)(slot->Data + Pointers.OffsetOf(pointer));
    }

    private void TranslateShown()
    {
        while (_untranslated.TryPop(out var start))
        {
            var slot = heap.Table.Find(start);
            TranslateWords(slot, 0, slot->Length);
        }
    }

    private void TranslateWords(Allocation* slot, ulong start, ulong end)
    {
        var (firstWord, endWord) = (start >> 3, end >> 3);
        var marks = new Span<bool>(slot->Data - endWord, (int)(endWord - firstWord));
        for (int index; (index = marks.LastIndexOf(true)) >= 0; marks = marks[..index])
        {
            var word = (ulong*)slot->Data + (endWord - 1 - (ulong)index);
            if (CanComeBack(*word))
                (*word, marks[index]) = (Show(*word), false);
        }
    }

    // C has no use for the others: those to functions, to freed memory, or outside their allocation.
    private bool CanComeBack(ulong pointer)
    {
        var slot = heap.Table.FindLive(pointer);
        return Pointers.IsForeign(pointer)
            || (slot != null && slot->Kind != AllocationKind.Symbol && (pointer ^ slot->Start) <= slot->Length);
    }
}
