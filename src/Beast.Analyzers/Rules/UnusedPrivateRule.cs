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
        if (!SymbolFinder.FindNames(root, "private").Any() || SymbolFinder.FindNames(root, "friend").Any()
            || Shapes.ReflectiveNames.Any(root.Mentions))
        {
            return;
        }

        var uses = root.DescendantNodes().Where(node => node is IdentifierNameSyntax or InferredNameSyntax or DecoratorSyntax)
            .ToLookup(node => node.ChildTokens().Last().Text, node => node.SpanStart);
        for (var pending = new Stack<OutlineItem>(OutlineService.GetOutline(tree)); pending.TryPop(out var item);)
        {
            foreach (var child in item.Children)
                pending.Push(child);

            // A function that only calls itself is not used.
            if (uses[item.Name.Text].All(item.Syntax.Span.Contains)
                && !IsUsedUnnamed(item)
                && file.SemanticModel.GetDeclaredSymbol(item.Syntax, file.CancellationToken) is { } symbol
                && symbol.DeclaredAccessibility == Accessibility.Private
                && (symbol as IVariableSymbol)?.Type.EndsWithEffect() != true)
            {
                file.ReportDiagnostic(Diagnostic.Create(Rule, item.Name.GetLocation(), item.Name.Text));
            }
        }
    });

    private static bool IsUsedUnnamed(OutlineItem item) =>
        item.Name.Text is ['#' or '_', ..] or "main"
        || item.Kind == SymbolKind.EnumMember
        || (item.Syntax is FunctionDeclarationSyntax function && function.IsMarked("override", "final", "export"));
}
