namespace Beast.Syntax;

/// <summary>
/// Makes a changed copy of a tree, which shares all that stayed the same. A method that gives null removes its node
/// from a list or an optional place.
/// </summary>
public abstract partial class SyntaxRewriter : SyntaxVisitor<SyntaxNode>
{
    /// <summary>Rewrites a token; by default, its trivia. It is also called for absent tokens, of kind <c>None</c>.</summary>
    public virtual SyntaxToken VisitToken(SyntaxToken token)
    {
        if (token.Green is not { } green)
            return token;
        var leading = string.Concat(token.LeadingTrivia.Select(VisitTrivia));
        var trailing = string.Concat(token.TrailingTrivia.Select(VisitTrivia));
        return leading == green.Leading && trailing == green.Trailing ? token : SyntaxToken.Detached(green.WithTrivia(leading, trailing));
    }

    /// <summary>Rewrites a piece of trivia. The default value removes it.</summary>
    public virtual SyntaxTrivia VisitTrivia(SyntaxTrivia trivia) => trivia;

    /// <summary>Rewrites each node of a list.</summary>
    public virtual SyntaxList<TNode> VisitList<TNode>(SyntaxList<TNode> list)
        where TNode : SyntaxNode
    {
        var nodes = list.Select(node => (TNode?)Visit(node)).OfType<SyntaxNode>().ToArray();
        return nodes.SequenceEqual(list) ? list : new SyntaxList<TNode>(nodes);
    }

    /// <summary>Rewrites each node and separator of a list.</summary>
    public virtual SeparatedSyntaxList<TNode> VisitList<TNode>(SeparatedSyntaxList<TNode> list)
        where TNode : SyntaxNode
    {
        var nodes = new List<SyntaxNode>();
        var separators = new List<SyntaxToken>();
        for (var index = 0; index < list.Count; index++)
        {
            if ((TNode?)Visit(list[index]) is not { } node)
                continue;
            nodes.Add(node);
            if (index < list.SeparatorCount)
                separators.Add(VisitToken(list.GetSeparator(index)));
        }

        if (nodes.SequenceEqual(list) && separators.SequenceEqual(list.GetSeparators()))
            return list;
        return SeparatedSyntaxList<TNode>.Join([.. nodes], [.. separators.Take(nodes.Count - (list.Count - list.SeparatorCount))]);
    }

    private TNode VisitRequired<TNode>(TNode node)
        where TNode : SyntaxNode =>
        Visit(node) as TNode
        ?? throw new InvalidOperationException($"A {node.Parent!.Kind} needs a {typeof(TNode).Name} in place of its {node.Kind}.");
}
