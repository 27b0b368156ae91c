using System.Reflection.Emit;
using Beast.Hatching.Code;
using Beast.Hatching.Execution;
using Beast.Hatching.Memory;
using Beast.Ir;

namespace Beast.Hatching.Jit;

/// <summary>
/// The IL for loads and stores. Where pointers are marked it calls <see cref="CheckedMemory"/>. Otherwise it checks in
/// line, and looks a pointer up once for all the fields that straight code reaches through it.
/// </summary>
internal sealed unsafe class AccessCompiler(Runtime runtime, ILWriter writer)
{
    private readonly Dictionary<int, View> _views = [];
    private readonly Dictionary<Instruction, LocalBuilder> _localAddresses = [];
    private readonly LocalBuilder _slots = writer.IL.DeclareLocal(typeof(nint));
    private readonly LocalBuilder _mask = writer.IL.DeclareLocal(typeof(long));
    private readonly LocalBuilder _slot = writer.IL.DeclareLocal(typeof(nint));
    private readonly LocalBuilder _offset = writer.IL.DeclareLocal(typeof(long));
    private readonly LocalBuilder _failedSite = writer.IL.DeclareLocal(typeof(long));
    private Label? _failure;
    private bool _isTableStale = true;

    /// <summary>Notes that a register has a new value.</summary>
    public void Forget(int register) => _views.GetValueOrDefault(register)?.CheckedEnd = 0;

    /// <summary>Notes that other paths join here.</summary>
    public void ForgetViews()
    {
        foreach (var view in _views.Values)
            view.CheckedEnd = 0;
    }

    /// <summary>Notes that allocations may have come and gone.</summary>
    public void ForgetAll()
    {
        ForgetViews();
        _isTableStale = true;
    }

    /// <summary>Brings the locals that hold the allocation table up to date. Every path does so before it joins another.</summary>
    public void RefreshTable()
    {
        if (!_isTableStale || runtime.Heap.HasMarks)
            return;
        _isTableStale = false;
        writer.LoadState(nameof(Runtime.Heap));
        writer.LoadField(typeof(Heap), nameof(Heap.Table));
        writer.Emit(OpCodes.Dup);
        writer.LoadField(typeof(AllocationTable), nameof(AllocationTable.Slots));
        writer.Store(_slots);
        writer.LoadField(typeof(AllocationTable), nameof(AllocationTable.Mask));
        writer.Store(_mask);
    }

    /// <summary>Notes the native address of a local that has just got its memory.</summary>
    public void Pin(Instruction declaration)
    {
        if (runtime.Heap.HasMarks)
            return;
        FindSlot(declaration.A);
        LoadOfSlot(nameof(Allocation.Data));
        writer.Store(AddressOf(declaration));
    }

    /// <summary>Leaves the value on the stack.</summary>
    public void Load(Instruction load)
    {
        if (runtime.Heap.HasMarks && load.Kind == IrScalarKind.Pointer)
        {
            BeginCheckedCall(load);
            writer.Call(typeof(CheckedMemory), nameof(CheckedMemory.LoadPointer));
            return;
        }
        Address(load);
        switch (load.Kind)
        {
            case IrScalarKind.Bool or IrScalarKind.UInt8: writer.Emit(OpCodes.Ldind_U1, OpCodes.Conv_U8); break;
            case IrScalarKind.UInt16: writer.Emit(OpCodes.Ldind_U2, OpCodes.Conv_U8); break;
            case IrScalarKind.UInt32: writer.Emit(OpCodes.Ldind_U4, OpCodes.Conv_U8); break;
            case IrScalarKind.Int8: writer.Emit(OpCodes.Ldind_I1, OpCodes.Conv_I8); break;
            case IrScalarKind.Int16: writer.Emit(OpCodes.Ldind_I2, OpCodes.Conv_I8); break;
            case IrScalarKind.Int32: writer.Emit(OpCodes.Ldind_I4, OpCodes.Conv_I8); break;
            case IrScalarKind.Float32: writer.Emit(OpCodes.Ldind_R4, OpCodes.Conv_R8); break;
            case IrScalarKind.Float64: writer.Emit(OpCodes.Ldind_R8); break;
            default: writer.Emit(OpCodes.Ldind_I8); break;
        }
    }

    public void Store(Instruction store)
    {
        if (runtime.Heap.HasMarks && store.Kind == IrScalarKind.Pointer)
        {
            BeginCheckedCall(store);
            writer.Load(store.C);
            writer.Call(typeof(CheckedMemory), nameof(CheckedMemory.StorePointer));
            return;
        }
        Address(store);
        writer.Load(store.C);
        switch (store.Kind)
        {
            case IrScalarKind.Bool or IrScalarKind.Int8 or IrScalarKind.UInt8: writer.Emit(OpCodes.Conv_I4, OpCodes.Stind_I1); break;
            case IrScalarKind.Int16 or IrScalarKind.UInt16: writer.Emit(OpCodes.Conv_I4, OpCodes.Stind_I2); break;
            case IrScalarKind.Int32 or IrScalarKind.UInt32: writer.Emit(OpCodes.Conv_I4, OpCodes.Stind_I4); break;
            case IrScalarKind.Float32: writer.Emit(OpCodes.Conv_R4, OpCodes.Stind_R4); break;
            case IrScalarKind.Float64: writer.Emit(OpCodes.Stind_R8); break;
            default: writer.Emit(OpCodes.Stind_I8); break;
        }
    }

