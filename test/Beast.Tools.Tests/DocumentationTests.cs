using System.Runtime.Loader;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp;

namespace Beast.Tools.Tests;

/// <summary>
/// A C# block of the docs that begins with <c>using</c> is a whole program, and its <c>//&gt;</c> comments are its output.
/// </summary>
[CollectionDefinition(nameof(DocumentationTests), DisableParallelization = true)]
[Collection(nameof(DocumentationTests))]
public sealed class DocumentationTests
{
    private const string ImplicitUsings =
        "global using System; global using System.Collections.Generic; global using System.IO; global using System.Linq; global using System.Threading;";

    private static readonly Microsoft.CodeAnalysis.MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(path => Path.GetFileName(path).Split('.')[0] is "System" or "Beast")
            .Select(path => Microsoft.CodeAnalysis.MetadataReference.CreateFromFile(path)),
    ];

    public static TheoryData<string, int> Examples()
    {
        var examples = new TheoryData<string, int>();
        foreach (var page in Directory
                .GetFiles(Path.Combine(CaseFiles.RepositoryRoot, "docs"), "*.md")
                .Select(path => $"docs/{Path.GetFileName(path)}")
                .Append("README.md"))
        {
            for (var index = 0; index < ProgramsOf(page).Count; index++)
                examples.Add(page, index);
        }

        return examples;
    }

    [Theory]
    [MemberData(nameof(Examples))]
    public void AnExamplePrintsWhatItSays(string page, int index)
    {
        var source = ProgramsOf(page)[index].Groups[1].Value;
        using var image = new MemoryStream();
        var built = CSharpCompilation
            .Create(
                $"Example{Guid.NewGuid():N}",
                [CSharpSyntaxTree.ParseText(ImplicitUsings), CSharpSyntaxTree.ParseText(source)],
                References)
            .Emit(image);
        Assert.True(built.Success, string.Join('\n', built.Diagnostics));

        var console = Console.Out;
        using var printed = new StringWriter();
        Console.SetOut(printed);
        try
        {
            image.Position = 0;
            AssemblyLoadContext.Default.LoadFromStream(image).EntryPoint!.Invoke(null, [Array.Empty<string>()]);
        }
        finally
        {
            Console.SetOut(console);
        }

        Assert.Equal(
            string.Concat(Regex.Matches(source, "//> (.*)").Select(line => line.Groups[1].Value + "\n")),
            printed.ToString().ReplaceLineEndings("\n"));
    }

    private static MatchCollection ProgramsOf(string page) =>
        Regex.Matches(File.ReadAllText(Path.Combine(CaseFiles.RepositoryRoot, page)), "```csharp\n(using .*?)```", RegexOptions.Singleline);
}
