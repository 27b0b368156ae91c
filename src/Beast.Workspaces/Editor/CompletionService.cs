using Beast.Semantics.Declarations;
using Beast.Workspaces.Files;

namespace Beast.Workspaces;

/// <summary>What a completion stands for, when it is not a symbol.</summary>
public enum CompletionKind
{
    /// <summary>A declared or built-in symbol.</summary>
    Symbol,

    /// <summary>A keyword.</summary>
    Keyword,

    /// <summary>The next part of a module's name.</summary>
    Module,

    /// <summary>A built-in decorator.</summary>
    Decorator,
}

/// <summary>A word that can be written at some position.</summary>
public sealed class CompletionItem
{
    internal CompletionItem(string text, CompletionKind kind, ISymbol? symbol = null) => (Text, Kind, Symbol) = (text, kind, symbol);

    /// <summary>The word.</summary>
    public string Text { get; }

    /// <summary>What it stands for.</summary>
    public CompletionKind Kind { get; }

    /// <summary>The symbol, or the first of its overloads.</summary>
    public ISymbol? Symbol { get; }
}

/// <summary>Offers the words that make sense at a position: members, <c>:name</c>s, modules, decorators, or all that is in scope.</summary>
public static class CompletionService
{
    /// <summary>
    /// Gives the words, ordered by text and not filtered by what has been typed of them; none inside a comment or literal.
    /// </summary>
    public static ImmutableArray<CompletionItem> GetCompletions(
        SemanticModel model,
        int position,
        CancellationToken cancellationToken = default)
    {
        Require.Within(position, Require.NotNull(model).SyntaxTree.Length);
        var root = model.SyntaxTree.GetRoot();
        var token = root.FindToken(Math.Max(0, position - 1));
        if (position > 0
            && (SyntaxFacts.IsComment(root.FindTrivia(position - 1).Kind)
                || (SyntaxFacts.IsLiteral(token.Kind) && token.Span.Contains(position - 1))))
            return [];

        var isWord = token.Kind is SyntaxKind.IdentifierToken or SyntaxKind.ReservedWordToken || SyntaxFacts.IsKeywordKind(token.Kind);
        var before =
            token.SpanStart >= position || token.IsMissing || (isWord && position <= token.Span.End) ? token.GetPreviousToken() : token;
        var items = before switch
        {
            { Kind: SyntaxKind.ImportKeyword } or { Parent: ImportAliasSyntax, Kind: SyntaxKind.EqualsToken } => Modules(model, ""),
            { Kind: SyntaxKind.DotToken, Parent: ModuleNameSyntax name } => Modules(
                model,
                string.Concat(name.Parts.Where(part => part.SpanStart < before.SpanStart).Select(part => $"{part}."))),
            { Kind: SyntaxKind.DotToken, Parent: MemberAccessExpressionSyntax access } => Members(
                model,
                access.Expression,
                position,
                cancellationToken),
            { Kind: SyntaxKind.ColonToken, Parent: InferredNameSyntax inferred } => Expected(model, inferred, position, cancellationToken),
            { Kind: SyntaxKind.AtToken } => Words(BuiltInDecorators.UserVisibleNames, CompletionKind.Decorator)
                .Concat(Items(InScope().Where(symbol => symbol.Kind == SymbolKind.Decorator))),
            {
                Kind: SyntaxKind.ClassKeyword
                    or SyntaxKind.EnumKeyword
                    or SyntaxKind.SingletonKeyword
                    or SyntaxKind.AliasKeyword
                    or SyntaxKind.ModuleKeyword
            } => [],
            _ => Items(InScope().Where(symbol => symbol.Kind != SymbolKind.Decorator))
                .Concat(
                    Words(Enum.GetValues<SyntaxKind>().Where(SyntaxFacts.IsKeywordKind).Select(SyntaxFacts.GetText), CompletionKind.Keyword)),
        };
        return [.. items.DistinctBy(item => item.Text).OrderBy(item => item.Text, StringComparer.Ordinal)];

        ImmutableArray<ISymbol> InScope() => model.LookupSymbols(position, cancellationToken: cancellationToken);
    }

    private static IEnumerable<CompletionItem> Words(IEnumerable<string> words, CompletionKind kind) =>
        words.Select(word => new CompletionItem(word, kind));

    private static IEnumerable<CompletionItem> Items(IEnumerable<ISymbol> symbols) =>
        symbols
            .Where(symbol => SyntaxFacts.IsValidIdentifier(symbol.Name))
            .Select(symbol => new CompletionItem(symbol.Name, CompletionKind.Symbol, symbol));

    private static IEnumerable<CompletionItem> Members(
        SemanticModel model,
        ExpressionSyntax target,
        int position,
        CancellationToken cancellation)
    {
        var named = model.GetSymbolInfo(target, cancellation).Symbol;
        if (named is IModuleSymbol or ITypeSymbol)
            return Items(
                model
                    .LookupSymbols(position, named, cancellationToken: cancellation)
                    .Where(member => named is IModuleSymbol || member.IsStatic || IsSingleton(named)));
        return model.GetTypeInfo(target, cancellation).Type is { } type
            ? Items(
                model
                    .LookupSymbols(position, type.ReferencedType ?? type, cancellationToken: cancellation)
                    .Where(member => member.Name[0] != '#' && member.Kind != SymbolKind.EnumMember))
            : [];
    }

    private static bool IsSingleton(ISymbol symbol) =>
        symbol.DeclaringSyntax is ClassDeclarationSyntax { Keyword.Kind: SyntaxKind.SingletonKeyword };

    private static IEnumerable<CompletionItem> Expected(
        SemanticModel model,
        InferredNameSyntax name,
        int position,
        CancellationToken cancellation) =>
        Items(
            model
                .GetExpectedTypes(name, cancellation)
                .SelectMany(type => model.LookupSymbols(position, type, cancellationToken: cancellation))
                .Where(member => member.IsStatic));

    private static IEnumerable<CompletionItem> Modules(SemanticModel model, string prefix)
    {
        var onDisk = model
            .Compilation.Options.SourceDirectories.Select(folder => new DirectoryInfo(
                Path.Join(folder, prefix.Replace('.', Path.DirectorySeparatorChar))))
            .Where(folder => folder.Exists)
            .SelectMany(folder => folder.EnumerateFileSystemInfos("*", new EnumerationOptions()))
            .Where(entry =>
                entry.FullName != model.SyntaxTree.FilePath && (entry is DirectoryInfo || SourceFiles.HasSourceExtension(entry.Name)))
            .Select(entry => Path.GetFileNameWithoutExtension(entry.Name));
        var known = model
            .Compilation.Modules.Where(module => module.SyntaxTree != model.SyntaxTree)
            .Select(module => module.Name)
            .Concat(Compilation.StandardModuleNames)
            .Where(name => name.StartsWith(prefix, StringComparison.Ordinal))
            .Select(name => name[prefix.Length..].Split('.')[0]);
        return Words(known.Concat(onDisk).Where(SyntaxFacts.IsValidIdentifier), CompletionKind.Module);
    }
}
