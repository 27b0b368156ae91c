namespace Beast.Semantics.Binding;

/// <summary>Finds the names that a lambda uses where no declaration of its own hides them.</summary>
internal static class FreeNames
{
    /// <summary>The names, in order of first use.</summary>
    public static List<string> Of(LambdaExpressionSyntax lambda)
    {
        List<string> free = [];
        List<InnerName> declared = [];
        foreach (var node in lambda.DescendantNodes())
        {
            if (node is SimpleVariableSyntax or VariableDeclaratorSyntax or ExceptDeclarationSyntax)
                declared.Add(new InnerName(node));
            else if (UsedBy(node) is { } used && !free.Contains(used) && declared.FindLastIndex(inner => inner.Hides(used, node)) < 0)
                free.Add(used);
        }
        return free;
    }

    private static string? UsedBy(SyntaxNode node) => node switch
    {
        ThisExpressionSyntax => Names.This,
        IdentifierNameSyntax name when (name.Parent as MemberAccessExpressionSyntax)?.Name != name => name.Identifier.Text,
        _ => null,
    };

    private sealed class InnerName(SyntaxNode declaration)
    {
        private readonly string name = declaration.DeclaredName().Text;

        private readonly SyntaxNode scope = declaration.Ancestors().First(node => node is BlockSyntax or LambdaExpressionSyntax
            or ForEachStatementSyntax or ForStatementSyntax or ExceptClauseSyntax or IfStatementSyntax or WhileStatementSyntax
            or SwitchStatementSyntax or SwitchSectionSyntax);

        /// <summary>A variable is not yet in scope in its own initialiser, nor a loop variable in what it iterates over.</summary>
        private readonly SyntaxNode exempt = declaration.Parent is ForEachStatementSyntax loop ? loop.Expression : declaration;

        public bool Hides(string used, SyntaxNode use) => used == name && scope.Encloses(use) && !exempt.Encloses(use);
    }
}
