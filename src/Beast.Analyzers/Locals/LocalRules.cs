namespace Beast.Analyzers.Locals;

/// <summary>A local variable or parameter, with the names in its scope that are spelt like it. Some of those may mean another variable.</summary>
internal sealed record Variable(SyntaxToken Name, ExpressionSyntax? Type, FunctionDeclarationSyntax Function, List<IdentifierNameSyntax> Uses)
{
    public SyntaxNode Syntax => Name.Parent!;

    public ExpressionSyntax? Value => (Syntax as VariableDeclaratorSyntax)?.Initializer?.Value;

    /// <summary>Its declaration, if that is a statement.</summary>
    public VariableDeclarationSyntax? Declaration => Syntax.Parent as VariableDeclarationSyntax;

    public ITypeSymbol? FindType(FileAnalysisContext file) => (file.SemanticModel.GetDeclaredSymbol(Syntax, file.CancellationToken) as IVariableSymbol)?.Type;
}

/// <summary>A rule about one variable at a time.</summary>
internal abstract class LocalRule
{
    public abstract DiagnosticDescriptor Descriptor { get; }

    public abstract Diagnostic? Check(Variable variable, FileAnalysisContext file);
}

/// <summary>Finds the variables of each function and their uses once, for all the rules about them.</summary>
internal sealed class LocalRules(params LocalRule[] rules) : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => [.. rules.Select(rule => rule.Descriptor)];

    public override void Initialize(AnalysisContext context) => context.RegisterSyntaxNodeAction<FunctionDeclarationSyntax>((file, function) =>
    {
        foreach (var variable in VariablesOf(function))
        {
            foreach (var rule in rules)
            {
                if (rule.Check(variable, file) is { } diagnostic)
                    file.ReportDiagnostic(diagnostic);
            }
        }
    });

    private static List<Variable> VariablesOf(FunctionDeclarationSyntax function)
    {
        var variables = new List<Variable>();
        var byName = new Dictionary<string, List<(Variable Variable, int ScopeEnd)>>();
        foreach (var node in function.DescendantNodes())
        {
            if (node is IdentifierNameSyntax name)
            {
                if ((name.Parent as MemberAccessExpressionSyntax)?.Name != name && byName.TryGetValue(name.Identifier.Text, out var namesakes))
                {
                    while (namesakes is [.., var last] && last.ScopeEnd <= name.SpanStart)
                        namesakes.RemoveAt(namesakes.Count - 1);
                    foreach (var (variable, _) in namesakes)
                        variable.Uses.Add(name);
                }
            }
            else if (Declared(node, function) is { } variable)
            {
                variables.Add(variable);
                byName.TryAdd(variable.Name.Text, []);
                byName[variable.Name.Text].Add((variable, ScopeOf(node, function).Span.End));
            }
        }

        // The result type comes first in the text, but can name the parameters.
        foreach (var name in function.ReturnType.DescendantNodesAndSelf().OfType<IdentifierNameSyntax>())
            variables.Find(variable => variable.Syntax is ParameterSyntax && variable.Name.Text == name.Identifier.Text)?.Uses.Add(name);
        return variables;
    }

    private static Variable? Declared(SyntaxNode node, FunctionDeclarationSyntax function) => node switch
    {
        VariableDeclaratorSyntax variable => new(variable.Identifier, (node.Parent as VariableDeclarationSyntax)?.Type ?? ((DeclarationExpressionSyntax)node.Parent!).Type, function, []),
        ParameterSyntax { Identifier.Kind: SyntaxKind.IdentifierToken } parameter => new(parameter.Identifier, parameter.Type, function, []),
        SimpleVariableSyntax variable => new(variable.Identifier, variable.Type, function, []),
        _ => null,
    };

    // A decorator may be @noscope, which lets variables out of a block.
    private static SyntaxNode ScopeOf(SyntaxNode declarator, FunctionDeclarationSyntax function) =>
        declarator.FirstAncestorOrSelf<BlockSyntax>() is { } block && !block.Ancestors().Any(outer => outer is DecoratedStatementSyntax) ? block : function;
}
