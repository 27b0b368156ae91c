using Beast.Syntax.Lexing;
using static Beast.Syntax.SyntaxKind;

namespace Beast.Syntax.Formatting;

/// <summary>Says where the usual style has a space between two tokens of one line.</summary>
internal static class Spacing
{
    public static bool HasSpace(SyntaxToken left, SyntaxToken right) => WantsSpace(left, right) || WouldMerge(left, right);

    private static bool WantsSpace(SyntaxToken left, SyntaxToken right) =>
        (left.Kind, right.Kind) switch
        {
            (OpenParenToken, CloseParenToken) or (OpenBracketToken, CloseBracketToken) => false,
            (OpenParenToken or OpenBracketToken, _) or (_, CloseParenToken or CloseBracketToken) => true,
            (_, CommaToken or SemicolonToken or DotToken) => right.Parent is EmptyStatementSyntax && left.Kind != CloseParenToken,
            (DotToken or AtToken, _) => false,
            (ColonToken, _) when left.Parent is InferredNameSyntax => false,
            _ when left.Parent is PrefixUnaryExpressionSyntax => false,
            (_, ColonToken) => right.Parent is not (SwitchSectionSyntax or DecoratorLabelSyntax),
            (_, OpenParenToken or OpenBracketToken) => right.Parent
                is ParenthesizedExpressionSyntax
                    or ArrayExpressionSyntax
                    or LambdaExpressionSyntax
                    or UnpackStatementSyntax,
            (_, IdentifierToken) when right.Parent is UserLiteralExpressionSyntax => left.Green!.TrailingWidth > 0,
            (_, ExclamationToken) when right.Parent is FunctionDeclarationSyntax => false,
            _ => right.Parent is not PostfixUnaryExpressionSyntax,
        };

    private static bool WouldMerge(SyntaxToken left, SyntaxToken right)
    {
        var mayMerge =
            right.Parent is UserLiteralExpressionSyntax
            || left.Parent is PrefixUnaryExpressionSyntax
            || right.Parent is PostfixUnaryExpressionSyntax;
        if (!mayMerge)
            return false;
        var end = 0;
        TokenScanner.Scan(left.Text + right.Text, ref end);
        return end != left.Text.Length;
    }
}
