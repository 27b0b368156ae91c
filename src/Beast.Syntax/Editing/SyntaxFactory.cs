using System.Globalization;
using System.Numerics;
using System.Text;
using Beast.Syntax.Lexing;
using Beast.Syntax.Parsing;

namespace Beast.Syntax;

/// <summary>
/// Makes nodes, tokens and trivia. Tokens come without whitespace: call <c>NormalizeWhitespace</c> on the result, or use a template.
/// </summary>
public static partial class SyntaxFactory
{
    /// <summary>One space.</summary>
    public static SyntaxTrivia Space => new(SyntaxKind.WhitespaceTrivia, " ");

    /// <summary>One tab.</summary>
    public static SyntaxTrivia Tab => new(SyntaxKind.WhitespaceTrivia, "\t");

    /// <summary>A line end, LF.</summary>
    public static SyntaxTrivia LineFeed => new(SyntaxKind.EndOfLineTrivia, "\n");

    /// <summary>Makes a run of spaces and tabs.</summary>
    public static SyntaxTrivia Whitespace(string text) =>
        ParseTrivia(text) is [{ Kind: SyntaxKind.WhitespaceTrivia } only]
            ? only
            : throw new ArgumentException("The text is not whitespace.", nameof(text));

    /// <summary>Makes a comment from its text, marks included.</summary>
    public static SyntaxTrivia Comment(string text) =>
        ParseTrivia(text) is [var only] && SyntaxFacts.IsComment(only.Kind)
            ? only
            : throw new ArgumentException("The text is not one comment.", nameof(text));

    /// <summary>Splits text into whitespace, line ends and comments.</summary>
    public static SyntaxTriviaList ParseTrivia(string text) => SyntaxTriviaList.Split(default, Require.NotNull(text), 0);

    /// <summary>Makes a keyword or punctuation.</summary>
    public static SyntaxToken Token(SyntaxKind kind)
    {
        var text = SyntaxFacts.GetText(kind);
        if (text.Length == 0 && kind != SyntaxKind.EndOfFileToken)
            throw new ArgumentException($"{kind} has no fixed text.", nameof(kind));
        return SyntaxToken.Detached(new GreenToken(kind, text, 0, text));
    }

    /// <summary>Makes a name token.</summary>
    public static SyntaxToken Identifier(string text) =>
        SyntaxFacts.IsValidIdentifier(text) ? ParseToken(text) : throw new ArgumentException($"'{text}' cannot be a name.", nameof(text));

    /// <summary>Makes a name.</summary>
    public static IdentifierNameSyntax IdentifierName(string name) => IdentifierName(Identifier(name));

    /// <summary>Makes an integer token. A minus sign is an operator, so the value cannot be negative.</summary>
    public static SyntaxToken Literal(BigInteger value)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(value);
        return ParseToken(value.ToString(CultureInfo.InvariantCulture));
    }

    /// <inheritdoc cref="Literal(BigInteger)"/>
    public static SyntaxToken Literal(long value) => Literal(new BigInteger(value));

    /// <summary>Makes a floating-point token from a finite value that is not negative.</summary>
    public static SyntaxToken Literal(double value)
    {
        if (!double.IsFinite(value) || double.IsNegative(value))
            throw new ArgumentOutOfRangeException(nameof(value), value, "No literal has this value.");
        var text = value.ToString("R", CultureInfo.InvariantCulture);
        return ParseToken(text.All(char.IsAsciiDigit) ? text + ".0" : text);
    }

    /// <summary>Makes a string token, with the escapes that it needs.</summary>
    public static SyntaxToken Literal(string value) => ParseToken(Literals.Quote(Require.NotNull(value), '"'));

    /// <summary>Makes a character token.</summary>
    public static SyntaxToken Literal(Rune value) => ParseToken(Literals.Quote(value.ToString(), '\''));

    /// <inheritdoc cref="Literal(Rune)"/>
    public static SyntaxToken Literal(char value) => Literal(new Rune(value));

    /// <summary>Makes arguments in brackets.</summary>
    public static ArgumentListSyntax BracketedArgumentList(SeparatedSyntaxList<ExpressionSyntax> arguments) =>
        ArgumentList(Token(SyntaxKind.OpenBracketToken), arguments, Token(SyntaxKind.CloseBracketToken));

    /// <summary>Makes a list.</summary>
    public static SyntaxList<TNode> List<TNode>(IEnumerable<TNode> nodes)
        where TNode : SyntaxNode => [.. Require.NotNull(nodes)];

    /// <summary>Makes a list with these separators after its nodes, and commas where there are too few.</summary>
    public static SeparatedSyntaxList<TNode> SeparatedList<TNode>(IEnumerable<TNode> nodes, IEnumerable<SyntaxToken>? separators = null)
        where TNode : SyntaxNode => SeparatedSyntaxList<TNode>.Join([.. Require.NoNulls(nodes)], [.. separators ?? []]);

    /// <summary>Makes an expression from a template, as in <c>Expression($"{left} * 2")</c>.</summary>
    /// <exception cref="FormatException">The template does not parse, or a node does not fit its hole.</exception>
    public static ExpressionSyntax Expression(SyntaxTemplate template) => Require.NotNull(template).Fill(ParseExpression);

    /// <summary>Makes a statement from a template, as in <c>Statement($"return {value};")</c>.</summary>
    /// <exception cref="FormatException">The template does not parse, or a node does not fit its hole.</exception>
    public static StatementSyntax Statement(SyntaxTemplate template) => Require.NotNull(template).Fill(ParseStatement);

    /// <summary>Makes a declaration from a template, as in <c>Declaration($"Int {name}() = {value};")</c>.</summary>
    /// <exception cref="FormatException">The template does not parse, or a node does not fit its hole.</exception>
    public static DeclarationSyntax Declaration(SyntaxTemplate template) => Require.NotNull(template).Fill(ParseDeclaration);

    /// <summary>Reads the first token of a text, with its trivia.</summary>
    public static SyntaxToken ParseToken(string text) =>
        SyntaxToken.Detached(new Lexer(SourceText.From(text), new GreenFactory(0)).Read(0));

    /// <summary>Parses an expression. Text that is left over becomes skipped trivia, with a diagnostic.</summary>
    public static ExpressionSyntax ParseExpression(string text) =>
        (ExpressionSyntax)Parser.ParseFragment(Require.NotNull(text), parser => parser.Expressions.ParseCommaExpression());

    /// <summary>Parses a statement. Text that is left over becomes skipped trivia, with a diagnostic.</summary>
    public static StatementSyntax ParseStatement(string text) =>
        (StatementSyntax)Parser.ParseFragment(Require.NotNull(text), parser => parser.Statements.ParseStatement());

    /// <summary>Parses a declaration. Text that is left over becomes skipped trivia, with a diagnostic.</summary>
    public static DeclarationSyntax ParseDeclaration(string text) =>
        (DeclarationSyntax)Parser.ParseFragment(Require.NotNull(text), parser => parser.Declarations.ParseDeclaration());

    /// <summary>Parses a file.</summary>
    public static CompilationUnitSyntax ParseCompilationUnit(string text) => SyntaxTree.ParseText(text).GetRoot();
}
