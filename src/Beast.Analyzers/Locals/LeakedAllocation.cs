namespace Beast.Analyzers.Locals;

internal sealed class LeakedAllocation : LocalRule
{
    public override DiagnosticDescriptor Descriptor { get; } =
        new("leakedAllocation", DiagnosticSeverity.Warning, "What '{0}' refers to is never deleted, returned or stored")
        {
            Title = "An object made with new is lost",
            Description = "Nothing frees it once the variable is gone. Delete it, put it in a `Box`, or make it an ordinary variable.",
            Example = "Void main() {\n\tInt!? counter = new Int( 1 );\n\tcounter += 1;\n}",
        };

    public override Diagnostic? Check(Variable variable, FileAnalysisContext file)
    {
        if (variable is not { Value: NewExpressionSyntax creation, Declaration.Decorators.Count: 0 }
            || variable.Function.IsMarked("ctime")
            || variable.Syntax.Ancestors().Any(outer => outer is DecoratedStatementSyntax))
        {
            return null;
        }

        return variable.FindType(file)?.TypeKind == TypeKind.Reference && !MayEscape(variable, file)
            ? Diagnostic.Create(Descriptor, creation.GetLocation(), variable.Name.Text)
            : null;
    }

    private static bool MayEscape(Variable variable, FileAnalysisContext file) =>
        variable.Uses.Exists(use => MayEscape(use.WithParentheses(), file));

    private static bool MayEscape(ExpressionSyntax use, FileAnalysisContext file) =>
        use.Parent switch
        {
            MemberAccessExpressionSyntax access => file.SemanticModel.GetSymbolInfo(access.Name, file.CancellationToken).Symbol switch
            {
                IVariableSymbol => false,
                IFunctionSymbol { ContainingSymbol: ITypeSymbol, DeclaringSyntax: { } method } => method
                    .DescendantNodes()
                    .Any(node => node is ThisExpressionSyntax { Parent: not MemberAccessExpressionSyntax }),
                _ => true,
            },
            AssignmentExpressionSyntax assignment => assignment.Right == use,
            ArgumentListSyntax
            {
                Parent: CallExpressionSyntax { Expression: IdentifierNameSyntax { Identifier.Text: "print" or "write" or "writeln" } }
            } => false,
            _ => use.Parent
                is not (BinaryExpressionSyntax { OperatorToken.Kind: not SyntaxKind.EqualsGreaterThanToken }
                    or PrefixUnaryExpressionSyntax
                    or PostfixUnaryExpressionSyntax
                    or ElementAccessExpressionSyntax),
        };
}
