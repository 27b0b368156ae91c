namespace Beast.Tools.Tests.Semantics;

public sealed class HatchedSourceTests
{
    [Theory]
    [InlineData(
        "Int pow( Int x, @ctime Int n ) if( n >= 0 ) { @ctime if( n == 0 ) return 1; else return x * pow( x, n - 1 ); } Void main() { print( pow( 3, 1 ) ); }",
        "Int pow( Int x, 1 ) { return x * pow( x, 0 ); } Int pow( Int x, 0 ) { return 1; } Void main() { print( pow( 3, 1 ) ); }")]
    [InlineData(
        "@ctime Int twice( Int x ) = x * 2; @ctime Int four = twice( 2 ); Void main() { @ctime Int! n = four; n += 1; @ctime Type T = Int8; T small = 1; print( n + small ); /* gone */ }",
        "Void main() { Int8 small = 1; print( 5 + small ); }")]
    [InlineData(
        "Void show( auto items ... ) { @ctime foreach( i, item; items ) print( item ); print( items[ 0 ] ); writeln( items ... ); } Void main() { show( 1, true ); }",
        "Void show( Int32 items_0, Bool items_1 ) { { auto? item = items_0; print( item ); } { auto? item = items_1; print( item ); } print( items_0 ); writeln( items_0, items_1 ); } Void main() { show( 1, true ); }"
    )]
    [InlineData(
        "Void main() { Int stop = 1; @ctime for( Int i = 0; i < 9; i++ ) { @ctime if( i == 2 ) break; if( i == stop ) break; print( i ); } }",
        "Void main() { Int stop = 1; @label( unrolled_1 ) do { if( 0 == stop ) break unrolled_1; print( 0 ); if( 1 == stop ) break unrolled_1; print( 1 ); } while( false ); }"
    )]
    [InlineData(
        "class Pair( Type T ) { T a, b; @ctime if( T is Int ) { Int sum() = a + b; } } Void main() { auto p = Pair( Int )( 1, 2 ); @ctime foreach( f; p.#type.#fields ) print( p.#member( f.identifier ) ); print( p.sum() ); }",
        "class Pair_Int32 { Int32 a; Int32 b; Int sum() = a + b; } Void main() { auto p = Pair_Int32( 1, 2 ); print( p.a ); print( p.b ); print( p.sum() ); }"
    )]
    [InlineData(
        "enum E { a = 1 << 2, b } @ctime Int[] squares = ( 0 .. 3 ).map( x -> x * x ); Void main() { Int i = 2; print( squares[ i ] + @ctime E.b.to( Int ) ); }",
        "enum E { a = 4, b = 5 } @ctime List( Int32 ) squares = [ 0, 1, 4 ]; Void main() { Int i = 2; print( squares[ i ] + 5 ); }")]
    public void WhatIsLeftReadsAsBeastAndRunsTheSame(string source, string expected)
    {
        var hatched = Compile(source).GetHatchedSource();
        Assert.Equal(SyntaxFactory.ParseCompilationUnit($"module main; {expected}").NormalizeWhitespace().ToFullString(), hatched);
        Assert.Equal(Execution.OnEngine(Compile(source).Lower()), Execution.OnEngine(Compile(hatched).Lower()));
    }

    [Fact]
    public void EveryRunningCaseHatchesToCodeWithoutCompileTimeStatements() => Assert.All(ConformanceCase.Printing, name =>
    {
        var hatched = SyntaxFactory.ParseCompilationUnit(new ConformanceCase(name).Open().Compilation.GetHatchedSource());
        Assert.Contains(hatched.Members, member => member is FunctionDeclarationSyntax { Identifier.Text: "main" });
        Assert.DoesNotContain(hatched.DescendantNodes(), node =>
                node is DecoratorSyntax { Identifier.Text: "ctime", Parent: not VariableDeclarationSyntax });
    });

    private static Compilation Compile(string source) => Compilation.Create("test", [SyntaxTree.ParseText(source, "main.be")]);
}
