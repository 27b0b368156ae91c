using System.Numerics;
using System.Text.RegularExpressions;

namespace Beast.Syntax.Tests;

public sealed class GrammarTests
{
    [Fact]
    public void EveryCaseHasJustTheSyntaxErrorsThatItExpects()
    {
        var expectation = new Regex(
            @"//! error: (syntaxError|invalidLiteral|invalidOpCombination|unexpectedCharacter|invalidEncoding|unclosedComment)");
        var trees = CaseFiles.Trees.Where(tree => Path.GetFileName(tree.FilePath) != "unfinished.be").ToList();
        Assert.True(trees.Count > 100);
        Assert.All(trees, tree =>
            Assert.Equal(
                tree.GetText()
                    .Lines.Select(line => (line.LineNumber, Id: expectation.Match(line.ToString()).Groups[1].Value))
                    .Where(found => found.Id != ""),
                tree.GetDiagnostics().Select(diagnostic => (diagnostic.Location.GetLineSpan().Start.Line, diagnostic.Id))));
    }

    [Theory]
    [InlineData("a + b * c - d", "{{a + {b * c}} - d}")]
    [InlineData("a = b = c", "{a = {b = c}}")]
    [InlineData("a < b <= c == d", "{{{a < b} <= c} == d}")]
    [InlineData("x in a .. b && c", "{{x in {a .. b}} && c}")]
    [InlineData("a + 1 .. b", "{{a + 1} .. b}")]
    [InlineData("f = x -> y -> x += y", "{f = {x -> {y -> {x += y}}}}")]
    [InlineData("k => x -> 1", "{k => {x -> 1}}")]
    [InlineData("1 + @ctime a * b + c", "{1 + {@ctime {{a * b} + c}}}")]
    [InlineData("-a.b!", "{-{{a.b}!}}")]
    [InlineData("Int![] x", "{{{Int!}[]} x}")]
    [InlineData("Int i( 1 ) == 5", "{{Int i( 1 )} == 5}")]
    [InlineData("a -1", "{a -1}")]
    [InlineData("12.to", "{12.to}")]
    [InlineData("a = 1, b = 2", "{{a = 1}, {b = 2}}")]
    public void OperatorsGroup(string source, string expected)
    {
        var expression = SyntaxFactory.ParseExpression(source);
        Assert.Empty(expression.GetDiagnostics());
        var braces = expression.DescendantNodesAndSelf().Where(node => node is ExpressionSyntax && node.ChildNodes().Any())
            .SelectMany(node => new TextChange[] { new(new(node.SpanStart, 0), "{"), new(new(node.Span.End, 0), "}") });
        Assert.Equal(expected, SourceText.From(source).WithChanges(braces).ToString());
    }

    [Theory]
    [InlineData("if( a ) while( b ) f(); else g();", SyntaxKind.IfStatement)]
    [InlineData("if( a ) @label( x ) while( b ) for( ;; ) f(); else g();", SyntaxKind.IfStatement)]
    [InlineData("while( b ) f(); else g();", SyntaxKind.WhileStatement)]
    [InlineData("if( a ) { foreach( x; b ) f(); else g(); }", SyntaxKind.ForEachStatement)]
    [InlineData("switch( a ) { case 1: if( b ) f(); else: g(); }", SyntaxKind.SwitchStatement)]
    public void ElseFindsItsOwner(string source, SyntaxKind owner)
    {
        var statement = SyntaxFactory.ParseStatement(source);
        Assert.Empty(statement.GetDiagnostics());
        Assert.Equal(owner, statement.DescendantTokens().Single(token => token.Kind == SyntaxKind.ElseKeyword).Parent!.Parent!.Kind);
    }

    [Theory]
    [InlineData("0b1010_0101", "165")]
    [InlineData("0o17", "15")]
    [InlineData("0xdead_BEEF", "3735928559")]
    [InlineData("340282366920938463463374607431768211456", "340282366920938463463374607431768211456")]
    public void IntegersAreExact(string source, string value) =>
        Assert.Equal(BigInteger.Parse(value, null), SyntaxFactory.ParseToken(source).Value);

    [Theory]
    [InlineData(".5", 0.5)]
    [InlineData("2.5e-3", 0.0025)]
    [InlineData("1_0e1", 100.0)]
    [InlineData("'😀'", 0x1F600)]
    [InlineData(@"'\xE9'", 0xE9)]
    [InlineData(@"""\e\0\""\U0001F600\u20AC""", "\e\0\"😀€")]
    public void LiteralsAreDecoded(string source, object value) => Assert.Equal(value, SyntaxFactory.ParseToken(source).Value);

    [Theory]
    [InlineData("''")]
    [InlineData("'ab'")]
    [InlineData("0x")]
    [InlineData("0b12")]
    [InlineData("0o8")]
    [InlineData("1_")]
    [InlineData("1_.5")]
    [InlineData("1e999")]
    [InlineData(@"""\uD800""")]
    [InlineData(@"""\U00110000""")]
    [InlineData(@"""a\")]
    public void MalformedLiteralsHaveNoValue(string source)
    {
        var literal = (LiteralExpressionSyntax)SyntaxFactory.ParseExpression(source);
        Assert.Equal("invalidLiteral", Assert.Single(literal.GetDiagnostics()).Id);
        Assert.Null(literal.Token.Value);
    }

    [Theory]
    [InlineData("a || b && c", "a || ( b && c )")]
    [InlineData("a + b >> c", "( a + b ) >> c")]
    [InlineData("a < b > c", "( a < b ) > c")]
    [InlineData("!!a", "!( !a )")]
    [InlineData("-a++", "-( a++ )")]
    [InlineData("a = b := c", "a = ( b := c )")]
    [InlineData("a is b == c", "( a is b ) == c")]
    public void MixedOperatorsSayWhereTheParenthesesGo(string source, string expected)
    {
        var diagnostic = Assert.Single(SyntaxFactory.ParseExpression(source).GetDiagnostics());
        Assert.Equal("invalidOpCombination", diagnostic.Id);
        Assert.Equal(expected, SourceText.From(source).WithChanges(diagnostic.Fixes[0].Changes).ToString());
    }

    [Theory]
    [InlineData("0x", 'f', 16)]
    [InlineData("0o", '7', 8)]
    [InlineData("0b", '1', 2)]
    [InlineData("", '9', 10)]
    public void AnIntegerOfAnyLengthHasItsValue(string prefix, char digit, int radix) =>
        Assert.All([1, 15, 16, 17, 64, 100_000], length =>
            Assert.True(
                (System.Numerics.BigInteger.Pow(radix, length) - 1).Equals(
                    SyntaxFactory.ParseToken(prefix + new string(digit, length)).Value
                )
            )
        );

    [Fact]
    public void DocumentationIsTheTextOfTripleSlashComments()
    {
        var root = SyntaxFactory.ParseCompilationUnit("// no\n/// One.\n///  Two.\n//// no\n@private enum E {\n\t/// First.\n\ta\n}");
        Assert.Equal("One.\n Two.", root.Members[0].GetDocumentation());
        Assert.Equal("First.", ((EnumDeclarationSyntax)root.Members[0]).Values[0].GetDocumentation());
    }
}
