using System.Collections;
using System.Runtime.CompilerServices;

namespace Beast.Syntax;

/// <summary>An immutable list of nodes. The default value is empty.</summary>
[CollectionBuilder(typeof(SyntaxList), nameof(SyntaxList.Create))]
public readonly record struct SyntaxList<TNode> : IReadOnlyList<TNode>
    where TNode : SyntaxNode
{
    private readonly SyntaxNode[]? _nodes;

    internal SyntaxList(SyntaxNode[]? nodes) => _nodes = nodes is [] ? null : nodes;

    /// <inheritdoc/>
    public int Count => _nodes?.Length ?? 0;

    /// <summary>The place of the nodes, without the trivia around them.</summary>
    public TextSpan Span =>
        _nodes is null ? default : TextSpan.FromBounds(_nodes[0].SpanStart, Math.Max(_nodes[0].SpanStart, _nodes[^1].Span.End));

    /// <inheritdoc/>
    public TNode this[int index] =>
        (uint)index < (uint)Count ? Unsafe.As<TNode>(_nodes![index]) : throw new ArgumentOutOfRangeException(nameof(index));

    /// <summary>Tells whether there is any node.</summary>
    public bool Any() => _nodes is not null;

    /// <summary>Gives the index of a node, or -1.</summary>
    public int IndexOf(TNode node) => Array.IndexOf(_nodes ?? [], node);

    /// <summary>Gives a list with one more node at the end.</summary>
    public SyntaxList<TNode> Add(TNode node) => Insert(Count, node);

    /// <summary>Gives a list with more nodes at the end.</summary>
    public SyntaxList<TNode> AddRange(IEnumerable<TNode> nodes) => new([.. this, .. Require.NoNulls(nodes)]);

    /// <summary>Gives a list with one more node at an index.</summary>
    public SyntaxList<TNode> Insert(int index, TNode node) =>
        new([.. _nodes.AsSpan(0, index), Require.NotNull(node), .. _nodes.AsSpan(index)]);

    /// <summary>Gives a list without the node at an index.</summary>
    public SyntaxList<TNode> RemoveAt(int index) => new([.. _nodes.AsSpan(0, index), .. _nodes.AsSpan(index + 1)]);

    /// <summary>Gives a list without a node.</summary>
    public SyntaxList<TNode> Remove(TNode node) => IndexOf(node) is >= 0 and var index ? RemoveAt(index) : this;

    /// <summary>Gives a list with one node in place of another.</summary>
    public SyntaxList<TNode> Replace(TNode nodeInList, TNode newNode) => IndexOf(Require.NotNull(nodeInList)) is >= 0 and var index
        ? RemoveAt(index).Insert(index, Require.NotNull(newNode))
        : throw new ArgumentException("The node is not in this list.", nameof(nodeInList));

    /// <summary>Gives an enumerator that allocates nothing.</summary>
    public SyntaxList<TNode>.Enumerator GetEnumerator() => new(_nodes ?? []);

    /// <summary>Gives the text of the nodes, with their trivia.</summary>
    public override string ToString() => ToGreen()?.ToFullString() ?? "";

    IEnumerator<TNode> IEnumerable<TNode>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal GreenList? ToGreen() => GreenList.Of(Array.ConvertAll(_nodes ?? [], node => node.Green));

    /// <summary>Goes through the nodes of a list.</summary>
    public struct Enumerator : IEnumerator<TNode>
    {
        private readonly SyntaxNode[] _nodes;
        private int _index;

        internal Enumerator(SyntaxNode[] nodes) => (_nodes, _index) = (nodes, -1);

        /// <inheritdoc/>
        public readonly TNode Current => Unsafe.As<TNode>(_nodes[_index]);

        readonly object IEnumerator.Current => Current;

        /// <inheritdoc/>
        public bool MoveNext() => ++_index < _nodes.Length;

        void IEnumerator.Reset() => _index = -1;

        readonly void IDisposable.Dispose()
        {
        }
    }
}

/// <summary>Lets collection expressions make lists of nodes.</summary>
public static class SyntaxList
{
    /// <summary>Makes a list.</summary>
    public static SyntaxList<TNode> Create<TNode>(ReadOnlySpan<TNode> nodes)
        where TNode : SyntaxNode => new([.. Require.NoNulls(nodes.ToArray(), nameof(nodes))]);

    /// <summary>Makes a list with commas between the nodes.</summary>
    public static SeparatedSyntaxList<TNode> CreateSeparated<TNode>(ReadOnlySpan<TNode> nodes)
        where TNode : SyntaxNode => SeparatedSyntaxList<TNode>.Join([.. Create(nodes)], []);
}
