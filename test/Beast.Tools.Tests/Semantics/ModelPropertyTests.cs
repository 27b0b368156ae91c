namespace Beast.Tools.Tests.Semantics;

public sealed class ModelPropertyTests
{
    private static IEnumerable<SyntaxTree> LoneCases =>
        CaseFiles.SoundTrees.Where(tree =>
            Path.GetFileName(tree.FilePath).StartsWith("t_", StringComparison.Ordinal) && !tree.FilePath.Contains("/syntax/"));

    [Fact]
    public void InSoundCodeEveryCompiledNameHasASymbolOfThatName()
    {
        Assert.NotEmpty(LoneCases);
        var failures = new List<string>();
        foreach (var tree in LoneCases.Where(tree => !tree.ToString().Contains("//! error")))
        {
            var model = ModelOf(tree);
            foreach (var name in tree.GetRoot().DescendantTokens().Where(token => token.Kind == SyntaxKind.IdentifierToken))
            {
                // Names that the compiler gives a meaning, such as `#type` and `to`, have no symbol, so only declared names are asked for.
                var symbol = SymbolFinder.FindSymbol(model, name);
                var isDeclared =
                    SymbolFinder
                        .FindNames(tree.GetRoot(), name.Text)
                        .Any(other => model.GetDeclaredSymbol(other.Parent!)?.Name == name.Text)
                    && name.Text[0] != '#';
                if (isDeclared
                    && name.Parent is not (UserLiteralExpressionSyntax or BreakStatementSyntax or ContinueStatementSyntax)
                    && name.Parent is not DecoratorSyntax { Identifier.Text: "label", Parent: DecoratedStatementSyntax }
                    && model.IsCompiled(name.Parent!)
                    && IsNamed(symbol) is false)
                    failures.Add($"{Path.GetFileName(name.GetLocation().ToString())} {name}: {symbol}");

                bool IsNamed(ISymbol? found) =>
                    found?.Name.Split('.').Contains(name.Text) ?? model.GetSymbolInfo(name.Parent!).Candidates.Length > 1;
            }
        }

        Assert.True(failures.Count == 0, $"{failures.Count}:\n{string.Join('\n', failures)}");
    }

    [Fact]
    public void NoQuestionThrowsInMutatedCode()
    {
        var random = new Random(1);
        foreach (var original in LoneCases)
        {
            var edit = Mutations.OfToken(original, random);
            var tree = original.WithChangedText(original.GetText().WithChanges(edit));
            var failure = Record.Exception(() => AskEverything(ModelOf(tree), edit.Span.Start, random));
            Assert.True(failure is null, $"{tree.FilePath} with {edit}: {failure}");
        }
    }

    [Fact]
    public void NoQuestionThrowsAroundASyntaxError() => Assert.All(CaseFiles.Trees.Except(CaseFiles.SoundTrees), tree =>
    {
        var (model, random) = (ModelOf(tree), new Random(1));
        foreach (var error in tree.GetDiagnostics())
            AskEverything(model, error.Location.SourceSpan.End + random.Next(40), random);
    });

    private static SemanticModel ModelOf(SyntaxTree tree) => Compilation.Create("test", [tree], new CompilationOptions
    {
        LanguageVersion = tree.ToString().Contains("lang: 2017") ? LanguageVersion.Beast2017 : LanguageVersion.Current,
        MaxCtimeSteps = 2_000_000,
    }).GetSemanticModel(tree);

    private static void AskEverything(SemanticModel model, int edited, Random random)
    {
        foreach (var node in model.SyntaxTree.GetRoot().DescendantNodesAndSelf())
        {
            Describe(model.GetDeclaredSymbol(node) ?? (random.Next(8) == 0 ? model.GetSymbolInfo(node).Symbol : null));
            model.GetOperation(node);
            if (node is ExpressionSyntax expression)
                _ = (
                    model.GetTypeInfo(expression),
                    model.GetSymbolInfo(node),
                    random.Next(8) == 0 ? model.GetCompileTimeValue(expression)?.ToString() : null);
        }

        foreach (var position in (int[])[Math.Min(edited, model.SyntaxTree.Length), random.Next(model.SyntaxTree.Length)])
            _ = (
                CompletionService.GetCompletions(model, position),
                QuickInfoService.GetQuickInfo(model, position),
                SignatureHelpService.GetSignatureHelp(model, position),
                model.GetEnclosingSymbol(position));
        _ = (InlayHintService.GetInlayHints(model, model.SyntaxTree.GetRoot().FullSpan), Classifier.GetInactiveSpans(model));
        Assert.DoesNotContain(model.Compilation.WithAnalyzers(StyleRules.All).GetAnalyzerDiagnostics(), diagnostic =>
            diagnostic.Id == "analyzerFailed");
    }

    private static void Describe(ISymbol? symbol) =>
        _ = symbol is null
            ? null
            : new object?[]
            {
                symbol.ToDisplayString(),
                symbol.ContainingSymbol,
                symbol.Locations,
                symbol.GetDecorators(),
                symbol.IsCompileTime,
                symbol.GetHashCode(),
                (symbol as ITypeSymbol)?.Size,
                (symbol as ITypeSymbol)?.GetMembers(),
                (symbol as IFunctionSymbol)?.OverriddenFunctions,
                (symbol as IAliasSymbol)?.Targets,
            };
}
