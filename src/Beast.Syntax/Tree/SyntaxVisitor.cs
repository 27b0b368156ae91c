using Beast.Syntax.Utilities;

namespace Beast.Syntax;

/// <summary>Calls one method for a node, by its kind.</summary>
public abstract partial class SyntaxVisitor
{
    /// <summary>
    /// Calls the method for the node's kind. When the stack runs low, that happens on another thread while this one waits.
    /// </summary>
    public virtual void Visit(SyntaxNode? node)
    {
        if (node is not null && StackGuard.IsLow)
            StackGuard.Continue(this, node.Accept);
        else
            node?.Accept(this);
    }

    /// <summary>Called for the kinds whose method is not overridden.</summary>
    public virtual void DefaultVisit(SyntaxNode node)
    {
    }
}

/// <summary>Calls one method for a node, by its kind, and gives its result.</summary>
public abstract partial class SyntaxVisitor<TResult>
{
    /// <summary>
    /// Calls the method for the node's kind. When the stack runs low, that happens on another thread while this one waits.
    /// </summary>
    public virtual TResult? Visit(SyntaxNode? node) =>
        node is null ? default
        : StackGuard.IsLow ? StackGuard.Continue(this, node.Accept)
        : node.Accept(this);

    /// <summary>Called for the kinds whose method is not overridden.</summary>
    public virtual TResult? DefaultVisit(SyntaxNode node) => default;
}

/// <summary>How much of a tree a <see cref="SyntaxWalker"/> visits.</summary>
public enum SyntaxWalkerDepth
{
    /// <summary>Nodes only.</summary>
    Node,

    /// <summary>Nodes and tokens.</summary>
    Token,

    /// <summary>Nodes, tokens and trivia.</summary>
    Trivia,
}

/// <summary>Visits a node and everything below it, in source order.</summary>
/// <param name="depth">Whether to visit tokens and trivia too.</param>
public abstract class SyntaxWalker(SyntaxWalkerDepth depth = SyntaxWalkerDepth.Node) : SyntaxVisitor
{
    /// <summary>Visits the node's children.</summary>
    public override void DefaultVisit(SyntaxNode node)
    {
        foreach (var child in TreeWalk.Children(Require.NotNull(node)))
        {
            if (child.IsNode)
                Visit(child.AsNode());
            else if (depth >= SyntaxWalkerDepth.Token)
                VisitToken(child.AsToken());
        }
    }

    /// <summary>Called for each token; visits its trivia.</summary>
    public virtual void VisitToken(SyntaxToken token)
    {
        if (depth < SyntaxWalkerDepth.Trivia)
            return;
        foreach (var trivia in token.LeadingTrivia.Concat(token.TrailingTrivia))
            VisitTrivia(trivia);
    }

    /// <summary>Called for each piece of trivia.</summary>
    public virtual void VisitTrivia(SyntaxTrivia trivia)
    {
    }
}
