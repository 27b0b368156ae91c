using System.Runtime.InteropServices;
using System.Text;
using Beast.Hatching.Foreign;
using Beast.Ir;

namespace Beast.Hatching.Memory;

/// <summary>Every access that Beast code makes. A bad one throws <see cref="FaultException"/>.</summary>
internal sealed unsafe class CheckedMemory(Heap heap, Action onFenceBreach)
{
    private readonly AllocationTable _table = heap.Table;
    private readonly bool _hasMarks = heap.HasMarks;

    public WriteFence Fence { get; set; }

    /// <summary>Set if the code may call C, whose memory is unchecked.</summary>
    public ForeignPointers? Foreign { get; set; }

    /// <summary>The size is at most <see cref="int.MaxValue"/>.</summary>
    public byte* Read(ulong pointer, long size)
    {
        var slot = _table.Find(pointer);
        var offset = pointer ^ slot->Start;
        return offset + (ulong)size <= slot->Length ? slot->Data + offset : Unchecked(pointer, size);
    }

    /// <summary>Room for a scalar of at most 8 bytes that is no pointer.</summary>
    public byte* Write(ulong pointer, long size)
    {
        var slot = Writable(pointer, size);
        if (slot == null)
            return Unchecked(pointer, size);
        var offset = pointer ^ slot->Start;
        if (_hasMarks)
            slot->Mark(offset) = slot->Mark(offset + (ulong)size - 1) = false;
        return slot->Data + offset;
    }

    public ulong LoadPointer(ulong pointer)
    {
        var slot = _table.Find(pointer);
        var offset = pointer ^ slot->Start;
        if (offset + 8 > slot->Length)
        {
            var address = *(ulong*)Unchecked(pointer, 8);
            return Foreign!.FromNative(address);
        }
        var value = *(ulong*)(slot->Data + offset);
        if (!_hasMarks || value == 0 || (offset % 8 == 0 && slot->Mark(offset)))
            return value;
        return Foreign?.FromNative(value) ?? Pointers.Forged;
    }

    public void StorePointer(ulong pointer, ulong value)
    {
        var slot = Writable(pointer, 8);
        var offset = (ulong)Pointers.OffsetOf(pointer);
        if (slot == null || offset % 8 != 0)
        {
            *(ulong*)Write(pointer, 8) = Foreign?.ToNative(value) ?? value;
            return;
        }
        *(ulong*)(slot->Data + offset) = value;
        if (_hasMarks)
            slot->Mark(offset) = value != 0;
        if (slot->IsShown)
            Foreign!.Translate(slot, offset, offset + 8);
    }

    public ReadOnlySpan<byte> ReadBytes(ulong pointer, long size) => size == 0 ? default : new(Read(pointer, Checked(size)), (int)size);

    public string ReadText(ulong pointer, long size) => Encoding.UTF8.GetString(ReadBytes(pointer, size));

    /// <summary>Room for bytes that hold no pointers.</summary>
    public Span<byte> WriteBytes(ulong pointer, long size)
    {
        if (size == 0)
            return default;
        var slot = Writable(pointer, Checked(size));
        if (slot == null)
            return new(Unchecked(pointer, size), (int)size);
        var offset = pointer ^ slot->Start;
        if (_hasMarks)
            Marks(slot, offset >> 3, (offset + (ulong)size + 7) >> 3).Clear();
        return new(slot->Data + offset, (int)size);
    }

    /// <summary>Copies bytes, with the marks of the words that arrive whole and aligned.</summary>
    public void Copy(ulong target, ulong source, long size)
    {
        if (size == 0)
            return;
        var bytes = ReadBytes(source, size);
        var to = _hasMarks && (target ^ source) % 8 == 0 && !Pointers.IsForeign(source) ? Writable(target, size) : null;
        if (to == null)
        {
            var addresses = Foreign is null || Pointers.IsForeign(source) ? null : NativeAddressesIn(source, size);
            var room = WriteBytes(target, size);
            bytes.CopyTo(room);
            foreach (var (offset, address) in CollectionsMarshal.AsSpan(addresses))
                MemoryMarshal.Write(room[offset..], address);
            return;
        }
        var from = _table.Find(source);
        var (start, end) = (target ^ to->Start, (target ^ to->Start) + (ulong)size);
        bytes.CopyTo(new(to->Data + start, (int)size));
        var (firstWord, endWord, firstSourceWord) = ((start + 7) >> 3, end >> 3, ((source ^ from->Start) + 7) >> 3);
        if (firstWord < endWord)
            Marks(from, firstSourceWord, firstSourceWord + endWord - firstWord).CopyTo(Marks(to, firstWord, endWord));
        if (start % 8 != 0)
            to->Mark(start) = false;
        if (end % 8 != 0)
            to->Mark(end) = false;
        if (to->IsShown)
            Foreign!.Translate(to, start, end);
    }

