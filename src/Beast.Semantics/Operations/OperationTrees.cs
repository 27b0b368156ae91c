using System.Runtime.CompilerServices;
using Beast.Semantics.Inspection;

namespace Beast.Semantics.Operations;

/// <summary>Makes the public view of each bound body once, and finds the operation of a node in it.</summary>
internal sealed class OperationTrees
{
    private readonly ConditionalWeakTable<Unit, Dictionary<SyntaxNode, IOperation>> _bySyntax = [];

    public IOperation? Find(Unit unit, SyntaxNode node)
    {
        while (node is ParenthesizedExpressionSyntax parenthesized)
            node = parenthesized.Expression;
        var operations = _bySyntax.GetValue(unit, Index);
        return operations.GetValueOrDefault(node)
            ?? (node.Parent is FunctionDeclarationSyntax or EqualsValueClauseSyntax ? null : Wrapper(node, operations));
    }

    // A statement that is nothing but another, its expression or its one variable has no operation of its own.
    private static IOperation? Wrapper(SyntaxNode node, Dictionary<SyntaxNode, IOperation> operations) =>
        node switch
        {
            DecoratedStatementSyntax { Statement: var inner } => operations.GetValueOrDefault(inner) ?? Wrapper(inner, operations),
            ExpressionStatementSyntax statement => Outermost(operations.GetValueOrDefault(statement.Expression)),
            DeclarationStatementSyntax { Declaration: VariableDeclarationSyntax { Variables: [var only] } } => operations.GetValueOrDefault(
                only),
            _ => null,
        };

    private static IOperation? Outermost(IOperation? operation) =>
        operation?.Parent is { Kind: OperationKind.ExpressionStatement } statement ? statement : operation;

    /// <summary>Of the operations of one node, the outermost that the source spells out is its own.</summary>
    private static Dictionary<SyntaxNode, IOperation> Index(Unit unit)
    {
        var all = unit.Body is { } body ? new OperationBuilder(unit).Build(body).DescendantsAndSelf() : [];
        var index = new Dictionary<SyntaxNode, IOperation>();
        foreach (var operation in all.OrderBy(operation =>
                operation.IsImplicit || (operation.Syntax is ExpressionSyntax && operation.Type is null)))
            index.TryAdd(operation.Syntax, operation);
        return index;
    }
}
