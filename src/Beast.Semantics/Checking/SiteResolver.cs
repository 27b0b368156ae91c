using System.Collections.Concurrent;

namespace Beast.Semantics.Checking;

/// <summary>Finds what a site stands for in the trees of one snapshot.</summary>
internal sealed class SiteResolver(Snapshot snapshot)
{
    private readonly ConcurrentDictionary<Declaration, SyntaxNode?> roots = new();

    /// <summary>The node; for a site that is a whole declaration, the part of it that declares that one name.</summary>
    public SyntaxNode? NodeOf(IrSite site)
    {
        if (site.Declaration is not Declaration declaration)
            return null;
        if (site.Ordinal > 0)
            return roots.GetOrAdd(declaration, wanted => Find(wanted, out _)) is { } root && site.Ordinal < root.Green.NodeCount ? root.FindOrdinal(site.Ordinal) : null;
        return Find(declaration, out var part) switch
        {
            VariableDeclarationSyntax variables => variables.Variables[part],
            EnumDeclarationSyntax type when declaration.Kind == DeclarationKind.EnumMember => type.Values[part],
            EnumSetDeclarationSyntax sets => sets.Values[part],
            ClassDeclarationSyntax type when declaration.Kind == DeclarationKind.ClassParameter =>
                type.ParameterList!.Parameters.Where(parameter => parameter.Identifier.Kind != SyntaxKind.None).ElementAt(part),
            var whole => whole,
        };
    }

    public Location LocationOf(IrSite site) => NodeOf(site) is { } node ? Location.Create(node.SyntaxTree, SpanOf(node)) : Location.None;

    public IrLocation? Locate(IrSite site) =>
        NodeOf(site) is { } node && node.SyntaxTree.GetLineSpan(SpanOf(node)) is var span ? new IrLocation(span.Path, span.Start.Line + 1, span.Start.Character + 1) : null;

    /// <summary>A declaration is pointed at by its name, and a statement that holds others by its keyword.</summary>
    public static TextSpan SpanOf(SyntaxNode node) => (node switch
    {
        FunctionDeclarationSyntax n => n.Identifier,
        ClassDeclarationSyntax n => n.Identifier,
        EnumDeclarationSyntax n => n.Identifier,
        AliasDeclarationSyntax n => n.Identifier,
        DecoratorDeclarationSyntax n => n.Identifier,
        VariableDeclaratorSyntax n => n.Identifier,
        EnumMemberSyntax n => n.Identifier,
        ParameterSyntax n => n.Identifier,
        SimpleVariableSyntax n => n.Identifier,
        ExceptDeclarationSyntax n => n.Identifier,
        LambdaExpressionSyntax n => n.ArrowToken,
        CompilationUnitSyntax or ConditionalDeclarationSyntax or DeclarationBlockSyntax or BlockSyntax or IfStatementSyntax or WhileStatementSyntax or DoStatementSyntax or ForStatementSyntax
            or ForEachStatementSyntax or SwitchStatementSyntax or SwitchSectionSyntax or TryStatementSyntax or DecoratedStatementSyntax => node.GetFirstToken(),
        _ => default,
    }) is { Kind: not SyntaxKind.None } token ? token.Span : node.Span;

    private SyntaxNode? Find(Declaration declaration, out int part)
    {
        part = 0;
        return snapshot.Modules.Get(declaration.Module, default)?.Find(declaration, out part);
    }
}
