namespace Beast.Analyzers.Rules;

internal sealed class UnusedPrivateRule : DiagnosticAnalyzer
{
    private static readonly DiagnosticDescriptor Rule = new(
        "unusedPrivateMember",
        DiagnosticSeverity.Warning,
        "'{0}' is private and never used")
    {
        Title = "A private declaration is never used",
        Description = "Nothing in its module names it, and nothing else can. A file that uses reflection is not checked.",
        Example = "@private Int helper() = 1;",
    };

    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => [Rule];

    public override void Initialize(AnalysisContext context) => context.RegisterSyntaxTreeAction((file, tree) =>
    {
        var root = tree.GetRoot();
        if (!SymbolFinder.FindNames(root, "private").Any() || SymbolFinder.FindNames(root, "friend").Any() || Shapes.UsesReflection(root))
            return;

        var used = root.DescendantNodes().Where(node => node is IdentifierNameSyntax or InferredNameSyntax or DecoratorSyntax)
            .Select(node => node.ChildTokens().Last().Text).ToHashSet();
        for (var pending = new Stack<OutlineItem>(OutlineService.GetOutline(tree)); pending.TryPop(out var item);)
        {
            foreach (var child in item.Children)
                pending.Push(child);
            if (!used.Contains(item.Name.Text)
                        && !IsUsedUnnamed(item)
                        && file.SemanticModel.GetDeclaredSymbol(item.Syntax, file.CancellationToken)
                            is { DeclaredAccessibility: Accessibility.Private } symbol
                        && symbol is not IVariableSymbol { Type.IsTriviallyDestructible: false, Type.Name: not ("String" or "List") })
            {
                file.ReportDiagnostic(Diagnostic.Create(Rule, item.Name.GetLocation(), item.Name.Text));
            }
        }
    });

    private static bool IsUsedUnnamed(OutlineItem item) =>
        item.Name.Text is ['#' or '_', ..] or "main"
        || item.Kind == SymbolKind.EnumMember
        || (item.Syntax is FunctionDeclarationSyntax function && function.Decorators.Has("override", "final", "export"));
}
