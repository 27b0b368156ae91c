using Beast.Semantics.Analysis;

namespace Beast.Semantics;

/// <summary>Takes the actions of a rule. An action gets the things of its type, derived types included, in each of the compilation's own files.</summary>
public sealed class AnalysisContext
{
    private readonly RuleActions _actions;

    internal AnalysisContext(RuleActions actions) => _actions = actions;

    /// <summary>Runs an action for each file.</summary>
    public void RegisterSyntaxTreeAction(Action<FileAnalysisContext, SyntaxTree> action) => _actions.Add(action);

    /// <summary>Runs an action for each syntax node of a type.</summary>
    public void RegisterSyntaxNodeAction<TNode>(Action<FileAnalysisContext, TNode> action)
        where TNode : SyntaxNode => _actions.Add(action);

    /// <summary>Runs an action for each declared symbol of a type, locals included.</summary>
    public void RegisterSymbolAction<TSymbol>(Action<FileAnalysisContext, TSymbol> action)
        where TSymbol : ISymbol => _actions.Add(action);

    /// <summary>Runs an action for each operation of a type, in function bodies and initialisers.</summary>
    public void RegisterOperationAction<TOperation>(Action<FileAnalysisContext, TOperation> action)
        where TOperation : IOperation => _actions.Add(action);

    /// <summary>Runs an action before all others. It can register more, which share its state; those run anew after every edit.</summary>
    public void RegisterCompilationStartAction(Action<AnalysisContext, Compilation> action) => _actions.Starts.Add(action);

    /// <summary>Runs an action after those of all files.</summary>
    public void RegisterCompilationEndAction(Action<CompilationAnalysisContext> action) => _actions.Ends.Add(action);
}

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
}

/// <summary>What an action can see and do in one file.</summary>
public sealed class FileAnalysisContext : CompilationAnalysisContext
{
    private readonly AnalyzerOptions _options;
    private readonly Lazy<SemanticModel> _model;

    internal FileAnalysisContext(Compilation compilation, DiagnosticAnalyzer analyzer, SyntaxTree tree, Lazy<SemanticModel> model, AnalyzerOptions options, CancellationToken cancellation)
        : base(compilation, analyzer, cancellation) => (SyntaxTree, _model, _options) = (tree, model, options);

    /// <summary>The file.</summary>
    public SyntaxTree SyntaxTree { get; }

    /// <summary>
    /// What the file means. A file for which a rule reads this is analyzed again when it or something that it imports changes;
    /// to look at other files, use <see cref="CompilationAnalysisContext.Compilation"/>.
    /// </summary>
    public SemanticModel SemanticModel
    {
        get
        {
            Read(Reach.Imports);
            return _model.Value;
        }
    }

    /// <summary>Gives a setting for this file, or null.</summary>
    public string? GetOption(string key) => _options.GetValue(SyntaxTree, key);
}
