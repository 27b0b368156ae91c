namespace Beast.Hatching.Memory;

/// <summary>
/// A pointer is an allocation's id in its high half and a biased offset in its low half, so that it can step a little
/// outside its allocation and back. With the top bit set, it is a raw address that came from C.
/// </summary>
internal static class Pointers
{
    public const ulong Bias = 1UL << 31;
    public const ulong ForeignBit = 1UL << 63;

    /// <summary>Stands for every pointer that was made from bytes or moved absurdly far. Its allocation has no room.</summary>
    public const ulong Forged = (1UL << 32) | Bias;

    public static uint IdOf(ulong pointer) => (uint)(pointer >> 32);

    public static ulong StartOf(uint id) => id == 0 ? 0 : ((ulong)id << 32) | Bias;

    public static ulong BaseOf(ulong pointer) => StartOf(IdOf(pointer));

    public static long OffsetOf(ulong pointer) => (long)(pointer - BaseOf(pointer));

    public static bool IsForeign(ulong pointer) => (long)pointer < 0;

    /// <summary>Moves a pointer without letting it reach another allocation.</summary>
    public static ulong Move(ulong pointer, long count, long size)
    {
        var moved = pointer + (ulong)(count * size);
        return count == (int)count && IdOf(moved) == IdOf(pointer) ? moved : Forged;
    }
}
