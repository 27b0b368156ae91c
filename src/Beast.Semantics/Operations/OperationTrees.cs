using System.Runtime.CompilerServices;
using Beast.Semantics.Inspection;
using Beast.Semantics.Symbols;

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
        return operations.GetValueOrDefault(node) ?? (node.Parent is FunctionDeclarationSyntax or EqualsValueClauseSyntax ? null : Wrapper(node, operations));
    }

    // A statement that is nothing but its expression or its one variable has no operation of its own.
    private static IOperation? Wrapper(SyntaxNode node, Dictionary<SyntaxNode, IOperation> operations) => node switch
    {
        ExpressionStatementSyntax statement => Outermost(operations.GetValueOrDefault(statement.Expression)),
        DeclarationStatementSyntax { Declaration: VariableDeclarationSyntax { Variables: [var only] } } => operations.GetValueOrDefault(only),
        _ => null,
    };

    private static IOperation? Outermost(IOperation? operation) => operation?.Parent is { Kind: OperationKind.ExpressionStatement } statement ? statement : operation;

    /// <summary>Of the operations of one node, the outermost that the source spells out is its own.</summary>
    private static Dictionary<SyntaxNode, IOperation> Index(Unit unit)
    {
        var all = unit.Body is { } body ? new OperationBuilder(unit).Build(body).DescendantsAndSelf() : [];
        var index = new Dictionary<SyntaxNode, IOperation>();
        foreach (var operation in all.OrderBy(operation => operation.IsImplicit || (operation.Syntax is ExpressionSyntax && operation.Type is null)))
            index.TryAdd(operation.Syntax, operation);
        return index;
    }
}

/// <summary>Turns a bound body into operations, leaving out the addresses and hidden variables that only lowering needs.</summary>
internal sealed class OperationBuilder(Unit unit)
{
    private readonly QueryContext _db = unit.Compilation.Snapshot.Open(default);

    public Operation Build(BoundBlock body)
    {
        var root = new Operation(OperationKind.Block, unit.Root, null, isImplicit: true);
        var pending = new Stack<(BoundNode Node, Operation Parent, Local? Destroyed)>([(body, root, null)]);
        while (pending.TryPop(out var next))
        {
            var (node, parent, destroyed) = next;
            if (destroyed is not null)
            {
                parent.Add(Call(OperationKind.Destruction, node.At, null, _db.DestructorOf(destroyed.Type)!, isImplicit: true, hasInstance: true))
                    .Add(Create(new BoundLocal(node.At, destroyed, Mutable: true), isImplicit: true) ?? Plain(OperationKind.Other, node, isImplicit: true));
                continue;
            }

            var operation = Create(node, isImplicit: false) is { } created ? parent.Add(created) : parent;
            foreach (var statement in (node as BoundBlock)?.Statements ?? [])
            {
                if (((statement as BoundDeclaration)?.Local ?? (statement as BoundReservation)?.Local) is { } local && _db.DestructorOf(local.Type) is not null)
                    pending.Push((statement, operation, local));
            }

            foreach (var child in node.Children().Reverse().OfType<BoundNode>())
                pending.Push((child, operation, null));
        }

        return root;
    }

