using System.Collections;
using System.Runtime.CompilerServices;

namespace Beast.Syntax;

/// <summary>An immutable list of nodes with a token between each two, and perhaps one after the last. The default value is empty.</summary>
[CollectionBuilder(typeof(SyntaxList), nameof(SyntaxList.CreateSeparated))]
public readonly record struct SeparatedSyntaxList<TNode> : IReadOnlyList<TNode>
    where TNode : SyntaxNode
{
    private readonly SyntaxList<TNode> _nodes;
    private readonly GreenList? _green;

    internal SeparatedSyntaxList(SyntaxNode[]? nodes, GreenList? green) => (_nodes, _green) = (new SyntaxList<TNode>(nodes), green);

    /// <inheritdoc/>
    public int Count => _nodes.Count;

    /// <summary>The number of separators.</summary>
    public int SeparatorCount => (_green?.SlotCount ?? 0) / 2;

    /// <summary>The place of the nodes, without the trivia around them.</summary>
    public TextSpan Span => _nodes.Span;

    /// <inheritdoc/>
    public TNode this[int index] => _nodes[index];

    /// <summary>Tells whether there is any node.</summary>
    public bool Any() => _nodes.Any();

    /// <summary>Gives the index of a node, or -1.</summary>
    public int IndexOf(TNode node) => _nodes.IndexOf(node);

    /// <summary>Gives the separator after the node at an index.</summary>
    public SyntaxToken GetSeparator(int index) => (uint)index < (uint)SeparatorCount
        ? new SyntaxToken(this[index].Parent, (GreenToken)_green!.Items[(2 * index) + 1], this[index].FullSpan.End)
        : throw new ArgumentOutOfRangeException(nameof(index));

    /// <summary>Gives all the separators.</summary>
    public IEnumerable<SyntaxToken> GetSeparators() => Enumerable.Range(0, SeparatorCount).Select(GetSeparator);

    /// <summary>Gives a list with one more node at the end.</summary>
    public SeparatedSyntaxList<TNode> Add(TNode node) => Insert(Count, node);

    /// <summary>Gives a list with one more node at an index.</summary>
    public SeparatedSyntaxList<TNode> Insert(int index, TNode node) => Join([.. _nodes.Insert(index, node)], [.. GetSeparators()]);

    /// <summary>Gives a list without the node at an index.</summary>
    public SeparatedSyntaxList<TNode> RemoveAt(int index)
    {
        var dropped = Math.Min(index, SeparatorCount - 1);
        return Join([.. _nodes.RemoveAt(index)], [.. GetSeparators().Where((_, at) => at != dropped)]);
    }

    /// <summary>Gives a list without a node.</summary>
    public SeparatedSyntaxList<TNode> Remove(TNode node) => IndexOf(node) is >= 0 and var index ? RemoveAt(index) : this;

    /// <summary>Gives a list with one node in place of another.</summary>
    public SeparatedSyntaxList<TNode> Replace(TNode nodeInList, TNode newNode) =>
        Join([.. _nodes.Replace(nodeInList, newNode)], [.. GetSeparators()]);

    /// <summary>Gives an enumerator that allocates nothing.</summary>
    public SyntaxList<TNode>.Enumerator GetEnumerator() => _nodes.GetEnumerator();

    /// <summary>Gives the text of the nodes and separators, with their trivia.</summary>
    public override string ToString() => _green?.ToFullString() ?? "";

    IEnumerator<TNode> IEnumerable<TNode>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Puts the separators after the nodes, and commas where there are too few.</summary>
    internal static SeparatedSyntaxList<TNode> Join(SyntaxNode[] nodes, SyntaxToken[] separators)
    {
        var items = new List<GreenNode>();
        for (var index = 0; index < nodes.Length; index++)
        {
            items.Add(nodes[index].Green);
            if (index < separators.Length)
                items.Add(separators[index].Green ?? throw new ArgumentException("A separator is absent.", nameof(separators)));
            else if (index < nodes.Length - 1)
                items.Add(new GreenToken(SyntaxKind.CommaToken, ", ", 0, ","));
        }

        return new SeparatedSyntaxList<TNode>(nodes, GreenList.Of([.. items]));
    }

    internal GreenList? ToGreen() => _green;
}
