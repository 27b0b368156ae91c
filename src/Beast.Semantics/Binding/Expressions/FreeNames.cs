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
        private readonly string _name = declaration.DeclaredName().Text;

        private readonly SyntaxNode _scope = declaration.Ancestors().First(IsScope);

        /// <summary>A variable is not yet in scope in what gives it its value.</summary>
        private readonly SyntaxNode _exempt = declaration.Parent switch
        {
            ForEachStatementSyntax loop => loop.Expression,
            UnpackStatementSyntax unpacking => unpacking.Initializer,
            _ => declaration,
        };

        public bool Hides(string used, SyntaxNode use) => used == _name && _scope.Encloses(use) && !_exempt.Encloses(use);

        private static bool IsScope(SyntaxNode node) =>
            node switch
            {
                BlockSyntax or LambdaExpressionSyntax or SwitchSectionSyntax or ExceptClauseSyntax => true,
                StatementSyntax when HasBody(node) => true,
                // The body of a statement is a scope even without braces.
                StatementSyntax => node.Parent is ElseClauseSyntax
                    || (HasBody(node.Parent) && (node.Parent as ForStatementSyntax)?.Initializer != node),
                _ => false,
            };

        private static bool HasBody(SyntaxNode? node) =>
            node
                is IfStatementSyntax
                    or WhileStatementSyntax
                    or DoStatementSyntax
                    or ForStatementSyntax
                    or ForEachStatementSyntax
                    or SwitchStatementSyntax;
    }
}
