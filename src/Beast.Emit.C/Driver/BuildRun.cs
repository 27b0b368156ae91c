using System.Collections.Concurrent;
using System.ComponentModel;
using System.Diagnostics;
using System.Security.Cryptography;
using System.Text;
using Beast.Semantics;

namespace Beast.Emit.C.Driver;

/// <summary>Carries out a plan in a directory: compiles what changed, on all cores, and then links.</summary>
internal sealed class BuildRun(string workDirectory, string outputPath, CancellationToken cancellationToken)
{
    private static readonly TimeSpan LockPatience = TimeSpan.FromMinutes(10);

    private readonly string _directory = Path.GetFullPath(workDirectory);
    private readonly string _output = Path.GetFullPath(outputPath);
    private readonly ConcurrentBag<string> _compiled = [];

    public NativeBuildResult Run(BuildPlan plan, ImmutableArray<EmittedFile> files)
    {
        Failure? failure;
        try
        {
            Directory.CreateDirectory(_directory);
            using var turn = WaitForTurn();
            failure = Compile(plan, files) ?? Link(plan, files);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            failure = new Failure(NativeBuildStatus.Failed, $"cannot build '{_output}': {exception.Message}");
        }
        return new NativeBuildResult(
            failure?.Status ?? NativeBuildStatus.Succeeded,
            failure?.Message ?? "",
            _output,
            [.. _compiled.Order(StringComparer.Ordinal)]);
    }

    private static Failure? Replace(string path, Func<string, Failure?> create)
    {
        var temporary = $"{path}.{Guid.NewGuid():N}.tmp";
        try
        {
            var failure = create(temporary);
            if (failure is null)
                File.Move(temporary, path, overwrite: true);
            return failure;
        }
        finally
        {
            File.Delete(temporary);
        }
    }

    // Two builds in one directory would overwrite each other's objects.
    private FileStream WaitForTurn()
    {
        var (path, waiting) = (Path.Combine(_directory, "build-lock"), Stopwatch.StartNew());
        while (true)
        {
            try
            {
                return new FileStream(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
            }
            catch (IOException) when (File.Exists(path) && waiting.Elapsed < LockPatience)
            {
                cancellationToken.ThrowIfCancellationRequested();
                Thread.Sleep(50);
            }
        }
    }

    private Failure? Compile(BuildPlan plan, ImmutableArray<EmittedFile> files)
    {
        var texts = files.ToDictionary(file => file.Path, file => file.Text);
        var failures = new Failure?[plan.Steps.Length];
        var parallel = new ParallelOptions { CancellationToken = cancellationToken, MaxDegreeOfParallelism = Environment.ProcessorCount };
        try
        {
            Parallel.For(0, failures.Length, parallel, (i, loop) =>
            {
                failures[i] = Compile(plan.Steps[i], plan.Steps[i].IsGenerated ? texts[plan.Steps[i].Source] : null);
                if (failures[i] is not null)
                    loop.Break();
            });
        }
        catch (AggregateException exception)
        {
            System.Runtime.ExceptionServices.ExceptionDispatchInfo.Throw(exception.InnerExceptions[0]);
        }
        return failures.FirstOrDefault(failure => failure is not null);
    }

    // The project's own sources are always compiled, since their headers are unknown.
    private Failure? Compile(CompileStep step, string? text)
    {
        var (objectPath, stampPath) = (Path.Combine(_directory, step.Object), Path.Combine(_directory, step.Object + ".stamp"));
        var stamp = Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes($"{string.Join('\0', step.Command.Words)}\0{text}")));
        if (text is not null && File.Exists(objectPath) && File.Exists(stampPath) && File.ReadAllText(stampPath) == stamp)
            return null;
        File.Delete(stampPath);
        if (text is not null)
            File.WriteAllText(Path.Combine(_directory, step.Source), text);
        _compiled.Add(step.Source);
        var failure = Execute(step.Command, $"compiling {step.Source}");
        if (failure is null)
            File.WriteAllText(stampPath, stamp);
        return failure;
    }

    private Failure? Link(BuildPlan plan, ImmutableArray<EmittedFile> files)
    {
        var outputDirectory = Directory.CreateDirectory(Path.GetDirectoryName(_output)!).FullName;
        var headers = files.ExceptBy(plan.Steps.Select(step => step.Source), file => file.Path).ToList();
        GeneratedFiles.RequireRoom(headers, outputDirectory);
        if (Replace(_output, temporary => Execute(plan.Link(temporary), $"linking {Path.GetFileName(_output)}")) is { } failure)
            return failure;
        foreach (var header in headers)
        {
            Replace(Path.Combine(outputDirectory, header.Path), temporary =>
            {
                File.WriteAllText(temporary, header.Text);
                return null;
            });
        }
        return null;
    }

    private Failure? Execute(ToolCommand command, string purpose)
    {
        var tool = command.Words[0];
        var start = new ProcessStartInfo(tool.AsSpan().ContainsAny('/', '\\') ? Path.GetFullPath(tool) : tool, command.Words.Skip(1))
        {
            WorkingDirectory = _directory,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using var process = new Process { StartInfo = start };
        try
        {
            process.Start();
        }
        catch (Win32Exception)
        {
            return new Failure(NativeBuildStatus.ToolNotFound, $"'{tool}' was not found or cannot be run. {command.Advice}");
        }
        using var stop = cancellationToken.Register(() => process.Kill(entireProcessTree: true));
        process.StandardInput.Close();
        var printed = process.StandardOutput.ReadToEndAsync(CancellationToken.None);
        var text = process.StandardError.ReadToEnd() + printed.GetAwaiter().GetResult();
        process.WaitForExit();
        cancellationToken.ThrowIfCancellationRequested();
        return process.ExitCode == 0
            ? null
            : new Failure(NativeBuildStatus.Failed, $"'{tool}' failed with code {process.ExitCode} while {purpose}:\n{text.TrimEnd()}");
    }

    private sealed record Failure(NativeBuildStatus Status, string Message);
}
