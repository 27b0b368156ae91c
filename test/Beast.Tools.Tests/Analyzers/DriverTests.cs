using System.Collections.Concurrent;

namespace Beast.Tools.Tests.Analyzers;

public sealed class DriverTests
{
    [Fact]
    public void EveryKindOfActionRunsAndResultsAreOrderedByPlace()
    {
        var rule = new AdHocRule(context =>
        {
            context.RegisterOperationAction<IInvocationOperation>((file, call) => Report(file, call.Syntax.GetLocation(), "call"));
            context.RegisterSyntaxNodeAction<StatementSyntax>(
                (file, node) => Report(file, node.GetLastToken().GetLocation(), $"{node.Kind}"));
            context.RegisterSyntaxTreeAction((file, tree) => Report(file, tree.GetLocation(default), "file"));
            context.RegisterCompilationStartAction((inner, _) =>
            {
                var names = new ConcurrentBag<string>();
                inner.RegisterSymbolAction<IVariableSymbol>((_, variable) => names.Add(variable.Name));
                inner.RegisterCompilationEndAction(end => Report(end, Location.None, string.Join(' ', names.Order())));
            });
        });

        Assert.Equal(
            ["n p x", "file", "call", "DeclarationStatement", "Block", "file"],
            Messages(Compile("Int f( Int p ) { Int x = f( p ); }", "Int n;").WithAnalyzers([rule])));
    }

    [Fact]
    public void OperationActionsReachLambdasAndInitialisers()
    {
        var rule = new AdHocRule(context =>
            context.RegisterOperationAction<IInvocationOperation>(
                (file, call) => Report(file, call.Syntax.GetLocation(), $"{call.Syntax}")));
        var compilation = Compile("Int g( Int n ) = n; Int first = g( 1 ); Int f() { auto h = x -> g( x ); return h( 2 ); }");

        Assert.Equal(["g( 1 )", "g( x )", "h( 2 )"], Messages(compilation.WithAnalyzers([rule])));
    }

    [Fact]
    public void ARuleThatThrowsBecomesOneWarningAndTheOthersRun()
    {
        var broken = new AdHocRule(context =>
            context.RegisterSyntaxNodeAction<SyntaxNode>((_, _) => throw new InvalidOperationException("boom")));
        var diagnostics = Compile("Int a;", "Int b;").WithAnalyzers([broken, Variables()]).GetAnalyzerDiagnostics();

        Assert.Equal(["analyzerFailed", "seen", "seen"], diagnostics.Select(diagnostic => diagnostic.Id));
        Assert.Matches("AdHocRule.*boom", diagnostics[0].GetMessage());
    }

    [Fact]
    public void NoWarningSilencesWhatItDecorates()
    {
        var compilation = Compile(
            "@noWarning( seen ) Void f() { Int a; }\nclass C {\n\tInt b;\n@noWarning( other, seen ):\n\tInt c;\n@private:\n\tInt d;\n}");
        Assert.Equal(["b", "d"], Messages(compilation.WithAnalyzers([Variables()])));
    }

    [Fact]
    public void EditorConfigSetsSeveritiesAndOptions()
    {
        using var folder = new Folder("""
            --- .editorconfig
            root = true
            [*.be]
            beast_diagnostic.seen.severity = error
            beast_diagnostic.duplicitModification.severity = warning
            greeting = hello
            [quiet.be]
            beast_diagnostic.seen.severity = none
            --- loud.be
            @static Int a;
            --- quiet.be
            Int b;
            """);
        var rule = new AdHocRule(context =>
            context.RegisterSyntaxTreeAction(
                (file, tree) => Report(file, tree.GetLocation(new TextSpan(5, 0)), file.GetOption("greeting")!)));
        var compilation = new Workspace(new ProjectOverrides { OutputKind = OutputKind.Library }).OpenProject(folder.Root).Compilation;

        var diagnostics = compilation.WithAnalyzers([rule], new EditorConfigOptions()).GetAllDiagnostics();
        Assert.Equal(
            [("duplicitModification", DiagnosticSeverity.Warning), ("seen", DiagnosticSeverity.Error)],
            diagnostics.Select(found => (found.Id, found.Severity)));
        Assert.Equal("hello", diagnostics[1].GetMessage());
    }

