namespace Beast.Semantics.Analysis;

/// <summary>Applies configured severities and <c>@noWarning</c> to diagnostics.</summary>
internal sealed class Severities(AnalyzerOptions options)
{
    private readonly Checking.Suppressions _suppressions = new();

    /// <summary>Gives the diagnostic as it is configured, or null if it is turned off.</summary>
    public Diagnostic? Apply(Diagnostic diagnostic)
    {
        if (diagnostic.Location.SourceTree is not { } tree)
            return diagnostic;
        if (_suppressions.Silences(diagnostic.Descriptor, diagnostic.Location))
            return null;

        var key = $"beast_diagnostic.{diagnostic.Id}.severity";
        var value = options.GetValue(tree, key);
        return value?.ToUpperInvariant() switch
        {
            null or "UNSET" or "DEFAULT" => diagnostic,
            "NONE" or "SILENT" => null,
            "ERROR" => diagnostic.WithSeverity(DiagnosticSeverity.Error),
            "WARNING" => diagnostic.WithSeverity(DiagnosticSeverity.Warning),
            "INFO" or "SUGGESTION" => diagnostic.WithSeverity(DiagnosticSeverity.Info),
            "HINT" => diagnostic.WithSeverity(DiagnosticSeverity.Hint),
            _ => diagnostic.WithNote($"'{key} = {value}' is ignored: a severity is error, warning, info, hint or none"),
        };
    }
}
