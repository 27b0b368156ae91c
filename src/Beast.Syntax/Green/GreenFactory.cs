using System.Numerics;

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

    public ref Entry TokenEntryFor(ReadOnlySpan<char> fullText) => ref _tokens[IndexOf(GreenToken.HashOf(fullText))];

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

    private ref Entry EntryFor(int hash) => ref _nodes[IndexOf(hash)];

    private uint IndexOf(int hash) => (uint)hash * 0x9E3779B1u >> _shift;

    /// <summary>A struct, so that storing into its array needs no type check.</summary>
    public struct Entry
    {
        public GreenNode? Node { get; private set; }

        public T Remember<T>(T node)
            where T : GreenNode
        {
            Node = node;
            return node;
        }
    }
}
