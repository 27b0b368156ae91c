using Beast.Syntax.Editing;
using Beast.Syntax.Formatting;

namespace Beast.Syntax;

/// <summary>Which trivia of a removed node stays in its place.</summary>
[Flags]
public enum SyntaxRemoveOptions
{
    /// <summary>None.</summary>
    KeepNoTrivia = 0,

    /// <summary>What stands before it.</summary>
    KeepLeadingTrivia = 1,

    /// <summary>What stands after it.</summary>
    KeepTrailingTrivia = 2,

    /// <summary>What stands before and after it.</summary>
    KeepExteriorTrivia = KeepLeadingTrivia | KeepTrailingTrivia,
}

/// <summary>
/// Makes changed copies of nodes. A node or token that does not lie below the root is an <see cref="ArgumentException"/>.
/// </summary>
public static class SyntaxNodeExtensions
{
    /// <summary>Puts one node in place of another and its trivia.</summary>
    public static TRoot ReplaceNode<TRoot>(this TRoot root, SyntaxNode oldNode, SyntaxNode newNode)
        where TRoot : SyntaxNode =>
        Edit(root, edits => edits.Replace(Require.NotNull(oldNode), _ => Require.NotNull(newNode).Green));

    /// <summary>Puts any number of nodes in place of one in a list.</summary>
    public static TRoot ReplaceNode<TRoot>(this TRoot root, SyntaxNode oldNode, IEnumerable<SyntaxNode> newNodes)
        where TRoot : SyntaxNode => Edit(root, edits =>
        {
            edits.Insert(Require.NotNull(oldNode), GreensOf(newNodes), isAfter: true);
            edits.Remove(oldNode, "");
        });

    /// <summary>
    /// Replaces many nodes. The function gets each original, and a copy of it in which those below it are replaced already.
    /// </summary>
    public static TRoot ReplaceNodes<TRoot, TNode>(
        this TRoot root,
        IEnumerable<TNode> nodes,
        Func<TNode, TNode, SyntaxNode> computeReplacementNode)
        where TRoot : SyntaxNode
        where TNode : SyntaxNode => Edit(root, edits =>
        {
            ArgumentNullException.ThrowIfNull(computeReplacementNode);
            foreach (var node in Require.NoNulls(nodes).Distinct())
                edits.Replace(node, green =>
                    TreeEdits.Replacement(computeReplacementNode(node, green == node.Green ? node : (TNode)green.CreateRed())).Green);
        });

    /// <summary>Puts one token in place of another and its trivia.</summary>
    public static TRoot ReplaceToken<TRoot>(this TRoot root, SyntaxToken oldToken, SyntaxToken newToken)
        where TRoot : SyntaxNode => root.ReplaceTokens([oldToken], (_, _) => newToken);

    /// <summary>Replaces many tokens. The function gets each original twice, to match <see cref="ReplaceNodes"/>.</summary>
    public static TRoot ReplaceTokens<TRoot>(
        this TRoot root,
        IEnumerable<SyntaxToken> tokens,
        Func<SyntaxToken, SyntaxToken, SyntaxToken> computeReplacementToken)
        where TRoot : SyntaxNode => Edit(root, edits =>
        {
            ArgumentNullException.ThrowIfNull(computeReplacementToken);
            foreach (var token in Require.NotNull(tokens).Distinct())
                edits.Replace(token, _ =>
                    computeReplacementToken(token, token).Green
                    ?? throw new InvalidOperationException("A token cannot be replaced by an absent one."));
        });

    /// <summary>Adds nodes to a list, before one of its nodes.</summary>
    public static TRoot InsertNodesBefore<TRoot>(this TRoot root, SyntaxNode nodeInList, IEnumerable<SyntaxNode> newNodes)
        where TRoot : SyntaxNode => Edit(root, edits => edits.Insert(Require.NotNull(nodeInList), GreensOf(newNodes), isAfter: false));

    /// <summary>Adds nodes to a list, after one of its nodes.</summary>
    public static TRoot InsertNodesAfter<TRoot>(this TRoot root, SyntaxNode nodeInList, IEnumerable<SyntaxNode> newNodes)
        where TRoot : SyntaxNode => Edit(root, edits => edits.Insert(Require.NotNull(nodeInList), GreensOf(newNodes), isAfter: true));

