namespace Beast.Syntax.Tests;

public sealed class TreeTests
{
    private const string Source = "// head\nInt f( Int a, Int b ) { return a + b; /* tail */ }\n";

    private readonly CompilationUnitSyntax _root = SyntaxTree.ParseText(Source, "f.be").GetRoot();

    [Fact]
    public void NodesKnowTheirPlace()
    {
        var sum = Assert.IsType<BinaryExpressionSyntax>(_root.FindNode(new TextSpan(Source.IndexOf("a + b", StringComparison.Ordinal), 5)));
        Assert.Equal(
            [SyntaxKind.ReturnStatement, SyntaxKind.Block, SyntaxKind.FunctionDeclaration, SyntaxKind.CompilationUnit],
            sum.Ancestors().Select(node => node.Kind));
        Assert.Equal(new FileLinePositionSpan("f.be", new(1, 31), new(1, 36)), sum.GetLocation().GetLineSpan());
        Assert.Same(sum.Left, sum.Left);
        Assert.Equal("return", sum.GetFirstToken().GetPreviousToken().Text);
        Assert.Equal(";", sum.GetLastToken().GetNextToken().Text);
    }

    [Fact]
    public void TriviaBelongsToTheTokenOnItsLine()
    {
        Assert.Equal("// head\n", _root.Members[0].GetLeadingTrivia().ToString());
        var tail = _root.FindTrivia(Source.IndexOf("tail", StringComparison.Ordinal));
        Assert.Equal((SyntaxKind.MultiLineCommentTrivia, ";"), (tail.Kind, tail.Token.Text));
    }

    [Fact]
    public void AWalkerSeesEverythingInOrder()
    {
        var walker = new Collector();
        walker.Visit(_root);
        Assert.Equal(["// head", "a", "b", "/* tail */"], walker.Seen);
    }

    [Theory]
    [InlineData("Int f( Int a,Int b ){return a+b;}", true, true)]
    [InlineData("Int f( Int a, Int b ) { return a - b; }", false, true)]
    [InlineData("Int f( Int a, Int b ) = a + b;", false, false)]
    [InlineData("Int f( Int a, Int c ) { return a + b; }", false, false)]
    public void EquivalenceIgnoresTriviaAndOutlinesIgnoreBodies(string other, bool isEquivalent, bool hasSameOutline)
    {
        var root = SyntaxFactory.ParseCompilationUnit(other);
        Assert.Equal((isEquivalent, hasSameOutline), (_root.IsEquivalentTo(root), _root.Green.IsOutlineEquivalentTo(root.Green)));
    }

    private sealed class Collector() : SyntaxWalker(SyntaxWalkerDepth.Trivia)
    {
        public List<string> Seen { get; } = [];

        public override void VisitParameter(ParameterSyntax node) => Seen.Add(node.Identifier.Text);

        public override void VisitTrivia(SyntaxTrivia trivia)
        {
            if (SyntaxFacts.IsComment(trivia.Kind))
                Seen.Add(trivia.ToString());
        }
    }
}
