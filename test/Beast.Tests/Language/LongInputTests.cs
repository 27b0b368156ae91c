using System.Runtime.ExceptionServices;
using Beast.Analyzers;
using Beast.Emit.C;
using Beast.Emit.Cpp;
using static Beast.Tests.Programs;

namespace Beast.Tests;

/// <summary>Long but ordinary programs go through every phase on a thread with a small stack.</summary>
public sealed class LongInputTests
{
    [Fact]
    public void SumOf50000Terms() =>
        Prints(
            "50000 50000",
            $"Int sum( Int x ) = {Repeat(50_000, _ => "x", " + ")}; Void main() {{ write( sum( 1 ), \" \", @ctime sum( 1 ) ); }}");

    [Fact]
    public void ChainOf5000Constants() =>
        Prints("5000", Repeat(5000, i => $"@ctime Int c{i} = c{i + 1} + 1;\n") + "@ctime Int c5000 = 0; Void main() { print( c0 ); }");

    [Fact]
    public void ChainOf5000Statics() =>
        Prints("5000", Repeat(5000, i => $"Int c{i} = c{i + 1} + 1;\n") + "Int c5000 = 0; Void main() { print( c0 ); }");

    [Fact]
    public void ElseIfWith5000Arms() => Prints("9998", $$"""
        Int pick( Int x ) { {{Repeat(5000, i => $"if( x == {i} ) return {2 * i}; else ")}} return -1; }
        Void main() { print( pick( 4999 ) ); }
        """);

    [Fact]
    public void CtimeElseIfWith5000Arms() =>
        Prints(
            "4999",
            $"@ctime Int x = 4999; Void main() {{ {Repeat(5000, i => $"@ctime if( x == {i} ) print( {i} ); else ")} print( -1 ); }}");

    [Fact]
    public void ChainOf5000Calls() => Prints("5000 5000", $$"""
        class C { Int! n; C!? up!() { n++; return this; } String text; C next() = C( n + 1, text ); }
        Void main() { C! c; write( c{{Repeat(5000, _ => ".up()")}}.n, " ", C(){{Repeat(5000, _ => ".next()")}}.n ); }
        """);

