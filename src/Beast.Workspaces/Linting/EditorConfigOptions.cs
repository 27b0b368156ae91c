using System.Collections.Concurrent;
using EditorConfig.Core;

namespace Beast.Workspaces;

/// <summary>
/// The settings of the <c>.editorconfig</c> files at and above each source file. An instance reads a file's settings once.
/// </summary>
public sealed class EditorConfigOptions : AnalyzerOptions
{
    private readonly ConcurrentDictionary<string, Dictionary<string, string>> _files = [];
    private readonly EditorConfigParser _parser = new();

    /// <inheritdoc/>
    public override string? GetValue(SyntaxTree tree, string key) =>
        tree.FilePath == "" ? null : _files.GetOrAdd(tree.FilePath, Read).GetValueOrDefault(key);

    private Dictionary<string, string> Read(string path)
    {
        var values = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        lock (_parser)
        {
            foreach (var (key, value) in _parser.Parse(path).Properties)
                values[key] = value;
        }

        return values;
    }
}
