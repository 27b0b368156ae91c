namespace Beast.Analyzers.Locals;

/// <summary>
/// A local variable or parameter, with the names in its scope that are spelt like it. Some of those may mean another variable.
/// </summary>
internal sealed class Variable(SyntaxToken name, ExpressionSyntax? type, FunctionDeclarationSyntax function)
{
    /// <summary>The variable of the same name that was in scope where this one is declared.</summary>
    private Variable? _hidden;
    private int _scopeEnd;

    public SyntaxToken Name => name;

    public ExpressionSyntax? Type => type;

    public FunctionDeclarationSyntax Function => function;

    public List<IdentifierNameSyntax> Uses { get; } = [];

    public SyntaxNode Syntax => name.Parent!;

    public ExpressionSyntax? Value => (Syntax as VariableDeclaratorSyntax)?.Initializer?.Value;

    /// <summary>Its declaration, if that is a statement.</summary>
    public VariableDeclarationSyntax? Declaration => Syntax.Parent as VariableDeclarationSyntax;

    public static List<Variable> AllIn(FunctionDeclarationSyntax function)
    {
        var variables = new List<Variable>();
        Dictionary<string, Variable?>? latest = null;
        foreach (var node in function.DescendantNodesAndSelf())
        {
            if (node is IdentifierNameSyntax use)
            {
                for (var namesake = InScope(use.Identifier); namesake is not null && !IsMember(use); namesake = namesake._hidden)
                    namesake.Uses.Add(use);
            }
            else if (DeclaredBy(node, function) is { } variable)
            {
                (variable._hidden, variable._scopeEnd) = (InScope(variable.Name), ScopeOf(node, function).Span.End);
                (latest ??= [])[variable.Name.Text] = variable;
                variables.Add(variable);
            }
        }

        // The result type comes first in the text, but can name the parameters.
        foreach (var variable in function.ReturnType is IdentifierNameSyntax
            && latest?.ContainsKey(function.ReturnType.GetFirstToken().Text) != true
                ? []
                : variables)
            variable.Uses.AddRange(variable.Syntax is ParameterSyntax ? NamesIn(function.ReturnType, variable.Name.Text) : []);
        return variables;

        Variable? InScope(SyntaxToken name)
        {
            if (latest is null || !latest.TryGetValue(name.Text, out var found))
                return null;
            while (found?._scopeEnd <= name.SpanStart)
                found = found._hidden;
            return found;
        }
    }

    public ITypeSymbol? FindType(FileAnalysisContext file) =>
        (file.SemanticModel.GetDeclaredSymbol(Syntax, file.CancellationToken) as IVariableSymbol)?.Type;

    private static bool IsMember(IdentifierNameSyntax name) => (name.Parent as MemberAccessExpressionSyntax)?.Name == name;

    private static IEnumerable<IdentifierNameSyntax> NamesIn(SyntaxNode scope, string name) =>
        scope.DescendantNodesAndSelf().OfType<IdentifierNameSyntax>().Where(use => use.Identifier.Text == name);

    private static Variable? DeclaredBy(SyntaxNode node, FunctionDeclarationSyntax function) => node switch
    {
        VariableDeclaratorSyntax variable => new(variable.Identifier, variable.DeclaredType(), function),
        ParameterSyntax { Identifier.Kind: SyntaxKind.IdentifierToken } parameter => new(parameter.Identifier, parameter.Type, function),
        SimpleVariableSyntax variable => new(variable.Identifier, variable.Type, function),
        _ => null,
    };

    /// <summary>The innermost block that has no decorator, since one may be <c>@noscope</c>, which lets variables out.</summary>
    private static SyntaxNode ScopeOf(SyntaxNode declarator, FunctionDeclarationSyntax function)
    {
        var scope = declarator;
        while (scope != function && (scope is not BlockSyntax || IsDecorated(scope)))
            scope = scope.Parent!;
        return scope;
    }

    private static bool IsDecorated(SyntaxNode block)
    {
        var owner = block.Parent;
        while (owner is ElseClauseSyntax or StatementSyntax and not (BlockSyntax or DecoratedStatementSyntax) or SwitchSectionSyntax)
            owner = owner.Parent;
        return owner is DecoratedStatementSyntax;
    }
}
