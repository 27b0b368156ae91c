using Beast.Semantics.Declarations;
using Beast.Semantics.Symbols;

namespace Beast.Workspaces;

/// <summary>The edits of a rename, or why there are none.</summary>
public sealed class RenameResult
{
    internal RenameResult(ImmutableArray<FileChange> changes, string? problem) => (Changes, Problem) = (changes, problem);

    /// <summary>The edits, in any number of files.</summary>
    public ImmutableArray<FileChange> Changes { get; }

    /// <summary>Why the symbol cannot be renamed so; null if it can.</summary>
    public string? Problem { get; }
}

/// <summary>Renames a symbol with all its uses.</summary>
public static class Renamer
{
    /// <summary>
    /// Works out a rename, and refuses one after which the program has more errors or a name stands for something else.
    /// A virtual function is renamed with its overrides, and a getter with its setter.
    /// Names in strings and in code that was not compiled stay.
    /// </summary>
    public static RenameResult RenameSymbol(
        Compilation compilation,
        ISymbol symbol,
        string newName,
        CancellationToken cancellationToken = default)
    {
        symbol = Require.NotNull(compilation).Adopt(symbol);
        if (Refusal(compilation, symbol, Require.NotNull(newName)) is { } refusal)
            return new RenameResult([], refusal);

        var uses = SymbolFinder.FindUses(compilation, symbol, cancellationToken).Where(use => use.Symbol is not null).ToList();
        var family = Family(symbol, [.. uses.Select(use => use.Symbol!)]);
        var names = uses.Where(use => family.Exists(member => SymbolFinder.HaveSameDeclaration(member, use.Symbol!)))
            .Select(use => use.Name)
            .Distinct()
            .ToList();

        // A module that was only imported must be one of the compilation's own trees before it can be replaced.
        compilation = compilation.AddSyntaxTrees(names.Select(name => name.SyntaxTree!).Except(compilation.SyntaxTrees));

        ImmutableArray<FileChange> changes =
        [
            .. names.Select(name => new FileChange(name.SyntaxTree!, new TextChange(name.Span, newName))),
        ];
        var renamed = changes
            .GroupBy(edit => edit.Tree, edit => edit.Change)
            .ToDictionary(file => file.Key, file => file.Key.WithChangedText(file.Key.GetText().WithChanges(file), cancellationToken));
        var after = renamed.Aggregate(compilation, (current, file) => current.ReplaceSyntaxTree(file.Key, file.Value));
        var problem = NewError(compilation, after, cancellationToken) ?? Capture(compilation, after, renamed, newName, cancellationToken);
        return new RenameResult(problem is null ? changes : [], problem);
    }

    private static string? Refusal(Compilation compilation, ISymbol symbol, string newName) =>
        symbol switch
        {
            _ when !SyntaxFacts.IsValidIdentifier(newName) || newName.StartsWith('#') => $"'{newName}' cannot be a name.",
            { Kind: SymbolKind.Module } => "A module is named by its path; move its file instead.",
            { Name: ['#', ..] } => $"The compiler looks for '{symbol.Name}' by that name.",
            _ when symbol.Locations is not [{ SourceTree: { } tree }, ..] || !SymbolFinder.UserTrees(compilation).Contains(tree) =>
                $"'{symbol.Name}' is not declared in this project.",
            { DeclaringSyntax: FunctionDeclarationSyntax function }
                when function.Decorators.Any(decorator => decorator is { Identifier.Text: "extern", ArgumentList: null }) =>
                $"'{symbol.Name}' is the name of a C function; write @extern( \"{symbol.Name}\" ) first.",
            _ => null,
        };

    /// <summary>The symbol, and the functions of its name that are tied to it by overriding or as a property, however indirectly.</summary>
    private static List<ISymbol> Family(ISymbol symbol, List<ISymbol> namesakes)
    {
        List<ISymbol> family = [symbol];
        for (var index = 0; index < family.Count; index++)
        {
            var member = family[index];
            family.AddRange(
                namesakes
                    .Where(other =>
                        !family.Exists(known => SymbolFinder.HaveSameDeclaration(known, other))
                        && (Overrides(member, other) || Overrides(other, member) || AreOneProperty(member, other)))
                    .Distinct()
                    .ToList());
        }

        return family;
    }

    private static bool Overrides(ISymbol derived, ISymbol inherited) => derived is IFunctionSymbol { OverriddenFunctions: var overridden }
        && overridden.Any(function => SymbolFinder.HaveSameDeclaration(function, inherited));

    private static bool AreOneProperty(ISymbol left, ISymbol right) =>
        (left, right) is (FunctionSymbol one, FunctionSymbol other)
        && one.Entity.Has(Modifiers.Property)
        && other.Entity.Has(Modifiers.Property)
        && one.Entity.Declaration.Parent == other.Entity.Declaration.Parent;

    private static string? NewError(Compilation before, Compilation after, CancellationToken cancellation)
    {
        var known = Errors(before).Select(Key).ToHashSet();
        return Errors(after).FirstOrDefault(error => !known.Contains(Key(error))) is { } added
            ? $"The rename would cause an error. {added}"
            : null;

        IEnumerable<Diagnostic> Errors(Compilation compilation) =>
            compilation.GetDiagnostics(cancellation).Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);

        static string Key(Diagnostic error) => $"{error.Id} {error.Location.GetLineSpan().Path} {error.Location.GetLineSpan().Start.Line}";
    }

    // A rename keeps the shape of every tree, so the n-th token is the same one before and after.
    private static string? Capture(
        Compilation before,
        Compilation after,
        Dictionary<SyntaxTree, SyntaxTree> renamed,
        string newName,
        CancellationToken cancellation)
    {
        foreach (var tree in SymbolFinder.UserTrees(before))
        {
            var edited = renamed.GetValueOrDefault(tree, tree);
            foreach (var name in SymbolFinder.FindNames(edited.GetRoot(), newName).Where(name => !SymbolFinder.IsDeclaration(name)))
            {
                var original = tree.GetRoot()
                    .FindOrdinal(name.Parent!.Ordinal)
                    .ChildTokens()
                    .First(token => token.Kind == SyntaxKind.IdentifierToken);
                var was = SymbolFinder.FindSymbol(before.GetSemanticModel(tree), original, cancellation)?.DeclaringSyntax;
                var now = SymbolFinder.FindSymbol(after.GetSemanticModel(edited), name, cancellation)?.DeclaringSyntax;
                if (was?.Ordinal != now?.Ordinal || was?.SyntaxTree.FilePath != now?.SyntaxTree.FilePath)
                    return $"After the rename, the name at {original.GetLocation()} would stand for something else.";
            }
        }

        return null;
    }
}
