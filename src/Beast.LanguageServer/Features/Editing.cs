using Beast.Analyzers;
using StreamJsonRpc;

namespace Beast.LanguageServer.Features;

/// <summary>The requests that give edits.</summary>
internal sealed class Editing(Session session)
{
    [JsonRpcMethod("textDocument/formatting", UseSingleObjectParameterDeserialization = true)]
    public Task<TextEdit[]> FormatAsync(RangeParams request, CancellationToken cancellation) => FormatRangeAsync(request, cancellation);

    [JsonRpcMethod("textDocument/rangeFormatting", UseSingleObjectParameterDeserialization = true)]
    public Task<TextEdit[]> FormatRangeAsync(RangeParams request, CancellationToken cancellation) =>
        session.AnswerAsync(
            request,
            (model, token) =>
                Formatter
                    .GetChanges(model.SyntaxTree, model.SyntaxTree.GetText().SpanOf(request.Range), token)
                    .Select(model.SyntaxTree.ToEdit)
                    .ToArray(),
            cancellation);

    [JsonRpcMethod("textDocument/prepareRename", UseSingleObjectParameterDeserialization = true)]
    public Task<Range?> PrepareRenameAsync(PositionParams request, CancellationToken cancellation) => session.AnswerAsync(
        request,
        (model, token) => Navigation.SymbolAt(model, request.Position, token) is null
            ? null
            : model.SyntaxTree.RangeOf(SymbolFinder.FindName(model.SyntaxTree, model.SyntaxTree.GetText().OffsetOf(request.Position)).Span),
        cancellation);

    [JsonRpcMethod("textDocument/rename", UseSingleObjectParameterDeserialization = true)]
    public Task<WorkspaceEdit> RenameAsync(RenameParams request, CancellationToken cancellation) => session.AnswerAsync(
        request,
        (model, token) =>
        {
            var symbol = Navigation.SymbolAt(model, request.Position, token)
                    ?? throw Session.Error(ErrorCodes.RequestFailed, "There is nothing to rename here.");
            var result = Renamer.RenameSymbol(model.Compilation, symbol, request.NewName, token);
            return result.Problem is null
                    ? session.Addresses.Of(result.Changes)
                    : throw Session.Error(ErrorCodes.RequestFailed, result.Problem);
        },
        cancellation);

    [JsonRpcMethod("textDocument/codeAction", UseSingleObjectParameterDeserialization = true)]
    public Task<object[]> CodeActionsAsync(RangeParams request, CancellationToken cancellation) => session.AnswerAsync(
        token =>
        {
            var (project, tree) = session.Projects.Open(session.Addresses.PathOf(request.TextDocument.Uri), token);
            var span = tree.GetText().SpanOf(request.Range);
            return session.Projects.Analyze(project).GetAllDiagnostics(tree, token)
                .Where(diagnostic => diagnostic.Location.SourceSpan.IntersectsWith(span))
                .SelectMany(diagnostic => diagnostic.Fixes.Select(object (fix, index) => new
                {
                    title = fix.Title,
                    kind = "quickfix",
                    isPreferred = index == 0,
                    diagnostics = (DiagnosticMessage[])[DiagnosticPublisher.Convert(diagnostic, session.Addresses)],
                    edit = session.Addresses.Of(fix.GetFileChanges(tree)),
                }))
                .ToArray();
        },
        cancellation);
}
