namespace Beast.Analyzers.Locals;

/// <summary>A rule about one variable at a time.</summary>
internal abstract class LocalRule
{
    public abstract DiagnosticDescriptor Descriptor { get; }

    public abstract Diagnostic? Check(Variable variable, FileAnalysisContext file);
}

/// <summary>Finds the variables of each function and their uses once, for all the rules about them.</summary>
internal sealed class LocalRules(params LocalRule[] rules) : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => [.. rules.Select(rule => rule.Descriptor)];

    public override void Initialize(AnalysisContext context) =>
        context.RegisterSyntaxNodeAction<FunctionDeclarationSyntax>(
            (file, function) =>
            {
                foreach (var variable in Variable.AllIn(function))
                {
                    foreach (var rule in rules)
                    {
                        if (rule.Check(variable, file) is { } diagnostic)
                            file.ReportDiagnostic(diagnostic);
                    }
                }
            });
}
