using Beast.Syntax.Editing;

namespace Beast.Syntax;

/// <summary>
/// Collects edits that all name nodes of the original tree, and makes one new tree of them. It keeps comments and indentation,
/// adds parentheses where precedence needs them, and throws <see cref="ArgumentException"/> at once for a node of another tree.
/// An editor is for one thread.
/// </summary>
/// <param name="root">The node below which all edits lie.</param>
public sealed class SyntaxEditor(SyntaxNode root)
{
    private readonly TreeEdits _edits = new(Require.NotNull(root)) { KeepsComments = true };

    /// <summary>The tree as it was.</summary>
    public SyntaxNode OriginalRoot { get; } = root;

    /// <summary>Puts one node in place of another, between the old one's trivia.</summary>
    public void ReplaceNode(SyntaxNode node, SyntaxNode newNode)
    {
        ArgumentNullException.ThrowIfNull(newNode);
        ReplaceNode(node, _ => newNode);
    }

    /// <summary>Replaces a node by a function of it, which sees the edits below it.</summary>
    public void ReplaceNode(SyntaxNode node, Func<SyntaxNode, SyntaxNode> computeReplacement)
    {
        ArgumentNullException.ThrowIfNull(computeReplacement);
        _edits.Replace(
            Require.NotNull(node),
            green => Grouping.Fit(TreeEdits.Replacement(computeReplacement(green.CreateRed())), node).WithTriviaFrom(green));
    }

    /// <summary>Adds nodes to a list before one of its nodes, laid out like it.</summary>
    public void InsertBefore(SyntaxNode node, params IEnumerable<SyntaxNode> newNodes) => Insert(node, newNodes, isAfter: false);

    /// <summary>Adds nodes to a list after one of its nodes, laid out like it.</summary>
    public void InsertAfter(SyntaxNode node, params IEnumerable<SyntaxNode> newNodes) => Insert(node, newNodes, isAfter: true);

    /// <summary>Removes a node. The ordinary comments around it stay; its documentation goes with it.</summary>
    public void RemoveNode(SyntaxNode node)
    {
        var comments = Require.NotNull(node).GetLeadingTrivia().Concat(node.GetTrailingTrivia())
            .Where(trivia => trivia.Kind is SyntaxKind.SingleLineCommentTrivia or SyntaxKind.MultiLineCommentTrivia);
        var lineEnd = LineEndOf(node);
        _edits.Remove(node, string.Concat(comments.Select(comment => $"{IndentationOf(node)}{comment}{lineEnd ?? " "}")));
    }

    /// <summary>Applies the edits so far.</summary>
    public SyntaxNode GetChangedRoot() => _edits.Apply();

    private static string IndentationOf(SyntaxNode node) =>
        node.GetLeadingTrivia() is [.., { Kind: SyntaxKind.WhitespaceTrivia } last] ? last.ToString() : "";

    private static string? LineEndOf(SyntaxNode node) =>
        node.GetTrailingTrivia()
            .Concat(node.GetLeadingTrivia())
            .Where(trivia => trivia.Kind == SyntaxKind.EndOfLineTrivia)
            .Select(trivia => trivia.ToString())
            .FirstOrDefault()
        ?? (node.GetTrailingTrivia().Any(trivia => trivia.Kind == SyntaxKind.SingleLineCommentTrivia) ? "\n" : null);

    private void Insert(SyntaxNode node, IEnumerable<SyntaxNode> newNodes, bool isAfter)
    {
        var trailing = LineEndOf(Require.NotNull(node)) ?? (node.Green.TrailingWidth > 0 ? " " : "");
        var laidOut = Require.NoNulls(newNodes).Select(added => added.Green
            .WithLeading(added.Green.LeadingWidth > 0 ? added.GetLeadingTrivia().ToString() : IndentationOf(node))
            .WithTrailing(added.GetTrailingTrivia().ToString() is { Length: > 0 } own ? own : trailing));
        _edits.Insert(node, laidOut, isAfter);
    }
}
