namespace Beast.Analyzers.Naming;

/// <summary>
/// Makes the renames that cannot change a program, without compiling it again: the new name occurs nowhere that matters,
/// every old one is understood, and nothing else can see the name.
/// </summary>
internal sealed class SafeRenamer(Compilation compilation)
{
    private readonly Exposure _exposure = new(compilation);
    private readonly Lazy<ILookup<string, string>> _spellings = new(() => SpellingsIn(compilation.UserRoots()));

    public CodeFix? TryRename(SyntaxToken name, string newName, CancellationToken cancellation)
    {
        if (!SyntaxFacts.IsValidIdentifier(newName) || FindSymbol(name, cancellation) is not { } symbol)
            return null;

        // Two names that differ only in style may both be heading for the new one.
        var function = symbol.IsLocal() ? name.Parent!.FirstAncestorOrSelf<FunctionDeclarationSyntax>() : null;
        var spellings = function is null ? _spellings.Value : SpellingsIn([function]);
        if (spellings[Essence(newName)].Any(other => other != name.Text && (other == newName || Converts(other, newName))))
            return null;

        var changes = new List<FileChange>();
        foreach (var use in (function is null ? compilation.UserRoots() : [function]).SelectMany(NamesakesIn))
        {
            if (FindSymbol(use, cancellation) is not { } meant || meant.Name != name.Text)
                return null;
            if (GroupOf(meant) != GroupOf(symbol))
                continue;
            if (!MayRename(use, meant, newName, cancellation))
                return null;
            changes.Add(new FileChange(use.SyntaxTree!, new TextChange(use.Span, newName)));
        }

        return CodeFix.Create($"Rename to '{newName}'", name.SyntaxTree!, changes);

        IEnumerable<SyntaxToken> NamesakesIn(SyntaxNode scope) => SymbolFinder.FindNames(scope, name.Text);
    }

    private static bool Converts(string other, string newName) => Casing.IsUpper(other) != Casing.IsUpper(newName)
        && (Casing.IsUpper(newName) ? Casing.ToUpper(other) : Casing.ToLower(other)) == newName;

    private static string Essence(string name) => name.Replace("_", "").ToUpperInvariant();

    private static ILookup<string, string> SpellingsIn(IEnumerable<SyntaxNode> scopes) => scopes
        .SelectMany(scope => scope.DescendantTokens())
        .Where(token => token.Kind == SyntaxKind.IdentifierToken)
        .Select(token => token.Text)
        .Distinct()
        .ToLookup(Essence);

    /// <summary>Namesakes of one group are renamed together, so that overloads, overrides and what generics ask for stay in step.</summary>
    private static SymbolKind GroupOf(ISymbol symbol) => symbol.Kind switch
    {
        _ when symbol.IsLocal() => SymbolKind.Local,
        SymbolKind.Parameter or SymbolKind.Function or SymbolKind.EnumMember => SymbolKind.Field,
        var other => other,
    };

    private ISymbol? FindSymbol(SyntaxToken name, CancellationToken cancellation) =>
        SymbolFinder.FindSymbol(compilation.GetSemanticModel(name.SyntaxTree!), name, cancellation);

    private bool MayRename(SyntaxToken use, ISymbol meant, string newName, CancellationToken cancellation)
    {
        if (meant.Locations is not [{ SourceTree: { } home } declared, ..]
            || !compilation.SyntaxTrees.Contains(home)
            || !compilation.SyntaxTrees.Contains(use.SyntaxTree!)
            || Clashes.Exist(compilation.GetSemanticModel(use.SyntaxTree!), use, meant, newName, cancellation))
        {
            return false;
        }

        // A namesake may be named well, as the function `keyUp` is beside `Key.keyUp`.
        return !use.GetLocation().Equals(declared)
            || (NameStyles.AdviceFor(use, meant)?.NewName == newName && !_exposure.IsExposed(meant, cancellation));
    }
}
