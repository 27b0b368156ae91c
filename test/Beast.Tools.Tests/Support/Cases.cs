using System.Text;
using System.Text.RegularExpressions;
using Beast.Hatching;

namespace Beast.Tools.Tests.Support;

/// <summary>The conformance cases as compilations. A new case is picked up by itself.</summary>
internal static class Cases
{
    public static IEnumerable<string> Names => Directory.EnumerateFileSystemEntries(CaseFiles.Folder, "t_*", SearchOption.AllDirectories)
        .Where(path => !Path.GetDirectoryName(path)!.Split(Path.DirectorySeparatorChar)[^1].StartsWith("t_", StringComparison.Ordinal))
        .Select(path => Path.GetRelativePath(CaseFiles.Folder, path))
        .Where(name => !TextOf(name).Contains("onlyParsing"))
        .Order(StringComparer.Ordinal);

    public static IEnumerable<string> Printing => Names.Where(name => TextOf(name) is var text && Regex.IsMatch(text, @"//!.*\b(line|stdout):") && !Regex.IsMatch(text, @"//!.*\berror:"));

    public static Compilation Open(string name) =>
        new Workspace(new ProjectOverrides { LanguageVersion = TextOf(name).Contains("lang: 2017") ? LanguageVersion.Beast2017 : null }).OpenProject(Path.Combine(CaseFiles.Folder, name)).Compilation;

    /// <summary>The exit code and output of a program that gets no input.</summary>
    public static (int Code, string Output) Run(Compilation compilation)
    {
        Assert.DoesNotContain(compilation.GetDiagnostics(), diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
        using var output = new MemoryStream();
        var code = Engine.Run(compilation.GetProgram()!, new EngineOptions { Input = Stream.Null, Output = output, Error = Stream.Null });
        return (code, Encoding.UTF8.GetString(output.ToArray()));
    }

    private static string TextOf(string name)
    {
        var path = Path.Combine(CaseFiles.Folder, name);
        return string.Concat(CaseFiles.Trees.Where(tree => tree.FilePath == path || tree.FilePath.StartsWith(path + Path.DirectorySeparatorChar, StringComparison.Ordinal)));
    }
}
