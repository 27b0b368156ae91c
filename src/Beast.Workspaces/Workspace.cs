using Beast.Workspaces.Files;
using Beast.Workspaces.Projects;

namespace Beast.Workspaces;

/// <summary>
/// The files on disk, overlaid with those that an editor holds. It remembers what it has read, so that opening a project again
/// costs only what has changed. It is thread-safe, and the projects that it gives are immutable snapshots.
/// </summary>
/// <param name="overrides">Settings that win over those of every <c>beast.json</c>.</param>
public sealed class Workspace(ProjectOverrides? overrides = null)
{
    private readonly FileCache _files = new();
    private readonly Dictionary<string, ProjectLoader> _loaders = [];

    /// <summary>Tells whether a path ends in <c>.be</c> or <c>.beast</c>.</summary>
    public static bool IsSourcePath(string path) => SourceFiles.HasSourceExtension(path);

    /// <summary>Gives the nearest <c>beast.json</c> in a file's folder or above it, if there is one.</summary>
    public static string? FindProjectFile(string sourcePath)
    {
        for (var folder = Path.GetDirectoryName(Path.GetFullPath(sourcePath)); folder is not null; folder = Path.GetDirectoryName(folder))
        {
            if (Path.Combine(folder, ProjectConfiguration.FileName) is var candidate && File.Exists(candidate))
                return candidate;
        }

        return null;
    }

    /// <summary>
    /// Writes a file in the text's encoding, so that it is either complete or untouched. Permissions and symbolic links stay.
    /// </summary>
    public static void WriteFile(string path, SourceText text) => AtomicFile.Write(path, text.ToBytes());

    /// <summary>
    /// Gives the current state of a source file, a folder or a <c>beast.json</c>; the same object as last time if nothing has changed.
    /// </summary>
    /// <exception cref="IOException">The path does not exist, or a file cannot be read.</exception>
    /// <exception cref="UnauthorizedAccessException">A file or folder may not be read.</exception>
    public Project OpenProject(string path, CancellationToken cancellationToken = default)
    {
        path = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        ProjectLoader? loader;
        lock (_loaders)
        {
            if (!_loaders.TryGetValue(path, out loader))
                _loaders.Add(path, loader = new ProjectLoader(path, overrides ?? new ProjectOverrides(), _files));
        }

        return loader.Load(cancellationToken);
    }

    /// <summary>Forgets what was computed for a project.</summary>
    public void CloseProject(string path)
    {
        lock (_loaders)
            _loaders.Remove(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)));
    }

    /// <summary>Gives the current syntax of a file, or null if there is no such file.</summary>
    public SyntaxTree? GetSyntaxTree(string path, CancellationToken cancellationToken = default) =>
        _files.GetTree(Path.GetFullPath(path), cancellationToken);

    /// <summary>Lets a text stand in for a file, which need not exist. With null, the file on disk counts again.</summary>
    public void SetText(string path, SourceText? text) => _files.Overlay(Path.GetFullPath(path), text);
}
