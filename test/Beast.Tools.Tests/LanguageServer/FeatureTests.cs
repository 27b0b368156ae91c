using System.Text.Json.Nodes;

namespace Beast.Tools.Tests.LanguageServer;

public sealed class FeatureTests
{
    private const string Project = """
        --- beast.json
        {}
        --- shapes.be
        enum Side { left, right }
        class Point {
        	Int! x, y;
        	Int sum() = x + y;
        	@private Int secret() = sum();
        }
        /// Doubles a number.
        Int twice( Int n ) = n * 2;
        Void turn( Int speed, Side side ) { writeln( speed, side ); }
        --- main.be
        import shapes;
        Int total( auto item ) { return item.x; }
        Void main() {
        	@ctime Int! steps = 1;
        	print( steps );
        	steps += 4;
        	auto point = Point( steps, @ctime twice( 21 ) );
        	@ctime if( steps > 9 ) print( 0 ); else print( total( point ) );
        	writeln( twice( 1 ) ); // end
        }
        """;

    [Fact]
    public void HoverShowsDocumentationAndCompileTimeValuesAtTheirLine()
    {
        using var client = new Client(Project).Open();
        Assert.Matches(@"Int(32)? twice\( Int(32)? n \)\n```\n\nDoubles a number\.", Hover("tw¦ice( 1"));
        Assert.Contains("steps = 1\n", Hover("print( st¦eps"));
        Assert.Contains("steps = 5\n", Hover("Point( st¦eps"));
        Assert.Contains("Point item", Hover("it¦em.x"));

        string Hover(string place) => (string)client.Request("textDocument/hover", client.At(place))!["contents"]!["value"]!;
    }

    [Fact]
    public void DefinitionsAndReferencesCrossFilesAndReachTheLibrary()
    {
        using var client = new Client(Project).Open();
        Assert.Equal(["shapes.be:7"], Places(client.Request("textDocument/definition", client.At("tw¦ice( 1"))));
        Assert.Equal(
            ["main.be:6", "main.be:8", "shapes.be:7"],
            Places(client.Request("textDocument/references", client.At("tw¦ice( 1"))).Order());

        var library = client.Request("textDocument/definition", client.At("wri¦teln"))![0]!;
        Assert.Contains(
            "writeln(",
            File.ReadAllLines(new Uri((string)library["uri"]!).LocalPath)[(int)library["range"]!["start"]!["line"]!]);
    }

    [Theory]
    [InlineData("// end", "point.¦", "sum x y", "secret twice")]
    [InlineData("// end", "point.s¦", "sum", "twice")]
    [InlineData("// end", "turn( 1, :¦", "left right", "twice")]
    [InlineData("// end", "Side.¦", "left right", "twice")]
    [InlineData("// end", "po¦", "point steps twice writeln Point Int return", "item x")]
    [InlineData("// end", "@¦", "ctime static", "point")]
    [InlineData("// end", "import ¦", "shapes std", "main")]
    [InlineData("// end", "import std.¦", "math io", "shapes")]
    [InlineData("// end", "// po¦", "", "point")]
    [InlineData("item.x", "item.¦", "sum x y", "twice")]
    public void CompletionFitsThePlace(string old, string typed, string offered, string withheld)
    {
        using var client = new Client(Project).Open();
        client.Edit(old, $"/**/{typed.Replace("¦", "")}");
        var labels = client
            .Request("textDocument/completion", client.At($"/**/{typed}"))!
            .AsArray()
            .Select(item => (string)item!["label"]!)
            .ToHashSet();
        Assert.Superset(offered.Split(' ', StringSplitOptions.RemoveEmptyEntries).ToHashSet(), labels);
        Assert.Empty(labels.Intersect(withheld.Split(' ')));
    }

    [Fact]
    public void SignatureHelpMarksTheParameterInAnUnfinishedCall()
    {
        using var client = new Client(Project).Open();
        client.Edit("// end", "turn( twice( 1 ), ");
        var help = client.Request("textDocument/signatureHelp", client.At("turn( twice( 1 ), ¦"))!;
        var signature = help["signatures"]![0]!;
        var range = signature["parameters"]![(int)help["activeParameter"]!]!["label"]!;
        Assert.Equal("Side side", ((string)signature["label"]!)[(int)range[0]!..(int)range[1]!]);
    }

