using Beast.Emit.C;
using Beast.Ir;

namespace Beast.Tests;

/// <summary>A case with a token or two changed gives diagnostics or sound code, never a failure. <c>BEAST_MUTATIONS</c> asks for a longer run.</summary>
public sealed class MutationTests
{
    private static readonly int Rounds = int.TryParse(Environment.GetEnvironmentVariable("BEAST_MUTATIONS"), out var rounds) ? rounds : 3;

    private static readonly CompilationOptions Small = new() { MaxCtimeSteps = 100_000, MaxCtimeMemory = 1 << 24, MaxUnroll = 300, MaxInstances = 1000, MaxRecursion = 200, MaxInstantiationDepth = 30 };

    [Fact]
    public void NoMutantBreaksTheCompiler()
    {
        List<string> failures = [];
        foreach (var original in CaseFiles.SoundTrees.Where(tree => Path.GetFileName(tree.FilePath).StartsWith("t_", StringComparison.Ordinal)))
        {
            var random = new Random(Path.GetFileName(original.FilePath).Sum(letter => letter));
            var tokens = original.GetRoot().DescendantTokens().ToArray();
            var compilation = Compilation.Create("test", [original], Small);
            for (var round = 0; round < Rounds; round++)
            {
                var change = Mutation(tokens, random);
                compilation = compilation.ReplaceSyntaxTree(compilation.SyntaxTrees[0], original.WithChangedText(original.GetText().WithChanges(change)));
                if (Record.Exception(() => CheckAndEmit(compilation)) is { } failure)
                    failures.Add($"{Location.Create(original, change.Span)} as '{change.NewText}': {failure}");
            }
        }
        Assert.True(failures.Count == 0, string.Join('\n', failures));
    }

    // Mostly a token of the same kind, so that the mutant gets past the parser.
    private static TextChange Mutation(SyntaxToken[] tokens, Random random)
    {
        SyntaxToken Pick(SyntaxToken[] among) => among[random.Next(among.Length)];
        var names = Array.FindAll(tokens, token => token.Kind is SyntaxKind.IdentifierToken or SyntaxKind.IntegerLiteralToken or SyntaxKind.EndOfFileToken);
        var (any, name) = (Pick(tokens), Pick(names));
        return random.Next(8) switch
        {
            0 => new(any.Span, ""),
            1 => new(any.Span, Pick(tokens).Text),
            2 => new(name.Span, name.Text + random.GetItems(["!", "?", "!?", "[]", "()", ".#type", ".addr", " ..."], 1)[0]),
            3 => new(name.Span, random.GetItems(["@ctime " + name.Text, "auto", "null", "Void", "Type", "this", "\"a\"", "[]", "x -> x", ":a", "1.5"], 1)[0]),
            _ => new(name.Span, Pick(names).Text),
        };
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
