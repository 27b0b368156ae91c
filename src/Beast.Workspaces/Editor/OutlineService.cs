namespace Beast.Workspaces;

/// <summary>
/// A declaration in the outline of a file. It is read from syntax alone, so it is there for broken code and for branches that were not
/// compiled.
/// </summary>
public sealed class OutlineItem
{
    internal OutlineItem(SyntaxToken name, SymbolKind kind, SyntaxNode syntax, ImmutableArray<OutlineItem> children) =>
        (Name, Kind, Syntax, Children) = (name, kind, syntax, children);

    /// <summary>The name token.</summary>
    public SyntaxToken Name { get; }

    /// <summary>What is declared.</summary>
    public SymbolKind Kind { get; }

    /// <summary>The whole declaration.</summary>
    public SyntaxNode Syntax { get; }

    /// <summary>Its members.</summary>
    public ImmutableArray<OutlineItem> Children { get; }
}

/// <summary>Lists what a file declares.</summary>
public static class OutlineService
{
    private const int MaxDepth = 16;

    /// <summary>Gives the declarations of a file, with their members down to 16 levels.</summary>
    public static ImmutableArray<OutlineItem> GetOutline(SyntaxTree tree) => Below(Require.NotNull(tree).GetRoot(), MaxDepth);

    private static ImmutableArray<OutlineItem> Below(SyntaxNode container, int depth)
    {
        var nodes = depth == 0 ? [] : container.DescendantNodes(node => node == container || IsTransparent(node));
        return [.. nodes.Select(node => ItemOf(node, depth)).OfType<OutlineItem>().Where(item => !item.Name.IsMissing)];
    }

    private static bool IsTransparent(SyntaxNode node) =>
        node is DeclarationBlockSyntax or ConditionalDeclarationSyntax or EnumSetDeclarationSyntax or VariableDeclarationSyntax;

    private static OutlineItem? ItemOf(SyntaxNode node, int depth) => node switch
    {
        ClassDeclarationSyntax type => new(type.Identifier, SymbolKind.Type, node, Below(node, depth - 1)),
        EnumDeclarationSyntax type => new(type.Identifier, SymbolKind.Type, node, Below(node, depth - 1)),
        FunctionDeclarationSyntax function => new(function.Identifier, SymbolKind.Function, node, []),
        VariableDeclaratorSyntax variable => new(variable.Identifier, SymbolKind.Field, node, []),
        EnumMemberSyntax member => new(member.Identifier, SymbolKind.EnumMember, node, []),
        AliasDeclarationSyntax alias => new(alias.Identifier, SymbolKind.Alias, node, []),
        DecoratorDeclarationSyntax decorator => new(decorator.Identifier, SymbolKind.Decorator, node, []),
        _ => null,
    };
}
