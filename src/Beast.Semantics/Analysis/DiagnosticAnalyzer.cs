namespace Beast.Semantics;

/// <summary>
/// A rule. One instance serves many compilations, and its actions run on several threads at once,
/// so keep state only in the closures of a compilation-start action.
/// </summary>
public abstract class DiagnosticAnalyzer
{
    /// <summary>Every kind of diagnostic that the rule reports.</summary>
    public abstract ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; }

    /// <summary>Registers the rule's actions.</summary>
    public abstract void Initialize(AnalysisContext context);
}
