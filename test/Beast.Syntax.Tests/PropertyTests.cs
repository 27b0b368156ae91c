using CsCheck;

namespace Beast.Syntax.Tests;

public sealed class PropertyTests
{
    private const int Rounds = 3000;

    private static readonly string[] Fragments =
    [
        .. Enum.GetValues<SyntaxKind>().Select(SyntaxFacts.GetText).Where(text => text != ""),
        "a",
        "Int",
        "#x",
        "#include",
        "catch",
        "default",
        "loop",
        "1",
        "0x",
        "1.5e",
        "_",
        "\"",
        "'",
        "\\",
        "/*",
        "*/",
        "//",
        "///",
        " ",
        " ",
        "\t",
        "\n",
        "\n",
        "\r",
        "\r\n",
        "é",
        "“",
        "\uFEFF",
        "\uDC80",
        "😀",
        "\0",
        "`",
        "@ctime ",
        " else ",
        "else:",
        " if( a ) ",
        "f();",
        " { ",
        " } ",
        "Int x;",
        "Void f() {",
        "class C {",
        "finally { }",
    ];

    private static readonly Gen<string> Soup = Gen.OneOf(Fragments).Array[0, 40].Select(string.Concat);

    private static readonly Gen<(double Place, int Removed, string Inserted)[]> Edits = Gen.Select(
        Gen.Double.Unit,
        Gen.OneOf(0, 0, 0, 1, 1, 2, 7, 60),
        Gen.OneOf(Fragments).Array[0, 2].Select(string.Concat)).Array[1, 6];

    [Fact]
    public void AnyTextParsesAndComesBack() => ForAll(Soup, text =>
    {
        CheckTree(SyntaxTree.ParseText(text), text);
        CheckTree(SyntaxTree.ParseText($"Void f() {{ {text}"), $"Void f() {{ {text}");
        Assert.Equal(text, SyntaxFactory.ParseExpression(text).ToFullString());
        Assert.Equal(text, SyntaxFactory.ParseStatement(text).ToFullString());
        Assert.Equal(text, SyntaxFactory.ParseDeclaration(text).ToFullString());
    });

    [Fact]
    public void AnEditedCaseEqualsAFreshParse() =>
        ForAll(
            Gen.Select(Gen.Int[0, CaseFiles.Trees.Length - 1], Edits),
            sample => CheckEdits(CaseFiles.Trees[sample.Item1], sample.Item2),
            Rounds / 4);

    [Fact]
    public void EditedRandomTextEqualsAFreshParse() =>
        ForAll(Gen.Select(Soup, Edits), sample =>
            CheckEdits(
                SyntaxTree.ParseText($"Int a;\nVoid f() {{\n\tif( a ) g();\n\ttry {{ }} except {{ }}\n{sample.Item1}\n\tg();\n}}\nInt b;"),
                sample.Item2));

    [Theory]
    [InlineData("auto f = () -> { return a?; }:")]
    [InlineData("enum E { a; Int? f(); }:")]
    [InlineData("Void f() { switch( a ) { case 1: b?; case ( 2 : } }")]
    public void AnErrorAfterAReusedListIsWordedAsInAFreshParse(string text)
    {
        var edited = SyntaxTree.ParseText(text).WithChangedText(SourceText.From(text).Replace(new TextSpan(0, 0), " "));
        Assert.Equal(Describe(SyntaxTree.ParseText(" " + text)), Describe(edited));
    }

    [Fact]
    public void ALongFileParsesTheSameOnSeveralCores() => ForAll(
        Gen.Select(Gen.Int[0, CaseFiles.Trees.Length - 1], Soup),
        sample =>
        {
            // Only a text that lies in one piece is split among cores.
            var padding = $"Int padding; /*{new string(' ', 150_000)}*/\n";
            var text = $"{padding}{sample.Item2}\n{CaseFiles.Trees[sample.Item1]}{padding}";
            Assert.True(
                    Describe(SyntaxTree.ParseText(text))
                        .SequenceEqual(Describe(SyntaxTree.ParseText(SourceText.From(text).Replace(new TextSpan(0, 1), "I")))));
        },
        Rounds / 20);

