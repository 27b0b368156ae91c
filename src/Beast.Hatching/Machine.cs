using Beast.Hatching.Execution;
using Beast.Hatching.Memory;
using Beast.Ir;

namespace Beast.Hatching;

/// <summary>Checked memory and the code that runs on it. It is cheap to make, and serves one thread at a time.</summary>
internal sealed unsafe class Machine : IDisposable
{
    private readonly Runtime _runtime;

    public Machine(IMachineHost host, MachineOptions options, CancellationToken cancellationToken) =>
        _runtime = new Runtime(this, host, options, cancellationToken);

    /// <summary>Rises with every allocation.</summary>
    public long Age => _runtime.Heap.Age;

    public WriteFence Fence
    {
        get => _runtime.Memory.Fence;
        set => _runtime.Memory.Fence = value;
    }

    /// <summary>It may change between runs only if steps are limited, since code that counts none does not watch it.</summary>
    public CancellationToken CancellationToken
    {
        get => _runtime.CancellationToken;
        set => _runtime.CancellationToken = value;
    }

    /// <summary>
    /// The stack of the first write past a fence that is not fatal, in the latest outermost run; default if there was none.
    /// </summary>
    public ImmutableArray<CallFrame> FenceBreach => _runtime.FenceBreach;

    /// <summary>The steps of the current or latest evaluation, if it has a limit on them.</summary>
    public long Steps => _runtime.Steps;

    /// <summary>How many allocations Beast code has made and not freed.</summary>
    public int LiveHeapAllocations => _runtime.Heap.CountLive(AllocationKind.Heap);

    /// <summary>The pointer to the start of its allocation, which differs for a reused slot.</summary>
    public static ulong BaseOf(ulong pointer) => Pointers.BaseOf(pointer);

    public static long OffsetOf(ulong pointer) => Pointers.OffsetOf(pointer);

    /// <summary>
    /// One evaluation of a function whose parameters and result are at most 8 bytes wide. From within
    /// <see cref="IMachineHost.Answer"/>, it goes on with the steps and the stack of the run that asked.
    /// </summary>
    public Outcome Run(IrFunction function, ReadOnlySpan<ulong> arguments) => StackGuard.IsLow
        ? RunOnFreshStack(function, arguments.ToArray())
        : _runtime.Evaluate(function, arguments);

    /// <summary>The calls that are open while the host answers, innermost first.</summary>
    public ImmutableArray<CallFrame> CurrentStack() => _runtime.Calls.Capture();

    /// <summary>Zeroed memory for a variable, which Beast code cannot free; 0 if that would pass the memory limit.</summary>
    public ulong Allocate(long size) => _runtime.Heap.TryAllocate(size, AllocationKind.Variable);

    /// <summary>Memory for the host's own use, which lasts as long as the machine and does not count against the limit.</summary>
    public ulong AllocateUncounted(long size) => _runtime.Heap.AllocateOrFault(size, AllocationKind.Global);

    public void Release(ulong pointer)
    {
        var slot = _runtime.Heap.Table.FindLive(pointer);
        if (slot != null && slot->Kind == AllocationKind.Variable)
            _runtime.Heap.Release(slot);
    }

    /// <summary>Equal addresses give equal pointers. Data is loaded read-only.</summary>
    public ulong AddressOf(IrAddress address) => _runtime.Statics.AddressOf(address);

    /// <summary>The handle, function or loaded data that a pointer stands for, else null.</summary>
    public IrAddress? StaticAddressOf(ulong pointer) => _runtime.Statics.StaticAddressOf(pointer);

    /// <summary>Block 0 is a copy of the range, and each allocation that it reaches follows. A dangling pointer becomes null.</summary>
    public IrData? Capture(ulong pointer, long size, IrName? name, out string? problem)
    {
        problem = IsWithin(pointer, size, forWriting: false) ? null : _runtime.Memory.Explain(pointer, size).Message;
        return problem is null ? new ImageCapture(_runtime.Heap, _runtime.Statics).Capture(pointer, (int)size, name) : null;
    }

    public bool TryRead(ulong pointer, Span<byte> target)
    {
        if (!IsWithin(pointer, target.Length, forWriting: false))
            return false;
        _runtime.Memory.ReadBytes(pointer, target.Length).CopyTo(target);
        return true;
    }

    public bool TryReadPointer(ulong pointer, out ulong value)
    {
        var isValid = IsWithin(pointer, 8, forWriting: false);
        value = isValid ? _runtime.Memory.LoadPointer(pointer) : 0;
        return isValid;
    }

    /// <summary>The host's own writes pass the fence.</summary>
    public bool TryWrite(ulong pointer, ReadOnlySpan<byte> source)
    {
        if (!IsWithin(pointer, source.Length, forWriting: true))
            return false;
        (var fence, Fence) = (Fence, default);
        source.CopyTo(_runtime.Memory.WriteBytes(pointer, source.Length));
        Fence = fence;
        return true;
    }

    public bool TryWritePointer(ulong pointer, ulong value)
    {
        if (!IsWithin(pointer, 8, forWriting: true))
            return false;
        (var fence, Fence) = (Fence, default);
        _runtime.Memory.StorePointer(pointer, value);
        Fence = fence;
        return true;
    }

    /// <summary>Shows a live allocation that is not static, and adds the offsets of the pointers in it to the list.</summary>
    public bool TryInspect(ulong basePointer, out ReadOnlySpan<byte> bytes, List<int> pointerOffsets)
    {
        var slot = _runtime.Heap.Table.FindLive(basePointer);
        bytes = default;
        if (slot == null || slot->IsStatic)
            return false;
        bytes = new ReadOnlySpan<byte>(slot->Data, (int)slot->Length);
        for (var offset = 0; _runtime.Heap.HasMarks && offset + 8 <= bytes.Length; offset += 8)
        {
            if (slot->Mark((ulong)offset))
                pointerOffsets.Add(offset);
        }
        return true;
    }

    public void Dispose() => _runtime.Dispose();

    private Outcome RunOnFreshStack(IrFunction function, ulong[] arguments) =>
        StackGuard.Continue(function, entry => _runtime.Evaluate(entry, arguments));

    private bool IsWithin(ulong pointer, long size, bool forWriting)
    {
        var slot = _runtime.Heap.Table.Find(pointer);
        return size == 0
            || ((ulong)size <= int.MaxValue && (pointer ^ slot->Start) + (ulong)size <= (forWriting ? slot->WritableLength : slot->Length));
    }
}
