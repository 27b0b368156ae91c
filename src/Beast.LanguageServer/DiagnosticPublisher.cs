namespace Beast.LanguageServer;

/// <summary>
/// Keeps the client's diagnostics current, on a thread of its own: after each edit, and twice a second for changes on disk.
/// </summary>
internal sealed class DiagnosticPublisher : IDisposable
{
    private const string InactiveCode = "notCompiled";
    private const int Unnecessary = 1;

    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(500);

    private readonly Session _session;
    private readonly Dictionary<string, (object Source, int? Version)> _published = [];
    private volatile bool _isStopped;

    public DiagnosticPublisher(Session session)
    {
        _session = session;
        new Thread(Run) { IsBackground = true }.Start();
    }

    public static DiagnosticMessage Convert(Diagnostic diagnostic, Addresses addresses)
    {
        var notes = diagnostic.Notes.ToLookup(note => note.Location.IsInSource);
        return new DiagnosticMessage(
            diagnostic.Location.GetLineSpan().ToRange(),
            diagnostic.Severity switch
            {
                DiagnosticSeverity.Error => 1,
                DiagnosticSeverity.Warning => 2,
                DiagnosticSeverity.Info => 3,
                _ => 4,
            },
            diagnostic.Id,
            string.Join('\n', notes[false].Select(note => note.Message).Prepend(diagnostic.GetMessage())),
            [.. notes[true].Select(note => new RelatedInformation(addresses.Of(note.Location), note.Message))],
            diagnostic.Id.StartsWith("unused", StringComparison.Ordinal) || diagnostic.Id == "unreachableCode" ? [Unnecessary] : []);
    }

    public void Dispose() => _isStopped = true;

    private void Run()
    {
        while (!_isStopped)
        {
            var edit = _session.NextEdit;
            var current = new HashSet<string>();
            foreach (var document in _session.Documents.Where(document =>
                    !document.Path.EndsWith(".json", StringComparison.Ordinal) && !Addresses.IsLibraryCopy(document.Path)))
                Refresh(document, current, edit);

            foreach (var uri in edit.IsCancellationRequested ? [] : _published.Keys.Except(current).ToList())
            {
                Send(uri, null, []);
                _published.Remove(uri);
            }

            edit.WaitHandle.WaitOne(PollInterval);
        }
    }

    private void Refresh(Document document, HashSet<string> current, CancellationToken edit)
    {
        current.Add(document.Uri);
        try
        {
            edit.ThrowIfCancellationRequested();
            var (project, tree) = _session.Projects.Open(document.Path, edit);
            var analysis = _session.Projects.Analyze(project);
            Publish(document.Uri, (project, analysis.Options), document.Version, () => Diagnose(analysis, tree, edit), edit);
            if (Workspace.FindProjectFile(document.Path) is { } projectFile
                && _session.Addresses.UriOf(projectFile) is var uri
                && current.Add(uri))
            {
                var problems = _session.Projects.Workspace.OpenProject(projectFile, edit).LoadDiagnostics;
                if (!problems.IsEmpty || _published.ContainsKey(uri))
                    Publish(
                        uri,
                        string.Concat(problems),
                        null,
                        () => problems.Select(problem => Convert(problem, _session.Addresses)),
                        edit);
            }
        }
        catch (OperationCanceledException)
        {
            // The next round has the newer text.
        }
        catch (Exception exception)
        {
            // Whatever goes wrong with one document, the others and the next edit must still be served.
            var failure = new DiagnosticMessage(new Range(new(0, 0), new(0, 0)), 1, "serverError", exception.Message, [], []);
            Publish(document.Uri, exception.Message, document.Version, () => [failure], CancellationToken.None);
        }
    }

    private IEnumerable<DiagnosticMessage> Diagnose(CompilationWithAnalyzers analysis, SyntaxTree tree, CancellationToken edit)
    {
        var found = analysis.GetAllDiagnostics(tree, edit).Select(diagnostic => Convert(diagnostic, _session.Addresses));
        var inactive = Classifier.GetInactiveSpans(analysis.Compilation.GetSemanticModel(tree), edit)
            .Select(span => new DiagnosticMessage(tree.RangeOf(span), 4, InactiveCode, "This branch is not compiled", [], [Unnecessary]));
        return found.Concat(inactive);
    }

    private void Publish(string uri, object source, int? version, Func<IEnumerable<DiagnosticMessage>> compute, CancellationToken edit)
    {
        if (_published.TryGetValue(uri, out var last) && last.Source.Equals(source) && last.Version == version)
            return;
        DiagnosticMessage[] diagnostics = [.. compute()];
        edit.ThrowIfCancellationRequested();
        _published[uri] = (source, version);
        Send(uri, version, diagnostics);
    }

    private void Send(string uri, int? version, DiagnosticMessage[] diagnostics) =>
        _session.Notify(
            "textDocument/publishDiagnostics",
            new
            {
                uri,
                version,
                diagnostics,
            });
}
