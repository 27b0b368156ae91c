namespace Beast.Semantics.Checking;

internal static class Suppressions
{
    /// <summary>Whether a <c>@noWarning</c> on the node, around it, or on the label before it names a diagnostic that is no error.</summary>
    public static bool Silences(SyntaxNode node, DiagnosticDescriptor descriptor) =>
        descriptor.DefaultSeverity != DiagnosticSeverity.Error
        && node.Ancestors().Prepend(node).SelectMany(DecoratorsOn).Any(decorator =>
            decorator.Identifier.Text == "noWarning" && decorator.ArgumentList?.Arguments.Any(id => id is IdentifierNameSyntax name && name.Identifier.Text == descriptor.Id) == true);

    private static IEnumerable<DecoratorSyntax> DecoratorsOn(SyntaxNode node)
    {
        var label = node is DeclarationSyntax && node.Parent is { } parent and not CompilationUnitSyntax
            ? SyntaxPath.MembersOf(parent).TakeWhile(member => member != node).OfType<DecoratorLabelSyntax>().LastOrDefault()
            : null;
        var own = node switch
        {
            DeclarationSyntax declaration => declaration.Decorators,
            DecoratedStatementSyntax statement => statement.Decorators,
            DecoratedExpressionSyntax expression => expression.Decorators,
            ParameterSyntax parameter => parameter.Decorators,
            EnumMemberSyntax member => member.Decorators,
            _ => default,
        };
        return own.Concat(label?.Decorators ?? default);
    }
}
