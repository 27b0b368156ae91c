using System.Collections.Concurrent;
using Beast.Semantics.Analysis;

namespace Beast.Semantics;

/// <summary>Attaches rules to a compilation.</summary>
public static class AnalyzerExtensions
{
    /// <summary>Attaches rules, which run when their diagnostics are first asked for.</summary>
    public static CompilationWithAnalyzers WithAnalyzers(
        this Compilation compilation,
        IEnumerable<DiagnosticAnalyzer> analyzers,
        AnalyzerOptions? options = null) => new(compilation, [.. analyzers], options ?? new AnalyzerOptions(), earlier: null);
}

/// <summary>A compilation with its rules. Files are analyzed in parallel, and those with syntax errors not at all.</summary>
public sealed class CompilationWithAnalyzers
{
    private readonly ConcurrentDictionary<SyntaxTree, Findings?[]> _files = [];
    private readonly Severities _severities;
    private readonly ImportGraph? _graph;
    private ImmutableArray<Diagnostic> _all;

    internal CompilationWithAnalyzers(
        Compilation compilation,
        ImmutableArray<DiagnosticAnalyzer> analyzers,
        AnalyzerOptions options,
        CompilationWithAnalyzers? earlier)
    {
        (Compilation, Analyzers, Options) = (compilation, analyzers, options);
        _severities = new Severities(options);
        if (earlier is null)
            return;

        // The graph costs a walk of every file, which one file's results are not worth.
        if (earlier._graph is not null || !earlier._all.IsDefault)
            _graph = new ImportGraph(compilation, earlier._graph ?? new ImportGraph(earlier.Compilation, null));
        foreach (var tree in compilation.SyntaxTrees)
        {
            var valid = _graph?.IsUnaffected(tree) == true ? Reach.Imports : Reach.File;
            if (earlier._files.TryGetValue(tree, out var findings))
                _files[tree] = Array.ConvertAll(findings, known => known?.Reach <= valid ? known : null);
        }
    }

    /// <summary>The compilation.</summary>
    public Compilation Compilation { get; }

    /// <summary>The rules.</summary>
    public ImmutableArray<DiagnosticAnalyzer> Analyzers { get; }

    /// <summary>Their settings.</summary>
    public AnalyzerOptions Options { get; }

    /// <summary>Moves on to an edited compilation, keeping the results that the edit cannot have changed.</summary>
    public CompilationWithAnalyzers WithCompilation(Compilation compilation) =>
        compilation == Compilation ? this : new(compilation, Analyzers, Options, this);

    /// <summary>Gives the diagnostics of the rules, ordered by place.</summary>
    public ImmutableArray<Diagnostic> GetAnalyzerDiagnostics(CancellationToken cancellationToken = default) =>
        _all.IsDefault ? _all = Analyze(Compilation.SyntaxTrees, isWhole: true, cancellationToken) : _all;

    /// <summary>Gives the diagnostics of the rules in one file, without those of compilation-end actions.</summary>
    public ImmutableArray<Diagnostic> GetAnalyzerDiagnostics(SyntaxTree syntaxTree, CancellationToken cancellationToken = default) =>
        Analyze([syntaxTree], isWhole: false, cancellationToken);

    /// <summary>
    /// Gives the diagnostics of the compiler and of the rules, ordered by place. The settings apply to the compiler's too, errors aside.
    /// </summary>
    public ImmutableArray<Diagnostic> GetAllDiagnostics(CancellationToken cancellationToken = default)
    {
        // The rules go first: their garbage is cheaper to collect while the facts of a whole check are not yet there to be moved.
        var rules = GetAnalyzerDiagnostics(cancellationToken);
        return Merge(Compilation.GetDiagnostics(cancellationToken), rules);
    }

    /// <summary>Gives the same for one file.</summary>
    public ImmutableArray<Diagnostic> GetAllDiagnostics(SyntaxTree syntaxTree, CancellationToken cancellationToken = default) =>
        Merge(Compilation.GetDiagnostics(syntaxTree, cancellationToken), GetAnalyzerDiagnostics(syntaxTree, cancellationToken));

    private static ImmutableArray<Diagnostic> Order(IEnumerable<Diagnostic?> diagnostics) =>
    [
        .. diagnostics.OfType<Diagnostic>().Distinct()
            .OrderBy(diagnostic => diagnostic.Location.SourceTree?.FilePath, StringComparer.Ordinal)
            .ThenBy(diagnostic => diagnostic.Location.SourceSpan.Start)
            .ThenBy(diagnostic => diagnostic.Id, StringComparer.Ordinal)
            .ThenBy(diagnostic => diagnostic.GetMessage(), StringComparer.Ordinal),
    ];

    private ImmutableArray<Diagnostic> Merge(ImmutableArray<Diagnostic> compiler, ImmutableArray<Diagnostic> rules) =>
        Order(
            compiler
                .Select(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error ? diagnostic : _severities.Apply(diagnostic))
                .Concat(rules));

    private ImmutableArray<Diagnostic> Analyze(ImmutableArray<SyntaxTree> trees, bool isWhole, CancellationToken cancellation)
    {
        var rules = Analyzers.Select(analyzer => RuleActions.Of(analyzer, Compilation, cancellation)).ToArray();
        var files = new Findings?[trees.Length][];
        var parallel = new ParallelOptions { CancellationToken = cancellation, MaxDegreeOfParallelism = Compilation.Options.Threads };
        Parallel.For(0, trees.Length, parallel, index => files[index] = AnalyzeFile(trees[index], rules, cancellation));

        var reported = rules
            .SelectMany(rule => rule.Failures)
            .Concat(files.SelectMany(file => file).SelectMany(findings => findings!.Diagnostics))
            .ToList();
        foreach (var rule in isWhole ? rules : [])
        {
            var context = new CompilationAnalysisContext(Compilation, rule.Analyzer, cancellation);
            foreach (var end in rule.Ends)
                context.Guard(static (context, end) => end(context), end);
            reported.AddRange(context.Reported);
        }

        return Order(reported.Select(diagnostic => _severities.Apply(diagnostic)));
    }

    private Findings?[] AnalyzeFile(SyntaxTree tree, RuleActions[] rules, CancellationToken cancellation)
    {
        if (tree.GetRoot().ContainsDiagnostics)
            return [];

        Findings?[] findings = _files.TryGetValue(tree, out var known) ? [.. known] : new Findings?[rules.Length];
        var model = new Lazy<SemanticModel>(() => Compilation.GetSemanticModel(tree));
        var due = Enumerable
            .Range(0, rules.Length)
            .Where(index => findings[index] is null || rules[index].IsStateful)
            .Select(index =>
                (Index: index, Context: new FileAnalysisContext(Compilation, rules[index].Analyzer, tree, model, Options, cancellation)))
            .ToList();
        new FileWalk(due.Select(entry => (rules[entry.Index], entry.Context))).Run(tree, model, Compilation.Options.Threads, cancellation);
        foreach (var (index, context) in due)
            findings[index] = new Findings(context.Reported, rules[index].Failures.Count > 0 ? Reach.Compilation : context.Reach);
        return _files[tree] = findings;
    }

    /// <summary>What one rule found in one file.</summary>
    private sealed record Findings(List<Diagnostic> Diagnostics, Reach Reach);
}
