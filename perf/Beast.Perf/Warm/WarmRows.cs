using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.NoEmit;

namespace Beast.Perf.Warm;

/// <summary>The comparisons in this process, once the JIT has done its work.</summary>
internal static class WarmRows
{
    /// <summary>The two sides take turns, since a shared machine's speed drifts by more than some of the targets allow.</summary>
    private const int Turns = 5;
    private const int RunsPerTurn = 5;

    public static IEnumerable<Row> All =>
    [
        Compare<Parse>("parse", "Parse 100,000 lines, warm", "Roslyn", Target.Faster(3)),
        Compare<Reparse>("reparse", "Reparse after a one-character edit", "Roslyn", Target.Faster(5)),
        Compare<Check>("check", "Parse and all diagnostics, warm", "Roslyn", Target.Faster(3), withAllocations: true),
        Compare<Recheck>("edit", "All diagnostics after an edit to one body", "Roslyn", Target.Faster(50)),
        Compare<Lint>("lint", "Checking with all built-in rules", "checking alone", Target.AtMost(1.5)),
    ];

    private static Row Compare<T>(string name, string work, string peer, Target target, bool withAllocations = false)
        where T : Comparison => new(name, bench =>
    {
        var reports = Enumerable.Range(0, Turns).SelectMany(_ => Run<T>(bench)).ToLookup(SideOf);
        var (ours, theirs) = (reports[nameof(Comparison.Ours)], reports[nameof(Comparison.Peer)]);
        var time = new Result(work, peer, Milliseconds(ours), Milliseconds(theirs), "ms", target);
        return withAllocations
            ? [time, new Result("Its allocations", peer, Megabytes(ours), Megabytes(theirs), "MB", Target.AtMost(1))]
            : [time];
    });

    private static ImmutableArray<BenchmarkReport> Run<T>(Bench bench)
    {
        var job = Job.Default
            .WithToolchain(InProcessNoEmitToolchain.Instance)
            .WithInvocationCount(1)
            .WithUnrollFactor(1)
            .WithWarmupCount(1)
            .WithIterationCount(RunsPerTurn);
        var log = new AccumulationLogger();
        var config = ManualConfig.CreateEmpty()
            .AddJob(job)
            .AddDiagnoser(MemoryDiagnoser.Default)
            .AddLogger(log)
            .WithArtifactsPath(bench.PathOf("logs"));
        var reports = BenchmarkRunner.Run<T>(config).Reports;
        return reports.Count(report => report.ResultStatistics is not null) == 2 ? reports : throw new MeasurementException(log.GetLog());
    }

    private static string SideOf(BenchmarkReport report) => report.BenchmarkCase.Descriptor.WorkloadMethod.Name;

    private static double Milliseconds(IEnumerable<BenchmarkReport> reports) =>
        Median(reports.SelectMany(report => report.GetResultRuns()).Select(run => run.Nanoseconds / run.Operations)) / 1e6;

    private static double Megabytes(IEnumerable<BenchmarkReport> reports) =>
        Median(reports.Select(report => (double)report.GcStats.GetBytesAllocatedPerOperation(report.BenchmarkCase)!.Value)) / 1e6;

    private static double Median(IEnumerable<double> values)
    {
        var sorted = values.Order().ToList();
        return sorted[sorted.Count / 2];
    }
}
