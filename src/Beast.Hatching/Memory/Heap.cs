namespace Beast.Hatching.Memory;

/// <summary>Makes and ends allocations, within the memory limit. <see cref="CheckedMemory"/> reads and writes them.</summary>
internal sealed unsafe class Heap(long maxMemory, bool hasMarks) : IDisposable
{
    public readonly AllocationTable Table = new();

    private const long LargestAllocation = int.MaxValue - 64;

    private readonly BlockAllocator _blocks = new();
    private ulong[] _locals = new ulong[8];
    private int _localCount = 1;
    private long _used;

    ~Heap() => FreeAll();

    public bool HasMarks => hasMarks;

    public ShownAllocations Shown => field ??= new ShownAllocations(Table);

    public long Age { get; private set; }

    /// <summary>The latest live local, or 0.</summary>
    public ulong TopLocal => _locals[_localCount - 1];

    /// <summary>Gives 0 if there is no room.</summary>
    public ulong TryAllocate(long size, AllocationKind kind)
    {
        var isCounted = kind < AllocationKind.Data;
        if ((ulong)size > LargestAllocation || (isCounted && ExceedsLimit(size)))
            return 0;
        var marks = MarkBytes(size);
        var block = _blocks.Allocate(marks + DataBytes(size));
        if (block == null)
            return 0;
        if (isCounted)
            _used += Cost(size);
        var slot = Table.Take();
        slot->Data = block + marks;
        slot->Length = slot->WritableLength = (uint)size;
        slot->Stamp(kind, Age++);
        return slot->Start;
    }

    /// <summary>What <c>malloc</c> does. Passing a limit that the host has set is a fault, which the program cannot catch.</summary>
    public ulong Allocate(long size)
    {
        var pointer = TryAllocate(size, AllocationKind.Heap);
        return pointer == 0 && maxMemory != long.MaxValue && size >= 0 && ExceedsLimit(size) ? throw OutOfMemory() : pointer;
    }

    public ulong AllocateOrFault(long size, AllocationKind kind) =>
        TryAllocate(size, kind) is not 0 and var pointer ? pointer : throw OutOfMemory();

    public ulong AllocateSymbol(int index)
    {
        var slot = Table.Take();
        slot->Data = (byte*)index;
        slot->Stamp(AllocationKind.Symbol, Age++);
        return slot->Start;
    }

    public void Release(Allocation* slot)
    {
        if (slot->IsShown)
            Shown.Remove(slot);
        long size = slot->Length;
        var marks = MarkBytes(size);
        _used -= Cost(size);
        _blocks.Free(slot->Data - marks, marks + DataBytes(size));
        Table.Return(slot);
    }

    public ulong PushLocal(long size)
    {
        if (_localCount == _locals.Length)
            Array.Resize(ref _locals, _localCount * 2);
        var pointer = AllocateOrFault(size, AllocationKind.Local);
        return _locals[_localCount++] = pointer;
    }

    /// <summary>Ends the life of every local that is younger than the one given.</summary>
    public void PopLocals(ulong keep)
    {
        while (TopLocal != keep)
            Release(Table.Find(_locals[--_localCount]));
    }

    public int CountLive(AllocationKind kind)
    {
        var count = 0;
        for (var slot = Table.Slots; slot <= Table.Slots + Table.Mask; slot++)
            count += slot->Kind == kind ? 1 : 0;
        return count;
    }

    public void Dispose()
    {
        FreeAll();
        GC.SuppressFinalize(this);
    }

    private static long DataBytes(long size) => (Math.Max(size, 1) + BlockAllocator.Granule - 1) & -BlockAllocator.Granule;

    // The table's share counts too, or small allocations would take several times the limit. The table may be half empty.
    private static long Cost(long size) => DataBytes(size) + (2 * sizeof(Allocation));

    private long MarkBytes(long size) => hasMarks ? DataBytes((size + 7) >> 3) : 0;

    private bool ExceedsLimit(long size) => size > maxMemory - _used;

    private FaultException OutOfMemory() =>
        new(FaultKind.MemoryLimit, maxMemory == long.MaxValue ? "out of memory" : $"the code needs more than {maxMemory} bytes of memory");

    private void FreeAll()
    {
        if (Table.Slots == null)
            return;
        for (var slot = Table.Slots; slot <= Table.Slots + Table.Mask; slot++)
        {
            if (slot->Kind is not (AllocationKind.None or AllocationKind.Symbol)
                && MarkBytes(slot->Length) + DataBytes(slot->Length) > BlockAllocator.LargestSmall)
                Release(slot);
        }
        _blocks.FreeChunks();
        Table.Free();
    }
}
