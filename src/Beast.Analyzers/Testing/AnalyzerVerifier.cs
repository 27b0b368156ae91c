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

        var result = FixAll.Apply(analysis).Compilation;
        Compare("The fixes give other source.", fixedSource, result.SyntaxTrees[0].ToString());
        RequireNoErrors("The fixed source", result);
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
        if (expected != actual)
            throw new VerificationException($"{problem}\nExpected:\n{expected}\nActual:\n{actual}");
    }
}

/// <summary>A rule did not do what its test expects.</summary>
/// <param name="message">What differs.</param>
public sealed class VerificationException(string message) : Exception(message);
