namespace Beast.Tests;

/// <summary>Endless compile-time work ends in the diagnostic of its limit.</summary>
public sealed class LimitTests
{
    private static readonly CompilationOptions Small = new()
    {
        OutputKind = OutputKind.Library,
        MaxCtimeSteps = 100_000,
        MaxCtimeMemory = 1 << 22,
        MaxUnroll = 500,
        MaxInstances = 2000,
        MaxRecursion = 300,
    };

    [Theory]
    [InlineData("Void f() { @ctime { while( true ) { } } }", "maxCtimeSteps")]
    [InlineData("Int r( Int n ) = r( n ) + 1; @ctime Int x = r( 0 );", "maxRecursion")]
    [InlineData("@ctime Int r( Int n ) { Int8[ n ] a; return r( n + 1 ); } @ctime Int x = r( 0 );", "maxRecursion")]
    [InlineData("Void f() { @ctime { String! s = \"a\"; while( true ) s += s; } }", "maxCtimeMemory")]
    [InlineData("Void f() { @ctime { while( true ) new Int( 1 ); } }", "maxCtimeMemory")]
    [InlineData("Void f() { @ctime Int8[ 100000000 ] big; }", "maxCtimeMemory")]
    [InlineData("Void f() { @ctime while( true ) { } }", "maxUnroll")]
    [InlineData("Void f() { @ctime foreach( i; 0 .. 100 ) @ctime foreach( j; 0 .. 100 ) { } }", "maxUnroll")]
    [InlineData("Void f() { @ctime { Int! n; while( true ) { Int8[ n ] a; } } }", "maxUnroll")]
    [InlineData("Void g( @ctime Int n ) = g( n + 1 ); Void f() = g( 0 );", "maxInstantiationDepth")]
    [InlineData("class P( Type A, Type B ) { } Void g( @ctime Type T ) = g( P( T, T ) ); Void f() = g( Int );", "maxInstantiationDepth")]
    [InlineData("Void g( auto x ) = g( tuple( x, x ) ); Void f() = g( true );", "no object can be bigger")]
    [InlineData("Void g( @ctime Int64 n ) { g( n * 2 ); g( n * 2 + 1 ); } Void f() = g( 1 );", "maxInstances")]
    [InlineData("auto g( @ctime Int64 n ) = g( n * 2 ) + g( n * 2 + 1 ); Int f() = g( 1 );", "maxInstantiationDepth")]
    [InlineData(
        "auto g( @ctime Int64 n ) { @ctime if( n > 1 << 40 ) return 1; else return g( n * 2 ) + g( n * 2 + 1 ); } Int f() = g( 1 );",
        "maxInstances")]
    [InlineData("class C( Int n ) : C( n + 1 ) { } C( 0 ) c;", "maxInstantiationDepth")]
    [InlineData("class C( Int n ) { @static @ctime Int v = C( n + 1 ).v; } Int x = C( 0 ).v;", "maxInstantiationDepth")]
    [InlineData("Int g( @ctime Int n ) if( g( n + 1 ) > 0 ) = 1; Int x = g( 0 );", "maxInstantiationDepth")]
    public void EndlessWorkNamesItsLimit(string source, string limit)
    {
        var error = Assert.Single(Programs.Compile(source, Small).GetDiagnostics(), diagnostic =>
            diagnostic.Severity == DiagnosticSeverity.Error);
        Assert.Contains(error.Id, (string[])["ctimeLimit", "ctStackOverflow"]);
        Assert.Contains(limit, error.GetMessage(), StringComparison.Ordinal);
    }

    [Fact]
    public void BasesThatDoubleAtEachLevelNameTheirLimit()
    {
        var levels = Programs.Repeat(40, i => $"class L{i} : C{i} {{ }} class R{i} : C{i} {{ }} class C{i + 1} : L{i}, R{i} {{ }}\n");
        var error = Assert.Single(Programs.Library($"class C0 {{ }}\n{levels}C40 top;").GetDiagnostics());
        Assert.Equal("ctimeLimit", error.Id);
        Assert.Contains("more than 10000", error.GetMessage(), StringComparison.Ordinal);
    }

    [Fact]
    public void CancellationStopsAnEndlessLoopAndPoisonsNothing()
    {
        var compilation = Programs.Compile(
            "Int spin() { while( true ) { } } @ctime Int x = spin();",
            new() { OutputKind = OutputKind.Library, MaxCtimeSteps = long.MaxValue });
        using var source = new CancellationTokenSource(TimeSpan.FromMilliseconds(200));
        Assert.ThrowsAny<OperationCanceledException>(() => compilation.GetDiagnostics(source.Token));
        var tree = compilation.SyntaxTrees[0];
        Assert.Empty(
            compilation
                .ReplaceSyntaxTree(tree, SyntaxTree.ParseText("Int spin() = 1; @ctime Int x = spin();", tree.FilePath))
                .GetDiagnostics());
    }
}
