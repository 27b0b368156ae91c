namespace Beast.Syntax;

/// <summary>A node of an immutable syntax tree.</summary>
public abstract class SyntaxNode
{
    private SyntaxTree? _tree;

    private protected SyntaxNode(GreenNode green, SyntaxNode? parent, int position, int ordinal)
    {
        Green = green;
        Parent = parent;
        Position = position;
        Ordinal = ordinal;
        _tree = parent?._tree;
    }

    /// <summary>What kind of node this is.</summary>
    public SyntaxKind Kind => Green.Kind;

    /// <summary>The node that holds this one; null for a root.</summary>
    public SyntaxNode? Parent { get; }

    /// <summary>The tree that holds the node. A node that was made or changed by hand gets a tree of its own, without a path.</summary>
    public SyntaxTree SyntaxTree => _tree ?? FindTree();

    /// <summary>The node's place, without the trivia around it.</summary>
    public TextSpan Span => new(SpanStart, Green.Width);

    /// <summary>The start of <see cref="Span"/>.</summary>
    public int SpanStart => Position + Green.LeadingWidth;

    /// <summary>The node's place, with the trivia around it.</summary>
    public TextSpan FullSpan => new(Position, Green.FullWidth);

    /// <summary>Whether the parser made the whole node up, in place of one that the text lacks.</summary>
    public bool IsMissing => Green.Width == 0 && ContainsDiagnostics;

    /// <summary>Whether anything in the node is faulty, missing or skipped.</summary>
    public bool ContainsDiagnostics => Green.ContainsDiagnostics;

    /// <summary>Whether the node or anything in it is annotated.</summary>
    public bool ContainsAnnotations => (Green.Flags & GreenFlags.ContainsAnnotations) != 0;

    internal GreenNode Green { get; }

    internal int Position { get; }

    /// <summary>The node's index in a pre-order walk from its root.</summary>
    internal int Ordinal { get; }

    /// <summary>Tells whether the node is of a kind.</summary>
    public bool IsKind(SyntaxKind kind) => Kind == kind;

    /// <summary>Calls the visitor's method for this kind of node.</summary>
    public abstract void Accept(SyntaxVisitor visitor);

    /// <summary>Calls the visitor's method for this kind of node.</summary>
    public abstract TResult? Accept<TResult>(SyntaxVisitor<TResult> visitor);

    /// <summary>Gives the nodes directly below, in source order.</summary>
    public IEnumerable<SyntaxNode> ChildNodes() => TreeWalk.ChildNodes(this);

    /// <summary>Gives the nodes and tokens directly below, in source order.</summary>
    public IEnumerable<SyntaxNodeOrToken> ChildNodesAndTokens() => TreeWalk.Children(this);

    /// <summary>Gives the tokens directly below, in source order.</summary>
    public IEnumerable<SyntaxToken> ChildTokens() => ChildNodesAndTokens().Where(child => child.IsToken).Select(child => child.AsToken());

    /// <summary>Gives all nodes below, each before its children, entering only those that the predicate accepts.</summary>
    public IEnumerable<SyntaxNode> DescendantNodes(Func<SyntaxNode, bool>? descendIntoChildren = null) =>
        DescendantNodesAndSelf(descendIntoChildren).Skip(1);

    /// <summary>Gives this node, and then what <see cref="DescendantNodes"/> gives.</summary>
    public IEnumerable<SyntaxNode> DescendantNodesAndSelf(Func<SyntaxNode, bool>? descendIntoChildren = null) =>
        TreeWalk.Nodes([this], descendIntoChildren);

    /// <summary>Gives all nodes and tokens below, each node before its children.</summary>
    public IEnumerable<SyntaxNodeOrToken> DescendantNodesAndTokens() => TreeWalk.NodesAndTokens(this).Skip(1);

    /// <summary>Gives all tokens below in source order, missing ones too.</summary>
    public IEnumerable<SyntaxToken> DescendantTokens() => TreeWalk.Tokens(this);

    /// <summary>Gives all trivia below, in source order.</summary>
    public IEnumerable<SyntaxTrivia> DescendantTrivia() =>
        DescendantTokens().SelectMany(token => token.LeadingTrivia.Concat(token.TrailingTrivia));

