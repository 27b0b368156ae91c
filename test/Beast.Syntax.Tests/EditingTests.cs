using static Beast.Syntax.SyntaxFactory;

namespace Beast.Syntax.Tests;

public sealed class EditingTests
{
    [Theory]
    [InlineData("g( a, /* x */ b )", 0, "g( /* x */ b )")]
    [InlineData("g( a, /* x */ b )", 1, "g( a /* x */ )")]
    [InlineData("g(\n\ta, // x\n\tb\n)", 0, "g(\n\t// x\n\tb\n)")]
    [InlineData("g(\n\ta, // x\n\tb\n)", 1, "g(\n\ta // x\n)")]
    public void TheEditorKeepsACommentAfterARemovedComma(string text, int index, string expected)
    {
        var call = (CallExpressionSyntax)SyntaxFactory.ParseExpression(text);
        var editor = new SyntaxEditor(call);
        editor.RemoveNode(call.ArgumentList.Arguments[index]);
        Assert.Equal(expected, editor.GetChangedRoot().ToFullString());
    }

    [Fact]
    public void AnUnsignedNumberFillsAHoleAsAnInteger() =>
        Assert.Equal("18446744073709551615 + 5 + 6", SyntaxFactory.Expression($"{ulong.MaxValue} + {5u} + {(byte)6}").ToString());

    [Fact]
    public void TheFactoryAndNormalizingMakeSource()
    {
        var test = BinaryExpression(IdentifierName("x"), Token(SyntaxKind.LessThanToken), LiteralExpression(Literal(1.0)));
        var body = Block([IfStatement(test, ReturnStatement().WithExpression(LiteralExpression(Literal("a\"\n"))))]);
        var function = FunctionDeclaration(
            IdentifierName("String"),
            Identifier("f"),
            ParameterList([Parameter(IdentifierName("Int")).WithIdentifier(Identifier("x"))]));
        Assert.Equal(
            "String f( Int x ) {\n\tif( x < 1.0 )\n\t\treturn \"a\\\"\\n\";\n}",
            function.WithBody(body).NormalizeWhitespace().ToFullString());
    }

    [Fact]
    public void NormalizingLaysOutEveryConstruct()
    {
        const string Expected = """
            module m;

            class C : A, @private B {
            @public:
            	Int![]? f!( Int a ... ) if( a > -1 ) {
            		for( Int i = 0; i < 1; i++ ) { // why
            			g( :a, [ 1 ], x -> {
            				return 2 cm;
            			} );
            		}
            		@ctime if( a ) {
            			a.b[ $ - 1 ] = 1;
            		} else @ctime if( b )
            			h();
            		else
            			i();
            		switch( a ) {
            			case 1, 2:
            				break;
            			else:
            				auto ( p, q ) = t;
            		}
            	}

            	enum E {
            		a,
            		b
            	}
            }

            """;
        Assert.Equal(
            Expected,
            ParseCompilationUnit(Expected.Replace("\t", "").Replace("\n", "  ").Replace("why ", "why\n"))
                .NormalizeWhitespace()
                .ToFullString());
    }

    [Fact]
    public void ARewriterChangesAndRemovesNodes() =>
        Assert.Equal("{ f( 2 ); }", new DropZeros().Visit(ParseStatement("{ ; f( 0, 2 ); }"))!.ToFullString());

    [Fact]
    public void ReplaceNodesSeesInnerReplacements()
    {
        var root = ParseExpression("f( f( 1 ) )");
        var calls = root.DescendantNodesAndSelf().OfType<CallExpressionSyntax>();
        Assert.Equal("g( g( 1 ) )", root.ReplaceNodes(calls, (_, call) => call.WithExpression(IdentifierName("g"))).ToString());
    }

    [Theory]
    [InlineData(0, "f( b, c )", "f( a, x, b, c )")]
    [InlineData(1, "f( a, c )", "f( a, b, x, c )")]
    [InlineData(2, "f( a, b )", "f( a, b, c, x)")]
    public void SeparatorsFollowTheirNodes(int index, string removed, string inserted)
    {
        var call = (CallExpressionSyntax)ParseExpression("f( a, b, c )");
        var argument = call.ArgumentList.Arguments[index];
        Assert.Equal(removed, call.RemoveNode(argument).ToString());
        Assert.Equal(inserted, call.InsertNodesAfter(argument, [IdentifierName("x")]).ToString());
    }

