using System.Text;
using System.Text.Json.Nodes;

namespace Beast.Tools.Tests.Command;

public sealed class StyleCommandTests
{
    [Theory]
    [InlineData("Int a=1;\nInt b;\n", "@@ -1,2 +1,2 @@\n-Int a=1;\n+Int a = 1;\n Int b;\n")]
    [InlineData("Int b;", "@@ -1,1 +1,1 @@\n-Int b;\n\\ No newline at end of file\n+Int b;\n")]
    public void FmtCheckShowsADiffAndChangesNothing(string source, string hunk)
    {
        using var folder = new Folder(source);
        Assert.Equal(new Outcome(1, $"--- main.be\n+++ main.be\n{hunk}"), folder.Beast("fmt", "--check"));
        Assert.Equal(source, folder.Read("main.be"));
    }

    [Fact]
    public void FmtKeepsEncodingsAndLineEndsAndSkipsBrokenFiles()
    {
        using var folder = new Folder("Int  a=;");
        File.WriteAllBytes(folder["legacy.be"], Encoding.Latin1.GetBytes("// café\r\nInt a=1;"));
        File.WriteAllText(folder["wide.be"], "Int a=1; // ž\r", Encoding.BigEndianUnicode);

        Assert.Equal(1, folder.Beast("fmt").Code);
        Assert.Equal("Int  a=;", folder.Read("main.be"));
        Assert.Equal(Encoding.Latin1.GetBytes("// café\r\nInt a = 1;\r\n"), File.ReadAllBytes(folder["legacy.be"]));
        Assert.Equal(Encoding.BigEndianUnicode.GetBytes("\uFEFFInt a = 1; // ž\r"), File.ReadAllBytes(folder["wide.be"]));
    }

    [Fact]
    public void LintFixRenamesAcrossFiles()
    {
        using var folder = new Folder(
            "--- main.be\nimport tools;\nVoid main(){ print( Twice(2) ); }\n--- tools.be\nInt Twice( Int x ) = x * 2;");
        Assert.Equal(1, folder.Beast("lint").Code);
        Assert.Equal(new Outcome(0), folder.Beast("lint", "--fix"));
        Assert.Equal(
            ("import tools;\nVoid main() { print( twice( 2 ) ); }\n", "Int twice( Int x ) = x * 2;\n"),
            (folder.Read("main.be"), folder.Read("tools.be")));
    }

    [Fact]
    public void InALoneModuleLintFixKeepsTheNamesThatImportersMayUse()
    {
        using var folder = new Folder("@private Int Two = 2;\nInt Twice( Int X ) = X * Two;\n");
        Assert.Equal(1, folder.Beast("lint", "--fix", "main.be").Code);
        Assert.Equal("@private Int two = 2;\nInt Twice( Int x ) = x * two;\n", folder.Read("main.be"));
    }

    [Fact]
    public void LintFixSaysWhyItLeavesBrokenCodeAlone()
    {
        using var folder = new Folder("Int a=nope;\n");
        Assert.Contains("wait until the errors are mended", folder.Beast("lint", "--fix").Error);
        Assert.Equal("Int a=nope;\n", folder.Read("main.be"));
    }

    [Fact]
    public void AMisspeltSeverityIsPointedOut()
    {
        using var folder = new Folder("Int a =1;\n\n--- .editorconfig\n[*.be]\nbeast_diagnostic.spacing.severity = eror");
        Assert.Contains("'beast_diagnostic.spacing.severity = eror' is ignored", folder.Beast("lint").Output);
    }

    [Fact]
    public void SarifHoldsTheRuleAndItsFix()
    {
        using var folder = new Folder("Int Big;\n");
        var run = JsonNode.Parse(folder.Beast("lint", "--format", "sarif").Output)!["runs"]![0]!;
        Assert.Equal("variableNaming", (string?)run["tool"]!["driver"]!["rules"]![0]!["id"]);
        Assert.Equal(
            """[{"deletedRegion":{"startLine":1,"startColumn":5,"endLine":1,"endColumn":8},"insertedContent":{"text":"big"}}]""",
            run["results"]![0]!["fixes"]![0]!["artifactChanges"]![0]!["replacements"]!.ToJsonString());
    }

    [Fact]
    public void TheSampleAnalyzerLoadsFromTheCommandLineAndFromTheProject()
    {
        using var folder = new Folder("Int sum( Int a, Int b, Int c, Int d, Int e ) = a + b + c + d + e;\n");
        File.Copy(Path.Combine(AppContext.BaseDirectory, "HouseRules.dll"), folder["rules.dll"]);
        Assert.Equal(new Outcome(0), folder.Beast("lint"));
        Assert.Contains("[tooManyParameters]", folder.Beast("lint", "--analyzer", "rules.dll").Output);
        folder.Write("beast.json", """{ "analyzers": [ "rules.dll" ] }""");
        Assert.Contains("[tooManyParameters]", folder.Beast("lint").Output);
    }

    [Fact]
    public void TreePrintsNodesTokensAndComments()
    {
        using var folder = new Folder("Int a // why");
        var outcome = folder.Beast("tree", "main.be");
        Assert.Contains(
            "    VariableDeclarator [4..5)\n      IdentifierToken [4..5) a\n      SingleLineCommentTrivia [6..12) // why\n    SemicolonToken [12..12) (missing)\n",
            outcome.Output);
        Assert.Equal(1, outcome.Code);
    }

    [Fact]
    public void ExplainAndVersionAnswer()
    {
        using var folder = new Folder();
        Assert.Contains("    Int value = mising;", folder.Beast("explain", "unknownIdentifier").Output);
        Assert.Contains("unusedImport", folder.Beast("explain").Output);
        Assert.Matches(@"^\d+\.\d+\.\d+", folder.Beast("--version").Output);
    }
}
