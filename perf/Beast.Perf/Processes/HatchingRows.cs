namespace Beast.Perf.Processes;

/// <summary>What it costs to write compile-time code in one way rather than another, and to instantiate.</summary>
internal static class HatchingRows
{
    private const string Loop = "Int64! sum = 0; for( Int64 i = 0; i < 10_000_000; i++ ) sum = ( sum * 31 + i ) % 1_000_003;";

    public static IEnumerable<Row> All =>
        [new("hatching/loops", Loops), new("hatching/instances", Instances), new("hatching/generics", Generics)];

    private static IEnumerable<Result> Loops(Bench bench)
    {
        var times = Command.Race(
            Check(bench, "ordinary", $"Int64 f() {{ {Loop} return sum; }} @ctime Int64 x = f();"),
            Check(bench, "block", $"Void f() {{ @ctime {{ {Loop} }} }}"),
            Check(bench, "staged", $"@ctime Int64 f() {{ {Loop} return sum; }} @ctime Int64 x = f();"));
        yield return new("10 million rounds in a `@ctime` block", "an ordinary function", times[1], times[0], "ms", Target.AtMost(2));
        yield return new("The same in a `@ctime` function", "an ordinary function", times[2], times[0], "ms", Target.AtMost(2));
    }

    private static IEnumerable<Result> Instances(Bench bench)
    {
        Command Of(int count) => Check(bench, $"instances{count}", $$"""
            class Cell( Int n ) { Int value; Int scaled() = value * n; }
            Int use( @ctime Int n ) = Cell( n )( n ).scaled();
            Void f() { @ctime foreach( n; 0 .. {{count / 2}} ) use( n ); }
            """);
        var times = Command.Race(Of(10_000), Of(1000));
        yield return new("10,000 instances", "1,000 instances", times[0], times[1], "ms", Target.AtMost(12));
    }

    private static IEnumerable<Result> Generics(Bench bench)
    {
        var times = Command.Race(
            new Command(bench.Beast, "check", Bench.Input("generics/shapes.be")),
            new Command("g++", "-std=c++20", "-fsyntax-only", Bench.Input("generics/shapes.cpp")));
        yield return new("Generics, containers and lambdas", "`g++ -fsyntax-only`", times[0], times[1], "ms", Target.Faster(1));
    }

    private static Command Check(Bench bench, string name, string source) =>
        new(bench.Beast, "check", bench.Write($"{name}.be", source), "--kind", "library");
}
