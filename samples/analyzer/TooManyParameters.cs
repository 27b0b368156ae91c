// Build this project, and then: beast lint PATH --analyzer artifacts/bin/HouseRules/debug/HouseRules.dll
using System.Collections.Immutable;
using Beast.Semantics;
using Beast.Syntax;

namespace HouseRules;

public sealed class TooManyParameters : DiagnosticAnalyzer
{
    private const int Limit = 4;

    private static readonly DiagnosticDescriptor Rule = new(
        "tooManyParameters",
        DiagnosticSeverity.Warning,
        "'{0}' has {1} parameters; gather some in a class");

    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => [Rule];

    public override void Initialize(AnalysisContext context) => context.RegisterSymbolAction<IFunctionSymbol>((report, function) =>
    {
        if (function.Parameters.Length > Limit)
            report.ReportDiagnostic(Diagnostic.Create(Rule, function.Locations[0], function.Name, function.Parameters.Length));
    });
}
