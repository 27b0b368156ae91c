using System.Collections.Concurrent;

namespace Beast.Semantics.Analysis;

/// <summary>Walks one file once for all the rules, and asks for symbols and operations only if some rule wants them.</summary>
internal sealed class FileWalk
{
    private const int LongFile = 20_000;
    private const int Batch = 32;

    private static readonly int KindCount = (int)Enum.GetValues<SyntaxKind>()[^1] + 1;

    private readonly List<(FileAnalysisContext Context, RuleAction Action)> _actions = [];
    private readonly ConcurrentDictionary<Type, (FileAnalysisContext Context, RuleAction Action)[]> _bySubject = [];
    private readonly (FileAnalysisContext Context, RuleAction Action)[]?[] _byKind = new (FileAnalysisContext, RuleAction)[]?[KindCount];
    private readonly bool _wantsSymbols;
    private readonly bool _wantsOperations;

    public FileWalk(IEnumerable<(RuleActions Rule, FileAnalysisContext Context)> rules)
    {
        foreach (var (rule, context) in rules)
        {
            foreach (var action in rule.InFiles)
            {
                var (isSymbol, isOperation) = (
                    action.Subject.IsAssignableTo(typeof(ISymbol)),
                    action.Subject.IsAssignableTo(typeof(IOperation)));
                context.Read(isSymbol || isOperation ? Reach.Imports : Reach.File);
                _wantsSymbols |= isSymbol;
                _wantsOperations |= isOperation;
                _actions.Add((context, action));
            }
        }
    }

    public void Run(SyntaxTree tree, Lazy<SemanticModel> model, int threads, CancellationToken cancellation)
    {
        if (_actions.Count == 0)
            return;

        // A long file is walked in parallel: the file as a whole, and its declarations in batches.
        var root = tree.GetRoot();
        SyntaxNode[][] batches = [[root], .. root.ChildNodes().Chunk(Batch)];
        var options = new ParallelOptions
        {
            CancellationToken = cancellation,
            MaxDegreeOfParallelism = root.Green.NodeCount < LongFile ? 1 : threads,
        };
        Parallel.ForEach(Partitioner.Create(batches, EnumerablePartitionerOptions.NoBuffering), options, batch =>
        {
            if (batch[0] == root)
            {
                Dispatch(tree);
                Visit(root, model, cancellation);
                return;
            }

            foreach (var node in TreeWalk.Nodes(batch))
                Visit(node, model, cancellation);
        });
    }

    private void Visit(SyntaxNode node, Lazy<SemanticModel> model, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        foreach (var (context, action) in _byKind[(int)node.Kind] ??= Match(node.GetType()))
            context.Guard(action.Run, node);
        if (_wantsSymbols && CanDeclare(node) && model.Value.GetDeclaredSymbol(node, cancellation) is { } symbol)
            Dispatch(symbol);
        if (_wantsOperations && CodeOf(node) is { } code && model.Value.GetOperation(code, cancellation) is { } root)
        {
            // Around what is written lie the implicit parts: a constructor's prologue, the destruction of parameters.
            while (root.Parent is not null)
                root = root.Parent;
            foreach (var operation in root.DescendantsAndSelf())
                Dispatch(operation);
        }
    }

    private static bool CanDeclare(SyntaxNode node) =>
        node
            is CompilationUnitSyntax
                or VariableDeclaratorSyntax
                or ParameterSyntax
                or SimpleVariableSyntax
                or EnumMemberSyntax
                or ExceptDeclarationSyntax
                or FunctionDeclarationSyntax
                or ClassDeclarationSyntax
                or EnumDeclarationSyntax
                or AliasDeclarationSyntax
                or DecoratorDeclarationSyntax;

    /// <summary>The body of a function or lambda, or the initialiser of a variable that is no local.</summary>
    private static SyntaxNode? CodeOf(SyntaxNode node) => node is VariableDeclaratorSyntax variable
        ? Inspection.UnitFinder.IsMember(variable) ? variable.Initializer?.Value : null
        : BodyBinder.BodyOf(node);

    private void Dispatch(object subject)
    {
        foreach (var (context, action) in _bySubject.TryGetValue(subject.GetType(), out var known) ? known : Match(subject.GetType()))
            context.Guard(action.Run, subject);
    }

    private (FileAnalysisContext, RuleAction)[] Match(Type type) =>
        _bySubject[type] = [.. _actions.Where(entry => type.IsAssignableTo(entry.Action.Subject))];
}
