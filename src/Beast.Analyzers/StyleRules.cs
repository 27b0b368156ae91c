namespace Beast.Analyzers;

/// <summary>The built-in rules.</summary>
public static class StyleRules
{
    /// <summary>All of them.</summary>
    public static ImmutableArray<DiagnosticAnalyzer> All { get; } = [];
}
