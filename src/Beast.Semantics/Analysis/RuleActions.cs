namespace Beast.Semantics.Analysis;

/// <summary>How much a rule has read while it analyzed a file, and so which edits can change its results.</summary>
internal enum Reach
{
    File,
    Imports,
    Compilation,
}

/// <summary>An action on one type of tree, node, symbol or operation.</summary>
internal sealed record RuleAction(Type Subject, Action<CompilationAnalysisContext, object> Run);

/// <summary>The actions that one rule has registered for one compilation.</summary>
internal sealed class RuleActions(DiagnosticAnalyzer analyzer)
{
    public DiagnosticAnalyzer Analyzer => analyzer;

    public List<RuleAction> InFiles { get; } = [];

    public List<Action<AnalysisContext, Compilation>> Starts { get; } = [];

    public List<Action<CompilationAnalysisContext>> Ends { get; } = [];

    public List<Diagnostic> Failures { get; private set; } = [];

    /// <summary>Whether its actions may share state, so that all of them must run each time.</summary>
    public bool IsStateful => Starts.Count + Ends.Count > 0;

    public static RuleActions Of(DiagnosticAnalyzer analyzer, Compilation compilation, CancellationToken cancellation)
    {
        var actions = new RuleActions(analyzer);
        var guard = new CompilationAnalysisContext(compilation, analyzer, cancellation);
        guard.Guard((_, context) => analyzer.Initialize(context), new AnalysisContext(actions));
        for (var index = 0; index < actions.Starts.Count; index++)
            guard.Guard((_, start) => start(new AnalysisContext(actions), compilation), actions.Starts[index]);
        return guard.HasFailed ? new RuleActions(analyzer) { Failures = guard.Reported } : actions;
    }

    public void Add<T>(Action<FileAnalysisContext, T> action)
    {
        ArgumentNullException.ThrowIfNull(action);
        InFiles.Add(new RuleAction(typeof(T), (context, subject) => action((FileAnalysisContext)context, (T)subject)));
    }
}
