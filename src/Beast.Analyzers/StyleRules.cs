using Beast.Analyzers.Formatting;
using Beast.Analyzers.Locals;
using Beast.Analyzers.Naming;
using Beast.Analyzers.Rules;

namespace Beast.Analyzers;

/// <summary>The built-in rules.</summary>
public static class StyleRules
{
    /// <summary>All of them. Each fix leaves what the program does unchanged.</summary>
    public static ImmutableArray<DiagnosticAnalyzer> All { get; } =
    [
        new LayoutRule(),
        new NamingRule(),
        new LocalRules(new UnusedVariable(), new UnusedParameter(), new NeedlessMutable(), new LeakedAllocation(), new CostlyCopy()),
        new UnusedImportRule(),
        new UnusedPrivateRule(),
        new UnreachableCodeRule(),
        new UnusedValueRule(),
        new InferableNameRule(),
    ];
}
