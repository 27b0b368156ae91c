using static Beast.Syntax.SyntaxKind;

namespace Beast.Syntax.Formatting;

/// <summary>
/// Works out indentation during one walk in source order. A line is indented one level further than the line on which
/// the innermost statement, declaration or bracket around it began.
/// </summary>
internal sealed class Indenter
{
    private readonly List<(SyntaxNode Node, int Level, int End)> _open = [];
    private readonly List<SyntaxNode> _beginning = [];
    private int _lineLevel;

    /// <summary>The level of comments on the lines before the token that was placed last.</summary>
    public int CommentLevel { get; private set; }

    /// <summary>The outermost statement, declaration, section or enum member that begins with the next token.</summary>
    public SyntaxNode? Beginning => _beginning is [var first, ..] && !IsBracketed(first) ? first : null;

    public void Enter(SyntaxNode node)
    {
        if (node.Kind != IdentifierName
            && (IsBracketed(node)
                || node is StatementSyntax or DeclarationSyntax or SwitchSectionSyntax or EnumMemberSyntax or ModuleDirectiveSyntax)
            && !node.IsMissing)
            _beginning.Add(node);
    }

    /// <summary>Gives the level of the line that holds the next token.</summary>
    public int Place(SyntaxToken token, SyntaxToken previous, bool startsLine)
    {
        while (_open.Count > 0 && _open[^1].End <= token.SpanStart)
            _open.RemoveAt(_open.Count - 1);

        var outer = _open.Count > 0 ? _open[^1].Level : -1;
        if (startsLine)
        {
            _lineLevel = Math.Max(0, LinesUp(token, previous) ? outer : outer + 1);
            CommentLevel = _lineLevel + (EndsSection(token) ? 2 : IsClosing(token) ? 1 : 0);
        }

        foreach (var node in _beginning)
            _open.Add((node, IsBody(node) && outer >= 0 ? outer : _lineLevel, node.Span.End));
        _beginning.Clear();
        return _lineLevel;
    }

    /// <summary>Whether the node is the braces of some construct, rather than a statement or declaration in a list.</summary>
    public static bool IsBody(SyntaxNode node) => node switch
    {
        BlockSyntax => node.Parent is not (null or BlockSyntax or SwitchSectionSyntax or LambdaExpressionSyntax),
        DeclarationBlockSyntax block => node.Parent is ConditionalDeclarationSyntax && !block.Decorators.Any(),
        _ => false,
    };

    /// <summary>Whether the token is the last of a decorator.</summary>
    public static bool EndsDecorator(SyntaxToken token) =>
        (token.Parent as DecoratorSyntax ?? token.Parent?.Parent as DecoratorSyntax) is { } decorator
        && decorator.Span.End == token.Span.End;

    private static bool IsBracketed(SyntaxNode node) =>
        node is ArgumentListSyntax or ParameterListSyntax or ArrayExpressionSyntax or ParenthesizedExpressionSyntax;

    private static bool IsClosing(SyntaxToken token) => token.Kind is CloseBraceToken or CloseParenToken or CloseBracketToken;

    private static bool EndsSection(SyntaxToken token) =>
        token is { Kind: CloseBraceToken, Parent: SwitchStatementSyntax { Sections.Count: > 0 } };

    private bool LinesUp(SyntaxToken token, SyntaxToken previous) => token.Kind switch
    {
        _ when IsClosing(token) || Beginning is DecoratorLabelSyntax => true,
        OpenBraceToken => Beginning is null || IsBody(Beginning),
        ElseKeyword => token.Parent is not SwitchSectionSyntax,
        ExceptKeyword or FinallyKeyword => true,
        WhileKeyword when token.Parent is DoStatementSyntax => true,
        _ => EndsDecorator(previous) && _open is [.., (DeclarationSyntax or DecoratedStatementSyntax or EnumMemberSyntax, _, _)],
    };
}
