using System.Globalization;
using Beast.Perf.Processes;

namespace Beast.Perf.Library;

/// <summary>Checks that ten times the elements cost what each container's complexity allows.</summary>
internal static class ContainerRows
{
    // Ten times the work, and half as much again for caches. From 2,000 to 20,000 elements, a logarithm adds three tenths.
    private const double Linear = 15;
    private const double Logarithmic = Linear * 1.3;

    public static Row Row => new("containers", Measure);

    private static IEnumerable<Result> Measure(Bench bench)
    {
        new Command(bench.Beast, "build", Bench.Input("containers.be"), "--release", "-o", bench.PathOf("containers")).Run();

        // Otherwise glibc gives memory back to the system at the larger size only, and page faults are all that is measured.
        var run = new Command("env", "MALLOC_TRIM_THRESHOLD_=100000000", "MALLOC_MMAP_THRESHOLD_=16000000", bench.PathOf("containers"));
        return from line in run.Run().Split('\n', StringSplitOptions.RemoveEmptyEntries)
               let cells = line.Split(';')
               let times = Array.ConvertAll(cells[2..], cell => double.Parse(cell, CultureInfo.InvariantCulture) * 1e6)
               select new Result(
                   $"{cells[0]}, 20,000 elements, {cells[1]}",
                   "2,000",
                   times[1],
                   times[0],
                   "µs",
                   Target.AtMost(cells[1] == "O(n)" ? Linear : Logarithmic));
    }
}
