using StreamJsonRpc;

namespace Beast.LanguageServer.Features;

/// <summary>What pops up while one reads and types.</summary>
internal sealed class Assistance(Session session)
{
    /// <summary>In a longer list, working out every signature would take more time than it saves the reader.</summary>
    private const int MaxDetailed = 100;

    private const int TypeHint = 1;

    [JsonRpcMethod("textDocument/hover", UseSingleObjectParameterDeserialization = true)]
    public Task<object?> HoverAsync(PositionParams request, CancellationToken cancellation) =>
        session.AnswerAsync<object?>(request, (model, token) =>
        {
            if (QuickInfoService.GetQuickInfo(model, Offset(model, request), token) is not { } info)
                return null;
            var heading = Fenced(info.Value is null ? info.Signature : $"{info.Signature} = {info.Value}");
            var contents = new MarkupContent($"{heading}\n\n{info.Documentation}".TrimEnd());
            return new { range = model.SyntaxTree.RangeOf(info.Span), contents };
        }, cancellation);

    [JsonRpcMethod("textDocument/completion", UseSingleObjectParameterDeserialization = true)]
    public Task<object[]> CompleteAsync(PositionParams request, CancellationToken cancellation) => session.AnswerAsync(
        request,
        (model, token) =>
        {
            var items = CompletionService.GetCompletions(model, Offset(model, request), token);
            var isDetailed = items.Length <= MaxDetailed;
            return items.Select(object (item) => new
            {
                label = item.Text,
                kind = KindOf(item),
                detail = isDetailed ? item.Symbol?.ToDisplayString() : null,
                documentation = isDetailed && item.Symbol?.GetDocumentation() is { Length: > 0 } text ? new MarkupContent(text) : null,
            }).ToArray();
        },
        cancellation);

    [JsonRpcMethod("textDocument/signatureHelp", UseSingleObjectParameterDeserialization = true)]
    public Task<object?> SignatureHelpAsync(PositionParams request, CancellationToken cancellation) => session.AnswerAsync<object?>(
        request,
        (model, token) => SignatureHelpService.GetSignatureHelp(model, Offset(model, request), token) is not { } help ? null : new
        {
            signatures = help.Candidates.Select(Signature).ToArray(),
            activeSignature = help.ActiveCandidate,
            activeParameter = help.ActiveParameter,
        },
        cancellation);

    [JsonRpcMethod("textDocument/inlayHint", UseSingleObjectParameterDeserialization = true)]
    public Task<object[]> InlayHintsAsync(RangeParams request, CancellationToken cancellation) =>
        session.AnswerAsync(request, (model, token) =>
        {
            var hints = InlayHintService.GetInlayHints(model, model.SyntaxTree.GetText().SpanOf(request.Range), token);
            return hints.Select(object (hint) => new
            {
                position = model.SyntaxTree.RangeOf(new TextSpan(hint.Position, 0)).Start,
                label = hint.IsType ? $": {hint.Text}" : $"= {hint.Text}",
                kind = hint.IsType ? TypeHint : (int?)null,
                paddingLeft = !hint.IsType,
            }).ToArray();
        }, cancellation);

    private static int Offset(SemanticModel model, PositionParams request) => model.SyntaxTree.GetText().OffsetOf(request.Position);

    // A fence longer than any run of backticks in the code, so that a string value cannot end it.
    private static string Fenced(string code)
    {
        var fence = "```";
        while (code.Contains(fence))
            fence += '`';
        return $"{fence}beast\n{code}\n{fence}";
    }

    private static object Signature(IFunctionSymbol function)
    {
        var label = function.ToDisplayString();
        var end = Math.Max(0, label.IndexOf(function.Name + "(", StringComparison.Ordinal));
        var parameters = new List<object>();
        foreach (var text in function.Parameters.Select(parameter => parameter.ToDisplayString()))
        {
            var start = label.IndexOf(text, end, StringComparison.Ordinal);
            end = start < 0 ? end : start + text.Length;
            parameters.Add(new { label = (int[])[start < 0 ? end : start, end] });
        }

        return new { label, documentation = new MarkupContent(function.GetDocumentation()), parameters };
    }

    private static ItemKind KindOf(CompletionItem item) => item.Symbol?.Kind switch
    {
        null => item.Kind == CompletionKind.Module ? ItemKind.Module : ItemKind.Keyword,
        SymbolKind.Module => ItemKind.Module,
        SymbolKind.Type or SymbolKind.Alias => item.Symbol is ITypeSymbol { TypeKind: TypeKind.Enum } ? ItemKind.Enum : ItemKind.Class,
        SymbolKind.Function or SymbolKind.Decorator => item.Symbol.ContainingSymbol is ITypeSymbol ? ItemKind.Method : ItemKind.Function,
        SymbolKind.EnumMember => ItemKind.EnumMember,
        _ => item.Symbol.ContainingSymbol is ITypeSymbol ? ItemKind.Field : ItemKind.Variable,
    };

    private enum ItemKind
    {
        Method = 2,
        Function = 3,
        Field = 5,
        Variable = 6,
        Class = 7,
        Module = 9,
        Enum = 13,
        Keyword = 14,
        EnumMember = 20,
    }
}