    [Fact]
    public void RenameChangesEveryUseAndRefusesAClash()
    {
        using var client = new Client(Project).Open();
        var changes = client.Request("textDocument/rename", client.At("item.¦x", newName: "across"))!["changes"]!.AsObject();
        Assert.Contains("item.across", client.Apply(changes.Single(file => file.Key.EndsWith("main.be", StringComparison.Ordinal)).Value));
        Assert.Contains(
            "Int! across, y;\n\tInt sum() = across + y;",
            client.Apply(changes.Single(file => file.Key.EndsWith("shapes.be", StringComparison.Ordinal)).Value, "shapes.be"));

        Assert.Contains("error", Refusal("item.¦x", "y"));
        Assert.Contains("cannot be a name", Refusal("item.¦x", "class"));
        Assert.Contains("not declared in this project", Refusal("wri¦teln", "say"));
        client.Edit("", "Int outer = 1;\nInt shadow( Int inner ) = inner + outer;\n");
        Assert.Contains("something else", Refusal("Int in¦ner", "outer"));

        string Refusal(string place, string name) =>
            (string)client.Await(client.Begin("textDocument/rename", client.At(place, newName: name)))["error"]!["message"]!;
    }

    [Fact]
    public void SymbolsAreListedForTheFileAndTheWorkspace()
    {
        using var client = new Client(Project).Open("shapes.be");
        var outline = client.Request("textDocument/documentSymbol", client.Whole("shapes.be"))!;
        Assert.Equal(["Side", "Point", "twice", "turn"], Names(outline));
        Assert.Equal(["x", "y", "sum", "secret"], Names(outline[1]!["children"]));
        Assert.Equal(["total"], Names(client.Request("workspace/symbol", new { query = "TtL" })));

        static IEnumerable<string> Names(JsonNode? items) => items!.AsArray().Select(item => (string)item!["name"]!);
    }

    [Fact]
    public void HatchingShowsInHintsColoursAndGreyedBranches()
    {
        using var client = new Client(Project).Open();
        Assert.Equal(
            [": Point", "= 42"],
            client.Request("textDocument/inlayHint", client.Whole())!.AsArray().Select(hint => (string)hint!["label"]!));

        var greyed = client.ExpectDiagnostics("main.be", "notCompiled")[0]!;
        Assert.Equal(
            """{"start":{"line":7,"character":24},"end":{"line":7,"character":35}} [1]""",
            $"{greyed["range"]!.ToJsonString()} {greyed["tags"]!.ToJsonString()}");

        // `shapes` is a namespace, `Int` a type, and `total` the declaration of a function.
        var tokens = client.Request("textDocument/semanticTokens/full", client.Whole())!["data"]!.AsArray().Select(number => (int)number!);
        Assert.Equal([0, 7, 6, 0, 0, 1, 0, 3, 1, 0, 0, 4, 5, 5, 1], tokens.Take(15));
    }

    [Fact]
    public void FormattingAndFixesGiveEdits()
    {
        using var client = new Client("Int Big=1;\n\n--- beast.json\n{}").Open();
        Assert.Equal("Int Big = 1;\n", client.Apply(client.Request("textDocument/formatting", client.Whole())));
        Assert.Equal("Int Big = 1;\n", client.Apply(client.Request("textDocument/rangeFormatting", client.Whole())));
        var rename = client.Request("textDocument/codeAction", client.Whole())![0]!;
        Assert.Equal(
            ("Rename to 'big'", "Int big=1;\n"),
            ((string)rename["title"]!, client.Apply(rename["edit"]!["changes"]![client.UriOf("main.be")])));
    }

    private static IEnumerable<string> Places(JsonNode? locations) =>
        locations!.AsArray().Select(place => $"{Path.GetFileName((string)place!["uri"]!)}:{place["range"]!["start"]!["line"]}");
}
