namespace Beast.Semantics.Analysis;

/// <summary>Walks one file once for all the rules, and asks for symbols and operations only if some rule wants them.</summary>
internal sealed class FileWalk
{
    private readonly List<(FileAnalysisContext Context, RuleAction Action)> _actions = [];
    private readonly Dictionary<Type, (FileAnalysisContext Context, RuleAction Action)[]> _bySubject = [];
    private readonly bool _wantsSymbols;
    private readonly bool _wantsOperations;

    public FileWalk(IEnumerable<(RuleActions Rule, FileAnalysisContext Context)> rules)
    {
        foreach (var (rule, context) in rules)
        {
            foreach (var action in rule.InFiles)
            {
                var (isSymbol, isOperation) = (action.Subject.IsAssignableTo(typeof(ISymbol)), action.Subject.IsAssignableTo(typeof(IOperation)));
                context.Read(isSymbol || isOperation ? Reach.Imports : Reach.File);
                _wantsSymbols |= isSymbol;
                _wantsOperations |= isOperation;
                _actions.Add((context, action));
            }
        }
    }

    public void Run(SyntaxTree tree, Lazy<SemanticModel> model, CancellationToken cancellation)
    {
        if (_actions.Count == 0)
            return;

        Dispatch(tree);
        foreach (var node in tree.GetRoot().DescendantNodesAndSelf())
        {
            cancellation.ThrowIfCancellationRequested();
            Dispatch(node);
            if (_wantsSymbols && CanDeclare(node) && model.Value.GetDeclaredSymbol(node, cancellation) is { } symbol)
                Dispatch(symbol);
            if (_wantsOperations && IsOutermostCode(node) && model.Value.GetOperation(node is EqualsValueClauseSyntax clause ? clause.Value : node, cancellation) is { } root)
                DispatchAll(root);
        }
    }

    private static bool CanDeclare(SyntaxNode node) => node is CompilationUnitSyntax or VariableDeclaratorSyntax or ParameterSyntax or SimpleVariableSyntax
        or EnumMemberSyntax or ExceptDeclarationSyntax or FunctionDeclarationSyntax or ClassDeclarationSyntax or EnumDeclarationSyntax or AliasDeclarationSyntax
        or DecoratorDeclarationSyntax;

    private static bool IsOutermostCode(SyntaxNode node) => node is BlockSyntax or EqualsValueClauseSyntax && node.Parent switch
    {
        FunctionDeclarationSyntax or ParameterSyntax or EnumMemberSyntax => true,
        VariableDeclaratorSyntax { Parent: VariableDeclarationSyntax declaration } => declaration.Parent is not DeclarationStatementSyntax,
        _ => false,
    };

    private void DispatchAll(IOperation root)
    {
        var pending = new Stack<IOperation>([root]);
        while (pending.TryPop(out var operation))
        {
            Dispatch(operation);
            foreach (var child in operation.ChildOperations.Reverse())
                pending.Push(child);
        }
    }

    private void Dispatch(object subject)
    {
        foreach (var (context, action) in _bySubject.TryGetValue(subject.GetType(), out var known) ? known : Match(subject.GetType()))
            context.Guard(action.Run, subject);
    }

    private (FileAnalysisContext, RuleAction)[] Match(Type type) => _bySubject[type] = [.. _actions.Where(entry => type.IsAssignableTo(entry.Action.Subject))];
}