    private Operation? Create(BoundNode node, bool isImplicit) => node switch
    {
        BoundAddress or BoundDereference or BoundCopy or BoundBase or BoundLet or BoundHandOver or BoundReservation or BoundSync or BoundAssumeClass or BoundTrap => null,
        BoundConstant constant => new Operation(OperationKind.Constant, SyntaxOf(node.At), TypeOf(node), isImplicit) { Constant = ValueReader.Read(unit.Compilation, constant.Type, constant.Value) },
        BoundLocal local => Reference(local, VariableOf(local.Local), isImplicit),
        BoundMove moved => Reference(moved, VariableOf(moved.Local), isImplicit),
        BoundStatic variable => Reference(variable, unit.Compilation.SymbolOf(variable.Variable), isImplicit),
        BoundField field => Reference(field, field.Field.Entity is { } entity ? unit.Compilation.SymbolOf(entity) : null, isImplicit),
        BoundCtimeVariable variable => Reference(variable, unit.Recording[node.At]?.Local is { } named ? unit.SymbolOf(named) : null, isImplicit),
        BoundDeclaration declaration => Declaration(node, declaration.Local),
        BoundDeclare declaration => Declaration(node, declaration.Local),
        BoundCall call => Call(OperationKind.Invocation, node.At, TypeOf(node), call.Function, call.IsImplicit, call.Receiver is not null, call.IsVirtual),
        BoundConstruct made => Call(OperationKind.Construction, node.At, TypeOf(node), made.Constructor, !SpellsConstruction(node.At, made.Type), hasInstance: false),
        BoundDestroy destroy when _db.DestructorOf(destroy.Target.Type) is { } destructor =>
            Call(OperationKind.Destruction, node.At, null, destructor, SyntaxOf(node.At) is not CallExpressionSyntax, hasInstance: true),
        BoundAggregate or BoundFill => Plain(OperationKind.Construction, node, !SpellsConstruction(node.At, ((Expr)node).Type)),
        BoundConvert conversion => Plain(OperationKind.Conversion, node, !conversion.IsExplicit),
        BoundUpcast => Plain(OperationKind.Conversion, node, isImplicit: true),
        BoundInitialize or BoundSequence or BoundDefer => Plain(OperationKind.Other, node, isImplicit: true),
        BoundBlock => Plain(OperationKind.Block, node, SyntaxOf(node.At) is not BlockSyntax),
        _ => Plain(KindOf(node), node, isImplicit),
    };

    private static OperationKind KindOf(BoundNode node) => node switch
    {
        BoundError => OperationKind.Invalid,
        BoundDynamicCast => OperationKind.Conversion,
        BoundUnary => OperationKind.Unary,
        BoundBinary or BoundOffset => OperationKind.Binary,
        BoundAssign => OperationKind.Assignment,
        BoundSelect or BoundIf => OperationKind.Conditional,
        BoundNew => OperationKind.New,
        BoundDelete => OperationKind.Delete,
        BoundExpressionStatement => OperationKind.ExpressionStatement,
        BoundLoop => OperationKind.Loop,
        BoundSwitch => OperationKind.Switch,
        BoundJump => OperationKind.Branch,
        BoundReturn => OperationKind.Return,
        BoundThrow => OperationKind.Throw,
        BoundTry => OperationKind.Try,
        _ => OperationKind.Other,
    };

    private bool SpellsConstruction(int at, BeastType type) =>
        SyntaxOf(at) is CallExpressionSyntax or NewExpressionSyntax or ArrayExpressionSyntax && unit.Recording[at]?.Bound is { IsPlace: false } written && written.Type.Referent == type;

    private ISymbol? VariableOf(Local local) => local.Name is null or "" or Names.This ? null : unit.SymbolOf(local.Name, local.At, unit.Recording[local.At]?.Local?.Meaning ?? new BoundLocal(local.At, local, false));

    private Operation Reference(Expr use, ISymbol? variable, bool isImplicit) => variable is IVariableSymbol known
        ? new VariableReference(SyntaxOf(use.At), TypeOf(use), isImplicit, known)
        : Plain(OperationKind.Other, use, SyntaxOf(use.At) is not ThisExpressionSyntax);

    private Operation Declaration(BoundNode node, Local local) =>
        VariableOf(local) is IVariableSymbol variable ? new VariableDeclaration(SyntaxOf(node.At), variable) : Plain(OperationKind.Other, node, isImplicit: true);

    private Operation Call(OperationKind kind, int at, ITypeSymbol? type, Entity function, bool isImplicit, bool hasInstance, bool isVirtual = false) =>
        unit.Compilation.SymbolOf(function) is IFunctionSymbol target
            ? new Invocation(kind, SyntaxOf(at), type, isImplicit, target, hasInstance) { IsVirtual = isVirtual }
            : new Operation(OperationKind.Other, SyntaxOf(at), type, isImplicit: true);

    private Operation Plain(OperationKind kind, BoundNode node, bool isImplicit) => new(kind, SyntaxOf(node.At), TypeOf(node), isImplicit);

    private ITypeSymbol? TypeOf(BoundNode node) => node is Expr expression ? unit.Compilation.SymbolOf(expression.Type) : null;

    private SyntaxNode SyntaxOf(int at) => unit.Nodes[at];
}
