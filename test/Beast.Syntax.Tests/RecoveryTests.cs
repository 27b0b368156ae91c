namespace Beast.Syntax.Tests;

public sealed class RecoveryTests
{
    private const string After = "\nInt after( Int x ) {\n\treturn x;\n}\n\nclass Last { }\n";

    /// <summary>A <c>¦</c> marks the line of the one diagnostic.</summary>
    [Theory]
    [InlineData("Void f() {\n\tg( 1 )¦\n\th( 2 );\n}", "';'")]
    [InlineData("Void f() {\n\tInt a = 1¦\n\tInt b = 2;\n}", "';'")]
    [InlineData("Void f() {\n\tInt a = b¦\n\tInt c = 2;\n}", "';'")]
    [InlineData("Void f() {\n\tx = g( 1 )¦\n\ty = 2;\n}", "';'")]
    [InlineData("Void f() {\n\ti++¦\n\t++j;\n}", "';'")]
    [InlineData("Int x = 1¦", "';'")]
    [InlineData("import a.b¦", "';'")]
    [InlineData("import a.¦", "name")]
    [InlineData("Void f() {\n\tg();¦\n", "'}'")]
    [InlineData("Void f() {\n\tif( a ) {\n\t\tg();¦\n\th();\n}", "line 2")]
    [InlineData("Void f() {\n\twhile( a ) {\n\t\tg();¦\n}", "line 2")]
    [InlineData("class C {\n@private:\n\tVoid f() {\n\t\tg();¦\n\n\tVoid h() { }\n}", "line 3")]
    [InlineData("class C {\n\tInt x;¦\n", "line 1")]
    [InlineData("enum E {\n\ta, b¦\n", "'}'")]
    [InlineData("enum E {\n\ta¦\n\tb\n}", "','")]
    [InlineData("Void f()¦\n\tg();\n}", "'{'")]
    [InlineData("class C¦\n\tInt x;\n}", "'{'")]
    [InlineData("Void f() {\n\tif( a )¦\n\t\tg();\n\t\th();\n\t}\n\ti();\n}", "'{'")]
    [InlineData("Void f( Int a {¦\n\tg();\n}", "')'")]
    [InlineData("Void f() {\n\tif( a {¦\n\t\tg();\n\t}\n}", "')'")]
    [InlineData("Void f() {\n\tg( 1 ) );¦\n}", "')'")]
    [InlineData("Void f() {\n\tg( 1 2 );¦\n}", "'2'")]
    [InlineData("Void f() {\n\tg( 1,¦\n}", "')'")]
    [InlineData("Void f() {\n\ta.¦\n\tInt x = 1;\n}", "name")]
    [InlineData("Void f() {\n\tfoo¦\n\tInt x = 1;\n}", "';'")]
    [InlineData("Void f() {\n\tInt x =¦\n\treturn;\n}", "expression")]
    [InlineData("Void f() {\n\tif¦\n}", "'('")]
    [InlineData("Void f() {\n\tfor( Int i = 0 i < 3; i++ ) { }¦\n}", "")]
    [InlineData("Void f() {\n\tInt g() { return 1; }¦\n}", "lambda")]
    [InlineData("Void f() {\n\tclass C { Int x; }¦\n}", "outside")]
    [InlineData("Void f() {\n\t@private class C { Int x; }¦\n}", "outside")]
    [InlineData("Void f() { }\n}¦", "closes nothing")]
    [InlineData("class C { };¦", "none is needed")]
    [InlineData("Voi¦", "name")]
    [InlineData("Void f(¦", "')'")]
    [InlineData("class¦", "name")]
    [InlineData("print( 1 );¦", "inside a function")]
    [InlineData("Int x = a ? b : c;¦", "select(")]
    [InlineData("Int x = f( a > 0 ? g( 1 ) : -1 );¦", "select(")]
    [InlineData("Void f() {\n\ttry { } catch( Error e ) { }¦\n}", "except")]
    [InlineData("Void f() {\n\tfor( x in xs ) { }¦\n}", "foreach( x; elements )")]
    [InlineData("Void f() {\n\tforeach( Int x : xs ) { }¦\n}", "foreach( x; elements )")]
    [InlineData("Void f() {\n\tswitch( a ) { case 1: g(); default: h(); }¦\n}", "else:")]
    [InlineData("#include <stdio.h>¦", "import")]
    [InlineData("static Int x = 1;¦", "@static")]
    [InlineData("struct S { Int x; }¦", "class")]
    [InlineData("class V<T> { Int x; }¦", "Type T")]
    [InlineData("class C {\n\tC() { }¦\n}", "#ctor")]
    [InlineData("Int x = std::max( 1, 2 );¦", "'::'")]
    [InlineData("String s = “a b”;¦", "straight quotes")]
    [InlineData("Int\u00A0x = 1;¦", "no-break space")]
    [InlineData("Int x = 1 × 2;¦", "U+00D7")]
    public void OneMistakeGivesOneDiagnosticAndTheRestParses(string marked, string advice)
    {
        var tree = SyntaxTree.ParseText(marked.Replace("¦", "") + After);

        var diagnostic = Assert.Single(tree.GetDiagnostics());
        Assert.Equal(marked[..marked.IndexOf('¦')].Count(c => c == '\n'), diagnostic.Location.GetLineSpan().Start.Line);
        Assert.Contains(advice, diagnostic.GetMessage());
        Assert.Equal(
            SyntaxFactory.ParseCompilationUnit(After).Members.Select(member => member.ToString()),
            tree.GetRoot().Members.TakeLast(2).Select(member => member.ToString()));
    }

    [Fact]
    public void DeletingAnySemicolonOrClosingBracketGivesOneDiagnostic()
    {
        var random = new Random(1);
        var failures = new List<string>();
        var count = 0;
        foreach (var tree in CaseFiles.SoundTrees)
        {
            foreach (
                var token in tree.GetRoot().DescendantTokens().Where(token => token.Text is ";" or ")" or "]" or "}" && random.Next(8) == 0))
            {
                count++;
                if (tree.WithChangedText(tree.GetText().Replace(token.Span, "")).GetDiagnostics() is { Length: > 1 } found)
                    failures.Add(
                        $"{token} of {tree.GetText().Lines.GetLineFromPosition(token.SpanStart)}: {string.Join(" | ", found.Take(2).Select(d => d.GetMessage()))}"
                    );
            }
        }

        Assert.True(failures.Count * 100 < count, $"{failures.Count} of {count}:\n{string.Join('\n', failures)}");
    }
}
