using Beast.Emit.C;
using Beast.Ir;

namespace Beast.Tests;

/// <summary>
/// A case with a token or two changed gives diagnostics or sound code, never a failure. <c>BEAST_MUTATIONS</c> asks for a longer run.
/// </summary>
public sealed class MutationTests
{
    private static readonly int Rounds = int.TryParse(Environment.GetEnvironmentVariable("BEAST_MUTATIONS"), out var rounds) ? rounds : 3;

    private static readonly CompilationOptions Small = new()
    {
        MaxCtimeSteps = 100_000,
        MaxCtimeMemory = 1 << 24,
        MaxUnroll = 300,
        MaxInstances = 1000,
        MaxRecursion = 200,
        MaxInstantiationDepth = 30,
    };

    [Fact]
    public void NoMutantBreaksTheCompiler()
    {
        List<string> failures = [];
        foreach (
            var original in CaseFiles.SoundTrees.Where(tree => Path.GetFileName(tree.FilePath).StartsWith("t_", StringComparison.Ordinal)))
        {
            var random = new Random(Path.GetFileName(original.FilePath).Sum(letter => letter));
            var compilation = Compilation.Create("test", [original], Small);
            for (var round = 0; round < Rounds; round++)
            {
                var change = Mutations.OfToken(original, random);
                compilation = compilation.ReplaceSyntaxTree(
                    compilation.SyntaxTrees[0],
                    original.WithChangedText(original.GetText().WithChanges(change)));
                if (Record.Exception(() => CheckAndEmit(compilation)) is { } failure)
                    failures.Add($"{Location.Create(original, change.Span)} as '{change.NewText}': {failure}");
            }
        }
        Assert.True(failures.Count == 0, string.Join('\n', failures));
    }

    private static void CheckAndEmit(Compilation compilation)
    {
        var result = compilation.Emit(new CEmitter());
        if (result.Diagnostics.FirstOrDefault(diagnostic => diagnostic.Id == "internalError") is { } failure)
            Assert.Fail($"{failure} {string.Join(' ', failure.Notes)}");
        if (result.Success && IrVerifier.Verify(compilation.GetProgram()!).FirstOrDefault() is { } flaw)
            Assert.Fail(flaw);
    }
}
