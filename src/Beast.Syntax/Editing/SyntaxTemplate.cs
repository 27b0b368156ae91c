using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text;
using Beast.Syntax.Editing;

namespace Beast.Syntax;

/// <summary>
/// Beast source with holes, written as an interpolated string. A node fills its hole as a whole, in parentheses where needed;
/// a string, number or truth value becomes a literal, and never source text.
/// </summary>
[InterpolatedStringHandler]
public sealed class SyntaxTemplate
{
    private const string StandInName = "#__hole";

    private readonly StringBuilder _text;
    private readonly Dictionary<int, SyntaxNode> _holes;

    /// <summary>Called by the C# compiler.</summary>
    public SyntaxTemplate(int literalLength, int formattedCount) =>
        (_text, _holes) = (new StringBuilder(literalLength), new(formattedCount));

    /// <summary>Adds source text.</summary>
    public void AppendLiteral(string text) => _text.Append(text);

    /// <summary>Adds a token, such as a name or an operator.</summary>
    public void AppendFormatted(SyntaxToken token) => _text.Append(token.Text);

    /// <summary>Adds a node.</summary>
    public void AppendFormatted(SyntaxNode node)
    {
        ArgumentNullException.ThrowIfNull(node);

        // Each stand-in parses wherever its node could stand.
        var standIn = node switch
        {
            ExpressionSyntax => StandInName,
            BlockSyntax => "{}",
            StatementSyntax => StandInName + ";",
            DeclarationSyntax => StandInName + " x;",
            _ => null,
        };
        if (standIn is not null)
            _holes.Add(_text.Length, node);
        _text.Append(standIn ?? node.ToString());
    }

    /// <summary>Adds nodes: statements and declarations one after the other, anything else with commas between.</summary>
    public void AppendFormatted(IEnumerable<SyntaxNode> nodes)
    {
        foreach (var (index, node) in Require.NoNulls(nodes).Index())
        {
            _text.Append(index == 0 ? "" : node is StatementSyntax or DeclarationSyntax ? " " : ", ");
            AppendFormatted(node);
        }
    }

    /// <summary>Adds a string literal.</summary>
    public void AppendFormatted(string value) => AppendFormatted(SyntaxFactory.LiteralExpression(SyntaxFactory.Literal(value)));

    /// <summary>Adds a character literal.</summary>
    public void AppendFormatted(char value) => AppendFormatted(SyntaxFactory.LiteralExpression(SyntaxFactory.Literal(value)));

    /// <summary>Adds an integer.</summary>
    public void AppendFormatted(long value) => AppendNumber(SyntaxFactory.Literal(BigInteger.Abs(value)), value < 0);

    /// <inheritdoc cref="AppendFormatted(long)"/>
    public void AppendFormatted(ulong value) => AppendNumber(SyntaxFactory.Literal(new BigInteger(value)), isNegative: false);

    /// <summary>Adds a floating-point number.</summary>
    public void AppendFormatted(double value) => AppendNumber(SyntaxFactory.Literal(Math.Abs(value)), double.IsNegative(value));

    /// <summary>Adds <c>true</c> or <c>false</c>.</summary>
    public void AppendFormatted(bool value) => AppendFormatted(SyntaxFactory.IdentifierName(value ? "true" : "false"));

    internal TNode Fill<TNode>(Func<string, TNode> parse)
        where TNode : SyntaxNode
    {
        var root = parse(_text.ToString());
        if (root.GetDiagnostics() is [var error, ..])
            throw new FormatException($"The template does not parse: {error.GetMessage()}");

        var edits = new TreeEdits(root);
        foreach (var (position, node) in _holes)
        {
            var token = root.FindToken(position);
            if (token.SpanStart != position || token.Text is not (StandInName or "{"))
                throw new FormatException("A hole cannot be inside a word, a literal or a comment.");

            if (node is IdentifierNameSyntax name && token.Parent is not IdentifierNameSyntax)
                edits.Replace(token, green => name.Identifier.Green!.WithTriviaFrom(green));
            else if (PlaceOf(node, token) is { } place)
                edits.Replace(place, green => Grouping.Fit(node, place).WithTriviaFrom(green));
            else
                throw new FormatException($"A {node.Kind} cannot stand where its hole is.");
        }

        return (TNode)edits.Apply();
    }

    private static SyntaxNode? PlaceOf(SyntaxNode node, SyntaxToken token) => node switch
    {
        ExpressionSyntax => token.Parent as IdentifierNameSyntax,
        BlockSyntax => token.Parent as BlockSyntax,
        StatementSyntax => token.Parent!.Parent as ExpressionStatementSyntax,
        _ => token.Parent!.Parent as VariableDeclarationSyntax,
    };

    private void AppendNumber(SyntaxToken magnitude, bool isNegative)
    {
        var literal = SyntaxFactory.LiteralExpression(magnitude);
        AppendFormatted(isNegative ? SyntaxFactory.PrefixUnaryExpression(SyntaxFactory.Token(SyntaxKind.MinusToken), literal) : literal);
    }
}
