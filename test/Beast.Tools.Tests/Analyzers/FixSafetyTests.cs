using System.Text.RegularExpressions;
using Beast.Hatching;

namespace Beast.Tools.Tests.Analyzers;

public sealed class FixSafetyTests
{
    public static TheoryData<string> RunningCases() =>
    [
        .. Directory.EnumerateFileSystemEntries(CaseFiles.Folder, "t_*", SearchOption.AllDirectories)
            .Where(path => Directives(path) is var text && Regex.IsMatch(text, @"//!.*\b(line:|stdout:)") && !Regex.IsMatch(text, @"//!.*\berror:"))
            .Select(path => Path.GetRelativePath(CaseFiles.Folder, path))
            .Order(StringComparer.Ordinal),
    ];

    [Theory]
    [MemberData(nameof(RunningCases))]
    public void AFixedCasePrintsTheSame(string name)
    {
        var path = Path.Combine(CaseFiles.Folder, name);
        var overrides = new ProjectOverrides { LanguageVersion = Directives(path).Contains("lang: 2017") ? LanguageVersion.Beast2017 : null };
        var original = new Workspace(overrides).OpenProject(path).Compilation;

        var result = FixAll.Apply(original.WithAnalyzers(StyleRules.All));

        Assert.DoesNotContain(result.GetAllDiagnostics(), left => left.Severity == DiagnosticSeverity.Error || left.Id == "analyzerFailed" || !left.Fixes.IsEmpty);
        if (!original.SyntaxTrees.Zip(result.Compilation.SyntaxTrees).All(pair => pair.First.IsEquivalentTo(pair.Second)))
            Assert.Equal(Run(original), Run(result.Compilation));
    }

    private static string Directives(string path) => string.Concat(CaseFiles.Trees.Where(tree => tree.FilePath == path || tree.FilePath.StartsWith(path + Path.DirectorySeparatorChar, StringComparison.Ordinal)));

    private static (int, string) Run(Compilation compilation)
    {
        using var output = new MemoryStream();
        var code = Engine.Run(compilation.GetProgram()!, new EngineOptions { Input = Stream.Null, Output = output, Error = Stream.Null });
        return (code, System.Text.Encoding.UTF8.GetString(output.ToArray()));
    }
}
