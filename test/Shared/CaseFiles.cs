using Beast.Syntax;

namespace Beast.Testing;

/// <summary>The source files of the conformance cases.</summary>
internal static class CaseFiles
{
    public static string RepositoryRoot { get; } = FindRoot();

    public static string Folder { get; } = Path.Combine(RepositoryRoot, "test", "conformance");

    public static ImmutableArray<SyntaxTree> Trees { get; } =
    [
        .. Directory.EnumerateFiles(Folder, "*.be*", SearchOption.AllDirectories)
            .Order(StringComparer.Ordinal)
            .Select(path => SyntaxTree.ParseText(SourceText.From(File.ReadAllBytes(path)), path)),
    ];

    public static IEnumerable<SyntaxTree> SoundTrees => Trees.Where(tree => !tree.GetRoot().ContainsDiagnostics);

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Beast.CodeAnalysis.sln")))
            folder = folder.Parent ?? throw new InvalidOperationException("The tests must run inside the repository.");
        return folder.FullName;
    }
}
