using Beast.Workspaces.Files;

namespace Beast.Workspaces.Projects;

/// <summary>Which files a path stands for, and with what settings.</summary>
internal sealed record ProjectLayout(
    string Directory,
    ProjectConfiguration Configuration,
    List<SyntaxTree> Trees,
    List<Diagnostic> Diagnostics)
{
    public static ProjectLayout Find(string path, ImmutableArray<string> flags, FileCache files, CancellationToken cancellation)
    {
        var isFolder = System.IO.Directory.Exists(path);
        var projectFile = isFolder ? Path.Combine(path, ProjectConfiguration.FileName) : path;
        if (projectFile.EndsWith(".json", StringComparison.OrdinalIgnoreCase) && files.GetText(projectFile) is { } json)
            return OfProjectFile(projectFile, json, flags, files, cancellation);

        var plain = new ProjectConfiguration { Options = new CompilationOptions { Flags = flags } };
        if (isFolder)
            return Enumerate(path, plain with { SourceDirectories = [path] }, [], places: null, files, cancellation);

        var tree = files.GetTree(path, cancellation) ?? throw new FileNotFoundException($"There is no file or folder '{path}'.", path);
        var (directory, root) = (Path.GetDirectoryName(path)!, Path.GetDirectoryName(path)!);
        for (var packages = (tree.GetRoot().Module?.Name.Parts.Count ?? 1) - 1; packages > 0; packages--)
            root = Path.GetDirectoryName(root) ?? root;
        var configuration = plain with
        {
            SourceFiles = [path],
            IncludeDirectories = [root],
            TargetFilename = Path.GetFileNameWithoutExtension(path),
            Options = plain.Options with { PreferredEntryPath = path },
        };
        return new ProjectLayout(directory, configuration, [tree], []);
    }

    private static ProjectLayout OfProjectFile(
        string path,
        SourceText json,
        ImmutableArray<string> flags,
        FileCache files,
        CancellationToken cancellation)
    {
        var reader = new ConfigurationReader(json, path);
        var configuration = reader.Read(flags);
        var directory = Path.GetDirectoryName(path)!;
        return reader.Diagnostics.Count > 0
            ? new ProjectLayout(directory, configuration, [], reader.Diagnostics)
            : Enumerate(directory, configuration, reader.Diagnostics, reader.Places, files, cancellation);
    }

    private static ProjectLayout Enumerate(
        string directory,
        ProjectConfiguration configuration,
        List<Diagnostic> diagnostics,
        Dictionary<string, Location>? places,
        FileCache files,
        CancellationToken cancellation)
    {
        var sources = new List<string>();
        foreach (var folder in configuration.SourceDirectories)
        {
            var excluded = configuration.IncludeDirectories.Where(included => SourceFiles.IsBelow(included, folder)).ToList();
            var found = SourceFiles
                .Below(folder)
                .Union(files.OverlaidSourcesBelow(folder))
                .Where(file => !excluded.Exists(included => SourceFiles.IsBelow(file, included)))
                .Order(StringComparer.Ordinal)
                .ToList();
            if (found.Count == 0)
                diagnostics.Add(
                    Diagnostic.Create(
                        Descriptors.NoModulesInSourceDirectory,
                        places?.GetValueOrDefault(folder),
                        $"There is no .be or .beast file in '{folder}'"));
            sources.AddRange(found);
        }

        configuration = configuration with { TargetFilename = configuration.TargetFilename ?? Path.GetFileName(directory) };
        return new ProjectLayout(
            directory,
            configuration,
            files.GetTrees([.. sources.Union(configuration.SourceFiles)], cancellation),
            diagnostics);
    }
}