    private void BeginCheckedCall(Instruction access)
    {
        writer.SetPosition(access.Site!);
        writer.LoadState(nameof(Runtime.Memory));
        writer.Load(access.B);
        Add(access.Value);
    }

    private void Add(long value)
    {
        if (value == 0)
            return;
        writer.Int64(value);
        writer.Emit(OpCodes.Add);
    }

    private void Address(Instruction access)
    {
        var (isWrite, end) = (access.Op == Op.Store, access.Value + access.Kind.ByteCount());
        if (runtime.Heap.HasMarks)
        {
            BeginCheckedCall(access);
            writer.Int64(access.Kind.ByteCount());
            writer.Call(typeof(CheckedMemory), isWrite ? nameof(CheckedMemory.Write) : nameof(CheckedMemory.Read));
            return;
        }
        if (access.Operand is Instruction local)
            writer.Load(AddressOf(local));
        else if (writer.ConstantIn(access.B) is { } pointer && StaticAddress((ulong)pointer, end, isWrite) is not 0 and var address)
            writer.Int64(address);
        else
            writer.Load(Check(access, end, isWrite).Address);
        Add(access.Value);
        writer.Emit(OpCodes.Conv_U);
    }

    // Static memory never moves, dies or changes its protection.
    private long StaticAddress(ulong pointer, long end, bool isWrite)
    {
        var found = runtime.Heap.Table.Find(pointer);
        var start = pointer ^ found->Start;
        return found->IsStatic && start + (ulong)end <= (isWrite ? found->WritableLength : found->Length) ? (long)(found->Data + start) : 0;
    }

    private View Check(Instruction access, long end, bool isWrite)
    {
        if (!_views.TryGetValue(access.B, out var view))
            _views[access.B] = view = new View(writer.IL.DeclareLocal(typeof(long)), writer.IL.DeclareLocal(typeof(long)));
        if (view.CheckedEnd == 0 || (isWrite && !view.IsWritable))
            LookUp(access, view, end, isWrite);
        else if (end > view.CheckedEnd)
        {
            writer.Load(view.Room);
            writer.Int64(end);
            writer.IL.Emit(OpCodes.Blt_Un, Failure(access, end));
            view.CheckedEnd = end;
        }
        return view;
    }

    private LocalBuilder AddressOf(Instruction local) =>
        _localAddresses.GetValueOrDefault(local) ?? (_localAddresses[local] = writer.IL.DeclareLocal(typeof(long)));

    private void FindSlot(int pointer)
    {
        RefreshTable();
        writer.Load(_slots);
        writer.Load(pointer);
        writer.Int32(32);
        writer.Emit(OpCodes.Shr_Un);
        writer.Load(_mask);
        writer.Emit(OpCodes.And);
        writer.Int32(Allocation.SizeShift);
        writer.Emit(OpCodes.Shl, OpCodes.Conv_U, OpCodes.Add);
        writer.Store(_slot);
    }

    private void LookUp(Instruction access, View view, long end, bool isWrite)
    {
        var length = isWrite ? nameof(Allocation.WritableLength) : nameof(Allocation.Length);
        FindSlot(access.B);
        writer.Load(access.B);
        LoadOfSlot(nameof(Allocation.Start));
        writer.Emit(OpCodes.Xor, OpCodes.Dup);
        writer.Store(_offset);
        Add(end);
        LoadOfSlot(length);
        writer.IL.Emit(OpCodes.Bgt_Un, Failure(access, end));

        LoadOfSlot(nameof(Allocation.Data));
        writer.Load(_offset);
        writer.Emit(OpCodes.Add);
        writer.Store(view.Address);
        LoadOfSlot(length);
        writer.Load(_offset);
        writer.Emit(OpCodes.Sub);
        writer.Store(view.Room);
        (view.CheckedEnd, view.IsWritable) = (end, isWrite);
    }

    private void LoadOfSlot(string field)
    {
        writer.Load(_slot);
        writer.LoadField(typeof(Allocation), field);
        writer.Emit(OpCodes.Conv_U8);
    }

    // All failures end in one throw, with the pointer to the last byte wanted in the local for offsets.
    private Label Failure(Instruction access, long end) => writer.Cold(() =>
    {
        writer.Load(access.B);
        Add(end - 1);
        writer.Store(_offset);
        writer.Int64(access.Site!.Id);
        writer.Store(_failedSite);
        writer.IL.Emit(OpCodes.Br, _failure ??= writer.Cold(Throw));
    });

    private void Throw()
    {
        writer.SetPosition(() => writer.Load(_failedSite));
        writer.LoadState(nameof(Runtime.Memory));
        writer.Load(_offset);
        writer.Int64(1);
        writer.Call(typeof(CheckedMemory), nameof(CheckedMemory.Explain));
        writer.Emit(OpCodes.Throw);
    }

    /// <summary>
    /// The native address of a pointer and the bytes left behind it. They are known while <see cref="CheckedEnd"/> is not 0.
    /// </summary>
    private sealed record View(LocalBuilder Address, LocalBuilder Room)
    {
        public long CheckedEnd { get; set; }

        public bool IsWritable { get; set; }
    }
}
