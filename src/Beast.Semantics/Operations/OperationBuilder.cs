using Beast.Semantics.Inspection;
using Beast.Semantics.Symbols;

namespace Beast.Semantics.Operations;

/// <summary>Turns a bound body into operations, leaving out the addresses and hidden variables that only lowering needs.</summary>
internal sealed class OperationBuilder(Unit unit)
{
    private readonly QueryContext _db = unit.Compilation.Snapshot.Open(default);

    public Operation Build(FunctionBody body)
    {
        var root = new Operation(OperationKind.Block, unit.Root, null, isImplicit: true);
        var pending = new Stack<Step>(body.Parameters.Select(parameter => Destruction(parameter, root)).OfType<Step>());
        pending.Push(new Step(body.Block, root));
        while (pending.TryPop(out var step))
        {
            if (step.Destructor is { } destructor)
            {
                step.Parent.Add(Call(OperationKind.Destruction, step.Node.At, null, destructor, isImplicit: true, hasInstance: true))
                    .Add(
                        step.Node is BoundLocal
                            ? Create(step.Node, isImplicit: true)!
                            : Plain(OperationKind.Other, step.Node, isImplicit: true));
                continue;
            }

            var operation = Create(step.Node, isImplicit: false) is { } created ? step.Parent.Add(created) : step.Parent;
            foreach (var next in StepsWithin(step.Node, operation))
                pending.Push(next);
        }

        return root;
    }

    /// <summary>The parts of a node and the destructions that follow them, the last first.</summary>
    private IEnumerable<Step> StepsWithin(BoundNode node, Operation operation)
    {
        foreach (var statement in (node as BoundBlock)?.Statements ?? [])
        {
            if (((statement as BoundDeclaration)?.Local ?? (statement as BoundReservation)?.Local) is { } local
                && Destruction(local, operation) is { } end)
                yield return end;
        }

        foreach (var child in node.Children().Reverse().OfType<BoundNode>())
        {
            foreach (var temporary in node is not Expr && child is Expr whole
                    ? TemporariesOf(whole, isDiscarded: node is BoundExpressionStatement)
                    : [])
                yield return new Step(temporary, operation, _db.DestructorOf(temporary.Type));
            yield return new Step(child, operation);
        }
    }

    /// <summary>The objects that an expression makes, hands to nobody, and has to destroy, in order of construction.</summary>
    private IEnumerable<Expr> TemporariesOf(Expr whole, bool isDiscarded) => whole.DescendantsAndSelf()
        .Select(node => node is BoundAddress or BoundField or BoundBase or BoundLet or BoundSequence ? (Expr?)node.Children()[0] : null)
        .Append(isDiscarded ? whole : null)
        .OfType<Expr>()
        .Where(value => !value.IsPlace && _db.DestructorOf(value.Type) is not null)
        .OrderBy(value => SyntaxOf(value.At).Span.End);

    private Step? Destruction(Local local, Operation scope) =>
        !local.IsTakenApart && _db.DestructorOf(local.Type) is { } destructor
            ? new Step(new BoundLocal(local.At, local, Mutable: true), scope, destructor)
            : null;

