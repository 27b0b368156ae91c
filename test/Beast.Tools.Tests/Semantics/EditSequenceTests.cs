using Beast.Emit.C;

namespace Beast.Tools.Tests.Semantics;

public sealed class EditSequenceTests
{
    private const int Edits = 4;

    public static TheoryData<string> AllCases() => [.. Cases.Names];

    [Theory]
    [MemberData(nameof(AllCases))]
    public void AfterEachEditTheAnswersAreThoseOfAFreshCompilation(string name)
    {
        var random = new Random(name.Sum(c => c));
        var compilation = Cases.Open(name);

        // An edit may make a loop endless, which should end soon.
        compilation = compilation.WithOptions(compilation.Options with { MaxCtimeSteps = 100_000, MaxUnroll = 200, MaxInstances = 500, MaxRecursion = 200, MaxInstantiationDepth = 30 });
        compilation.GetDiagnostics();
        var original = compilation.SyntaxTrees;
        for (var edit = 0; edit < Edits && original.Length > 0; edit++)
        {
            // Each edit undoes the last, so that errors come and go.
            var index = random.Next(original.Length);
            var tree = compilation.SyntaxTrees[index];
            compilation = compilation.ReplaceSyntaxTree(tree, tree.WithChangedText(original[index].GetText().WithChanges(Mutation(original[index], random))));
            AskFromSeveralThreads(compilation, random.Next());

            var fresh = Compilation.Create(compilation.Name, compilation.SyntaxTrees.Select(each => SyntaxTree.ParseText(each.ToString(), each.FilePath)), compilation.Options with { ConcurrentBuild = false });
            Assert.Equal(Describe(fresh), Describe(compilation));
        }
    }

    private static TextChange Mutation(SyntaxTree tree, Random random)
    {
        var root = tree.GetRoot();
        return random.Next(5) switch
        {
            0 => new(new TextSpan(Pick(root.DescendantNodesAndSelf()).SpanStart, 0), "// moved\n"),
            1 => new(Pick(root.DescendantNodesAndSelf().Where(node => node is StatementSyntax or DeclarationSyntax or CompilationUnitSyntax)).Span, ""),
            2 when Pick(root.DescendantNodesAndSelf().Where(node => node is DeclarationSyntax or CompilationUnitSyntax)) is var copied => new(new TextSpan(copied.SpanStart, 0), $"{copied}\n"),
            3 => Swap(SyntaxKind.IdentifierToken),
            _ => Swap(SyntaxKind.IntegerLiteralToken),
        };

        T Pick<T>(IEnumerable<T> items) => random.GetItems(items.ToArray(), 1)[0];

        TextChange Swap(SyntaxKind kind)
        {
            var tokens = root.DescendantTokens().Where(token => token.Kind == kind).DefaultIfEmpty(root.EndOfFileToken).ToList();
            return new(Pick(tokens).Span, Pick(tokens).Text);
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
