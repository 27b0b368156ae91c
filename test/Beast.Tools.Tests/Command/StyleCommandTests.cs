using System.Text;

namespace Beast.Tools.Tests.Command;

public sealed class StyleCommandTests
{
    [Fact]
    public void FmtCheckShowsADiffAndChangesNothing()
    {
        using var folder = new Folder("Int a=1;\n");
        var outcome = folder.Beast("fmt", "--check");
        Assert.Equal((1, "Int a=1;\n"), (outcome.Code, folder.Read("main.be")));
        Assert.Contains("-Int a=1;\n+Int a = 1;\n", outcome.Output);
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
