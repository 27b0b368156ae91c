namespace Beast.Tools.Tests.Analyzers;

public sealed class FixSafetyTests
{
    public static TheoryData<string> PrintingCases() => [.. Cases.Printing];

    [Theory]
    [MemberData(nameof(PrintingCases))]
    public void AFixedCasePrintsTheSame(string name)
    {
        var original = Cases.Open(name);
        var result = FixAll.Apply(original.WithAnalyzers(StyleRules.All));

        Assert.DoesNotContain(result.GetAllDiagnostics(), left => left.Severity == DiagnosticSeverity.Error || left.Id == "analyzerFailed" || !left.Fixes.IsEmpty);
        if (!original.SyntaxTrees.Zip(result.Compilation.SyntaxTrees).All(pair => pair.First.IsEquivalentTo(pair.Second)))
            Assert.Equal(Cases.Run(original), Cases.Run(result.Compilation));
    }
}
