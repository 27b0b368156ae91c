using System.Text.RegularExpressions;

namespace Beast.Tools.Tests.Analyzers;

public sealed class FormatterTests
{
    [Theory]
    [InlineData("Int ! ? f (Int a,Int b=1)=a+ - b;", "Int!? f( Int a, Int b = 1 ) = a + -b;\n")]
    [InlineData(
        "@private\n@inline\nVoid f()\n{\n  if (a)\n  {\n      g( ) ;  \n  }\n}\n",
        "@private @inline Void f() {\n\tif( a ) {\n\t\tg();\n\t}\n}\n")]
    [InlineData(
        "Void f() // why\n{\n// first\ng();   // aligned\n// last\n}\n",
        "Void f() // why\n{\n\t// first\n\tg();   // aligned\n\t// last\n}\n")]
    [InlineData(
        "Void f() {\nif( a &&\nb ) {\ng( 1,\nx -> {\nh();\n} );\n}\nelse\ni();\n}\n",
        "Void f() {\n\tif( a &&\n\t\tb ) {\n\t\tg( 1,\n\t\t\tx -> {\n\t\t\t\th();\n\t\t\t} );\n\t}\n\telse\n\t\ti();\n}\n")]
    [InlineData(
        "Void f() {\nswitch(a){\ncase :b :\ng();\n{\n}\nelse :\nh();\n}\n}\n",
        "Void f() {\n\tswitch( a ) {\n\t\tcase :b:\n\t\t\tg();\n\t\t\t{\n\t\t\t}\n\t\telse:\n\t\t\th();\n\t}\n}\n")]
    [InlineData("class C:A{\n  @private :\nInt[]xs=[\n1,\n];\n}", "class C : A {\n@private:\n\tInt[] xs = [\n\t\t1,\n\t];\n}\n")]
    [InlineData("Int a = @ctime(1) + 2cm + 3   e3;\r\n  class C {}", "Int a = @ctime ( 1 ) + 2cm + 3 e3;\r\nclass C {}\r\n")]
    [InlineData(
        "class C {\r\n    /*\r\n     * a\r\n     *   b\r\n     */\r\n    /* c\r\n       d */\r\n}\r\n",
        "class C {\r\n\t/*\r\n\t * a\r\n\t *   b\r\n\t */\r\n\t/* c\r\n       d */\r\n}\r\n")]
    [InlineData(
        "Void f() {\nswitch( a ) {\nelse:\n// nothing\n}\n}\n",
        "Void f() {\n\tswitch( a ) {\n\t\telse:\n\t\t\t// nothing\n\t}\n}\n")]
    [InlineData("", "")]
    public void SourceIsLaidOut(string source, string expected) => Assert.Equal(expected, Format(source));

    [Fact]
    public void EveryCaseKeepsItsTokensAndCommentsAndSettles() => Assert.All(CaseFiles.SoundTrees, tree =>
    {
        var formatted = Format(tree.ToString());
        var reparsed = SyntaxTree.ParseText(formatted);
        Assert.True(reparsed.IsEquivalentTo(tree));
        Assert.Equal(Comments(tree), Comments(reparsed));
        Assert.Equal(formatted, Format(formatted));

        var flattened = tree.GetText()
                .WithChanges(
                    tree.GetRoot()
                        .DescendantTokens()
                        .Where(token => token.LeadingTrivia is [.., { Kind: SyntaxKind.WhitespaceTrivia }])
                        .Select(token => new TextChange(token.LeadingTrivia[^1].Span, "   ")));
        Assert.Equal(formatted, Format(flattened.ToString()));
    });

    [Fact]
    public void ARangeIsFormattedAlone()
    {
        var tree = SyntaxTree.ParseText("Int a=1;\nInt b=2;\nInt c=3;\n");
        Assert.Equal(
            "Int a=1;\nInt b = 2;\nInt c=3;\n",
            tree.GetText().WithChanges(Formatter.GetChanges(tree, tree.GetText().Lines[1].Span)).ToString());
    }

    [Fact]
    public void AFileWithSyntaxErrorsIsLeftAlone() => Assert.Equal("Int  a=;", Format("Int  a=;"));

    [Fact]
    public void LongChainsAreFormatted()
    {
        var formatted = Format(
            $"Void f() {{\nif(a) g();{string.Concat(Enumerable.Repeat("\nelse if(a) g();", 5000))}\nx=1{string.Concat(Enumerable.Repeat("\n+1", 50_000))};\n}}"
        );
        Assert.Equal((5000, 50_000), (Regex.Count(formatted, @"\n\telse if\( a \)"), Regex.Count(formatted, @"\n\t\t\+ 1")));
    }

    private static string Format(string source) => Formatter.Format(SyntaxTree.ParseText(source)).ToString();

    private static IEnumerable<string> Comments(SyntaxTree tree) =>
        tree.GetRoot().DescendantTrivia().Where(trivia => SyntaxFacts.IsComment(trivia.Kind)).Select(trivia => trivia.ToString());
}
