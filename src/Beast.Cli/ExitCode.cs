namespace Beast.Cli;

internal static class ExitCode
{
    public const int Success = 0;

    /// <summary>Errors in the source, warnings of <c>lint</c>, or differences of <c>fmt --check</c>.</summary>
    public const int Findings = 1;

    /// <summary>A wrong call, or a missing file or tool.</summary>
    public const int Usage = 2;

    /// <summary>What shells give for a process that Ctrl+C ended.</summary>
    public const int Interrupted = 130;

    public static int Of(ImmutableArray<Diagnostic> diagnostics, DiagnosticSeverity failing = DiagnosticSeverity.Error) =>
        diagnostics.Any(diagnostic => diagnostic.Severity >= failing) ? Findings : Success;
}

/// <summary>Ends the command with its message and <see cref="ExitCode.Usage"/>.</summary>
internal sealed class UsageException(string message) : Exception(message);
