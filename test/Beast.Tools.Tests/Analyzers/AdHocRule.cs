using System.Runtime.CompilerServices;

namespace Beast.Tools.Tests.Analyzers;

/// <summary>A rule that a test writes in place.</summary>
internal sealed class AdHocRule(Action<AnalysisContext> initialize, [CallerArgumentExpression(nameof(initialize))] string source = "")
    : DiagnosticAnalyzer
{
    public static readonly DiagnosticDescriptor Seen = new("seen", DiagnosticSeverity.Warning, "{0}");

    public string Source => source;

    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => [Seen];

    /// <summary>Reports each node of a type, with a fix.</summary>
    public static AdHocRule Fixing<T>(Func<T, CodeFix> fix)
        where T : SyntaxNode => new(context => context.RegisterSyntaxNodeAction<T>((file, node) =>
            file.ReportDiagnostic(Diagnostic.Create(Seen, node.GetLocation(), "").WithFix(fix(node)))));

    public override void Initialize(AnalysisContext context) => initialize(context);
}