    /// <summary>Gives the nodes above, from the parent to the root.</summary>
    public IEnumerable<SyntaxNode> Ancestors() => Parent?.AncestorsAndSelf() ?? [];

    /// <summary>Gives this node and those above it.</summary>
    public IEnumerable<SyntaxNode> AncestorsAndSelf()
    {
        for (var node = this; node is not null; node = node.Parent)
            yield return node;
    }

    /// <summary>Gives the nearest node of a type, from this one upwards.</summary>
    public TNode? FirstAncestorOrSelf<TNode>()
        where TNode : SyntaxNode => AncestorsAndSelf().OfType<TNode>().FirstOrDefault();

    /// <summary>Tells whether a node is this one or lies below it.</summary>
    public bool Contains(SyntaxNode? node) => node is not null && node.AncestorsAndSelf().Contains(this);

    /// <summary>Gives the first token that is not missing.</summary>
    public SyntaxToken GetFirstToken() =>
        Green.FullWidth == 0 ? DescendantTokens().LastOrDefault(token => !token.IsMissing) : FindToken(Position).OrNext();

    /// <summary>Gives the last token that is not missing.</summary>
    public SyntaxToken GetLastToken() =>
        this is CompilationUnitSyntax unit ? unit.EndOfFileToken
        : Green.FullWidth == 0 ? default
        : FindToken(FullSpan.End - 1).OrPrevious();

    /// <summary>Gives the trivia before the node.</summary>
    public SyntaxTriviaList GetLeadingTrivia() => GetFirstToken().LeadingTrivia;

    /// <summary>Gives the trivia after the node, up to and including the end of its line.</summary>
    public SyntaxTriviaList GetTrailingTrivia() => GetLastToken().TrailingTrivia;

    /// <summary>Gives the token whose text or trivia holds a position. The end of a file belongs to its last token.</summary>
    public SyntaxToken FindToken(int position)
    {
        if (position == FullSpan.End && this is CompilationUnitSyntax unit)
            return unit.EndOfFileToken;
        return FullSpan.Contains(position) ? TreeSearch.FindToken(this, position) : throw new ArgumentOutOfRangeException(nameof(position));
    }

    /// <summary>Gives the trivia at a position, or trivia of kind <c>None</c> where a token's text is.</summary>
    public SyntaxTrivia FindTrivia(int position)
    {
        var token = FindToken(position);
        return (position < token.SpanStart ? token.LeadingTrivia : token.TrailingTrivia).FirstOrDefault(trivia =>
            trivia.Span.Contains(position));
    }

    /// <summary>Gives the smallest node that holds a span; of several with the same extent, the outermost unless asked otherwise.</summary>
    public SyntaxNode FindNode(TextSpan span, bool getInnermostNodeForTie = false)
    {
        if (!FullSpan.Contains(span))
            throw new ArgumentOutOfRangeException(nameof(span));
        if (span.Start == FullSpan.End)
            return this;

        var node = FindToken(span.Start).Parent!;
        while (node != this && !node.FullSpan.Contains(span))
            node = node.Parent!;
        while (!getInnermostNodeForTie && node != this && node.Parent is not CompilationUnitSyntax && node.Parent!.FullSpan == node.FullSpan)
            node = node.Parent;
        return node;
    }

    /// <summary>Gives the node's place in its tree.</summary>
    public Location GetLocation() => Location.Create(SyntaxTree, Span);

    /// <summary>Gives the syntax errors that were found in the node.</summary>
    public ImmutableArray<Diagnostic> GetDiagnostics() => ContainsDiagnostics ? SyntaxTree.GetDiagnostics(Green, Position) : [];

    /// <summary>Tells whether two nodes have the same structure and tokens, trivia aside.</summary>
    public bool IsEquivalentTo(SyntaxNode? other) => Green.IsEquivalentTo(other?.Green);

    /// <summary>Tells whether this very node carries an annotation.</summary>
    public bool HasAnnotation(SyntaxAnnotation annotation) => Green.Annotations?.Contains(annotation) ?? false;

