using System.Numerics;
using System.Text;
using Beast.Scripting;

namespace Beast.Backend.Tests;

public sealed class ScriptTests
{
    private enum Mood
    {
        Calm,
        Wild,
    }

    [Fact]
    public void ExpressionsGiveTheTypeThatIsAskedFor()
    {
        Assert.Equal(42, BeastScript.Evaluate<object>("6 * 7 // and a comment"));
        Assert.Equal(42.0, BeastScript.Evaluate<double>("6 * 7"));
        Assert.Equal(BigInteger.Pow(2, 200), BeastScript.Evaluate<BigInteger>("1 << 200"));
        Assert.Equal([[1, 2], [3]], BeastScript.Evaluate<List<byte[]>>("[ [ 1, 2 ], [ 3 ] ]"));
        Assert.Throws<InvalidCastException>(() => BeastScript.Evaluate<byte>("300"));
    }

    [Fact]
    public void ASequenceOfItselfIsRefused() =>
        Assert.Throws<ArgumentException>(() => ScriptOptions.Default.WithFunction("count", (Branch branch) => branch.Count));

    [Fact]
    public void ValuesCrossInBothDirections()
    {
        var options = ScriptOptions.Default.WithFunction("rename", (Pet pet, char mark) => pet with { Name = pet.Name + mark });
        using var script = BeastScript.Compile(
            """
            enum Mood { calm, wild }
            class Pet { String! name; Mood! mood = :calm; Int64[]! meals; }
            Pet[ String ] tame( Pet[] pets, Bool feeds, UInt128 amount = 3 ) {
                Pet[ String ]! result;
                foreach( Pet! pet; pets ) {
                    pet.mood = select( pet.mood == :wild, Mood.calm, Mood.wild );
                    if( feeds )
                        pet.meals.push( amount.to( Int64 ) );
                    result[ pet.name ] = rename( pet, 'ž' );
                }
                return result;
            }
            """,
            options);
        var result = script.Call<Dictionary<string, Pet>>("tame", new[] { new Pet("Rex\0😀", Mood.Wild, [long.MinValue]) }, true);
        Assert.Equivalent(new Pet("Rex\0😀ž", Mood.Calm, [long.MinValue, 3]), result["Rex\0😀"], strict: true);
        Assert.Contains(
            "out of the range of UInt128",
            Assert.Throws<ArgumentException>(() => script.Call("tame", Array.Empty<Pet>(), true, -1)).Message,
            StringComparison.Ordinal);
        Assert.Contains(
            "expects a list",
            Assert.Throws<ArgumentException>(() => script.Call("tame", "Rex", true)).Message,
            StringComparison.Ordinal);
    }

    [Fact]
    public void DelegatesAndOverloadsPickByType()
    {
        using var script = BeastScript.Compile("""
            Float32 mix( Float32 a, Int8 b, Bool negates ) = select( negates, -a, a ) * b;
            String kind( Int n ) = "number";
            String kind( String? text ) = "text";
            auto same( auto x ) = x;
            """);
        Assert.Equal(7.5f, script.GetFunction<Func<float, sbyte, bool, float>>("mix")(2.5f, -3, true));
        Assert.Equal(5.0, script.GetFunction<Func<double, int, bool, double>>("mix")(2.5, 2, false));
        Assert.Equal(("number", "text"), (script.Call<string>("kind", 1), script.GetFunction<Func<string, string>>("kind")("")));
        Assert.Throws<ArgumentException>(() => script.Call("same", 1));
    }

    [Fact]
    public void ScriptsKeepTheirOwnStateAndRunInParallel() => Parallel.For(0, 4, _ =>
    {
        using var script = BeastScript.Compile("Int[]! seen = [ 0 ]; Size next() { seen.push( 1 ); return seen.length; }");
        var next = script.GetFunction<Func<long>>("next");
        Parallel.For(0, 50_000, _ => next());
        Assert.Equal(50_002, next());
    });

    [Fact]
    public void StreamsAreRedirectedAndStaticsDestroyed()
    {
        using var output = new MemoryStream();
        var options = ScriptOptions.Default.WithInput(new MemoryStream("in\n"u8.ToArray())).WithOutput(output).WithError(output);
        using (var script = BeastScript.Compile(
                "singleton Last { Void #dtor() { write( \"end\" ); } } Void echo() { write( stdin.read() ); stderr.write( '!' ); }",
                options))
            script.Call("echo");
        Assert.Equal("in!end", Encoding.UTF8.GetString(output.ToArray()));
    }

