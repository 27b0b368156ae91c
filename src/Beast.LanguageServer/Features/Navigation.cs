using StreamJsonRpc;

namespace Beast.LanguageServer.Features;

internal sealed class Navigation(Session session)
{
    private const int MaxSymbols = 500;

    [JsonRpcMethod("textDocument/definition", UseSingleObjectParameterDeserialization = true)]
    public Task<FileRange[]> DefinitionAsync(PositionParams request, CancellationToken cancellation) =>
        session.AnswerAsync(
            request,
            (model, token) =>
                (SymbolAt(model, request.Position, token)?.Locations ?? [])
                    .Where(place => place.IsInSource)
                    .Select(session.Addresses.Of)
                    .ToArray(),
            cancellation);

    [JsonRpcMethod("textDocument/references", UseSingleObjectParameterDeserialization = true)]
    public Task<FileRange[]> ReferencesAsync(ReferenceParams request, CancellationToken cancellation) =>
        session.AnswerAsync<FileRange[]>(request, (model, token) =>
        {
            if (SymbolAt(model, request.Position, token) is not { } symbol)
                return [];
            var unwanted = request.Context?.IncludeDeclaration == false ? symbol.Locations : [];
            return [.. SymbolFinder.FindReferences(model.Compilation, symbol, token).Except(unwanted).Select(session.Addresses.Of)];
        }, cancellation);

    [JsonRpcMethod("textDocument/documentSymbol", UseSingleObjectParameterDeserialization = true)]
    public Task<object[]> DocumentSymbolsAsync(DocumentParams request, CancellationToken cancellation) =>
        session.AnswerAsync(
            request,
            (model, _) => Describe(OutlineService.GetOutline(model.SyntaxTree), model.SyntaxTree, isMember: false),
            cancellation);

    [JsonRpcMethod("workspace/symbol", UseSingleObjectParameterDeserialization = true)]
    public Task<object[]> WorkspaceSymbolsAsync(QueryParams request, CancellationToken cancellation) => session.AnswerAsync(
        token =>
        {
            var open = session
                    .Documents.Where(document => Workspace.IsSourcePath(document.Path))
                    .Select(document => session.Projects.Open(document.Path, token).Project);
            var trees = session
                    .Folders.Where(Directory.Exists)
                    .Select(folder => session.Projects.Workspace.OpenProject(folder, token))
                    .Concat(open)
                    .SelectMany(project => project.Compilation.SyntaxTrees)
                    .DistinctBy(tree => tree.FilePath);
            return trees.SelectMany(tree => Flatten(OutlineService.GetOutline(tree), null))
                .Where(found => Matches(found.Item.Name.Text, request.Query))
                .OrderBy(found => found.Item.Name.Text.Length)
                .Take(MaxSymbols)
                .Select(object (found) => new
                {
                    name = found.Item.Name.Text,
                    kind = KindOf(found.Item, found.Container is not null),
                    containerName = found.Container,
                    location = session.Addresses.Of(found.Item.Name.GetLocation()),
                })
                .ToArray();
        },
        cancellation);

    internal static ISymbol? SymbolAt(SemanticModel model, Position position, CancellationToken cancellation) =>
        SymbolFinder.FindSymbol(
            model,
            SymbolFinder.FindName(model.SyntaxTree, model.SyntaxTree.GetText().OffsetOf(position)),
            cancellation);

    private static object[] Describe(ImmutableArray<OutlineItem> items, SyntaxTree tree, bool isMember) =>
    [
        .. items.Select(item => new
        {
            name = item.Name.Text,
            kind = KindOf(item, isMember),
            range = tree.RangeOf(item.Syntax.Span),
            selectionRange = tree.RangeOf(item.Name.Span),
            children = Describe(item.Children, tree, isMember: true),
        }),
    ];

    private static IEnumerable<(OutlineItem Item, string? Container)> Flatten(ImmutableArray<OutlineItem> items, string? container) =>
        items.SelectMany(item => Flatten(item.Children, item.Name.Text).Prepend((item, container)));

    /// <summary>Whether the name has the query's letters, in order.</summary>
    private static bool Matches(string name, string query) =>
        name.Aggregate(0, (matched, c) =>
            matched < query.Length && char.ToUpperInvariant(c) == char.ToUpperInvariant(query[matched]) ? matched + 1 : matched) == query.Length;

    private static OutlineKind KindOf(OutlineItem item, bool isMember) => item.Kind switch
    {
        SymbolKind.Type or SymbolKind.Alias => item.Syntax is EnumDeclarationSyntax ? OutlineKind.Enum : OutlineKind.Class,
        SymbolKind.Function when isMember => item.Name.Text == "#ctor" ? OutlineKind.Constructor : OutlineKind.Method,
        SymbolKind.Function or SymbolKind.Decorator => OutlineKind.Function,
        SymbolKind.EnumMember => OutlineKind.EnumMember,
        _ => isMember ? OutlineKind.Field : OutlineKind.Variable,
    };

    private enum OutlineKind
    {
        Class = 5,
        Method = 6,
        Field = 8,
        Constructor = 9,
        Enum = 10,
        Function = 12,
        Variable = 13,
        EnumMember = 22,
    }
}
