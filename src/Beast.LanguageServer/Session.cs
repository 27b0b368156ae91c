using StreamJsonRpc;

namespace Beast.LanguageServer;

internal enum SessionState
{
    Starting,
    Running,
    ShutDown,
}

/// <summary>An open document. Its path is made up if its URI names no file.</summary>
internal sealed record Document(string Uri, string Path, SourceText Text, int? Version);

/// <summary>What the handlers share: the open documents, their projects, and the signal that the next edit gives to stale work.</summary>
internal sealed class Session(JsonRpc client) : IDisposable
{
    private CancellationTokenSource _nextEdit = new();

    public SessionState State { get; set; }

    public ImmutableArray<string> Folders { get; set; } = [];

    public ProjectSet Projects { get; } = new();

    public Addresses Addresses { get; } = new();

    /// <summary>The open documents, the most recently edited first.</summary>
    public ImmutableList<Document> Documents { get; private set; } = [];

    public CancellationToken NextEdit => _nextEdit.Token;

    public Document? Find(string uri) => Documents.Find(document => document.Uri == uri);

    /// <summary>Opens or changes a document, or closes it if there is no text.</summary>
    public void Update(string uri, SourceText? text, int? version)
    {
        var path = Addresses.PathOf(uri);
        var others = Documents.RemoveAll(document => document.Uri == uri);
        Projects.Workspace.SetText(path, text);
        Documents = text is null ? others : others.Insert(0, new Document(uri, path, text, version));
        if (text is null)
            Projects.Close(path);
        Invalidate();
    }

    public void Invalidate() => _ = Interlocked.Exchange(ref _nextEdit, new CancellationTokenSource()).CancelAsync();

    /// <summary>Answers a request about a document away from the message loop.</summary>
    public Task<T> AnswerAsync<T>(DocumentParams request, Func<SemanticModel, CancellationToken, T> work, CancellationToken cancellation) =>
        AnswerAsync(
            token =>
            {
                var (project, tree) = Projects.Open(Addresses.PathOf(request.TextDocument.Uri), token);
                return work(project.Compilation.GetSemanticModel(tree), token);
            },
            cancellation);

    /// <summary>Answers a request away from the message loop, unless an edit comes first.</summary>
    public async Task<T> AnswerAsync<T>(Func<CancellationToken, T> work, CancellationToken cancellation)
    {
        if (State != SessionState.Running)
            throw Error(
                State == SessionState.Starting ? ErrorCodes.ServerNotInitialized : ErrorCodes.InvalidRequest,
                "The server is not running.");

        var edit = NextEdit;
        using var either = CancellationTokenSource.CreateLinkedTokenSource(edit, cancellation);
        var token = either.Token;
        try
        {
            // Work may take long, and must not use up the pool that reads the messages.
            return await Task.Factory.StartNew(() => work(token), token, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            throw Error(ErrorCodes.ContentModified, "The document has changed.");
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw Error(ErrorCodes.RequestFailed, exception.Message);
        }
    }

    /// <summary>Sends a notification without waiting. It is dropped if the client has gone.</summary>
    public void Notify(string method, object parameters) => _ = NotifyAsync(method, parameters);

    public static LocalRpcException Error(int code, string message) => new(message) { ErrorCode = code };

    public void Dispose() => _nextEdit.Cancel();

    private async Task NotifyAsync(string method, object parameters) => await client.NotifyWithParameterObjectAsync(method, parameters);
}
