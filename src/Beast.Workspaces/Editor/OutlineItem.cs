namespace Beast.Workspaces;

/// <summary>A declaration in the outline of a file. It is read from syntax alone, so it is there for broken code and for branches that were not compiled.</summary>
/// <param name="Name">The name token.</param>
/// <param name="Kind">What is declared.</param>
/// <param name="Syntax">The whole declaration.</param>
/// <param name="Children">Its members.</param>
public sealed record OutlineItem(SyntaxToken Name, SymbolKind Kind, SyntaxNode Syntax, ImmutableArray<OutlineItem> Children)
{
    private const int MaxDepth = 16;

    /// <summary>Gives the declarations of a file, with their members down to 16 levels.</summary>
    public static ImmutableArray<OutlineItem> Of(SyntaxTree tree) => Below(tree.GetRoot(), MaxDepth);

    private static ImmutableArray<OutlineItem> Below(SyntaxNode container, int depth) => depth == 0 ? [] :
    [
        .. container.DescendantNodes(node => node == container || node is DeclarationBlockSyntax or ConditionalDeclarationSyntax or EnumSetDeclarationSyntax or VariableDeclarationSyntax)
            .Select(node => node switch
            {
                ClassDeclarationSyntax type => new OutlineItem(type.Identifier, SymbolKind.Type, node, Below(node, depth - 1)),
                EnumDeclarationSyntax type => new OutlineItem(type.Identifier, SymbolKind.Type, node, Below(node, depth - 1)),
                FunctionDeclarationSyntax function => new OutlineItem(function.Identifier, SymbolKind.Function, node, []),
                VariableDeclaratorSyntax variable => new OutlineItem(variable.Identifier, SymbolKind.Field, node, []),
                EnumMemberSyntax member => new OutlineItem(member.Identifier, SymbolKind.EnumMember, node, []),
                AliasDeclarationSyntax alias => new OutlineItem(alias.Identifier, SymbolKind.Alias, node, []),
                DecoratorDeclarationSyntax decorator => new OutlineItem(decorator.Identifier, SymbolKind.Decorator, node, []),
                _ => null,
            })
            .OfType<OutlineItem>()
            .Where(item => !item.Name.IsMissing),
    ];
}
