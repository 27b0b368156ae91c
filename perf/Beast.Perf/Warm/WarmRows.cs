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
        var job = Job
                .Default.WithToolchain(InProcessNoEmitToolchain.Instance)
                .WithInvocationCount(1)
                .WithUnrollFactor(1)
                .WithWarmupCount(2)
                .WithIterationCount(11);
        var log = new AccumulationLogger();
        var config = ManualConfig
                .CreateEmpty()
                .AddJob(job)
                .AddDiagnoser(MemoryDiagnoser.Default)
                .AddLogger(log)
                .WithArtifactsPath(bench.PathOf("logs"));
        var reports = BenchmarkRunner.Run<T>(config).Reports;
        var (ours, theirs) = (Find(nameof(Comparison.Ours)), Find(nameof(Comparison.Peer)));

        var time = new Result(work, peer, ours.ResultStatistics!.Median / 1e6, theirs.ResultStatistics!.Median / 1e6, "ms", target);
        return withAllocations
                ? [time, new Result("Its allocations", peer, Megabytes(ours), Megabytes(theirs), "MB", Target.AtMost(1))]
                : [time];

        BenchmarkReport Find(string method) =>
                reports.FirstOrDefault(report =>
                    report.ResultStatistics is not null && report.BenchmarkCase.Descriptor.WorkloadMethod.Name == method
                ) ?? throw new MeasurementException(log.GetLog());
    });

    private static double Megabytes(BenchmarkReport report) =>
        report.GcStats.GetBytesAllocatedPerOperation(report.BenchmarkCase)!.Value / 1e6;
}
