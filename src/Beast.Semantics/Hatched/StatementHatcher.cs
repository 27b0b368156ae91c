using Beast.Semantics.Inspection;
using static Beast.Syntax.SyntaxFactory;

namespace Beast.Semantics.Hatched;

/// <summary>Rewrites a body as it is after compile time: what ran is gone, branches are picked, and loops are unrolled.</summary>
internal sealed class StatementHatcher(Compilation compilation, TracedRound round) : ExpressionHatcher(compilation, round)
{
    /// <summary>For each unrolled loop or switch that is open, the labels to which its jumps go if run time decides about them.</summary>
    private readonly Dictionary<SyntaxNode, Exits> _exits = [];
    private int _labels;

    public static StatementHatcher For(Compilation compilation, Entity entity)
    {
        var trace = new Trace();
        new Rebinder(compilation.Snapshot.Open(default), entity, trace, at => trace.Now.Nodes[at]?.Bound).BindAll();
        return new StatementHatcher(compilation, trace.Now);
    }

    public override SyntaxNode? Visit(SyntaxNode? node) =>
        node is StatementSyntax statement and not BlockSyntax ? Single(Hatch(statement)) : base.Visit(node);

    public override SyntaxList<TNode> VisitList<TNode>(SyntaxList<TNode> list) =>
        typeof(TNode) == typeof(StatementSyntax) ? [.. list.Cast<StatementSyntax>().SelectMany(Hatch).Cast<TNode>()] : base.VisitList(list);

    private static StatementSyntax Single(List<StatementSyntax> statements) =>
        statements is [var only and not DeclarationStatementSyntax] ? only : Block([.. statements]);

    private static bool IsCompileTime(SyntaxNode? node) =>
        node is DecoratedStatementSyntax decorated && BuiltInDecorators.Find(decorated.Decorators, Modifiers.Ctime) is not null;

    private static bool IsLoop(SyntaxNode node) =>
        node is WhileStatementSyntax or DoStatementSyntax or ForStatementSyntax or ForEachStatementSyntax;

    private static string? LabelOf(SyntaxNode loop) =>
        loop.Parent is DecoratedStatementSyntax decorated
            ? BuiltInDecorators.Find(decorated.Decorators, Modifiers.Label)?.ArgumentList?.Arguments[0].ToString()
            : null;

    /// <summary>Braces stay only where they keep declarations apart.</summary>
    private static List<StatementSyntax> Scope(List<StatementSyntax> statements, bool isOpen) =>
        isOpen
        || !statements.Exists(statement =>
            statement is DeclarationStatementSyntax or UnpackStatementSyntax
            || statement.DescendantNodes().Any(node => node is DeclarationExpressionSyntax))
            ? statements
            : [Block([.. statements])];

    private static List<StatementSyntax> Labelled(List<StatementSyntax> statements, string? label) =>
        label is null ? statements : [Statement($"@label( {IdentifierName(label)} ) do {Block([.. statements])} while( false );")];

    private bool WasBound(SyntaxNode node) =>
        node.DescendantNodesAndSelf().Any(inner => Round.Nodes[inner.Ordinal] is not null || Round.Loops.ContainsKey(inner.Ordinal));

    private List<StatementSyntax> Hatch(StatementSyntax statement)
    {
        if (StackGuard.IsLow)
            return StackGuard.Continue(statement, Hatch);
        return statement switch
        {
            _ when statement is not EmptyStatementSyntax && !WasBound(statement) => [],
            DecoratedStatementSyntax decorated when IsCompileTime(decorated) => Run(
                decorated.Statement,
                BuiltInDecorators.Find(decorated.Decorators, Modifiers.NoScope) is not null),
            DecoratedStatementSyntax { Statement: BlockSyntax block } decorated
                when BuiltInDecorators.Find(decorated.Decorators, Modifiers.NoScope) is not null => Inside(block),
            ExpressionStatementSyntax effect when Round.Executed.Contains(effect.Expression.Ordinal) => [],
            DeclarationStatementSyntax { Declaration: VariableDeclarationSyntax variables }
                when Find(variables.Variables[0])?.Local?.Meaning is BoundConstant or BoundCtimeVariable => [],
            BreakStatementSyntax jump when Redirect(jump, jump.Label, isContinue: false) is { } redirected => redirected,
            ContinueStatementSyntax jump when Redirect(jump, jump.Label, isContinue: true) is { } redirected => redirected,
            _ => [(StatementSyntax)statement.Accept(this)!],
        };
    }