    public void Free(ulong pointer)
    {
        if (pointer == 0)
            return;
        if (Pointers.IsForeign(pointer) && Foreign is not null)
            ForeignPointers.Free(pointer);
        else
            heap.Release(Owned(pointer));
    }

    public ulong Reallocate(ulong pointer, long size)
    {
        if (Pointers.IsForeign(pointer) && Foreign is not null)
            return ForeignPointers.Reallocate(pointer, size);
        long oldSize = pointer == 0 ? 0 : Owned(pointer)->Length;
        var moved = heap.Allocate(size);
        if (moved != 0)
        {
            Copy(moved, pointer, Math.Min(size, oldSize));
            Free(pointer);
        }
        return moved;
    }

    public void SetWritable(ulong pointer, bool isWritable)
    {
        var slot = _table.FindLive(pointer);
        if (slot != null && !slot->IsStatic)
            slot->WritableLength = isWritable ? slot->Length : 0;
    }

    /// <summary>Says why an access failed its check.</summary>
    public FaultException Explain(ulong pointer, long size)
    {
        if (Pointers.IsForeign(pointer) || Pointers.BaseOf(pointer) == Pointers.Forged)
            return Invalid("the pointer was not made from the address of anything");
        if (Pointers.IdOf(pointer) == 0)
            return new(FaultKind.NullPointer, IrTrapText.NullReference);
        var slot = _table.FindLive(pointer);
        if (slot == null)
            return Invalid("the memory was freed, or its variable went out of scope");
        return (pointer ^ slot->Start) + (ulong)size > slot->Length
            ? Invalid($"the access is outside its allocation of {slot->Length} bytes")
            : ReadOnly();
    }

    private static FaultException Invalid(string cause) => new(FaultKind.InvalidPointer, "invalid pointer: " + cause);

    private static FaultException ReadOnly() => new(FaultKind.ProtectedMemory, "compile-time data cannot be changed here");

    private static long Checked(long size) => (ulong)size <= int.MaxValue ? size : throw Invalid($"no allocation has {size} bytes");

    private static Span<byte> Marks(Allocation* slot, ulong firstWord, ulong endWord) =>
        new(slot->Data - endWord, (int)(endWord - firstWord));

    /// <summary>What the pointers among some bytes must become where no marks can go with them.</summary>
    private List<(int Offset, ulong Address)>? NativeAddressesIn(ulong pointer, long size)
    {
        List<(int, ulong)>? addresses = null;
        var slot = _table.Find(pointer);
        var start = pointer ^ slot->Start;
        for (var offset = (start + 7) & ~7UL; offset + 8 <= start + (ulong)size; offset += 8)
        {
            if (slot->Mark(offset))
                (addresses ??= []).Add(((int)(offset - start), Foreign!.ToNative(*(ulong*)(slot->Data + offset))));
        }
        return addresses;
    }

    private byte* Unchecked(ulong pointer, long size) =>
        Foreign is not null && Pointers.IsForeign(pointer) ? (byte*)(pointer & ~Pointers.ForeignBit) : throw Explain(pointer, size);

    private Allocation* Writable(ulong pointer, long size)
    {
        var slot = _table.Find(pointer);
        if ((pointer ^ slot->Start) + (ulong)size > slot->WritableLength)
            return null;
        if (slot->Age < Fence.Age)
            BreachFence();
        return slot;
    }

    private Allocation* Owned(ulong pointer)
    {
        var slot = _table.FindLive(pointer);
        if (slot == null)
            throw Pointers.BaseOf(pointer) == Pointers.Forged ? Explain(pointer, 0) : Invalid("the memory was already freed");
        if (slot->Kind == AllocationKind.Data || slot->WritableLength != slot->Length)
            throw ReadOnly();
        if (slot->Kind != AllocationKind.Heap || slot->Start != pointer)
            throw Invalid("only what new or malloc gave can be freed");
        if (slot->Age < Fence.Age)
            BreachFence();
        return slot;
    }

    private void BreachFence()
    {
        if (Fence.IsFatal)
            throw ReadOnly();
        onFenceBreach();
    }
}
