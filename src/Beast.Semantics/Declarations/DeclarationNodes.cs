namespace Beast.Semantics.Declarations;

/// <summary>
/// Finds a declaration's syntax within its file, for reports and for the public API. A query must use <see cref="Inputs"/> instead.
/// </summary>
internal static class DeclarationNodes
{
    /// <summary>The node from which the ordinals of a declaration count.</summary>
    public static SyntaxNode? RootOf(this ModuleSet modules, Declaration declaration) => modules.RootOf(declaration, out _);

    /// <summary>The part of that node which declares just this name.</summary>
    public static SyntaxNode? DeclaringNodeOf(this ModuleSet modules, Declaration declaration) =>
        (modules.RootOf(declaration, out var part), declaration.Kind) switch
        {
            (VariableDeclarationSyntax variables, _) => variables.Variables[part],
            (EnumDeclarationSyntax type, DeclarationKind.EnumMember) => type.Values[part],
            (EnumSetDeclarationSyntax sets, _) => sets.Values[part],
            (ClassDeclarationSyntax type, DeclarationKind.ClassParameter) => type.ParameterList!.Parameters.Where(parameter =>
                    parameter.Identifier.Kind != SyntaxKind.None)
                .ElementAt(part),
            var (node, _) => node,
        };

    private static SyntaxNode? RootOf(this ModuleSet modules, Declaration declaration, out int part)
    {
        part = 0;
        return modules.Get(declaration.Module, default) is { } module
            ? module.Outline.PathTo(declaration, out part)?.Follow(module.Tree.GetRoot())
            : null;
    }
}
