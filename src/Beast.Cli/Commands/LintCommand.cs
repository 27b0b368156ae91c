using Beast.Analyzers;

namespace Beast.Cli.Commands;

internal sealed class LintCommand : ProjectCommand
{
    private readonly Option<bool> _fix;
    private readonly Option<string[]> _analyzers;

    public LintCommand()
        : base("lint", "Report the compiler's diagnostics and those of the style rules.")
    {
        _fix = Switch("--fix", "Apply the fixes to the files, and report what is left.");
        _analyzers = Repeatable("--analyzer", "X.dll", "An assembly with more rules. Can be repeated.");
    }

    protected override int Execute(ParseResult line)
    {
        var project = CreateWorkspace(line, OutputKind.Library).OpenProject(PathOf(line));
        if (!project.IsLoaded)
            return Report(line, project.LoadDiagnostics, Terminal.Output);

        var assemblies = project.Configuration.Analyzers.Union(
            (line.GetValue(_analyzers) ?? []).Where(path => path != "").Select(Path.GetFullPath));
        var analysis = project.Compilation.WithAnalyzers(
            [.. StyleRules.All, .. assemblies.SelectMany(path => AnalyzerLoader.Load(path))],
            new EditorConfigOptions());
        if (line.GetValue(_fix))
        {
            analysis = FixAll.Apply(analysis);
            Save(project.Compilation.SyntaxTrees, analysis.Compilation.SyntaxTrees);
        }

        ImmutableArray<Diagnostic> diagnostics = [.. project.LoadDiagnostics, .. analysis.GetAllDiagnostics()];
        Report(line, diagnostics, Terminal.Output);
        if (line.GetValue(_fix) && ExitCode.Of(analysis.Compilation.GetDiagnostics()) != ExitCode.Success)
        {
            using var error = Terminal.Error();
            error.WriteLine("beast: The fixes of the rules wait until the errors are mended.");
        }

        return ExitCode.Of(diagnostics, failing: DiagnosticSeverity.Warning);
    }

    // A rename that reached only some of its files would break the program.
    private static void Save(ImmutableArray<SyntaxTree> originals, ImmutableArray<SyntaxTree> results)
    {
        var changed = results.Except(originals).ToList();
        if (changed.Find(tree => new FileInfo(tree.FilePath).IsReadOnly) is { } locked)
            throw new UsageException($"'{locked.FilePath}' is read-only, so nothing was fixed.");
        foreach (var tree in changed)
            Workspace.WriteFile(tree.FilePath, tree.GetText());
    }
}
