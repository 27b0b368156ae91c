using System.Numerics;
using System.Runtime.CompilerServices;

namespace Beast.Syntax;

/// <summary>
/// Makes the green nodes of one parse, and gives a recent one again when it has the same children. Source text repeats itself,
/// and a parse costs mostly what it allocates. A node's identity therefore says nothing about its place.
/// </summary>
internal sealed partial class GreenFactory
{
    private readonly Entry[] _nodes;
    private readonly Entry[] _tokens;
    private readonly int _shift;

    public GreenFactory(int textLength)
    {
        var size = BitOperations.RoundUpToPowerOf2((uint)Math.Clamp(textLength / 16, 16, 8192));
        (_nodes, _tokens, _shift) = (new Entry[size], new Entry[size], 32 - BitOperations.Log2(size));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref Entry TokenEntryFor(ReadOnlySpan<char> fullText) => ref Find(_tokens, GreenToken.HashOf(fullText));

    public GreenList List(ReadOnlySpan<GreenNode> items)
    {
        var hash = (int)SyntaxKind.List;
        foreach (var item in items)
            hash = GreenNode.Mix(hash, item);
        ref var entry = ref EntryFor(hash);
        return entry.Node is GreenList known && AreSame(known.Items, items) ? known : entry.Remember(GreenList.Of(items.ToArray())!);
    }

    private static bool AreSame(GreenNode[] known, ReadOnlySpan<GreenNode> items)
    {
        var count = 0;
        while (known.Length == items.Length && count < known.Length && known[count] == items[count])
            count++;
        return count == items.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Entry EntryFor(int hash) => ref Find(_nodes, hash);

    // Entries come in pairs. A newcomer gets the second, and the first only when it is asked for again, so the many nodes
    // that occur once do not push out those that recur.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Entry Find(Entry[] table, int hash)
    {
        var index = ((uint)hash * 0x9E3779B1u >> _shift) & ~1u;
        ref var proven = ref table[index];
        return ref proven.Hash == hash ? ref proven : ref Admit(ref proven, ref table[index + 1], hash);
    }

    private static ref Entry Admit(ref Entry proven, ref Entry newcomer, int hash)
    {
        if (newcomer.Hash != hash)
        {
            newcomer = new Entry(hash);
            return ref newcomer;
        }

        (proven, newcomer) = (newcomer, proven);
        return ref proven;
    }

    /// <summary>The latest node that had a hash. It is for the caller to compare it, and to replace it if it differs.</summary>
    public struct Entry(int hash)
    {
        public readonly int Hash => hash;

        public GreenNode? Node { get; private set; }

        public T Remember<T>(T node)
            where T : GreenNode
        {
            Node = node;
            return node;
        }
    }
}
