using System.Collections.Concurrent;
using Beast.Analyzers;

namespace Beast.LanguageServer;

/// <summary>Finds the project of a file, and keeps its rules.</summary>
internal sealed class ProjectSet
{
    private readonly ConcurrentDictionary<string, ImmutableArray<DiagnosticAnalyzer>> _assemblies = [];
    private AnalyzerOptions _options = new EditorConfigOptions();

    public Workspace Workspace { get; } = new(new ProjectOverrides { OutputKind = OutputKind.Library });

    /// <summary>Whether the client allows code from the workspace to run.</summary>
    public bool IsTrusted { get; set; }

    /// <summary>Called once for each assembly that cannot be loaded.</summary>
    public Action<string>? Complain { get; set; }

    /// <summary>The nearest project above the file if the file is part of it, and otherwise the file by itself.</summary>
    public (Project Project, SyntaxTree Tree) Open(string path, CancellationToken cancellation)
    {
        if (Workspace.FindProjectFile(path) is { } projectFile && Workspace.OpenProject(projectFile, cancellation) is var project
            && (Find(project.Compilation.SyntaxTrees) ?? Find(project.Compilation.Modules.Select(module => module.SyntaxTree))) is { } tree)
        {
            return (project, tree);
        }

        var alone = Workspace.OpenProject(path, cancellation);
        return (alone, Find(alone.Compilation.SyntaxTrees) ?? throw new IOException($"'{path}' is not a Beast source file."));

        SyntaxTree? Find(IEnumerable<SyntaxTree> trees) => trees.FirstOrDefault(tree => tree.FilePath == path);
    }

    public void Close(string path) => Workspace.CloseProject(path);

    public void ReloadSettings() => _options = new EditorConfigOptions();

    public CompilationWithAnalyzers Analyze(Project project) =>
        project.Compilation.WithAnalyzers(
            [.. StyleRules.All, .. (IsTrusted ? project.Configuration.Analyzers : []).SelectMany(path => _assemblies.GetOrAdd(path, Load))],
            _options);

    private ImmutableArray<DiagnosticAnalyzer> Load(string path)
    {
        try
        {
            return AnalyzerLoader.Load(path);
        }
        catch (IOException exception)
        {
            Complain?.Invoke(exception.Message);
            return [];
        }
    }
}
