using Beast.Semantics.Symbols;

namespace Beast.Workspaces;

/// <summary>Goes from names in the source to symbols, and back.</summary>
public static class SymbolFinder
{
    /// <summary>Gives the name that holds a position or ends at it, or an absent token.</summary>
    public static SyntaxToken FindName(SyntaxTree tree, int position)
    {
        Require.Within(position, Require.NotNull(tree).Length);
        foreach (var at in (int[])[position, position - 1])
        {
            if (at >= 0
                && at < tree.Length
                && tree.GetRoot().FindToken(at) is { Kind: SyntaxKind.IdentifierToken } token
                && token.Span.Contains(at))
                return token;
        }

        return default;
    }

    /// <summary>Gives the symbol that a name declares or stands for, if it is just one.</summary>
    public static ISymbol? FindSymbol(SemanticModel model, SyntaxToken name, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(model);
        if (name.Parent is not { } node)
            return null;
        if (IsDeclaration(name))
            return model.GetDeclaredSymbol(node, cancellationToken);

        var info = model.GetSymbolInfo(node.Parent as ModuleNameSyntax ?? node, cancellationToken);
        return info.Symbol ?? (info.CandidateSymbols is [var only] ? only : null);
    }

    /// <summary>Gives every name outside the standard library that declares or uses a symbol, in any of its instances.</summary>
    public static ImmutableArray<Location> FindReferences(
        Compilation compilation,
        ISymbol symbol,
        CancellationToken cancellationToken = default)
    {
        var own = Require.NotNull(compilation).Adopt(symbol);
        return
        [
            .. FindUses(compilation, own, cancellationToken)
                .Where(use => use.Symbol is not null && HaveSameDeclaration(use.Symbol, own))
                .Select(use => use.Name.GetLocation())
                .Distinct(),
        ];
    }

    /// <summary>Gives the names in a part of a file that are spelt in a given way, without looking at the rest of its tree.</summary>
    public static IEnumerable<SyntaxToken> FindNames(SyntaxNode scope, string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        var start = Require.NotNull(scope).FullSpan.Start;
        var text = scope.SyntaxTree.GetText().ToString(scope.FullSpan);
        for (var index = text.IndexOf(name, StringComparison.Ordinal);
            index >= 0 && name != "";
            index = text.IndexOf(name, index + name.Length, StringComparison.Ordinal))
        {
            var end = index + name.Length;
            if ((end < text.Length && char.IsAsciiLetterOrDigit(text[end])) || (index > 0 && char.IsAsciiLetter(text[index - 1])))
                continue;
            if (scope.FindToken(start + index) is { Kind: SyntaxKind.IdentifierToken } token
                && token.SpanStart == start + index
                && token.Text == name)
                yield return token;
        }
    }

    internal static bool IsDeclaration(SyntaxToken name) =>
        name.Parent
            is not (IdentifierNameSyntax
                or InferredNameSyntax
                or DecoratorSyntax
                or UserLiteralExpressionSyntax
                or BreakStatementSyntax
                or ContinueStatementSyntax);

    internal static bool HaveSameDeclaration(ISymbol left, ISymbol right) =>
        left.Name == right.Name && (left.Locations, right.Locations) is ([var mine, ..], [var theirs, ..])
            ? mine == theirs
            : left.Equals(right);

    internal static IEnumerable<SyntaxTree> UserTrees(Compilation compilation) =>
        compilation.SyntaxTrees.Union(compilation.Modules.Where(module => !module.IsStandardLibrary).Select(module => module.SyntaxTree));

    /// <summary>The syntax outside which nothing can name the symbol.</summary>
    internal static IEnumerable<SyntaxNode> ScopesOf(Compilation compilation, ISymbol symbol) =>
        IsLocal(symbol)
        && symbol.DeclaringSyntax?.Ancestors().FirstOrDefault(node => node is DeclarationSyntax { Parent: not StatementSyntax })
            is { } owner
            ? [owner]
            : UserTrees(compilation).Select(tree => tree.GetRoot());

    /// <summary>
    /// Whether the symbol is unknown outside its function. The parameters of a class or decorator can be read as members.
    /// </summary>
    internal static bool IsLocal(ISymbol symbol) =>
        symbol.Kind == SymbolKind.Local
        || (symbol.Kind == SymbolKind.Parameter
            && symbol.DeclaringSyntax?.Parent?.Parent is not (ClassDeclarationSyntax or DecoratorDeclarationSyntax));

    /// <summary>Each name that is spelt like the symbol and could reach it, with what it stands for in each instance around it.</summary>
    internal static IEnumerable<(SyntaxToken Name, ISymbol? Symbol)> FindUses(
        Compilation compilation,
        ISymbol symbol,
        CancellationToken cancellation)
    {
        foreach (var scope in ScopesOf(compilation, symbol))
        {
            InstanceModels? models = null;
            foreach (var name in FindNames(scope, symbol.Name.Split('.')[^1]))
            {
                models ??= new InstanceModels(compilation.GetSemanticModel(scope.SyntaxTree), cancellation);
                foreach (var meaning in models.Around(name.Parent!).Select(model => FindSymbol(model, name, cancellation)).Distinct())
                    yield return (name, meaning);
            }
        }
    }
}
