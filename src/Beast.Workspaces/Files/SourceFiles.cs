namespace Beast.Workspaces.Files;

/// <summary>Finds source files on disk.</summary>
internal static class SourceFiles
{
    public static readonly ImmutableArray<string> Extensions = [".be", ".beast"];

    public static bool HasSourceExtension(string path) => Extensions.Contains(Path.GetExtension(path));

    public static bool IsBelow(string path, string folder) =>
        path.Length > folder.Length && path.StartsWith(folder, StringComparison.Ordinal)
        && (path[folder.Length] == Path.DirectorySeparatorChar || Path.EndsInDirectorySeparator(folder));

    /// <summary>
    /// The sources in and below a folder. Names that begin with a dot are passed over, and so is a link that leads back to where it was
    /// met.
    /// </summary>
    public static List<string> Below(string folder)
    {
        var files = new List<string>();
        var linked = new HashSet<string>();
        var pending = new Stack<DirectoryInfo>([new DirectoryInfo(folder)]);
        while (pending.TryPop(out var directory))
        {
            foreach (var entry in directory
                    .EnumerateFileSystemInfos()
                    .Where(entry => !entry.Name.StartsWith('.'))
                    .OrderBy(entry => entry.Name, StringComparer.Ordinal))
            {
                if (entry is DirectoryInfo inner && (inner.LinkTarget is null || IsNewTarget(inner)))
                    pending.Push(inner);
                else if (entry is FileInfo && HasSourceExtension(entry.Name))
                    files.Add(entry.FullName);
            }
        }

        return files;

        bool IsNewTarget(DirectoryInfo link)
        {
            var (target, root) = (RealPath(link.FullName), RealPath(folder));
            return target != root && !IsBelow(target, root) && !IsBelow(root, target)
                && !linked.Any(known => IsBelow(target, known)) && linked.Add(target);
        }
    }

    private static string RealPath(string path)
    {
        if (Path.GetDirectoryName(path) is not { } parent)
            return path;
        var entry = new DirectoryInfo(Path.Join(RealPath(parent), Path.GetFileName(path)));
        return entry.ResolveLinkTarget(returnFinalTarget: true) is { } target
            ? RealPath(Path.TrimEndingDirectorySeparator(target.FullName))
            : entry.FullName;
    }
}
