namespace Beast.Analyzers.Rules;

internal sealed class UnusedValueRule : DiagnosticAnalyzer
{
    private static readonly DiagnosticDescriptor Rule = new("valueWithoutEffect", DiagnosticSeverity.Warning, "{0}")
    {
        Title = "A value is computed and thrown away",
        Description = "The statement does nothing with its result. Often `==` stands for `=`, or a call lacks its parentheses.",
        Example = "Void reset( Int!? count ) {\n\tcount == 0;\n}",
    };

    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => [Rule];

    public override void Initialize(AnalysisContext context) =>
        context.RegisterSyntaxNodeAction<ExpressionStatementSyntax>(
            (file, statement) =>
            {
                var expression = statement.Expression;
                while (expression is ParenthesizedExpressionSyntax inner)
                    expression = inner.Expression;
                var problem = expression switch
                {
                    LiteralExpressionSyntax or ArrayExpressionSyntax or LambdaExpressionSyntax or ThisExpressionSyntax =>
                        "This value is not used",
                    NewExpressionSyntax => "This object is made and at once lost; it is never deleted",
                    IdentifierNameSyntax
                    or MemberAccessExpressionSyntax
                        when file.SemanticModel.GetSymbolInfo(expression, file.CancellationToken).Symbol is IVariableSymbol =>
                        "This value is not used",
                    CallExpressionSyntax { Expression: MemberAccessExpressionSyntax { Name.Identifier.Text: var name } }
                        when MakesACopy(name)
                            && file.SemanticModel.GetSymbolInfo(expression, file.CancellationToken).Symbol?.IsFromLibrary() == true =>
                        $"'{name}' changes nothing; it gives a new value, which is not used",
                    BinaryExpressionSyntax { OperatorToken.Kind: SyntaxKind.EqualsEqualsToken } =>
                        "This comparison is not used; an assignment is written '='",
                    BinaryExpressionSyntax
                    {
                        OperatorToken.Kind: not (SyntaxKind.CommaToken or SyntaxKind.AmpersandAmpersandToken or SyntaxKind.BarBarToken)
                    } binary when IsBuiltIn(binary.Left, file) && IsBuiltIn(binary.Right, file) => "This result is not used",
                    PrefixUnaryExpressionSyntax { OperatorToken.Kind: not (SyntaxKind.PlusPlusToken or SyntaxKind.MinusMinusToken) } unary
                        when IsBuiltIn(unary.Operand, file) => "This result is not used",
                    _ => null,
                };
                if (problem is not null)
                    file.ReportDiagnostic(Diagnostic.Create(Rule, statement.Expression.GetLocation(), problem));
            });

    // These sound like commands. Going by name spares binding every other call.
    private static bool MakesACopy(string name) =>
        name is "trim" or "toUpper" or "toLower" or "replace" or "sorted" or "reversed" or "filter";

    // An overloaded operator may be there for its effect, as `<<` on a stream is.
    private static bool IsBuiltIn(ExpressionSyntax operand, FileAnalysisContext file) =>
        file.SemanticModel.GetTypeInfo(operand, file.CancellationToken).Type is { } type
        && (type.ReferencedType ?? type) is { TypeKind: TypeKind.Primitive or TypeKind.Enum } or { Name: "String" };
}
