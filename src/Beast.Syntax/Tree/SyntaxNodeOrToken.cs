namespace Beast.Syntax;

/// <summary>A child of a node: either a node or a token.</summary>
public readonly record struct SyntaxNodeOrToken
{
    // The node itself, or the parent of the token.
    private readonly SyntaxNode? _node;
    private readonly GreenToken? _token;
    private readonly int _position;

    private SyntaxNodeOrToken(SyntaxNode? node, GreenToken? token, int position) => (_node, _token, _position) = (node, token, position);

    /// <summary>Whether this is a node.</summary>
    public bool IsNode => _token is null && _node is not null;

    /// <summary>Whether this is a token.</summary>
    public bool IsToken => _token is not null;

    /// <summary>The kind of the node or token.</summary>
    public SyntaxKind Kind => AsNode()?.Kind ?? AsToken().Kind;

    /// <summary>The node that holds it.</summary>
    public SyntaxNode? Parent => IsToken ? _node : _node?.Parent;

    /// <summary>Its place, without the trivia around it.</summary>
    public TextSpan Span => AsNode()?.Span ?? AsToken().Span;

    /// <summary>Its place, with the trivia around it.</summary>
    public TextSpan FullSpan => AsNode()?.FullSpan ?? AsToken().FullSpan;

    /// <summary>Wraps a node.</summary>
    public static implicit operator SyntaxNodeOrToken(SyntaxNode node) => new(node, null, 0);

    /// <summary>Wraps a token.</summary>
    public static implicit operator SyntaxNodeOrToken(SyntaxToken token) => new(token.Parent, token.Green, token.Position);

    /// <summary>Gives the node, or null for a token.</summary>
    public SyntaxNode? AsNode() => IsToken ? null : _node;

    /// <summary>Gives the token, or an absent token for a node.</summary>
    public SyntaxToken AsToken() => IsToken ? new SyntaxToken(_node, _token, _position) : default;

    /// <summary>Gives its text without the trivia around it.</summary>
    public override string ToString() => AsNode()?.ToString() ?? AsToken().Text;
}
