namespace Beast.Hatching.Memory;

/// <summary>
/// A slot of the allocation table. <c>pointer ^ Start</c> is the offset for a pointer into it and huge for any other,
/// so one comparison with a length checks identity, liveness and bounds.
/// </summary>
internal unsafe struct Allocation
{
    public const int SizeShift = 5;

    /// <summary>The bytes. For a function or handle it is an index instead, and it comes first to link the free slots.</summary>
    public byte* Data;

    public ulong Start;

    public uint Length;

    /// <summary>The length, or 0 while it is read-only.</summary>
    public uint WritableLength;

    private const long ShownBit = 1 << 8;

    private long _stamp;

    public readonly long Age => _stamp >> 9;

    public readonly AllocationKind Kind => (AllocationKind)_stamp;

    public readonly bool IsStatic => Kind >= AllocationKind.Data;

    /// <summary>Whether C knows its address.</summary>
    public readonly bool IsShown => (_stamp & ShownBit) != 0;

    public void MarkShown() => _stamp |= ShownBit;

    public void Stamp(AllocationKind kind, long age) => _stamp = (age << 9) | (long)kind;

    /// <summary>Whether a word holds a pointer. The marks, a byte for each word, run backwards from the data.</summary>
    public readonly ref bool Mark(ulong offset) => ref *(bool*)(Data - 1 - (offset >> 3));
}

internal enum AllocationKind : byte
{
    None,
    Heap,
    Local,
    /// <summary>A variable that the host owns.</summary>
    Variable,
    Data,
    Global,
    /// <summary>A function or handle, which has an address but no bytes.</summary>
    Symbol,
}
