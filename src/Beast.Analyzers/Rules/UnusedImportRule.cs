namespace Beast.Analyzers.Rules;

internal sealed class UnusedImportRule : DiagnosticAnalyzer
{
    private static readonly DiagnosticDescriptor Rule = new("unusedImport", DiagnosticSeverity.Warning, "Nothing of '{0}' is used here")
    {
        Title = "An import is not used",
        Description =
            "No name in its scope could come from that module. "
            + "The fix is offered unless the module has static variables, which importing it constructs.",
        Example = "import std.math;",
    };

    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => [Rule];

    public override void Initialize(AnalysisContext context) => context.RegisterSyntaxNodeAction<ImportDeclarationSyntax>((file, import) =>
    {
        if (import.Decorators.Has("global") || import.Parent is ConditionalDeclarationSyntax or DeclarationBlockSyntax
            || file.SemanticModel.GetSymbolInfo(import.Name, file.CancellationToken).Symbol is not IModuleSymbol module)
        {
            return;
        }

        // Going by spelling also covers the code that is not compiled under the present flags.
        var scope = import.FirstAncestorOrSelf<FunctionDeclarationSyntax>() ?? import.Parent!;
        var passesOn = module.SyntaxTree.GetRoot().DescendantNodes(IsContainer)
            .Any(node => node is DecoratorSyntax { Identifier.Text: "global" });
        var offered = import.Alias is { } alias
            ? [alias.Identifier.Text]
            : OutlineService.GetOutline(module.SyntaxTree).Select(item => item.Name.Text).Reverse()
                .Append(import.Name.Parts[^1].Identifier.Text);
        if ((passesOn && import.Alias is null) || offered.Any(name => name[0] == '#' || SymbolFinder.FindNames(scope, name).Any(IsUse)))
            return;

        var diagnostic = Diagnostic.Create(Rule, import.GetLocation(), module.Name);
        var isInert = module.IsStandardLibrary || !module.SyntaxTree.GetRoot().DescendantNodes().Any(MayConstructStatics);
        var isInList = import.Parent is not StatementSyntax statement || statement.Parent is BlockSyntax;
        file.ReportDiagnostic(isInert && isInList ? diagnostic.WithFix(Shapes.Removal("Remove the import", import)) : diagnostic);
    });

    private static bool IsContainer(SyntaxNode node) =>
        node is CompilationUnitSyntax or DeclarationBlockSyntax or ConditionalDeclarationSyntax or ImportDeclarationSyntax;

    private static bool IsUse(SyntaxToken name) => name.Parent is IdentifierNameSyntax { Parent: not ModuleNameSyntax } or DecoratorSyntax;

    private static bool MayConstructStatics(SyntaxNode node) => node is DecoratorSyntax { Identifier.Text: "static" or "export" }
        or ClassDeclarationSyntax { Keyword.Kind: SyntaxKind.SingletonKeyword }
        or VariableDeclarationSyntax { Parent: not (DeclarationStatementSyntax or ClassDeclarationSyntax) }
        or ImportDeclarationSyntax { Name.Parts: [{ Identifier.Text: not "std" }, ..] };
}
