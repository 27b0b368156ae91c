namespace Beast.Analyzers.Rules;

internal sealed class InferableNameRule : DiagnosticAnalyzer
{
    private static readonly DiagnosticDescriptor Rule = new(
        "inferableEnumName",
        DiagnosticSeverity.Hint,
        "The type is known here, so ':{0}' would do")
    {
        Title = "An enum's name is written where it is expected anyway",
        Description = "`:name` looks a member up in the expected type.",
        Example = "enum Side { left, right }\nBool isLeft( Side side ) = side == Side.left;",
    };

    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => [Rule];

    public override void Initialize(AnalysisContext context) =>
        context.RegisterSyntaxNodeAction<MemberAccessExpressionSyntax>(
            (file, access) =>
            {
                if (access.Expression is IdentifierNameSyntax { Identifier.Text: [>= 'A' and <= 'Z', ..] }
                    && access.Parent is not (CallExpressionSyntax or MemberAccessExpressionSyntax)
                    && access.Expression.Span.End + 1 == access.Name.SpanStart
                    && file.SemanticModel.GetSymbolInfo(access, file.CancellationToken).Symbol
                        is { Kind: SymbolKind.EnumMember, DeclaringSyntax.Parent: EnumDeclarationSyntax, ContainingSymbol: { } type }
                    && ExpectedType(access, file) is { TypeKind: TypeKind.Enum } expected
                    && expected.Locations.SequenceEqual(type.Locations)
                    && !Shapes.HasManyMeanings(access, file))
                {
                    var qualifier = TextSpan.FromBounds(access.SpanStart, access.Name.SpanStart);
                    file.ReportDiagnostic(
                        Diagnostic
                            .Create(Rule, access.GetLocation(), access.Name)
                            .WithFix(new CodeFix($"Write ':{access.Name}'", new TextChange(qualifier, ":"))));
                }
            });

    private static ITypeSymbol? ExpectedType(ExpressionSyntax use, FileAnalysisContext file)
    {
        var (model, cancellation) = (file.SemanticModel, file.CancellationToken);
        return use.Parent switch
        {
            SwitchSectionSyntax { Parent: SwitchStatementSyntax choice } => TypeOf(choice.Expression),
            BinaryExpressionSyntax
            {
                OperatorToken.Kind: SyntaxKind.EqualsEqualsToken
                    or SyntaxKind.ExclamationEqualsToken
                    or SyntaxKind.IsKeyword
                    or SyntaxKind.NotIsToken
            } test when test.Right == use && test.Left is not InferredNameSyntax => TypeOf(test.Left),
            AssignmentExpressionSyntax { OperatorToken.Kind: SyntaxKind.EqualsToken } assignment when assignment.Right == use => TypeOf(
                assignment.Left),
            EqualsValueClauseSyntax { Parent: VariableDeclaratorSyntax { Parent: VariableDeclarationSyntax declaration } } => Written(
                declaration.Type),
            EqualsValueClauseSyntax { Parent: ParameterSyntax parameter } => Written(parameter.Type),
            EqualsValueClauseSyntax { Parent: FunctionDeclarationSyntax } or ReturnStatementSyntax => Written(
                use.FirstAncestorOrSelf<FunctionDeclarationSyntax>()?.ReturnType),

            // With several candidates, a `:name` ranks differently and could pick another.
            ArgumentListSyntax { Parent: CallExpressionSyntax call } list
                when !list.Arguments.Any(argument => argument is SpreadExpressionSyntax)
                    && model.GetMemberGroup(call.Expression, cancellation) is [IFunctionSymbol { IsGeneric: false } function]
                    && (call.Expression is IdentifierNameSyntax || function.ContainingSymbol is ITypeSymbol) =>
                function.Parameters.ElementAtOrDefault(list.Arguments.IndexOf(use))?.Type,
            _ => null,
        };

        ITypeSymbol? TypeOf(ExpressionSyntax other) => model.GetTypeInfo(other, cancellation).Type;

        ITypeSymbol? Written(ExpressionSyntax? type) =>
            type?.Plain() is IdentifierNameSyntax name ? model.GetSymbolInfo(name, cancellation).Symbol as ITypeSymbol : null;
    }
}
