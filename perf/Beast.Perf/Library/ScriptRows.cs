using System.Diagnostics;
using System.Runtime.CompilerServices;
using Beast.Scripting;

namespace Beast.Perf.Library;

internal static class ScriptRows
{
    private const int Calls = 2_000_000;

    public static IEnumerable<Row> All => [new("script/call", _ => [Call()]), new("script/memory", _ => [Memory()])];

    private static Result Call()
    {
        using var script = BeastScript.Compile("Int mix( Int a, Int b ) = a * 31 + b;");
        Func<int, int, int> ours = script.GetFunction<Func<int, int, int>>("mix"), plain = (a, b) => (a * 31) + b;
        var rounds = Enumerable.Range(0, 21).Select(_ => (Ours: Nanoseconds(ours), Plain: Nanoseconds(plain))).ToList();
        return new(
            "A typed delegate to a script",
            "a C# delegate",
            rounds.Min(round => round.Ours),
            rounds.Min(round => round.Plain),
            "ns",
            Target.AtMost(20));
    }

    // Without a profile the JIT cannot inline the delegate, so both are really called.
    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private static double Nanoseconds(Func<int, int, int> function)
    {
        var (start, total) = (Stopwatch.GetTimestamp(), 0);
        for (var i = 0; i < Calls; i++)
            total = function(total, i);
        return Stopwatch.GetElapsedTime(start).TotalNanoseconds / Calls;
    }

    private static Result Memory()
    {
        var before = MegabytesAfter(0, 200);
        return new(
            "Memory after 1,000 more scripts were compiled and dropped",
            "before",
            MegabytesAfter(200, 1000),
            before,
            "MB",
            Target.AtMost(1.15));
    }

    private static double MegabytesAfter(int first, int count)
    {
        for (var i = first; i < first + count; i++)
            BeastScript
                .Compile($"class C{i} {{ Int n; }} C{i}[]! kept; Size fill() {{ kept.resize( 70_000 ); return kept.length; }}")
                .Call("fill");
        GC.Collect();
        GC.WaitForPendingFinalizers();
        GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        return Environment.WorkingSet / 1e6;
    }
}