    [Fact]
    public void ConditionOf5000Calls() =>
        Prints("1", $"Bool yes( String s ) = true; Void main() {{ print( {Repeat(5000, _ => "yes( \"a\" )", " && ")} ); }}");

    [Fact]
    public void NestedCallsOfAnOverloadedFunction() => Prints("200", $$"""
        Int f( Int x ) = x + 1; Int64 f( Int64 x ) = 0; String f( String x ) = x; auto f( auto x ) = x;
        Void main() { print( {{Repeat(200, _ => "f( ")}}0{{Repeat(200, _ => " )")}} ); }
        """);

    [Fact]
    public void NestedCallsThatNeedTheExpectedType() => Prints("200", $$"""
        class N { Int n; @static N zero = N( 0 ); @static N up( N x ) = N( x.n + 1 ); @static N up( Int x ) = N( -1 ); }
        Void main() { N n = {{Repeat(200, _ => ":up( ")}}:zero{{Repeat(200, _ => " )")}}; print( n.n ); }
        """);

    [Fact]
    public void ArrayLiteralOf100000Elements() =>
        Prints("4999950000", $"Void main() {{ Int64[] all = [ {Repeat(100_000, i => $"{i}", ", ")} ]; print( all.sum() ); }}");

    [Fact]
    public void BlocksNested900Deep() =>
        Prints("900", $"Void main() {{ Int! n; {Repeat(900, _ => "{ String s = \"a\"; n++; ")}{Repeat(900, _ => "}")} print( n ); }}");

    [Fact]
    public void FunctionWith10000Locals() =>
        Prints("10000", $"Void main() {{ Int v0 = 0; {Repeat(10_000, i => $"Int v{i + 1} = v{i} + 1;\n")} print( v10000 ); }}");

    [Fact]
    public void LambdaOf20000Divisions() =>
        Prints("1", $"Void main() {{ auto f = x -> {Repeat(20_000, _ => "x", " / ")}; print( f( 1 ) ); }}");

    [Theory]
    [InlineData("try { ", "} except( Error e ) { return -1; } ")]
    [InlineData("switch( x ) { else: ", "} ")]
    [InlineData("if( x > 0 ) { ", "} else return -1; ")]
    public void StatementsNested300Deep(string open, string close) => Prints("2", $$"""
        Int f( Int x ) { {{Repeat(300, _ => open)}} return x + 1; {{Repeat(300, _ => close)}} }
        Void main() { print( f( 1 ) ); }
        """);

    [Fact]
    public void CtimeStepOf3000Operands() => Prints("3000", $$"""
        Int f( Int x ) = x + 0;
        Void main() { @ctime Int! n = 0; {{Repeat(3000, _ => "n++", ", ")}}; print( f( n ) ); }
        """);

    [Fact]
    public void FieldsNested2000Deep() => Prints("8", $$"""
        class C0 { Int n = 7; }
        {{Repeat(2000, i => $"class C{i + 1} {{ C{i} inner; }}\n")}}
        Void main() { C2000 c; Int? n := c{{Repeat(2000, _ => ".inner")}}.n; print( n + 1 ); }
        """);

    [Fact]
    public void InheritanceOf1000Levels() => Prints("8", $$"""
        class C0 { Int n = 7; }
        {{Repeat(1000, i => $"class C{i + 1} : C{i} {{ }}\n")}}
        Void main() { C1000 c; C0? root := c; print( root.n + 1 ); }
        """);

    [Fact]
    public void ListTypeNested100Deep() => Prints("1", $$"""
        alias L0 = Int;
        {{Repeat(100, i => $"alias L{i + 1} = L{i}[];\n")}}
        Void main() { L100 unused; print( 0 + 1 ); }
        """);

    [Fact]
    public void NoscopeElseIfWith3000Arms() => Prints("2999", $$"""
        @ctime Int x = 2999;
        Void main() {
            @noscope {{Repeat(3000, i => $"@ctime if( x == {i} ) {{ Int chosen = {i}; }} else ")}} { }
            print( chosen );
        }
        """);

    [Fact]
    public void SumOf20000UnknownNames() =>
        OnSmallStack(() => Assert.Equal(20_000, Library($"Int sum() = {Repeat(20_000, i => $"x{i}", " + ")};").GetDiagnostics().Length));

    private static void Prints(string expected, string source) => OnSmallStack(() =>
    {
        var compilation = Compile(source, new CompilationOptions { ConcurrentBuild = false });
        Assert.Equal(expected, Execution.OnEngine(compilation.Lower()).Text);
        Assert.NotEmpty(compilation.Emit(new CEmitter()).Files);
        Assert.NotEmpty(compilation.Emit(new CppEmitter()).Files);

        var tree = compilation.SyntaxTrees[0];
        Assert.True(SyntaxTree.ParseText(Formatter.Format(tree)).GetRoot().IsEquivalentTo(tree.GetRoot()));
        Assert.DoesNotContain(compilation.WithAnalyzers(StyleRules.All).GetAnalyzerDiagnostics(), found => found.Id == "analyzerFailed");
        AskAboutEveryExpression(compilation.GetSemanticModel(tree));
    });

    private static void AskAboutEveryExpression(SemanticModel model)
    {
        var compiled = model
            .SyntaxTree.GetRoot()
            .DescendantNodes()
            .OfType<ExpressionSyntax>()
            .Where(node => model.IsCompiled(node))
            .ToList();
        Assert.All(compiled.OfType<BinaryExpressionSyntax>(), binary => Assert.NotNull(model.GetTypeInfo(binary).Type));
        Assert.All(compiled.OfType<CallExpressionSyntax>(), call =>
            Assert.True(model.GetSymbolInfo(call).Symbol is IFunctionSymbol or ITypeSymbol));
        Assert.NotEmpty(compiled.Select(node => model.GetOperation(node)).OfType<IOperation>().ToList());
        Assert.NotEmpty(model.LookupSymbols(compiled[compiled.Count / 2].SpanStart));
    }

    private static void OnSmallStack(Action test)
    {
        ExceptionDispatchInfo? failure = null;
        var thread = new Thread(Run, 256 * 1024);
        thread.Start();
        thread.Join();
        failure?.Throw();

        void Run()
        {
            try
            {
                test();
            }
            catch (Exception exception)
            {
                failure = ExceptionDispatchInfo.Capture(exception);
            }
        }
    }
}
