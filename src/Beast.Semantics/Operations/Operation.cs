namespace Beast.Semantics.Operations;

internal class Operation(OperationKind kind, SyntaxNode syntax, ITypeSymbol? type, bool isImplicit) : IOperation
{
    public OperationKind Kind => kind;

    public SyntaxNode Syntax => syntax;

    public ITypeSymbol? Type => type;

    public bool IsImplicit => isImplicit;

    public CompileTimeValue? ConstantValue { get; init; }

    public IOperation? Parent { get; private set; }

    public ImmutableArray<IOperation> ChildOperations => [.. Children];

    protected List<IOperation> Children { get; } = [];

    public Operation Add(Operation child)
    {
        child.Parent = this;
        Children.Add(child);
        return child;
    }

    public IEnumerable<IOperation> DescendantsAndSelf()
    {
        for (var pending = new Stack<IOperation>([this]); pending.TryPop(out var operation);)
        {
            yield return operation;
            var children = ((Operation)operation).Children;
            for (var index = children.Count - 1; index >= 0; index--)
                pending.Push(children[index]);
        }
    }

    public override string ToString() => $"{kind} {syntax}";
}

internal sealed class Invocation(
    OperationKind kind,
    SyntaxNode syntax,
    ITypeSymbol? type,
    bool isImplicit,
    IFunctionSymbol target,
    bool hasInstance) : Operation(kind, syntax, type, isImplicit), IInvocationOperation
{
    public IFunctionSymbol TargetFunction => target;

    public IOperation? Instance => hasInstance ? Children.FirstOrDefault() : null;

    public ImmutableArray<IOperation> Arguments => [.. Children.Skip(hasInstance ? 1 : 0)];

    public bool IsVirtual { get; init; }
}

internal sealed class VariableReference(SyntaxNode syntax, ITypeSymbol? type, bool isImplicit, IVariableSymbol variable)
    : Operation(OperationKind.VariableReference, syntax, type, isImplicit), IVariableReferenceOperation
{
    public IVariableSymbol Variable => variable;
}

internal sealed class VariableDeclaration(SyntaxNode syntax, IVariableSymbol variable)
    : Operation(OperationKind.VariableDeclaration, syntax, null, isImplicit: false), IVariableDeclarationOperation
{
    public IVariableSymbol Variable => variable;
}
