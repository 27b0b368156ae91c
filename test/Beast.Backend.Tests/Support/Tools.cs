using System.Diagnostics;
using System.Text;
using Beast.Emit.C.Driver;

namespace Beast.Backend.Tests;

internal static class Tools
{
    public static ImmutableArray<string> C { get; } = ToolSettings.Split(Environment.GetEnvironmentVariable("CC") ?? "cc");

    public static ImmutableArray<string> Cpp { get; } = ToolSettings.Split(Environment.GetEnvironmentVariable("CXX") ?? "c++");

    public static Execution Run(string directory, IEnumerable<string> command, string input = "", bool findsLeaks = false)
    {
        var start = new ProcessStartInfo(command.First(), command.Skip(1))
        {
            WorkingDirectory = directory,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.Latin1,
            Environment = { ["ASAN_OPTIONS"] = findsLeaks ? "detect_leaks=1" : "detect_leaks=0:allocator_may_return_null=1" },
        };
        using var process = Process.Start(start)!;
        using var output = new MemoryStream();
        var (copying, error) = (process.StandardOutput.BaseStream.CopyToAsync(output), process.StandardError.ReadToEndAsync());
        if (input.Length > 0)
            process.StandardInput.BaseStream.Write(Encoding.UTF8.GetBytes(input));
        process.StandardInput.Close();
        if (!process.WaitForExit(TimeSpan.FromMinutes(3)))
            process.Kill(entireProcessTree: true);
        process.WaitForExit();
        copying.Wait();
        return new Execution(process.ExitCode, Encoding.Latin1.GetString(output.ToArray()), error.Result);
    }

    public static string Succeed(string directory, params IEnumerable<string> command)
    {
        var run = Run(directory, command);
        Assert.True(run.ExitCode == 0, $"{string.Join(' ', command)}\n{run.Text}{run.Error}");
        return run.Text;
    }
}
