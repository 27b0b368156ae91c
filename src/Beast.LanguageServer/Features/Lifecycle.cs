using System.Text.Json;
using StreamJsonRpc;

namespace Beast.LanguageServer.Features;

internal sealed class Lifecycle(Session session)
{
    private const int IncrementalSync = 2;
    private const int ErrorMessage = 1;

    private readonly TaskCompletionSource _exited = new(TaskCreationOptions.RunContinuationsAsynchronously);

    internal Task Exited => _exited.Task;

    [JsonRpcMethod("initialize", UseSingleObjectParameterDeserialization = true)]
    public object Initialize(InitializeParams request)
    {
        if (session.State != SessionState.Starting)
            throw Session.Error(ErrorCodes.InvalidRequest, "The server has been initialized already.");

        session.Folders =
        [
            .. (request.WorkspaceFolders?.Select(folder => folder.Uri) ?? [request.RootUri!])
                .OfType<string>()
                .Select(session.Addresses.PathOf),
        ];
        session.Projects.IsTrusted = request.InitializationOptions is { ValueKind: JsonValueKind.Object } options
            && options.TryGetProperty("trusted", out var trusted) && trusted.ValueKind == JsonValueKind.True;
        session.Projects.Complain = message => session.Notify("window/showMessage", new { type = ErrorMessage, message });
        session.State = SessionState.Running;
        return new
        {
            serverInfo = new { name = "beast", version = typeof(Server).Assembly.GetName().Version!.ToString(3) },
            capabilities = new
            {
                positionEncoding = "utf-16",
                textDocumentSync = new
                {
                    openClose = true,
                    change = IncrementalSync,
                    save = true,
                },
                hoverProvider = true,
                definitionProvider = true,
                referencesProvider = true,
                documentSymbolProvider = true,
                workspaceSymbolProvider = true,
                renameProvider = new { prepareProvider = true },
                completionProvider = new { triggerCharacters = (string[])[".", ":", "@"] },
                signatureHelpProvider = new { triggerCharacters = (string[])["(", ","] },
                inlayHintProvider = true,
                semanticTokensProvider = new
                {
                    legend = new { tokenTypes = Colouring.Types, tokenModifiers = Colouring.Modifiers },
                    full = true,
                    range = true,
                },
                documentFormattingProvider = true,
                documentRangeFormattingProvider = true,
                codeActionProvider = new { codeActionKinds = (string[])["quickfix"] },
            },
        };
    }

    [JsonRpcMethod("shutdown")]
    public void Shutdown() => session.State = SessionState.ShutDown;

    [JsonRpcMethod("exit")]
    public void Exit() => _exited.TrySetResult();
}
