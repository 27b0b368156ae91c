using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Text;

namespace Beast.LanguageServer;

/// <summary>Between the client's URIs and the paths of trees.</summary>
internal sealed class Addresses
{
    private static readonly string Cache = Path.Join(
        Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify), "beast");

    // Clients compare URIs as text, so each gets its own spelling back.
    private readonly ConcurrentDictionary<string, string> _spellings = [];

    public static bool IsLibraryCopy(string path) => path.StartsWith(Path.Join(Cache, "library"), StringComparison.Ordinal);

    public string PathOf(string uri)
    {
        var path = uri.StartsWith("file:", StringComparison.Ordinal) && Uri.TryCreate(uri, UriKind.Absolute, out var parsed)
            ? Path.GetFullPath(parsed.LocalPath)
            : Path.Join(Cache, "unsaved", Digest(uri), "main.be");
        _spellings[path] = uri;
        return path;
    }

    public string UriOf(string path) => _spellings.GetValueOrDefault(path)
        ?? "file:///" + string.Join('/', path.Split(Path.DirectorySeparatorChar).Select(Uri.EscapeDataString)).TrimStart('/');

    public FileRange Of(Location location) =>
        new(
            UriOf(location.SourceTree is { } tree && !Path.IsPathRooted(tree.FilePath) ? CopyOf(tree) : location.GetLineSpan().Path),
            location.GetLineSpan().ToRange());

    public WorkspaceEdit Of(IEnumerable<FileChange> changes) =>
        new(
            changes
                .GroupBy(edit => edit.Tree)
                .ToDictionary(file => UriOf(file.Key.FilePath), file => file.Select(edit => file.Key.ToEdit(edit.Change)).ToArray()));

    private static string Digest(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)), 0, 8);

    /// <summary>The standard library lies inside the compiler, so an editor is shown a read-only copy.</summary>
    private static string CopyOf(SyntaxTree tree)
    {
        var path = Path.Join(Cache, "library", Digest(tree.ToString()), Path.GetFileName(tree.FilePath));
        if (!File.Exists(path))
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            Workspace.WriteFile(path, tree.GetText());
            new FileInfo(path).IsReadOnly = true;
        }

        return path;
    }
}
