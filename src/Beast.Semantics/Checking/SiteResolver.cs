using System.Collections.Concurrent;

namespace Beast.Semantics.Checking;

/// <summary>Finds what a site stands for in the trees of one snapshot.</summary>
internal sealed class SiteResolver(Snapshot snapshot)
{
    private readonly ConcurrentDictionary<Declaration, NodeIndex?> _indices = new();

    /// <summary>The node; for a site that is a whole declaration, the part of it that declares that one name.</summary>
    public SyntaxNode? NodeOf(IrSite site)
    {
        if (site.Declaration is not Declaration declaration)
            return null;
        if (site.Ordinal == 0)
            return snapshot.Modules.DeclaringNodeOf(declaration);
        return _indices.GetOrAdd(declaration, IndexOf) is { } nodes && site.Ordinal < nodes.Count ? nodes[site.Ordinal] : null;
    }

    public Location LocationOf(IrSite site) => NodeOf(site) is { } node ? Location.Create(node.SyntaxTree, SpanOf(node)) : Location.None;

    public IrLocation? Locate(IrSite site) => NodeOf(site) is { } node && node.SyntaxTree.GetLineSpan(SpanOf(node)) is var span
        ? new IrLocation(span.Path, span.Start.Line + 1, span.Start.Character + 1)
        : null;

    /// <summary>A declaration is pointed at by its name, and a statement that holds others by its keyword.</summary>
    private static TextSpan SpanOf(SyntaxNode node)
    {
        var token = node switch
        {
            LambdaExpressionSyntax lambda => lambda.ArrowToken,
            CompilationUnitSyntax or ConditionalDeclarationSyntax or DeclarationBlockSyntax or BlockSyntax or IfStatementSyntax
                or WhileStatementSyntax or DoStatementSyntax or ForStatementSyntax or ForEachStatementSyntax or SwitchStatementSyntax
                or SwitchSectionSyntax or TryStatementSyntax or DecoratedStatementSyntax => node.GetFirstToken(),
            _ => node.DeclaredName(),
        };
        return token.Kind == SyntaxKind.None ? node.Span : token.Span;
    }

    private NodeIndex? IndexOf(Declaration declaration) => snapshot.Modules.RootOf(declaration) is { } root ? new NodeIndex(root) : null;
}
