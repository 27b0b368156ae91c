namespace Beast.Cli.Reporting;

/// <summary>What the report formats have in common.</summary>
internal static class Wording
{
    public static string Word(this DiagnosticSeverity severity) => severity switch
    {
        DiagnosticSeverity.Error => "error",
        DiagnosticSeverity.Warning => "warning",
        DiagnosticSeverity.Info => "info",
        _ => "hint",
    };

    /// <summary><c>file:line:column</c>, or the tool's name where there is no place.</summary>
    public static string Prefix(this Location location) =>
        location.GetLineSpan() is { Path: not "" } at
            ? $"{Terminal.Printable(Terminal.ShortPath(at.Path))}:{at.Start.Line + 1}:{at.Start.Character + 1}"
            : "beast";
}
