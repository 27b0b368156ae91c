using Beast.Semantics.Analysis;

namespace Beast.Semantics;

/// <summary>What an action can see and do.</summary>
public class CompilationAnalysisContext
{
    private readonly Compilation _compilation;
    private readonly DiagnosticAnalyzer _analyzer;
    private ImmutableArray<DiagnosticDescriptor> _supported;

    internal CompilationAnalysisContext(Compilation compilation, DiagnosticAnalyzer analyzer, CancellationToken cancellation) =>
        (_compilation, _analyzer, CancellationToken) = (compilation, analyzer, cancellation);

    /// <summary>The whole compilation. A file for which a rule reads this is analyzed again after any edit.</summary>
    public Compilation Compilation => Read(Reach.Compilation);

    /// <summary>Tells when to give up.</summary>
    public CancellationToken CancellationToken { get; }

    internal List<Diagnostic> Reported { get; } = [];

    internal Reach Reach { get; private set; }

    internal bool HasFailed { get; private set; }

    /// <summary>Reports a diagnostic, whose id must be among the rule's <see cref="DiagnosticAnalyzer.SupportedDiagnostics"/>.</summary>
    public void ReportDiagnostic(Diagnostic diagnostic)
    {
        if (_supported.IsDefault)
            _supported = _analyzer.SupportedDiagnostics;
        if (!_supported.Contains(diagnostic.Descriptor) && !_supported.Any(descriptor => descriptor.Id == diagnostic.Id))
            throw new ArgumentException($"'{diagnostic.Id}' is not among the SupportedDiagnostics.", nameof(diagnostic));
        if (diagnostic.Location.SourceTree is { } tree && diagnostic.Fixes.FirstOrDefault(fix => !Fits(fix, tree)) is { } faulty)
            throw new ArgumentException($"The edits of '{faulty.Title}' overlap, or lie outside their file.", nameof(diagnostic));
        lock (Reported)
            Reported.Add(diagnostic);
    }

    /// <summary>Runs a part of the rule. After a failure, which becomes a warning, its other parts are left out.</summary>
    internal void Guard<T>(Action<CompilationAnalysisContext, T> action, T argument)
    {
        try
        {
            if (!HasFailed)
                action(this, argument);
        }
        catch (Exception exception) when (exception is not OperationCanceledException || !CancellationToken.IsCancellationRequested)
        {
            HasFailed = true;
            var message = $"The analyzer {_analyzer.GetType().FullName} threw {exception.GetType().Name}: {exception.Message}";
            lock (Reported)
                Reported.Add(Diagnostic.Create(Descriptors.AnalyzerFailed, Location.None, message));
        }
    }

    internal Compilation Read(Reach reach)
    {
        lock (Reported)
            Reach = reach > Reach ? reach : Reach;
        return _compilation;
    }

    private static bool Fits(CodeFix fix, SyntaxTree tree)
    {
        var edits = fix.GetFileChanges(tree).ToList();
        return edits.TrueForAll(static edit => edit.Change.Span.End <= edit.Tree.Length)
            && (edits.Count == 1 || edits.GroupBy(edit => edit.Tree, edit => edit.Change.Span).All(AreApart));
    }

    private static bool AreApart(IEnumerable<TextSpan> spans)
    {
        var ordered = spans.OrderBy(span => (span.Start, span.End)).ToList();
        return ordered.Zip(ordered.Skip(1)).All(pair => pair.First.End <= pair.Second.Start);
    }
}