    private Operation? Create(BoundNode node, bool isImplicit) =>
        node switch
        {
            BoundAddress
            or BoundDereference
            or BoundCopy
            or BoundBase
            or BoundLet
            or BoundHandOver
            or BoundReservation
            or BoundSync
            or BoundAssumeClass
            or BoundTrap => null,
            BoundConstant constant => new Operation(OperationKind.Constant, SyntaxOf(node.At), TypeOf(node), isImplicit)
            {
                ConstantValue = ValueReader.Read(unit.Compilation, constant.Type, constant.Value),
            },
            BoundLocal local => Reference(local, VariableOf(local.Local), isImplicit),
            BoundMove moved => Reference(moved, VariableOf(moved.Local), isImplicit),
            BoundStatic variable => Reference(variable, unit.Compilation.SymbolOf(variable.Variable), isImplicit),
            BoundField field => Reference(field, field.Field.Entity is { } entity ? unit.Compilation.SymbolOf(entity) : null, isImplicit),
            BoundCtimeVariable variable => Reference(
                variable,
                unit.Recording[node.At]?.Local is { } named ? unit.SymbolOf(named) : null,
                isImplicit),
            BoundDeclaration declaration => Declaration(node, declaration.Local),
            BoundDeclare declaration => Declaration(node, declaration.Local),
            BoundCall call => Call(
                OperationKind.Invocation,
                node.At,
                TypeOf(node),
                call.Function,
                call.IsImplicit || SyntaxOf(node.At) is LiteralExpressionSyntax,
                call.Receiver is not null,
                call.IsVirtual),
            BoundConstruct made => Call(
                OperationKind.Construction,
                node.At,
                TypeOf(node),
                made.Constructor,
                !SpellsConstruction(node.At, made.Type),
                hasInstance: false),
            BoundDestroy destroy when _db.DestructorOf(destroy.Target.Type) is { } destructor => Call(
                OperationKind.Destruction,
                node.At,
                null,
                destructor,
                SyntaxOf(node.At) is not CallExpressionSyntax,
                hasInstance: true),
            BoundAggregate or BoundFill => Plain(OperationKind.Construction, node, !SpellsConstruction(node.At, ((Expr)node).Type)),
            BoundConvert conversion => Plain(OperationKind.Conversion, node, !conversion.IsExplicit),
            BoundUpcast => Plain(OperationKind.Conversion, node, isImplicit: true),
            BoundInitialize or BoundSequence or BoundDefer => Plain(OperationKind.Other, node, isImplicit: true),
            BoundBlock => Plain(OperationKind.Block, node, SyntaxOf(node.At) is not BlockSyntax),
            BoundUnary or BoundBinary or BoundOffset or BoundAssign => Plain(KindOf(node), node, !SpellsOperator(node.At)),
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

    // The tests of a switch and the counting of a foreach are the compiler's.
    private bool SpellsOperator(int at) => SyntaxOf(at)
        is BinaryExpressionSyntax or AssignmentExpressionSyntax or PrefixUnaryExpressionSyntax or PostfixUnaryExpressionSyntax
        or CallExpressionSyntax or ElementAccessExpressionSyntax or MemberAccessExpressionSyntax;

    private bool SpellsConstruction(int at, BeastType type) =>
        SyntaxOf(at) is CallExpressionSyntax or NewExpressionSyntax or ArrayExpressionSyntax
        && unit.Recording[at]?.Bound is { IsPlace: false } and not BoundCall and var written
        && written.Type.Referent == type;

    private ISymbol? VariableOf(Local local) =>
        local.Name is null or "" or Names.This
            ? null
            : unit.SymbolOf(local.Name, local.At, unit.Recording[local.At]?.Local?.Meaning ?? new BoundLocal(local.At, local, false));

    private Operation Reference(Expr use, ISymbol? variable, bool isImplicit) => variable is IVariableSymbol known
        ? new VariableReference(SyntaxOf(use.At), TypeOf(use), isImplicit, known)
        : Plain(OperationKind.Other, use, SyntaxOf(use.At) is not ThisExpressionSyntax);

    private Operation Declaration(BoundNode node, Local local) =>
        VariableOf(local) is IVariableSymbol variable
            ? new VariableDeclaration(SyntaxOf(node.At), variable)
            : Plain(OperationKind.Other, node, isImplicit: true);

    private Operation Call(
        OperationKind kind,
        int at,
        ITypeSymbol? type,
        Entity function,
        bool isImplicit,
        bool hasInstance,
        bool isVirtual = false) =>
        unit.Compilation.SymbolOf(function) is IFunctionSymbol target
            ? new Invocation(kind, SyntaxOf(at), type, isImplicit, target, hasInstance) { IsVirtual = isVirtual }
            : new Operation(OperationKind.Other, SyntaxOf(at), type, isImplicit: true);

    private Operation Plain(OperationKind kind, BoundNode node, bool isImplicit) => new(kind, SyntaxOf(node.At), TypeOf(node), isImplicit);

    private ITypeSymbol? TypeOf(BoundNode node) => node is Expr expression ? unit.Compilation.SymbolOf(expression.Type) : null;

    private SyntaxNode SyntaxOf(int at) => unit.Nodes[at];

    /// <summary>A node to turn into an operation; with a destructor, an object whose destruction to add.</summary>
    private sealed record Step(BoundNode Node, Operation Parent, Entity? Destructor = null);
}