    /// <summary>Removes a node from a list, with its separator, or from an optional place.</summary>
    public static TRoot RemoveNode<TRoot>(this TRoot root, SyntaxNode node, SyntaxRemoveOptions options = SyntaxRemoveOptions.KeepNoTrivia)
        where TRoot : SyntaxNode => root.RemoveNodes([Require.NotNull(node)], options);

    /// <summary>Removes nodes from lists, with their separators, or from optional places.</summary>
    public static TRoot RemoveNodes<TRoot>(
        this TRoot root,
        IEnumerable<SyntaxNode> nodes,
        SyntaxRemoveOptions options = SyntaxRemoveOptions.KeepNoTrivia)
        where TRoot : SyntaxNode => Edit(root, edits =>
        {
            foreach (var node in Require.NoNulls(nodes))
            {
                var leading = options.HasFlag(SyntaxRemoveOptions.KeepLeadingTrivia) ? node.GetLeadingTrivia() : default;
                var trailing = options.HasFlag(SyntaxRemoveOptions.KeepTrailingTrivia) ? node.GetTrailingTrivia() : default;
                edits.Remove(node, $"{leading}{trailing}");
            }
        });

    /// <summary>Gives a copy with other trivia before it.</summary>
    public static TNode WithLeadingTrivia<TNode>(this TNode node, params IEnumerable<SyntaxTrivia> trivia)
        where TNode : SyntaxNode => (TNode)Require.NotNull(node).Green.WithLeading(string.Concat(trivia)).CreateRed();

    /// <summary>Gives a copy with other trivia after it.</summary>
    public static TNode WithTrailingTrivia<TNode>(this TNode node, params IEnumerable<SyntaxTrivia> trivia)
        where TNode : SyntaxNode => (TNode)Require.NotNull(node).Green.WithTrailing(string.Concat(trivia)).CreateRed();

    /// <summary>Gives a copy with the trivia that stands around another node.</summary>
    public static TNode WithTriviaFrom<TNode>(this TNode node, SyntaxNode other)
        where TNode : SyntaxNode => (TNode)Require.NotNull(node).Green.WithTriviaFrom(Require.NotNull(other).Green).CreateRed();

    /// <summary>Gives a copy with no trivia around it.</summary>
    public static TNode WithoutTrivia<TNode>(this TNode node)
        where TNode : SyntaxNode => node.WithLeadingTrivia().WithTrailingTrivia();

    /// <summary>Gives a copy with more annotations.</summary>
    public static TNode WithAdditionalAnnotations<TNode>(this TNode node, params IEnumerable<SyntaxAnnotation> annotations)
        where TNode : SyntaxNode => Reannotate(node, own => own.Union(Require.NoNulls(annotations)));

    /// <summary>Gives a copy without some annotations.</summary>
    public static TNode WithoutAnnotations<TNode>(this TNode node, params IEnumerable<SyntaxAnnotation> annotations)
        where TNode : SyntaxNode => Reannotate(node, own => own.Except(Require.NoNulls(annotations)));

    /// <summary>Gives a copy laid out afresh in the usual style, one statement a line. Comments are kept.</summary>
    public static TNode NormalizeWhitespace<TNode>(this TNode node, string indentation = "\t", string eol = "\n")
        where TNode : SyntaxNode =>
        Edit(Require.NotNull(node), edits => new Normalizer(Require.NotNull(indentation), Require.NotNull(eol), edits).Run(node));

    private static TNode Reannotate<TNode>(TNode node, Func<IEnumerable<SyntaxAnnotation>, IEnumerable<SyntaxAnnotation>> change)
        where TNode : SyntaxNode =>
        (TNode)Require.NotNull(node).Green.WithAnnotations([.. change(node.Green.Annotations ?? [])]).CreateRed();

    private static IEnumerable<GreenNode> GreensOf(IEnumerable<SyntaxNode> newNodes) =>
        Require.NoNulls(newNodes).Select(node => node.Green);

    private static TRoot Edit<TRoot>(TRoot root, Action<TreeEdits> describe)
        where TRoot : SyntaxNode
    {
        var edits = new TreeEdits(Require.NotNull(root));
        describe(edits);
        return (TRoot)edits.Apply();
    }
}
