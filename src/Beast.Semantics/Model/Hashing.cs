namespace Beast.Semantics.Model;

internal static class Hashing
{
    public static int Mix(int hash, int value) => (int)(uint.RotateLeft((uint)(hash ^ value) * 0x9E3779B1u, 15) + 0x85EBCA77u);

    /// <summary>A digest that is the same on every run, which keeps the keys of deeply nested instances short.</summary>
    public static string Digest(ReadOnlySpan<byte> bytes)
    {
        ulong low = 0xCBF29CE484222325, high = 0x6C62272E07BB0142;
        foreach (var b in bytes)
        {
            low = (low ^ b) * 0x100000001B3;
            high = ulong.RotateLeft(high + low, 23) * 0x9E3779B97F4A7C15;
        }
        return low.ToString("x16", null) + high.ToString("x16", null);
    }

    public static string Digest(string text) => Digest(System.Runtime.InteropServices.MemoryMarshal.AsBytes(text.AsSpan()));
}
