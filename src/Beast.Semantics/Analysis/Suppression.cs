namespace Beast.Semantics.Analysis;

/// <summary>Applies configured severities and <c>@noWarning</c> to diagnostics.</summary>
internal static class Suppression
{
    /// <summary>Gives the diagnostic as it is configured, or null if it is turned off.</summary>
    public static Diagnostic? Apply(Diagnostic diagnostic, AnalyzerOptions options)
    {
        if (diagnostic.Location.SourceTree is not { } tree)
            return diagnostic;
        if (Checking.Suppressions.Silences(tree.GetRoot().FindToken(diagnostic.Location.SourceSpan.Start).Parent!, diagnostic.Descriptor))
            return null;

        return options.GetValue(tree, $"beast_diagnostic.{diagnostic.Id}.severity")?.ToUpperInvariant() switch
        {
            "NONE" or "SILENT" => null,
            "ERROR" => diagnostic.WithSeverity(DiagnosticSeverity.Error),
            "WARNING" => diagnostic.WithSeverity(DiagnosticSeverity.Warning),
            "INFO" or "SUGGESTION" => diagnostic.WithSeverity(DiagnosticSeverity.Info),
            "HINT" => diagnostic.WithSeverity(DiagnosticSeverity.Hint),
            _ => diagnostic,
        };
    }
}
