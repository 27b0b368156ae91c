using StreamJsonRpc;

namespace Beast.LanguageServer.Features;

/// <summary>Semantic tokens. Keywords, literals and comments are left to the editor's grammar.</summary>
internal sealed class Colouring(Session session)
{
    internal static readonly string[] Types = ["namespace", "type", "class", "enum", "enumMember", "function", "method", "property", "variable", "parameter", "decorator"];
    internal static readonly string[] Modifiers = ["declaration", "readonly", "compileTime"];

    [JsonRpcMethod("textDocument/semanticTokens/full", UseSingleObjectParameterDeserialization = true)]
    public Task<object> AllAsync(RangeParams request, CancellationToken cancellation) => InRangeAsync(request, cancellation);

    [JsonRpcMethod("textDocument/semanticTokens/range", UseSingleObjectParameterDeserialization = true)]
    public Task<object> InRangeAsync(RangeParams request, CancellationToken cancellation) => session.AnswerAsync<object>(
        request,
        (model, token) =>
        {
            var text = model.SyntaxTree.GetText();
            var data = new List<int>();
            LinePosition last = default;
            foreach (var name in Classifier.GetClassifiedNames(model, text.SpanOf(request.Range), token))
            {
                var (at, symbol) = (text.Lines.GetLinePosition(name.Span.Start), name.Symbol);
                var modifiers =
                        (name.IsDeclaration ? 1 : 0)
                        | (symbol is IVariableSymbol { Type.IsMutable: false } ? 2 : 0)
                        | (symbol is not ITypeSymbol && symbol.IsCompileTime ? 4 : 0);
                data.AddRange([
                        at.Line - last.Line,
                        at.Character - (at.Line == last.Line ? last.Character : 0),
                        name.Span.Length,
                        Array.IndexOf(Types, TypeOf(symbol)),
                        modifiers,
                    ]);
                last = at;
            }

            return new { data };
        },
        cancellation);

    private static string TypeOf(ISymbol symbol) =>
        symbol.Kind switch
        {
            SymbolKind.Module => "namespace",
            SymbolKind.Type or SymbolKind.Alias => (symbol as ITypeSymbol)?.TypeKind switch
            {
                TypeKind.Class => "class",
                TypeKind.Enum => "enum",
                _ => "type",
            },
            SymbolKind.EnumMember => "enumMember",
            SymbolKind.Function => symbol.ContainingSymbol is ITypeSymbol ? "method" : "function",
            SymbolKind.Decorator => "decorator",
            _ when symbol is IVariableSymbol { Type.Name: "Type" } => "type",
            SymbolKind.Parameter => "parameter",
            _ => symbol.ContainingSymbol is ITypeSymbol ? "property" : "variable",
        };
}
