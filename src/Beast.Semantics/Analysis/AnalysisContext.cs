using Beast.Semantics.Analysis;

namespace Beast.Semantics;

/// <summary>
/// Takes the actions of a rule. An action gets the things of its type, derived types included, in each of the compilation's own files.
/// </summary>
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
