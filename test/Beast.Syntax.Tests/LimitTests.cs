namespace Beast.Syntax.Tests;

public sealed class LimitTests
{
    [Theory]
    [InlineData("Int x = ", "(", "1", ")", ";")]
    [InlineData("Int x = ", "f(", "1", ")", ";")]
    [InlineData("Int x = ", "[", "1", "]", ";")]
    [InlineData("Int x = ", "x -> ", "1", "", ";")]
    [InlineData("Int x = ", "new ", "T", "", ";")]
    [InlineData("Int x = ", "@ctime 1 + ", "1", "", ";")]
    [InlineData("Void f() ", "{", "", "}", "")]
    [InlineData("Void f() {", "if( a ) ", "g();", "", "}")]
    [InlineData("Void f() {", "while( a ) { ", "", "}", "}")]
    [InlineData("Void f() {", "switch( a ) { case 1: ", "", "}", "}")]
    [InlineData("", "class C { ", "", "}", "")]
    [InlineData("", "@ctime if( a ) ", "Int x;", "", "")]
    public void NestingIsLimited(string before, string open, string middle, string close, string after) => OnSmallStack(() =>
    {
        Assert.Empty(Nest(995).GetDiagnostics());
        Assert.Equal("nestingTooDeep", Assert.Single(Nest(1005).GetDiagnostics()).Id);
        var deep = Nest(30_000);
        Assert.Equal("nestingTooDeep", Assert.Single(deep.GetDiagnostics()).Id);
        Assert.Equal("Int last;", deep.GetRoot().Members[^1].ToString());

        SyntaxTree Nest(int depth) =>
                SyntaxTree.ParseText($"{before}{Repeat(open, depth)}{middle}{Repeat(close, depth)}{after}\nInt last;");
    });

    [Theory]
    [InlineData("Int x = 1", " + a", ";")]
    [InlineData("Int x = a", ".f()", ";")]
    [InlineData("Void f() { a", " = a", "; }")]
    [InlineData("Void f() { if( a ) g();", " else if( a ) g();", " }")]
    [InlineData("Void f() { @ctime if( a ) g();", " else @ctime if( a ) g();", " }")]
    [InlineData("@ctime if( a ) { }", " else @ctime if( a ) { }", "")]
    public void FlatChainsAreNotNesting(string before, string link, string after) => OnSmallStack(() =>
    {
        var source = before + Repeat(link, 20_000) + after;
        var root = SyntaxTree.ParseText(source).GetRoot();
        Assert.Empty(root.GetDiagnostics());
        Assert.Equal(source, root.ToFullString());
        Assert.Same(root, new Identity().Visit(root));
        Assert.True(root.NormalizeWhitespace().IsEquivalentTo(root));
        var names = root.DescendantNodes().OfType<IdentifierNameSyntax>().Where(name => name.Identifier.Text == "a");
        Assert.Equal(
                source.Replace("a", "b"),
                root.ReplaceNodes(names, (name, _) => SyntaxFactory.IdentifierName("b").WithTriviaFrom(name)).ToFullString());
    });

    [Fact]
    public void ABinaryFileGetsOneDiagnostic()
    {
        var bytes = new byte[100_000];
        new Random(1).NextBytes(bytes);
        var tree = SyntaxTree.ParseText(SourceText.From(bytes));
        Assert.Contains("binary", Assert.Single(tree.GetDiagnostics()).GetMessage());
        Assert.Equal(bytes, tree.GetText().ToBytes());
    }

    [Fact]
    public void ParsingCanBeCancelled() =>
        Assert.Throws<OperationCanceledException>(() => SyntaxTree.ParseText("Int x;", "", new CancellationToken(canceled: true)));

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    private static void OnSmallStack(Action test)
    {
        var task = new Task(test);
        var thread = new Thread(task.RunSynchronously, 256 * 1024);
        thread.Start();
        task.GetAwaiter().GetResult();
    }

    private sealed class Identity : SyntaxRewriter;
}
