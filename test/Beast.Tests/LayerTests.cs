using System.Xml.Linq;

namespace Beast.Tests;

public sealed class LayerTests
{
    private static readonly Dictionary<string, string> Allowed = new()
    {
        ["Generators"] = "",
        ["Syntax"] = "Generators",
        ["Ir"] = "",
        ["Hatching"] = "Ir",
        ["Semantics"] = "Syntax Ir Hatching",
        ["Emit.C"] = "Semantics",
        ["Emit.Cpp"] = "Emit.C",
        ["Scripting"] = "Semantics",
        ["Workspaces"] = "Semantics",
        ["Analyzers"] = "Workspaces",
        ["LanguageServer"] = "Analyzers",
        ["Cli"] = "Analyzers Emit.Cpp LanguageServer",
        ["CodeAnalysis"] = "Emit.Cpp LanguageServer Scripting",
    };

    [Fact]
    public void AProjectUsesOnlyTheLayersBelowIt() =>
        Assert.All(Directory.GetFiles(Path.Combine(CaseFiles.RepositoryRoot, "src"), "*.csproj", SearchOption.AllDirectories), project =>
        {
            var used = XDocument
                .Load(project)
                .Descendants("ProjectReference")
                .Select(reference => LayerOf((string)reference.Attribute("Include")!));
            Assert.Empty(used.Except(Allowed[LayerOf(project)].Split(' ')));
        });

    private static string LayerOf(string project) => Path.GetFileNameWithoutExtension(project)["Beast.".Length..];
}
