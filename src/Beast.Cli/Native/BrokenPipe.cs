using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

[assembly: DisableRuntimeMarshalling]

namespace Beast.Cli.Native;

/// <summary>
/// .NET ignores the signal of a write to a closed pipe, hides the error, and passes that on to the processes that it starts.
/// A program that prints without end would then outlive <c>| head</c>.
/// </summary>
internal static class BrokenPipe
{
    public const PosixSignal Signal = (PosixSignal)13;

    private const nint DefaultAction = 0;

    /// <summary>Lets such a write end the process, as it ends a native one.</summary>
    public static void EndsProcess()
    {
        if (!OperatingSystem.IsWindows())
            _ = SetAction(Signal, DefaultAction);
    }

    [DllImport("libc", EntryPoint = "signal", ExactSpelling = true)]
    private static extern nint SetAction(PosixSignal signal, nint action);
}
