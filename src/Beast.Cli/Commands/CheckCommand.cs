namespace Beast.Cli.Commands;

internal sealed class CheckCommand : ProjectCommand
{
    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(200);

    private readonly Option<bool> _syntaxOnly;
    private readonly Option<string> _kind;
    private readonly Option<bool> _watch;

    public CheckCommand()
        : base("check", "Report the compiler's diagnostics.")
    {
        _syntaxOnly = Switch("--syntax-only", "Only parse.");
        _kind = Choice("--kind", "A library needs no main.", "program", "library");
        _watch = Switch("--watch", "Check again whenever a file changes, until interrupted.");
    }

    protected override int Execute(ParseResult line)
    {
        var workspace = CreateWorkspace(
            line,
            line.GetValue(_kind) switch
            {
                null => null,
                "library" => OutputKind.Library,
                _ => OutputKind.Program,
            });
        var project = workspace.OpenProject(PathOf(line));
        return line.GetValue(_watch) ? Watch(line, workspace, project) : Check(line, project);
    }

    private static void Say(string status)
    {
        using var error = Terminal.Error();
        error.WriteLine(Terminal.Printable(status));
    }

    private int Check(ParseResult line, Project project) =>
        Report(line, line.GetValue(_syntaxOnly) ? project.GetParseDiagnostics() : project.GetDiagnostics(), Terminal.Output);

    // Opening an unchanged project costs one look at each file's stamp, and unlike change events it works on every file system.
    private int Watch(ParseResult line, Workspace workspace, Project project)
    {
        while (true)
        {
            var started = TimeProvider.System.GetTimestamp();
            var verdict = Check(line, project) == ExitCode.Success ? "No errors" : "Errors";
            Say($"{verdict} ({TimeProvider.System.GetElapsedTime(started).TotalMilliseconds:F0} ms). Watching for changes.");
            project = WaitForChange(workspace, PathOf(line), project);
        }
    }

    private static Project WaitForChange(Workspace workspace, string path, Project last)
    {
        string? trouble = null;
        while (true)
        {
            Thread.Sleep(PollInterval);
            try
            {
                if (workspace.OpenProject(path) is var project && (project != last || trouble is not null))
                    return project;
            }
            catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
            {
                if (trouble != exception.Message)
                    Say(trouble = exception.Message);
            }
        }
    }
}