    [Fact]
    public void AfterAnEditOnlyWhatItCanAffectIsAnalyzedAgain()
    {
        var visits = new ConcurrentBag<string>();
        var compilation = Compile("Int a = 1;", "import m0;", "import m1;", "Int d;");
        var analysis = compilation.WithAnalyzers([
            Visitor("syntax", file => file.SyntaxTree),
            Visitor("model", file => file.SemanticModel),
            Visitor("all", file => file.Compilation),
        ]);
        analysis.GetAnalyzerDiagnostics();
        visits.Clear();

        var edited = compilation.SyntaxTrees[1];
        analysis
            .WithCompilation(compilation.ReplaceSyntaxTree(edited, edited.WithChangedText(SourceText.From("import m0; Int b;"))))
            .GetAnalyzerDiagnostics();
        Assert.Equal(
            ["all m0.be", "all m1.be", "all m2.be", "all m3.be", "model m1.be", "model m2.be", "syntax m1.be"],
            visits.Order(StringComparer.Ordinal));

        AdHocRule Visitor(string name, Func<FileAnalysisContext, object> read) =>
            new(context => context.RegisterSyntaxTreeAction((file, tree) =>
            {
                read(file);
                visits.Add($"{name} {tree.FilePath}");
            }));
    }

    [Fact]
    public void FixAllRepeatsUntilOverlappingFixesAreDone()
    {
        var rule = AdHocRule.Fixing<ParenthesizedExpressionSyntax>(node => CodeFix.Replace("Unwrap", node, node.Expression));
        Assert.Equal("Int a = 1 + 2;", Fixed("Int a = (((1))) + (2)", rule));
    }

    [Fact]
    public void FixAllLeavesOutTheFixesThatCauseErrors()
    {
        var rule = AdHocRule.Fixing<LiteralExpressionSyntax>(node => new CodeFix("Zero", new TextChange(node.Span, "0")));
        Assert.Equal("Int a = 0; String b = \"b\"; Int c = 0, d = 0;", Fixed("Int a = 1; String b = \"b\"; Int c = 2, d = 3;", rule));
    }

    [Theory]
    [InlineData("Int f() { Int count = 1; return cuont; }\n", "Int f() { Int count = 1; return count; }\n")]
    [InlineData("Int f() { Int count = 1; return other; }\n", "Int f() { Int count = 1; return other; }\n")]
    [InlineData("Int f() { Int N = 1; N++; return N; }\n", "Int f() { Int! n = 1; n++; return n; }\n")]
    public void TheFixesOfRulesWaitUntilNoErrorIsLeft(string source, string expected) =>
        Assert.Equal(expected, Fixed(source, [.. StyleRules.All]));

    [Theory]
    [InlineData("class C { Int! n; Void up() { n++; } }", "class C { Int! n; Void up!() { n++; } }")]
    [InlineData("class C { Int! n; @virtual Void up() { n++; } }", "class C { Int! n; @virtual Void up() { n++; } }")]
    public void AFunctionThatChangesItsInstanceIsMarkedUnlessItIsVirtual(string source, string expected) =>
        Assert.Equal(expected, Fixed(source));

    [Theory]
    [InlineData(2, 1)]
    [InlineData(5, 99)]
    public void AFixThatCannotBeAppliedIsAFailureOfItsRule(int start, int length)
    {
        var rule = AdHocRule.Fixing<VariableDeclaratorSyntax>(
            _ => new CodeFix("Botch", new TextChange(new TextSpan(0, 3), ""), new TextChange(new TextSpan(start, length), "")));
        Assert.Matches("AdHocRule.*'Botch' overlap, or lie outside", Assert.Single(Messages(Compile("Int a;").WithAnalyzers([rule]))));
    }

    private static string Fixed(string source, params DiagnosticAnalyzer[] rules) =>
        FixAll.Apply(Compile(source).WithAnalyzers(rules)).Compilation.SyntaxTrees[0].ToString();

    private static Compilation Compile(params string[] sources) =>
        Compilation.Create(
            "test",
            sources.Select((source, index) => SyntaxTree.ParseText(source, $"m{index}.be")),
            new CompilationOptions { OutputKind = OutputKind.Library });

    private static AdHocRule Variables() =>
        new(context =>
            context.RegisterSyntaxNodeAction<VariableDeclaratorSyntax>(
                (file, node) => Report(file, node.GetLocation(), node.Identifier.Text)));

    private static IEnumerable<string> Messages(CompilationWithAnalyzers analysis) =>
        analysis.GetAnalyzerDiagnostics().Select(diagnostic => diagnostic.GetMessage());

    private static void Report(CompilationAnalysisContext context, Location place, string message) =>
        context.ReportDiagnostic(Diagnostic.Create(AdHocRule.Seen, place, message));
}
