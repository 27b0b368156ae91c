using Beast.Syntax.Parsing;

namespace Beast.Syntax.Editing;

/// <summary>Adds the parentheses or braces without which a node, in its new place, would be read back as something else.</summary>
internal static class Grouping
{
    public static GreenNode Fit(SyntaxNode node, SyntaxNode place) =>
        node switch
        {
            ExpressionSyntax expression when NeedsParentheses(expression, place) => new GreenParenthesizedExpression(
                Token(SyntaxKind.OpenParenToken, "", " "),
                Bare(node),
                Token(SyntaxKind.CloseParenToken, " ", "")),
            StatementSyntax when MayTakeElse(node, place) => new GreenBlock(
                Token(SyntaxKind.OpenBraceToken, "", " "),
                GreenList.Of(Bare(node)),
                Token(SyntaxKind.CloseBraceToken, " ", "")),
            _ => node.Green,
        };

    private static GreenNode Bare(SyntaxNode node) => node.Green.WithLeading("").WithTrailing("");

    private static GreenToken Token(SyntaxKind kind, string leading, string trailing) =>
        SyntaxFactory.Token(kind).Green!.WithTrivia(leading, trailing);

    private static bool MayTakeElse(SyntaxNode statement, SyntaxNode place) =>
        place.Parent is StatementSyntax and not BlockSyntax
        && place.GetLastToken().GetNextToken().Kind == SyntaxKind.ElseKeyword
        && statement.Kind
            is SyntaxKind.IfStatement
                or SyntaxKind.WhileStatement
                or SyntaxKind.ForStatement
                or SyntaxKind.ForEachStatement
                or SyntaxKind.DecoratedStatement;

    private static bool NeedsParentheses(ExpressionSyntax expression, SyntaxNode place) =>
        place.Parent switch
        {
            BinaryExpressionSyntax binary => NeedsParentheses(expression, binary.OperatorToken.Kind, isRight: binary.Right == place),
            AssignmentExpressionSyntax assignment => NeedsParentheses(
                expression,
                assignment.OperatorToken.Kind,
                isRight: assignment.Right == place),
            PrefixUnaryExpressionSyntax
            or PostfixUnaryExpressionSyntax
            or MemberAccessExpressionSyntax
            or CallExpressionSyntax
            or ElementAccessExpressionSyntax
            or NewExpressionSyntax
            or DeclarationExpressionSyntax
            or DeclarationSyntax
            and not (AliasDeclarationSyntax or ConditionalDeclarationSyntax)
            or ParameterSyntax
            or SimpleVariableSyntax
            or BaseTypeSyntax => PrecedenceOf(expression) < Precedence.Postfix,
            _ => false,
        };

    private static bool NeedsParentheses(ExpressionSyntax operand, SyntaxKind outer, bool isRight)
    {
        var (own, level) = (PrecedenceOf(operand), Operators.PrecedenceOf(outer));
        if (own == Precedence.Lambda)
            return !(isRight && level <= Precedence.Assignment);
        if (OperatorOf(operand) is not { } inner)
            return false;
        if (own < level || !Operators.CanMix(outer, inner) || (!isRight && IsOpenEnded(operand)))
            return true;
        return own == level && (level == Precedence.Comparison || isRight != (level == Precedence.Assignment));
    }

    /// <summary>Whether the last operand would swallow whatever follows it.</summary>
    private static bool IsOpenEnded(ExpressionSyntax expression)
    {
        while (OperatorOf(expression) is not null)
            expression = (ExpressionSyntax)expression.ChildNodes().Last();
        return PrecedenceOf(expression) == Precedence.Lambda;
    }

    private static SyntaxKind? OperatorOf(ExpressionSyntax expression) =>
        (expression as BinaryExpressionSyntax)?.OperatorToken.Kind ?? (expression as AssignmentExpressionSyntax)?.OperatorToken.Kind;

    private static Precedence PrecedenceOf(ExpressionSyntax expression) =>
        expression switch
        {
            _ when OperatorOf(expression) is { } op => Operators.PrecedenceOf(op),
            LambdaExpressionSyntax or DecoratedExpressionSyntax or DeclarationExpressionSyntax => Precedence.Lambda,
            NewExpressionSyntax => Precedence.New,
            PrefixUnaryExpressionSyntax
            or PostfixUnaryExpressionSyntax { OperatorToken.Kind: SyntaxKind.PlusPlusToken or SyntaxKind.MinusMinusToken } =>
                Precedence.Unary,
            _ => Precedence.Postfix,
        };
}