    /// <summary>Gives this node's annotations of a kind.</summary>
    public IEnumerable<SyntaxAnnotation> GetAnnotations(string annotationKind) =>
        (Green.Annotations ?? []).Where(annotation => annotation.Kind == annotationKind);

    /// <summary>Gives the nodes, from this one down, that carry an annotation.</summary>
    public IEnumerable<SyntaxNode> GetAnnotatedNodes(SyntaxAnnotation annotation) =>
        DescendantNodesAndSelf(node => node.ContainsAnnotations).Where(node => node.HasAnnotation(annotation));

    /// <summary>Gives the node's text without the trivia around it.</summary>
    public override string ToString() => Green.ToString();

    /// <summary>Gives the node's text exactly, with the trivia around it.</summary>
    public string ToFullString() => Green.ToFullString();

    /// <summary>The node whose ordinal is this node's plus the given one.</summary>
    internal SyntaxNode FindOrdinal(int relativeOrdinal) => TreeSearch.FindOrdinal(this, Ordinal + relativeOrdinal);

    /// <summary>The node in a slot, the nodes of a list as an array, or null for a token or an absent child.</summary>
    internal abstract object? GetRedSlot(int slot);

    /// <summary>Whether a node, or none, may stand in a slot or in the list that the slot holds.</summary>
    internal abstract bool Accepts(int slot, SyntaxNode? child);

    internal void AttachTo(SyntaxTree tree) => _tree = tree;

    internal SyntaxToken GetToken(int slot) =>
        Green.GetSlot(slot) is GreenToken token ? new SyntaxToken(this, token, Locate(slot, out _)) : default;

    private protected SyntaxNode? CreateChild(ref SyntaxNode? field, int slot)
    {
        if (Green.GetSlot(slot) is not { } green)
            return null;
        var child = green.CreateRed(this, Locate(slot, out var ordinal), ordinal);
        return Interlocked.CompareExchange(ref field, child, null) ?? child;
    }

    /// <summary>
    /// Bodies are most of a file, so a walk over it should not leave them all alive. Nobody can tell, since every node holds its parent.
    /// A node outside a file is short-lived anyway.
    /// </summary>
    private protected SyntaxNode? GetWeakChild(ref object? field, int slot)
    {
        while (Green.GetSlot(slot) is { } green)
        {
            var known = Volatile.Read(ref field);
            if ((known is WeakReference weak ? weak.Target : known) is SyntaxNode alive)
                return alive;
            var child = green.CreateRed(this, Locate(slot, out var ordinal), ordinal);
            if (Interlocked.CompareExchange(ref field, Parent is null ? child : new WeakReference(child), known) == known)
                return child;
        }

        return null;
    }

    private protected SyntaxNode[]? CreateList(ref SyntaxNode[]? field, int slot)
    {
        if (Green.GetSlot(slot) is not GreenList { Items: var items })
            return null;

        var position = Locate(slot, out var ordinal);
        var nodes = new SyntaxNode[items is [_, GreenToken, ..] ? (items.Length + 1) / 2 : items.Length];
        var count = 0;
        foreach (var item in items)
        {
            if (item is not GreenToken)
                nodes[count++] = item.CreateRed(this, position, ordinal);
            position += item.FullWidth;
            ordinal += item.NodeCount;
        }

        return Interlocked.CompareExchange(ref field, nodes, null) ?? nodes;
    }

    private int Locate(int slot, out int ordinal)
    {
        var position = Position;
        ordinal = Ordinal + 1;
        for (var index = 0; index < slot; index++)
        {
            if (Green.GetSlot(index) is { } sibling)
            {
                position += sibling.FullWidth;
                ordinal += sibling.NodeCount;
            }
        }

        return position;
    }

    private SyntaxTree FindTree()
    {
        var holder = this;
        while (holder._tree is null && holder.Parent is not null)
            holder = holder.Parent;
        if (holder._tree is null)
            Interlocked.CompareExchange(ref holder._tree, new SyntaxTree(holder, text: null, path: ""), null);
        return _tree = holder._tree;
    }
}
