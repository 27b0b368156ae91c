namespace Beast.Workspaces;

/// <summary>The models of all instances of a file's generics. Each may compile other branches, and find other members.</summary>
internal sealed class InstanceModels(SemanticModel first, CancellationToken cancellation)
{
    private readonly Dictionary<SyntaxNode, List<SemanticModel>> _byDeclaration = [];

    /// <summary>The default model, and one for each instance of the generics that hold a node.</summary>
    public IEnumerable<SemanticModel> Around(SyntaxNode node) => node
        .Ancestors()
        .Where(outer => outer is FunctionDeclarationSyntax or LambdaExpressionSyntax or ClassDeclarationSyntax { ParameterList: not null })
        .SelectMany(Of)
        .Prepend(first);

    private List<SemanticModel> Of(SyntaxNode declaration)
    {
        if (_byDeclaration.TryGetValue(declaration, out var known))
            return known;

        // Listing instances checks the whole program, which a plain function must not cost.
        var symbol = first.GetDeclaredSymbol(declaration, cancellation);
        var instances = symbol is IFunctionSymbol { IsGeneric: true } or ITypeSymbol
            ? first.Compilation.GetInstances(symbol, cancellation)
            : [];
        return _byDeclaration[declaration] = [.. instances.Select(first.WithInstance)];
    }
}
