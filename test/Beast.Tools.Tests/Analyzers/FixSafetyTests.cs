namespace Beast.Tools.Tests.Analyzers;

public sealed class FixSafetyTests
{
    public static TheoryData<string> PrintingCases() => [.. ConformanceCase.Printing];

    [Theory]
    [MemberData(nameof(PrintingCases))]
    public void AFixedCasePrintsTheSame(string name)
    {
        var original = new ConformanceCase(name).Open().Compilation;
        var result = FixAll.Apply(original.WithAnalyzers(StyleRules.All));

        Assert.DoesNotContain(result.GetAllDiagnostics(), left =>
            left.Severity == DiagnosticSeverity.Error || left.Id == "analyzerFailed" || !left.Fixes.IsEmpty);
        if (!original.SyntaxTrees.Zip(result.Compilation.SyntaxTrees).All(pair => pair.First.IsEquivalentTo(pair.Second)))
            Assert.Equal(Execution.OnEngine(original.Lower()), Execution.OnEngine(result.Compilation.Lower()));
    }
}
