using System.Runtime.InteropServices;
using Beast.Ir;

namespace Beast.Hatching.Memory;

/// <summary>Turns a value, with all the memory that it reaches, into data that names no address of this machine.</summary>
internal sealed unsafe class ImageCapture(Heap heap, StaticMemory statics)
{
    private readonly List<ulong> _reached = [];
    private readonly Dictionary<ulong, int> _blockOf = [];

    /// <summary>The range must be readable.</summary>
    public IrData Capture(ulong pointer, int size, IrName? name)
    {
        var root = heap.Table.Find(pointer);
        if (root->Start == pointer && root->Length == size && !root->IsStatic)
            _blockOf[pointer] = 0;
        var blocks = new List<IrDataBlock> { CaptureBlock(root, (int)Pointers.OffsetOf(pointer), size) };
        for (var i = 0; i < _reached.Count; i++)
        {
            var slot = heap.Table.Find(_reached[i]);
            blocks.Add(CaptureBlock(slot, 0, (int)slot->Length));
        }
        return new IrData(name, ImmutableCollectionsMarshal.AsImmutableArray(blocks.ToArray()));
    }

    private IrDataBlock CaptureBlock(Allocation* slot, int start, int size)
    {
        var bytes = size == 0 ? [] : new ReadOnlySpan<byte>(slot->Data + start, size).ToArray();
        var relocations = Array.Empty<IrRelocation>();
        var count = 0;
        for (var offset = 0; heap.HasMarks && start % 8 == 0 && offset + 8 <= size; offset += 8)
        {
            if (!slot->Mark((ulong)(start + offset)))
                continue;
            bytes.AsSpan(offset, 8).Clear();
            if (TargetOf(*(ulong*)(slot->Data + start + offset)) is not { } target)
                continue;
            if (count == relocations.Length)
                relocations = Resized(relocations, count, (count * 2) + 1);
            relocations[count++] = new IrRelocation(offset, target);
        }
        if (count != relocations.Length)
            relocations = Resized(relocations, count, count);
        return new IrDataBlock(ImmutableCollectionsMarshal.AsImmutableArray(bytes), ImmutableCollectionsMarshal.AsImmutableArray(relocations));
    }

    // A List of our own struct would have to be JIT-compiled at every start.
    private static IrRelocation[] Resized(IrRelocation[] items, int count, int capacity)
    {
        var resized = new IrRelocation[capacity];
        Array.Copy(items, resized, count);
        return resized;
    }

    private IrAddress? TargetOf(ulong pointer)
    {
        var slot = heap.Table.FindLive(pointer);
        if (slot == null || slot->IsStatic)
            return statics.StaticAddressOf(pointer);
        if (!_blockOf.TryGetValue(slot->Start, out var block))
        {
            _reached.Add(slot->Start);
            _blockOf[slot->Start] = block = _reached.Count;
        }
        return new IrDataAddress(null, block, Pointers.OffsetOf(pointer));
    }
}
