using System.Text;
using Beast.Syntax.Editing;
using static Beast.Syntax.SyntaxKind;

namespace Beast.Syntax.Formatting;

/// <summary>Replaces all the whitespace of a tree, and keeps its comments.</summary>
internal sealed class Normalizer(string indentation, string eol, TreeEdits edits)
{
    private readonly Indenter _indenter = new();

    public void Run(SyntaxNode root)
    {
        SyntaxToken previous = default;
        var leading = "";
        foreach (var item in TreeWalk.NodesAndTokens(root))
        {
            if (item.AsNode() is { } node)
            {
                _indenter.Enter(node);
            }
            else if (item.AsToken() is var token && (!token.IsMissing || !token.FullSpan.IsEmpty))
            {
                var (trailing, next) = Between(previous, token);
                Set(previous, leading, trailing);
                (previous, leading) = (token, next);
            }
        }

        Set(previous, leading, string.Concat(Kept(previous.TrailingTrivia).Select(trivia => $" {trivia}{(EndsLine(trivia) ? eol : "")}")));
    }

    private static List<SyntaxTrivia> Kept(SyntaxTriviaList list) =>
        [.. list.Where(trivia => trivia.Kind is not (WhitespaceTrivia or EndOfLineTrivia))];

    private static bool EndsLine(SyntaxTrivia trivia) => trivia.Kind != MultiLineCommentTrivia;

    private static bool IsSpacious(SyntaxToken last) => last.Kind == CloseBraceToken || last.Parent is ModuleDirectiveSyntax;

    private void Set(SyntaxToken token, string leading, string trailing)
    {
        if (token.Green is { } green && (leading != green.Leading || trailing != green.Trailing))
            edits.Replace(token, _ => green.WithTrivia(leading, trailing));
    }

    private (string Trailing, string Leading) Between(SyntaxToken previous, SyntaxToken token)
    {
        var (after, before) = (Kept(previous.TrailingTrivia), Kept(token.LeadingTrivia));
        var isFirst = previous.Kind == None;
        var beginning = _indenter.Beginning;
        var breaks = !isFirst && (BreaksBefore(previous, token, beginning) || after.Exists(EndsLine) || before.Count > 0);
        var level = _indenter.Place(token, previous, breaks);

        var trailing =
            string.Concat(after.Select(trivia => $" {trivia}"))
            + (
                breaks ? eol
                : !isFirst && (after.Count > 0 || Spacing.HasSpace(previous, token)) ? " "
                : "");
        var leading = new StringBuilder(breaks && beginning is DeclarationSyntax && IsSpacious(previous) ? eol : "");
        foreach (var trivia in before)
            leading.Insert(leading.Length, indentation, _indenter.CommentLevel).Append(trivia.ToString()).Append(eol);
        return (trailing, leading.Insert(leading.Length, indentation, breaks ? level : 0).ToString());
    }

    private static bool BreaksBefore(SyntaxToken previous, SyntaxToken token, SyntaxNode? beginning) => token.Kind switch
    {
        EndOfFileToken => true,
        CloseBraceToken => previous.Kind != OpenBraceToken,
        ElseKeyword or WhileKeyword when beginning is null => previous.Kind != CloseBraceToken,
        _ => beginning?.Parent switch
        {
            null or DecoratedStatementSyntax => false,
            LambdaExpressionSyntax => false,
            ForStatementSyntax loop when loop.Initializer == beginning => false,
            ElseClauseSyntax or ConditionalDeclarationSyntax when previous.Kind == ElseKeyword && IsIf(beginning) => false,
            _ => !Indenter.IsBody(beginning),
        },
    };

    private static bool IsIf(SyntaxNode node) =>
        node is IfStatementSyntax or ConditionalDeclarationSyntax or DecoratedStatementSyntax { Statement: IfStatementSyntax };
}
