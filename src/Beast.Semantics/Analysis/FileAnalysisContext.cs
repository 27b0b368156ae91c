using Beast.Semantics.Analysis;

namespace Beast.Semantics;

/// <summary>What an action can see and do in one file.</summary>
public sealed class FileAnalysisContext : CompilationAnalysisContext
{
    private readonly AnalyzerOptions _options;
    private readonly Lazy<SemanticModel> _model;

    internal FileAnalysisContext(
        Compilation compilation,
        DiagnosticAnalyzer analyzer,
        SyntaxTree tree,
        Lazy<SemanticModel> model,
        AnalyzerOptions options,
        CancellationToken cancellation)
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
