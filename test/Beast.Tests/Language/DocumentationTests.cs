using System.Text.RegularExpressions;

namespace Beast.Tests;

/// <summary>A Beast block of the docs compiles. One with a <c>main</c> also runs, and its <c>//&gt;</c> comments are its output.</summary>
public sealed class DocumentationTests
{
    public static TheoryData<string, int> Examples()
    {
        TheoryData<string, int> examples = [];
        var pages = Directory
            .GetFiles(Path.Combine(CaseFiles.RepositoryRoot, "docs"), "*.md")
            .Select(path => $"docs/{Path.GetFileName(path)}");
        foreach (var page in pages.Append("README.md"))
        {
            for (var index = 0; index < BlocksOf(page).Count; index++)
                examples.Add(page, index);
        }
        return examples;
    }

    [Theory]
    [MemberData(nameof(Examples))]
    public void AnExampleDoesWhatItSays(string page, int index)
    {
        var source = BlocksOf(page)[index].Groups[1].Value;
        if (source.Contains(" main(", StringComparison.Ordinal))
            Assert.Equal(
                string.Concat(Regex.Matches(source, "//> (.*)").Select(line => line.Groups[1].Value + "\n")),
                Programs.Output(source));
        else
            Assert.Empty(Programs.Library(source).GetDiagnostics());
    }

    private static MatchCollection BlocksOf(string page) =>
        Regex.Matches(File.ReadAllText(Path.Combine(CaseFiles.RepositoryRoot, page)), "```beast\n(.*?)```", RegexOptions.Singleline);
}
