using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Beast.Cli.Native;

/// <summary>
/// The time during which native tools or programs run. An interrupt then cancels them, so that the temporary folder is still removed.
/// </summary>
internal sealed class NativeSession : IDisposable
{
    private readonly CancellationTokenSource _interrupt = new();
    private readonly PosixSignalRegistration[] _signals;
    private DirectoryInfo? _temporary;
    private bool _endsProcess;

    public NativeSession()
    {
        PosixSignal[] signals = OperatingSystem.IsWindows()
            ? [PosixSignal.SIGINT, PosixSignal.SIGTERM]
            : [PosixSignal.SIGINT, PosixSignal.SIGTERM, BrokenPipe.Signal];
        _signals = Array.ConvertAll(signals, signal => PosixSignalRegistration.Create(signal, Interrupt));
    }

    public CancellationToken Cancellation => _interrupt.Token;

    public string TemporaryFolder => (_temporary ??= Directory.CreateTempSubdirectory("beast-")).FullName;

    /// <summary>Runs a program on this process's own streams.</summary>
    public int Run(string executable, string[] arguments)
    {
        try
        {
            using var process = Process.Start(executable, arguments);
            using var stop = Cancellation.Register(process.Kill);
            process.WaitForExit();
            Cancellation.ThrowIfCancellationRequested();
            return process.ExitCode;
        }
        catch (Win32Exception exception)
        {
            throw new UsageException($"Cannot start the program: {exception.Message}");
        }
    }

    /// <summary>
    /// Lets an interrupt end the process at once, for work that cannot be cancelled. The temporary folder is removed first.
    /// </summary>
    public void EndOnInterrupt() => _endsProcess = true;

    public void Dispose()
    {
        foreach (var signal in _signals)
            signal.Dispose();
        _interrupt.Dispose();
        _temporary?.Delete(recursive: true);
    }

    private void Interrupt(PosixSignalContext context)
    {
        context.Cancel = !_endsProcess;
        if (_endsProcess)
            _temporary?.Delete(recursive: true);
        else
            _interrupt.Cancel();
    }
}
