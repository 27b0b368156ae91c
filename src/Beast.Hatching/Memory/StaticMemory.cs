using Beast.Ir;

namespace Beast.Hatching.Memory;

/// <summary>Gives addresses to what lasts as long as the machine: data, static variables, functions and handles.</summary>
internal sealed unsafe class StaticMemory(Heap heap)
{
    // Data is interned block by block, under the address of each block's start.
    private readonly Dictionary<IrAddress, Resident> _byAddress = [];
    private readonly List<Resident> _residents = [];
    private Dictionary<IrName, Resident>? _globals;

    public ulong AddressOf(IrAddress address)
    {
        if (address is not IrDataAddress { Data: { } data } inData)
            return (_byAddress.GetValueOrDefault(address) ?? Add(address, heap.AllocateSymbol(_residents.Count))).Pointer;
        if (!IsLoaded(data))
            Load(data);
        return PointerInto(data, inData);
    }

    public ulong AddressOf(IrGlobal global)
    {
        _globals ??= [];
        if (!_globals.TryGetValue(global.Name, out var resident))
            _globals[global.Name] = resident = new Resident(null, heap.AllocateOrFault(global.Type.Size, AllocationKind.Global));
        return resident.Pointer;
    }

    /// <summary>The function or handle that a pointer stands for.</summary>
    public Resident? FindSymbol(ulong pointer)
    {
        var slot = heap.Table.Find(pointer);
        return slot->Start == pointer && slot->Kind == AllocationKind.Symbol ? _residents[(int)slot->Data] : null;
    }

    public IrAddress? StaticAddressOf(ulong pointer)
    {
        var slot = heap.Table.FindLive(pointer);
        return slot != null && slot->Kind == AllocationKind.Data
            ? (IrDataAddress)ResidentOfAge(slot->Age).Address! with { Offset = Pointers.OffsetOf(pointer) }
            : FindSymbol(pointer)?.Address;
    }

    private bool IsLoaded(IrData data) => _byAddress.ContainsKey(new IrDataAddress(data, 0, 0));

    private ulong PointerInto(IrData data, IrDataAddress address) =>
        _byAddress[new IrDataAddress(data, address.Block, 0)].Pointer + (ulong)address.Offset;

    private Resident Add(IrAddress address, ulong pointer)
    {
        var resident = new Resident(address, pointer);
        _residents.Add(resident);
        return _byAddress[address] = resident;
    }

    // Residents are listed in the order of their allocation, so by rising age.
    private Resident ResidentOfAge(long age)
    {
        var (low, high) = (0, _residents.Count - 1);
        while (low < high)
        {
            var middle = (low + high) / 2;
            if (heap.Table.Find(_residents[middle].Pointer)->Age < age)
                low = middle + 1;
            else
                high = middle;
        }
        return _residents[low];
    }

    private void Load(IrData root)
    {
        var unlinked = new Stack<IrData>();
        Place(root);
        while (unlinked.TryPop(out var data))
        {
            for (var i = 0; i < data.Blocks.Length; i++)
            {
                foreach (var relocation in data.Blocks[i].Relocations)
                {
                    var (offset, target) = (relocation.Offset, relocation.Target);
                    if (target is IrDataAddress { Data: { } other } && !IsLoaded(other))
                        Place(other);
                    var value = target is IrDataAddress inData ? PointerInto(inData.Data ?? data, inData) : AddressOf(target);
                    var slot = heap.Table.Find(_byAddress[new IrDataAddress(data, i, 0)].Pointer);
                    *(ulong*)(slot->Data + offset) = value;
                    if (heap.HasMarks)
                        slot->Mark((ulong)offset) = true;
                }
            }
        }

        void Place(IrData data)
        {
            for (var i = 0; i < data.Blocks.Length; i++)
            {
                var bytes = data.Blocks[i].Bytes.AsSpan();
                var slot = heap.Table.Find(
                    Add(new IrDataAddress(data, i, 0), heap.AllocateOrFault(bytes.Length, AllocationKind.Data)).Pointer);
                bytes.CopyTo(new Span<byte>(slot->Data, bytes.Length));
                slot->WritableLength = 0;
            }
            unlinked.Push(data);
        }
    }

    internal sealed record Resident(IrAddress? Address, ulong Pointer)
    {
        /// <summary>For a function, what an indirect call runs, once one has.</summary>
        public Code.Routine? Routine { get; set; }
    }
}
