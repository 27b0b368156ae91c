using System.Collections.Concurrent;

namespace Beast.Semantics.Declarations;

/// <summary>The library's modules, parsed when first needed. This is the one cache that all compilations share.</summary>
internal static class StandardLibrary
{
    public const string Prelude = "std.prelude";

    /// <summary>Holds the members of built-in types and enums, as functions that take the instance first.</summary>
    public const string BuiltInMembers = "std.core.members";

    /// <summary>Holds what lowered code calls.</summary>
    public const string Runtime = "std.core.runtime";

    private static readonly ConcurrentDictionary<string, SourceModule> Parsed = new();

    private static readonly Dictionary<string, string> Resources = typeof(StandardLibrary).Assembly.GetManifestResourceNames()
        .Where(resource => resource.EndsWith(".be", StringComparison.Ordinal))
        .ToDictionary(resource => resource[..^3].Replace('\\', '.').Replace('/', '.'));

    public static IEnumerable<string> ModuleNames => Resources.Keys.Order(StringComparer.Ordinal);

    public static SourceModule? Find(string name) => Resources.ContainsKey(name) ? Parsed.GetOrAdd(name, Parse) : null;

    private static SourceModule Parse(string name)
    {
        using var stream = typeof(StandardLibrary).Assembly.GetManifestResourceStream(Resources[name])!;
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        var tree = SyntaxTree.ParseText(System.Text.Encoding.UTF8.GetString(bytes), name.Replace('.', '/') + ".be");
        return new SourceModule(tree, Declaration.OfModule(name, 0, isLibrary: true), name);
    }
}
