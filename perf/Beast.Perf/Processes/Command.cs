using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;

namespace Beast.Perf.Processes;

/// <summary>A whole process, which must succeed.</summary>
internal sealed class Command(params string[] words)
{
    private const int MinRounds = 3;
    private const int MaxRounds = 21;

    private static readonly TimeSpan Budget = TimeSpan.FromSeconds(5);

    /// <summary>The median milliseconds of each command. They take turns, so that a busy machine slows them alike.</summary>
    public static double[] Race(params Command[] commands)
    {
        var times = Array.ConvertAll(commands, _ => new List<double>());
        var total = Stopwatch.StartNew();
        for (var round = 0; round < MinRounds || (round < MaxRounds && total.Elapsed < Budget); round++)
        {
            foreach (var (index, command) in commands.Index())
            {
                var watch = Stopwatch.StartNew();
                command.Run();
                times[index].Add(watch.Elapsed.TotalMilliseconds);
            }
        }

        return Array.ConvertAll(times, samples => samples.Order().ElementAt(samples.Count / 2));
    }

    /// <summary>Runs it and gives its standard output.</summary>
    public string Run() => Execute().Output;

    /// <summary>Its peak resident memory in MB, as GNU time reports it.</summary>
    public double PeakMemory() =>
        double.Parse(new Command(["time", "-f", "%M", .. words]).Execute().Error.TrimEnd().Split('\n')[^1], CultureInfo.InvariantCulture)
        * 1024
        / 1e6;

    public Process Start()
    {
        try
        {
            return Process.Start(
                new ProcessStartInfo(words[0], words[1..])
                {
                    RedirectStandardInput = true,
                    RedirectStandardOutput = true,
                    RedirectStandardError = true,
                })!;
        }
        catch (Win32Exception)
        {
            throw new MeasurementException($"'{words[0]}' was not found.");
        }
    }

    private (string Output, string Error) Execute()
    {
        using var process = Start();
        process.StandardInput.Close();
        var error = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0
            ? (output, error.Result)
            : throw new MeasurementException($"'{string.Join(' ', words)}' ended with {process.ExitCode}:\n{output}{error.Result}");
    }
}