    [Theory]
    [InlineData("while( true ) {}", typeof(ScriptLimitException))]
    [InlineData("fail();", typeof(ScriptLimitException))]
    [InlineData("while( true ) malloc( 1000 );", typeof(ScriptLimitException))]
    [InlineData("Int[] xs = [ 1 ]; print( xs[ 1 ] );", typeof(ScriptTrapException))]
    [InlineData("Int!? r := new Int( 1 ); delete r; r = 2;", typeof(ScriptTrapException))]
    [InlineData("Int64 n = 4096; print( n.#addr.data( Int? ) );", typeof(ScriptTrapException))]
    [InlineData("import std.io; fileExists( \"x\" );", typeof(ScriptTrapException))]
    [InlineData("import std.system; environment( \"x\", \"\" );", typeof(ScriptTrapException))]
    [InlineData("exit( 1 );", typeof(ScriptTrapException))]
    [InlineData("labs( 1 );", typeof(ScriptTrapException))]
    [InlineData("throw KeyError( \"gone\" );", typeof(ScriptErrorException))]
    public void AFailureNamesItsLineAndTheScriptGoesOn(string statements, Type expected)
    {
        var options = ScriptOptions.Default.WithMaxSteps(1_000_000).WithMaxMemory(1 << 20).WithPath("mod.be");
        using var script = BeastScript.Compile(
            $"@extern Int64 labs( Int64 n );\nVoid fail() {{ {statements} }}\nVoid outer() {{ fail(); }}\nInt fine() = 5;",
            options);
        var failure = (ScriptException)Assert.Throws(expected, () => script.Call("outer"));
        Assert.Equal(
            (new ScriptFrame("fail", "mod.be", 2), new ScriptFrame("outer", "mod.be", 3)),
            (failure.Frames[0], failure.Frames[^1]));
        Assert.Equal(5, script.GetFunction<Func<int>>("fine")());
    }

    [Fact]
    public void PermissionsOpenWhatTheyName()
    {
        using var script = BeastScript.Compile(
            "@extern Int64 labs( Int64 n ); Void leave() { exit( labs( -3 ).to( Int ) ); }",
            ScriptOptions.Default.WithPermissions(ScriptPermissions.Exit | ScriptPermissions.Extern));
        Assert.Equal(3, Assert.Throws<ScriptExitException>(() => script.Call("leave")).Code);
    }

    [Fact]
    public void ErrorsKeepTheirDetails()
    {
        var error = Assert.Throws<ScriptErrorException>(() =>
            BeastScript.Compile("Int f() { throw RangeError( \"a: b\", 9 ); } Int x = f();"));
        Assert.Equal(("RangeError", "a: b", 9), (error.ErrorName, error.ErrorMessage, error.Code));
        Assert.Equal(
            "unknownIdentifier",
            Assert.Throws<ScriptCompilationException>(() => BeastScript.Evaluate<int>("nope")).Diagnostics.Single().Id);
    }

    [Fact]
    public void AHostFunctionMayCallBackAndItsExceptionArrivesWhole()
    {
        BeastScript? script = null;
        var thrown = new TimeoutException();
        var options = ScriptOptions.Default.WithFunction("host", (int n) => n < 0 ? throw thrown
            : n == 0 ? 0
            : script!.Call<int>("down", n - 1));
        using (script = BeastScript.Compile("Int down( Int n ) { try { return host( n ) + 1; } except { return -1; } }", options))
        {
            Assert.Same(thrown, Record.Exception(() => script.Call("down", -1)));

            // Each round trip takes native stack, so this goes on in another thread.
            var depth = 0;
            var thread = new Thread(() => depth = script.Call<int>("down", 1000), 256 << 10) { IsBackground = true };
            thread.Start();
            Assert.True(thread.Join(TimeSpan.FromMinutes(2)), "The call waits for itself.");
            Assert.Equal(1001, depth);
        }
    }

    [Fact]
    public void ACallCanBeCancelled()
    {
        using var source = new CancellationTokenSource();
        using var script = BeastScript.Compile(
            "Void spin() { started(); while( true ) {} }",
            ScriptOptions.Default.WithMaxSteps(long.MaxValue).WithFunction("started", () => source.CancelAfter(20)));
        Assert.Throws<OperationCanceledException>(() => script.Call<object>("spin", [], source.Token));
    }

    private sealed record Pet(string Name, Mood Mood, List<long> Meals);

    private sealed class Branch : List<Branch>;
}