    private List<StatementSyntax> Inside(StatementSyntax body) =>
        body is BlockSyntax block ? [.. block.Statements.SelectMany(Hatch)] : Hatch(body);

    private List<StatementSyntax> Run(StatementSyntax statement, bool isOpen)
    {
        if (statement is IfStatementSyntax choice)
            return Scope([.. Inside(choice.Statement), .. choice.Else is null ? [] : Inside(choice.Else.Statement)], isOpen);
        if (statement is not SwitchStatementSyntax && !IsLoop(statement))
            return [];

        var exits = _exits[statement] = new Exits();
        var outer = Round;
        var result = statement is SwitchStatementSyntax cases
            ? Scope([.. cases.Sections.SelectMany(section => section.Statements).SelectMany(Hatch)], isOpen)
            : [];
        foreach (var (index, round) in (outer.Loops.GetValueOrDefault(statement.Ordinal) ?? []).Index())
        {
            (Round, exits.Continue) = (round, null);
            List<StatementSyntax> body =
            [
                .. ElementOf(statement, index),
                .. Inside(statement.ChildNodes().OfType<StatementSyntax>().Last()),
            ];
            result.AddRange(Labelled(Scope(body, isOpen || exits.Continue is not null), exits.Continue));
        }

        Round = outer;
        if (statement.ChildNodes().Last() is ElseClauseSyntax otherwise)
            result.AddRange(Scope(Inside(otherwise.Statement), isOpen));
        return Labelled(result, exits.Break);
    }

    /// <summary>Where a loop goes over run-time values, each round names its own.</summary>
    private List<StatementSyntax> ElementOf(StatementSyntax loop, int index)
    {
        if (loop is not ForEachStatementSyntax each
            || Find(each.Variables[^1])?.Local?.Meaning
                is null
                    or BoundConstant
                    or BoundCtimeVariable
                    or BoundDereference { Pointer: BoundCtimeVariable })
            return [];
        var element = ElementsOf(each.Expression)?[index] ?? Expression($"{Visit(each.Expression)!}[ {index} ]");
        return [Statement($"auto? {each.Variables[^1].Identifier} = {element};")];
    }

    /// <summary>What becomes of a jump out of something that was unrolled; null for any other jump.</summary>
    private List<StatementSyntax>? Redirect(StatementSyntax jump, SyntaxToken label, bool isContinue)
    {
        var target = jump.Ancestors()
            .First(outer =>
                label.Kind != SyntaxKind.None
                    ? LabelOf(outer) == label.Text && IsLoop(outer)
                    : IsLoop(outer) || (outer is SwitchStatementSyntax && !isContinue));
        if (!_exits.TryGetValue(target, out var exits))
            return null;

        var isRuntime = jump.Ancestors()
            .TakeWhile(outer => outer != target)
            .Any(outer =>
                (IsLoop(outer) || outer is IfStatementSyntax or SwitchStatementSyntax or TryStatementSyntax) && !IsCompileTime(outer.Parent));
        var name = !isRuntime ? null : isContinue ? exits.Continue ??= $"round_{++_labels}" : exits.Break ??= $"unrolled_{++_labels}";
        return name is null ? [] : [BreakStatement().WithLabel(Identifier(name))];
    }

    private sealed class Exits
    {
        public string? Break { get; set; }

        public string? Continue { get; set; }
    }
}
