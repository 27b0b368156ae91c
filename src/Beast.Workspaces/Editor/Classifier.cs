namespace Beast.Workspaces;

/// <summary>A name with what it stands for.</summary>
public sealed class ClassifiedName
{
    internal ClassifiedName(TextSpan span, ISymbol symbol, bool isDeclaration) =>
        (Span, Symbol, IsDeclaration) = (span, symbol, isDeclaration);

    /// <summary>The name.</summary>
    public TextSpan Span { get; }

    /// <summary>Its symbol.</summary>
    public ISymbol Symbol { get; }

    /// <summary>Whether this is where it is declared.</summary>
    public bool IsDeclaration { get; }
}

/// <summary>Tells an editor what only the compiler knows about how to colour a file.</summary>
public static class Classifier
{
    /// <summary>Gives the names in a span that stand for a symbol, in source order.</summary>
    public static ImmutableArray<ClassifiedName> GetClassifiedNames(
        SemanticModel model,
        TextSpan span,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(model);
        var names = new List<ClassifiedName>();
        foreach (var node in model.SyntaxTree.GetRoot().DescendantNodes(node => node.FullSpan.IntersectsWith(span)))
        {
            foreach (var token in node.ChildTokens()
                    .Where(token => token is { Kind: SyntaxKind.IdentifierToken, IsMissing: false } && token.Span.IntersectsWith(span)))
            {
                if (SymbolFinder.FindSymbol(model, token, cancellationToken) is { } symbol)
                    names.Add(new ClassifiedName(token.Span, symbol, SymbolFinder.IsDeclaration(token)));
            }
        }

        return [.. names.OrderBy(name => name.Span.Start)];
    }

    /// <summary>Gives the outermost branches of <c>@ctime if</c> and <c>@ctime switch</c> that were not compiled.</summary>
    public static ImmutableArray<TextSpan> GetInactiveSpans(SemanticModel model, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(model);
        var spans = new List<TextSpan>();
        foreach (var decorator in SymbolFinder
                .FindNames(model.SyntaxTree.GetRoot(), "ctime")
                .Select(name => name.Parent)
                .OfType<DecoratorSyntax>())
        {
            IEnumerable<SyntaxNode?> branches = decorator.Parent switch
            {
                _ when spans.Exists(inactive => inactive.Contains(decorator.Span)) => [],
                ConditionalDeclarationSyntax choice => [choice.Declaration, choice.Else],
                DecoratedStatementSyntax { Statement: IfStatementSyntax choice } => [choice.Statement, choice.Else?.Statement],
                DecoratedStatementSyntax { Statement: SwitchStatementSyntax choice } => choice.Sections,
                _ => [],
            };

            // Where no branch counts because the whole function has no instance, nothing is known.
            if (branches.Any() && model.IsCompiled(decorator.Parent!, cancellationToken))
                spans.AddRange(
                    branches
                        .OfType<SyntaxNode>()
                        .Where(branch => !model.IsCompiled(branch, cancellationToken))
                        .Select(branch => branch.Span));
        }

        return [.. spans.OrderBy(span => span.Start)];
    }
}
