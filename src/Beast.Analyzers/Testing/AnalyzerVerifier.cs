using System.Text;

namespace Beast.Analyzers.Testing;

/// <summary>Tests a rule, under any test framework or none.</summary>
public static class AnalyzerVerifier
{
    /// <summary>
    /// Checks that a rule reports just the spans between <c>[|</c> and <c>|]</c>, and that its fixes give the expected source.
    /// </summary>
    /// <param name="analyzer">The rule.</param>
    /// <param name="markedSource">A module that compiles, with the marks.</param>
    /// <param name="fixedSource">The source after all fixes; null to leave them unchecked.</param>
    /// <param name="options">The rule's settings.</param>
    /// <exception cref="VerificationException">Something differs; the message shows both versions.</exception>
    public static void Verify(DiagnosticAnalyzer analyzer, string markedSource, string? fixedSource = null, AnalyzerOptions? options = null)
    {
        var source = new StringBuilder(markedSource).Replace("[|", "").Replace("|]", "").ToString();
        var compilation = Compilation.Create(
            "test",
            [SyntaxTree.ParseText(source, "test.be")],
            new CompilationOptions { OutputKind = OutputKind.Library });
        RequireNoErrors("The source", compilation);

        var analysis = compilation.WithAnalyzers([analyzer], options);
        var diagnostics = analysis.GetAnalyzerDiagnostics();
        if (diagnostics.FirstOrDefault(diagnostic => !diagnostic.Location.IsInSource) is { } failure)
            throw new VerificationException(failure.ToString());
        Compare("The rule reports other spans.", markedSource, Mark(source, diagnostics));
        if (fixedSource is null)
            return;

        // FixAll would pass over such a fix, but an editor offers it.
        foreach (var fix in diagnostics.SelectMany(diagnostic => diagnostic.Fixes))
        {
            var tree = compilation.SyntaxTrees[0];
            var edited = tree.WithChangedText(tree.GetText().WithChanges(fix.Changes));
            RequireNoErrors($"After '{fix.Title}', the source", compilation.ReplaceSyntaxTree(tree, edited));
        }

        Compare("The fixes give other source.", fixedSource, FixAll.Apply(analysis).Compilation.SyntaxTrees[0].ToString());
    }

    private static string Mark(string source, ImmutableArray<Diagnostic> diagnostics) => SourceText.From(source).WithChanges(diagnostics
        .Select(diagnostic => diagnostic.Location.SourceSpan)
        .SelectMany(span => new TextChange[] { new(new TextSpan(span.Start, 0), "[|"), new(new TextSpan(span.End, 0), "|]") })).ToString();

    private static void RequireNoErrors(string what, Compilation compilation)
    {
        if (compilation.GetDiagnostics().FirstOrDefault(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error) is { } error)
            throw new VerificationException($"{what} does not compile: {error}");
    }

    private static void Compare(string problem, string expected, string actual)
    {
        if (expected == actual)
            return;
        var hint = expected.ReplaceLineEndings() == actual.ReplaceLineEndings() ? " Only the line ends differ." : "";
        throw new VerificationException($"{problem}{hint}\nExpected:\n{expected}\nActual:\n{actual}");
    }
}

/// <summary>A rule did not do what its test expects.</summary>
/// <param name="message">What differs.</param>
public sealed class VerificationException(string message) : Exception(message);
