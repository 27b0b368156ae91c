using Beast.Emit.C;

namespace Beast.Tools.Tests.Semantics;

public sealed class EditSequenceTests
{
    private const int Edits = 4;

    public static TheoryData<string> AllCases() => [.. ConformanceCase.Compiled];

    [Theory]
    [MemberData(nameof(AllCases))]
    public void AfterEachEditTheAnswersAreThoseOfAFreshCompilation(string name)
    {
        var random = new Random(name.Sum(c => c));
        var compilation = new ConformanceCase(name).Open().Compilation;

        // An edit may make a loop endless, which should end soon.
        compilation = compilation.WithOptions(
            compilation.Options with
            {
                MaxCtimeSteps = 100_000,
                MaxUnroll = 200,
                MaxInstances = 500,
                MaxRecursion = 200,
                MaxInstantiationDepth = 30,
            });
        compilation.GetDiagnostics();
        var original = compilation.SyntaxTrees;
        for (var edit = 0; edit < Edits && original.Length > 0; edit++)
        {
            // Each edit undoes the last, so that errors come and go.
            var index = random.Next(original.Length);
            var tree = compilation.SyntaxTrees[index];
            compilation = compilation.ReplaceSyntaxTree(
                tree,
                tree.WithChangedText(original[index].GetText().WithChanges(Mutations.OfStructure(original[index], random))));
            AskFromSeveralThreads(compilation, random.Next());

            var fresh = Compilation.Create(
                compilation.Name,
                compilation.SyntaxTrees.Select(each => SyntaxTree.ParseText(each.ToString(), each.FilePath)),
                compilation.Options with
                {
                    ConcurrentBuild = false,
                });
            Assert.Equal(Describe(fresh), Describe(compilation));
        }
    }

    private static void AskFromSeveralThreads(Compilation compilation, int seed) => Parallel.For(0, 3, thread =>
    {
        var random = new Random(seed + thread);
        var model = compilation.GetSemanticModel(compilation.SyntaxTrees[random.Next(compilation.SyntaxTrees.Length)]);
        var expressions = model.SyntaxTree.GetRoot().DescendantNodes().OfType<ExpressionSyntax>().ToArray();
        foreach (var expression in expressions.Length == 0 ? [] : random.GetItems(expressions, 3))
            model.GetTypeInfo(expression);
    });

    private static string Describe(Compilation compilation)
    {
        var result = compilation.Emit(new CEmitter());
        return string.Join('\n', [
            .. result.Diagnostics.Select(diagnostic => $"{diagnostic} {string.Concat(diagnostic.Notes)}"),
            .. result.Files.Select(file => file.Text)]);
    }
}
