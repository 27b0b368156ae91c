using Beast.Hatching;

namespace Beast.Tests;

public sealed class ConformanceTests
{
    public static TheoryData<string> Cases => [.. ConformanceCase.Compiled];

    [Theory]
    [MemberData(nameof(Cases))]
    public void CaseHoldsOnTheInterpreter(string name) => Check(name, ExecutionTier.Interpreter);

    internal static void Check(string name, ExecutionTier tier)
    {
        var test = new ConformanceCase(name);
        var project = test.Open();
        var compilation = project.Compilation.WithOptions(project.Compilation.Options with { CompileTimeTier = tier });
        Assert.Empty(test.Compare([.. project.LoadDiagnostics, .. project.IsLoaded ? compilation.GetDiagnostics() : []]));
        if (test.Runs)
            Assert.Empty(test.Compare(Execution.OnEngine(compilation.Lower(), tier, test.Input)));
    }
}

/// <summary>A class of its own, so that the two tiers are tested side by side.</summary>
public sealed class CompiledConformanceTests
{
    [Theory]
    [MemberData(nameof(ConformanceTests.Cases), MemberType = typeof(ConformanceTests))]
    public void CaseHoldsWithEverythingCompiled(string name) => ConformanceTests.Check(name, ExecutionTier.Compiled);
}