    [Fact]
    public void AnEditReusesWhatItDoesNotTouch()
    {
        const string Source =
            "Int a() { return 1; }\nclass C {\n\tInt b() { return 2; }\n\tVoid c() { f( 1 ); grow( 3 ); h( 1 ); }\n}\nInt d;";
        var old = SyntaxTree.ParseText(Source);
        var changed = old.WithChangedText(old.GetText().Replace(new TextSpan(Source.IndexOf('3'), 1), "42"));

        var kept = old.GetRoot().DescendantNodes().Select(node => node.Green).ToHashSet();
        Assert.Equal(
            ["Int a() { return 1; }", "Int b() { return 2; }", "f( 1 );", "h( 1 );", "Int d;"],
            changed
                .GetRoot()
                .DescendantNodes(node => !kept.Contains(node.Green))
                .Where(node => kept.Contains(node.Green))
                .Select(node => node.ToString()));
    }

    [Fact]
    public void NormalizingKeepsTokensAndComments() => Assert.All(CaseFiles.SoundTrees, tree =>
    {
        var text = tree.GetRoot().NormalizeWhitespace().ToFullString();
        var reparsed = SyntaxFactory.ParseCompilationUnit(text);
        Assert.True(reparsed.IsEquivalentTo(tree.GetRoot()), text);
        Assert.Equal(Comments(tree.GetRoot()), Comments(reparsed));
        Assert.Equal(text, reparsed.NormalizeWhitespace().ToFullString());

        static IEnumerable<string> Comments(SyntaxNode root) =>
                root.DescendantTrivia().Where(trivia => SyntaxFacts.IsComment(trivia.Kind)).Select(trivia => trivia.ToString());
    });

    // CsCheck's own sampling fixes only its first round, so the generators are driven from one seed here.
    private static void ForAll<T>(Gen<T> generator, Action<T> check, int rounds = Rounds)
    {
        var random = new PCG(1, 2017);
        for (var round = 0; round < rounds; round++)
        {
            var sample = generator.Generate(random, null, out _);
            var failure = Record.Exception(() => check(sample));
            Assert.True(failure is null, failure is null ? null : $"{Check.Print(sample)}\n{failure}");
        }
    }

    private static void CheckEdits(SyntaxTree tree, (double Place, int Removed, string Inserted)[] edits)
    {
        var text = tree.ToString();
        foreach (var (place, removed, inserted) in edits)
        {
            var start = (int)(place * text.Length);
            var span = new TextSpan(start, Math.Min(removed, text.Length - start));
            text = text[..start] + inserted + text[span.End..];
            tree = tree.WithChangedText(tree.GetText().Replace(span, inserted));
            Assert.True(Describe(SyntaxTree.ParseText(text, tree.FilePath)).SequenceEqual(Describe(tree)), text);
        }

        CheckTree(tree, text);
    }

    private static IEnumerable<object> Describe(SyntaxTree tree) =>
        [
            .. tree.GetDiagnostics().Select(diagnostic => (diagnostic.Location.SourceSpan, diagnostic.ToString())),
            .. tree.GetRoot()
                .DescendantNodesAndTokens()
                .Select(item => (item.Kind, item.Span, item.FullSpan, item.AsToken().ContainsDiagnostics)),
        ];

    private static void CheckTree(SyntaxTree tree, string text)
    {
        var root = tree.GetRoot();
        Assert.Equal(text, root.ToFullString());
        Assert.Equal(text, tree.GetText().ToString());
        Assert.Equal(root.ContainsDiagnostics, tree.GetDiagnostics().Length > 0);
        Assert.Equal(text, string.Concat(root.DescendantTokens().Select(token => $"{token.LeadingTrivia}{token}{token.TrailingTrivia}")));
        Assert.True(root.DescendantTokens().All(token => token.FullSpan.IsEmpty || root.FindToken(token.FullSpan.Start) == token));
        Assert.True(
            root.DescendantNodesAndSelf().Index().All(item => item.Item.Ordinal == item.Index && root.FindOrdinal(item.Index) == item.Item));
    }
}
