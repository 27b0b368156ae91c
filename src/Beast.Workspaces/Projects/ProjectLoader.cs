using Beast.Workspaces.Files;

namespace Beast.Workspaces.Projects;

/// <summary>Makes the successive snapshots of one project, each from the last, so that the compiler can reuse its work.</summary>
internal sealed class ProjectLoader(string path, ProjectOverrides overrides, FileCache files)
{
    private readonly Lock _gate = new();
    private Project? _last;
    private DirectoryResolver? _resolver;

    public Project Load(CancellationToken cancellation)
    {
        lock (_gate)
        {
            var layout = ProjectLayout.Find(path, overrides.Flags, files, cancellation);
            var configuration = layout.Configuration with { Options = Complete(layout.Configuration) };
            var compilation =
                _last is not null
                && _last.Configuration.TargetFilename == configuration.TargetFilename
                && AreSame(_last.Configuration.Options, configuration.Options)
                    ? Update(_last.Compilation, layout.Trees, cancellation)
                    : Create(configuration, layout.Trees);

            if (_last is not null
                && _last.Compilation == compilation
                && _last.LoadDiagnostics.SequenceEqual(layout.Diagnostics)
                && AreSame(_last.Configuration, configuration))
                return _last;
            return _last = new Project(layout.Directory, configuration, compilation, [.. layout.Diagnostics]);
        }
    }

    // Records compare their arrays by reference.
    private static bool AreSame(CompilationOptions old, CompilationOptions now) =>
        old == now with { Flags = old.Flags, SourceDirectories = old.SourceDirectories, Libraries = old.Libraries, Objects = old.Objects }
        && old.Flags.SequenceEqual(now.Flags) && old.SourceDirectories.SequenceEqual(now.SourceDirectories)
        && old.Libraries.SequenceEqual(now.Libraries) && old.Objects.SequenceEqual(now.Objects);

    private static bool AreSame(ProjectConfiguration old, ProjectConfiguration now) =>
        old.OutputDirectory == now.OutputDirectory && old.Analyzers.SequenceEqual(now.Analyzers);

    private CompilationOptions Complete(ProjectConfiguration configuration)
    {
        // A module is named by the first folder that holds it, so a folder goes before any that holds it.
        var folders = new List<string>();
        foreach (var folder in (string[])[.. configuration.SourceDirectories, .. configuration.IncludeDirectories])
            folders.Insert(
                folders.FindIndex(outer => SourceFiles.IsBelow(folder, outer)) is >= 0 and var index ? index : folders.Count,
                folder);

        return configuration.Options with
        {
            OutputKind = overrides.OutputKind ?? configuration.Options.OutputKind,
            LanguageVersion = overrides.LanguageVersion ?? configuration.Options.LanguageVersion,
            RuntimeChecks = overrides.RuntimeChecks,
            SourceDirectories = [.. folders],
        };
    }

    private Compilation Create(ProjectConfiguration configuration, List<SyntaxTree> trees)
    {
        _resolver = new DirectoryResolver(configuration.Options.SourceDirectories, files);
        return Compilation.Create(
            configuration.TargetFilename is { Length: > 0 } name ? name : "program",
            trees,
            configuration.Options with
            {
                ModuleResolver = _resolver,
            });
    }

    private Compilation Update(Compilation compilation, List<SyntaxTree> trees, CancellationToken cancellation)
    {
        var old = compilation.SyntaxTrees;
        var importsChanged = _resolver!.Refresh(cancellation);
        if (!importsChanged && old.SequenceEqual(trees))
            return compilation;

        var changed = old.Length == trees.Count ? Enumerable.Range(0, trees.Count).Where(index => old[index] != trees[index]).ToList() : [];
        return changed is [var only]
            ? compilation.ReplaceSyntaxTree(old[only], trees[only])
            : compilation.RemoveSyntaxTrees(old).AddSyntaxTrees(trees);
    }
}
