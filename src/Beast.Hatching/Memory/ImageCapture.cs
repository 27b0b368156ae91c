using System.Runtime.InteropServices;
using Beast.Ir;

namespace Beast.Hatching.Memory;

/// <summary>Turns a value, with all the memory that it reaches, into data that names no address of this machine.</summary>
internal sealed unsafe class ImageCapture(Heap heap, StaticMemory statics)
{
    private readonly List<ulong> _reached = [];
    private Dictionary<ulong, int>? _blockOf;

    // The allocation that block 0 stands for, if it is all of one.
    private ulong _whole;

    /// <summary>The range must be readable.</summary>
    public IrData Capture(ulong pointer, int size, IrName? name)
    {
        var root = heap.Table.Find(pointer);
        if (root->Start == pointer && root->Length == size && !root->IsStatic)
            _whole = pointer;
        var blocks = new List<IrDataBlock> { CaptureBlock(root, (int)Pointers.OffsetOf(pointer), size) };
        for (var i = 0; i < _reached.Count; i++)
        {
            var slot = heap.Table.Find(_reached[i]);
            blocks.Add(CaptureBlock(slot, 0, (int)slot->Length));
        }
        return new IrData(name, [.. blocks]);
    }

    private IrDataBlock CaptureBlock(Allocation* slot, int start, int size)
    {
        var bytes = size == 0 ? [] : new ReadOnlySpan<byte>(slot->Data + start, size).ToArray();
        var relocations = new List<IrRelocation>();
        for (var offset = 0; heap.HasMarks && start % 8 == 0 && offset + 8 <= size; offset += 8)
        {
            if (!slot->Mark((ulong)(start + offset)))
                continue;
            bytes.AsSpan(offset, 8).Clear();
            if (TargetOf(*(ulong*)(slot->Data + start + offset)) is { } target)
                relocations.Add(new IrRelocation(offset, target));
        }
        return new IrDataBlock(ImmutableCollectionsMarshal.AsImmutableArray(bytes), [.. relocations]);
    }

    private IrAddress? TargetOf(ulong pointer)
    {
        var slot = heap.Table.FindLive(pointer);
        if (slot == null || slot->IsStatic)
            return statics.StaticAddressOf(pointer);
        var block = 0;
        if (slot->Start != _whole && !(_blockOf ??= []).TryGetValue(slot->Start, out block))
        {
            _reached.Add(slot->Start);
            _blockOf[slot->Start] = block = _reached.Count;
        }
        return new IrDataAddress(null, block, Pointers.OffsetOf(pointer));
    }
}
