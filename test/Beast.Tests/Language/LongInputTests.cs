using System.Runtime.ExceptionServices;
using Beast.Emit.C;
using static Beast.Tests.Programs;

namespace Beast.Tests;

/// <summary>Long but ordinary programs go through every phase on a thread with a small stack.</summary>
public sealed class LongInputTests
{
    [Fact]
    public void SumOf50000Terms() => Prints("50000 50000", $"Int sum( Int x ) = {Repeat(50_000, _ => "x", " + ")}; Void main() {{ write( sum( 1 ), \" \", @ctime sum( 1 ) ); }}");

    [Fact]
    public void ChainOf5000Constants() =>
        Prints("5000", Repeat(5000, i => $"@ctime Int c{i} = c{i + 1} + 1;\n") + "@ctime Int c5000 = 0; Void main() { print( c0 ); }");

    [Fact]
    public void ChainOf5000Statics() => Prints("5000", Repeat(5000, i => $"Int c{i} = c{i + 1} + 1;\n") + "Int c5000 = 0; Void main() { print( c0 ); }");

    [Fact]
    public void ElseIfWith5000Arms() =>
        Prints("9998", $"Int pick( Int x ) {{ {Repeat(5000, i => $"if( x == {i} ) return {2 * i}; else ")} return -1; }} Void main() {{ print( pick( 4999 ) ); }}");

    [Fact]
    public void CtimeElseIfWith5000Arms() =>
        Prints("4999", $"@ctime Int x = 4999; Void main() {{ {Repeat(5000, i => $"@ctime if( x == {i} ) print( {i} ); else ")} print( -1 ); }}");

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
    public void BlocksNested900Deep() => Prints("900", $"Void main() {{ Int! n; {Repeat(900, _ => "{ String s = \"a\"; n++; ")}{Repeat(900, _ => "}")} print( n ); }}");

    private static void Prints(string expected, string source)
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
                var compilation = Compile(source, new CompilationOptions { ConcurrentBuild = false });
                Assert.Equal(expected, Execution.OnEngine(compilation.Lower()).Text);
                Assert.NotEmpty(compilation.Emit(new CEmitter()).Files);
            }
            catch (Exception exception)
            {
                failure = ExceptionDispatchInfo.Capture(exception);
            }
        }
    }
}
