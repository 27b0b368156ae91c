namespace Beast.Semantics.Declarations;

/// <summary>Finds the nodes of a declaration by their ordinals.</summary>
internal sealed class NodeIndex(SyntaxNode root)
{
    /// <summary>Above this height, as in a long sum, searching from the root for every node would take quadratic time.</summary>
    private const int TallestSearched = 64;

    private SyntaxNode[]? _table;

    public SyntaxNode Root => root;

    public int Count => root.Green.NodeCount;

    public SyntaxNode this[int ordinal] =>
        root.Green.Height <= TallestSearched ? root.FindOrdinal(ordinal) : (_table ??= [.. root.DescendantNodesAndSelf()])[ordinal];
}