    [Fact]
    public void EditsThatBreakTheTreeAreRefused()
    {
        var statement = (IfStatementSyntax)ParseStatement("if( a ) f(); else g();");
        Assert.Throws<InvalidOperationException>(() => statement.ReplaceNode(statement.Condition, EmptyStatement()));
        Assert.Throws<InvalidOperationException>(() => statement.RemoveNode(statement.Condition));
        Assert.Throws<InvalidOperationException>(() => statement.InsertNodesAfter(statement.Statement, [EmptyStatement()]));
        Assert.Equal("if( a ) f();", statement.RemoveNode(statement.Else!).ToString());
    }

    [Fact]
    public void AnnotationsSurviveEdits()
    {
        var mark = new SyntaxAnnotation();
        var call = (CallExpressionSyntax)ParseExpression("f(1)").WithAdditionalAnnotations(mark);
        var statement = Statement($"return {call.WithExpression(IdentifierName("g"))};").NormalizeWhitespace();
        Assert.Equal("g( 1 )", Assert.Single(statement.GetAnnotatedNodes(mark)).ToString());
    }

    [Theory]
    [InlineData("a + b", "( a + b ) * 2", "2 - ( a + b )", "( a + b ).c", "f( a + b )")]
    [InlineData("a * b", "a * b * 2", "2 - a * b", "( a * b ).c", "f( a * b )")]
    [InlineData("a % b", "( a % b ) * 2", "2 - a % b", "( a % b ).c", "f( a % b )")]
    [InlineData("-a", "-a * 2", "2 - -a", "( -a ).c", "f( -a )")]
    [InlineData("@ctime a", "( @ctime a ) * 2", "2 - ( @ctime a )", "( @ctime a ).c", "f( @ctime a )")]
    [InlineData("g()", "g() * 2", "2 - g()", "g().c", "f( g() )")]
    public void TemplatesAddParenthesesWhereNeeded(string source, params string[] expected)
    {
        var e = ParseExpression(source);
        Assert.Equal(
            expected,
            new[] { Expression($"{e} * 2"), Expression($"2 - {e}"), Expression($"{e}.c"), Expression($"f( {e} )") }.Select(node =>
                node.ToString()));
    }

    [Fact]
    public void TemplatesTakeValuesNamesAndLists()
    {
        StatementSyntax[] body =
        [
            ParseStatement("f();"),
            Statement($"if( a ) {ParseStatement("if( b ) g();")} else h( {"\"); x("}, -{-1}, {true} );"),
        ];
        Assert.Equal(
            """Void run() { f(); if( a ) { if( b ) g(); } else h( "\"); x(", -( -1 ), true ); }""",
            Declaration($"Void {IdentifierName("run")}() {{ {body} }}").ToString());
        Assert.Throws<FormatException>(() => Expression($"{1} +"));
        Assert.Throws<FormatException>(() => Expression($"\"{1}\""));
    }

    [Fact]
    public void TheEditorKeepsCommentsAndLayout()
    {
        var block = (BlockSyntax)ParseStatement("{\n\t// first\n\tf();\n\tx = /* in */ a * 2; // second\n}");
        var editor = new SyntaxEditor(block);
        editor.RemoveNode(block.Statements[0]);
        editor.ReplaceNode(block.DescendantNodes().Single(node => node.ToString() == "a"), ParseExpression("b + c"));
        editor.InsertAfter(block.Statements[1], ParseStatement("g();"));
        Assert.Equal("{\n\t// first\n\tx = /* in */ ( b + c ) * 2; // second\n\tg();\n}", editor.GetChangedRoot().ToFullString());
    }

    [Fact]
    public void ANodeOfAnotherTreeIsRefused()
    {
        var (one, twin) = ((BlockSyntax)ParseStatement("{ f(); }"), (BlockSyntax)ParseStatement("{ f(); }"));
        Assert.Throws<ArgumentException>(() => new SyntaxEditor(one).RemoveNode(twin.Statements[0]));
        Assert.Throws<ArgumentException>(() => one.ReplaceNode(twin.Statements[0], EmptyStatement()));
    }

    private sealed class DropZeros : SyntaxRewriter
    {
        public override SyntaxNode? VisitEmptyStatement(EmptyStatementSyntax node) => null;

        public override SyntaxNode? VisitLiteralExpression(LiteralExpressionSyntax node) => node.Token.Text == "0" ? null : node;
    }
}
