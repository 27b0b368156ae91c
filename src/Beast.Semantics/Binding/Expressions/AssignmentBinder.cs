namespace Beast.Semantics.Binding;

/// <summary>Binds <c>=</c>, <c>:=</c> and the compound assignments.</summary>
internal readonly struct AssignmentBinder(Binder binder)
{
    public Expr Bind(AssignmentExpressionSyntax syntax)
    {
        var (op, at) = (Operators.OfInfix(syntax.OperatorToken.Kind), syntax.Ordinal);
        // The assignment of a class gives nothing, so where a value is wanted, as in a chain, the target itself is handed on.
        var isChained =
            at != binder.Flow.DiscardedAt
            && syntax.Parent
                is not (ReturnStatementSyntax
                    or LambdaExpressionSyntax
                    or BinaryExpressionSyntax { OperatorToken.Kind: SyntaxKind.CommaToken });
        if (syntax.Left is ElementAccessExpressionSyntax element && !op.IsCompound())
            return ToElement(op, element, syntax.Right, at, isChained);
        if (op == Operator.Assign
            && syntax.Left is IdentifierNameSyntax name
            && binder.Scope.Find(name.Identifier.Text) is { IsMoved: true } moved)
            return Revive(moved, binder.Expressions.Bind(syntax.Right), at);
        var target = op.IsCompound() ? BindForUpdate(syntax.Left) : binder.Expressions.BindUnsettled(syntax.Left);
        if (target is not (BoundGroup { IsProperty: true } or BoundIndexer))
            target = binder.Values.Settle(target);
        var value = binder.Expressions.Bind(syntax.Right);
        var result = isChained ? Chained(op, target, value, at) : Apply(op, target, value, at);
        if (target is BoundGroup && result is BoundCall setter)
            binder.Listener?.Bound(syntax.Left.Ordinal, setter);
        return result is BoundError error && op == Operator.Assign && target is BoundLocal { Local: var local }
            ? error with { Assigns = local }
            : result;
    }

    /// <summary>Binds a target that is read and then written.</summary>
    public Expr BindForUpdate(ExpressionSyntax target) =>
        target is ElementAccessExpressionSyntax element
            ? new ElementAccessBinder(binder).BindForUpdate(element)
            : binder.Expressions.BindUnsettled(target);

    public Expr Apply(Operator op, Expr target, Expr value, int at)
    {
        if (target.IsError || value.IsError)
            return new BoundError(at);
        if (target is BoundIndexer)
            return Update(op, target, value, at);
        if (target is BoundGroup property)
        {
            if (property.Members.Any(HasParameters) && op != Operator.RefAssign)
                return op == Operator.Assign ? Set(property, value, at) : Update(op, property, value, at);
            target = binder.Values.Settle(property);
            if (!target.IsError && target.Type is not ReferenceType)
                return binder.Error(
                    Descriptors.NotMutable,
                    at,
                    $"The property '{property.Name}' has no setter; add '@property Void {property.Name}!( {target.Type} value )'");
        }
        if (op == Operator.RefAssign && target.Type is ReferenceType && (target.IsPlace || target.Type.Referent != PrimitiveType.Type))
            return Store(target, binder.Conversions.Convert(value, target.Type), at, "rebind");
        target = binder.Values.Dereference(target);
        if (target.IsError)
            return target;
        if (IsProtected(target))
            return binder.Access.ReportProtected(at);
        if (op.IsCompound())
            return Compound(op, target, value, at);
        return op == Operator.Assign || target.Type == PrimitiveType.Type
            ? Assign(target, value, at)
            : Overloaded(op, target, value, at, []) ?? ReportRebinding(target, at);
    }

    /// <summary>Like <see cref="Values.Once"/>; for a property it holds the instance, and for an indexer the arguments too.</summary>
    public Expr Hold(Expr target, out Expr again)
    {
        if (target is BoundIndexer indexer)
            return Hold(indexer, out again);

        // Changing it is an error, whose cause a held address would hide.
        if (target is { Type.IsAggregate: false, IsMutable: false } && binder.Stage == Stage.Runtime && binder.Access.IsHatched(target))
            return again = target;
        if (target is not BoundGroup { Receiver: { } receiver } property)
            return binder.Values.Once(target is BoundGroup ? target : binder.Values.Dereference(target), out again);
        var first = binder.Values.Once(receiver, out var instance);
        again = property with { Receiver = instance };
        return first;
    }

    /// <summary>Assigns as the generated assignment of the enclosing object does, which rebinds a reference.</summary>
    public Expr AssignPart(Expr target, Expr source) =>
        target.Type is ReferenceType ? new BoundAssign(target.At, target, source) : Assign(target, source, target.At);

    private bool HasParameters(Entity function) =>
        binder.Db.SignatureOf(function) is not { Parameters.Count: 0, Next: null }
        && function.HasThis | function.Owner is not null
        && function.ModuleName != StandardLibrary.BuiltInMembers;

    /// <summary>Gives a value to a variable that immediate code has moved, and that so has none to destroy.</summary>
    private Expr Revive(LocalName local, Expr value, int at)
    {
        local.IsMoved = false;
        binder.NeedsStaging |= binder.Stage == Stage.Deferred;
        var target = binder.Names.View(local.Meaning, at);
        if (target is not BoundCtimeVariable { Variable: { IsMoved: true } variable, Mutable: true })
            return Apply(Operator.Assign, target, value, at);
        local.IsMoved = variable.IsMoved = binder.Stage == Stage.Deferred;
        return binder.Construction.Initialize(target.Type, value) is { IsError: false } made
            ? new BoundInitialize(at, target, made)
            : new BoundError(at);
    }

    /// <summary>In 2017 no constness keeps a member function from compile-time data, so assignments must be refused here.</summary>
    private bool IsProtected(Expr target) => binder is { Is2017: true, Stage: Stage.Runtime } && binder.Access.IsHatched(target);

    private Expr Chained(Operator op, Expr target, Expr value, int at)
    {
        if (target.IsError || (target is not BoundUnresolved && (op == Operator.RefAssign || !target.Type.Referent.IsAggregate)))
            return Apply(op, target, value, at);
        var first = Hold(target, out var again);
        var assignment = Apply(op, again, value, at);
        return Values.After(first, assignment.Type.IsVoid ? new BoundSequence(at, assignment, binder.Values.Settle(again)) : assignment);
    }

    private Expr ToElement(Operator op, ElementAccessExpressionSyntax syntax, ExpressionSyntax valueSyntax, int at, bool isChained)
    {
        var elements = new ElementAccessBinder(binder);
        var receiver = elements.BindOperands(syntax, out var arguments);
        var value = binder.Expressions.Bind(valueSyntax);
        if (receiver.IsError || value.IsError || CallBinder.AnyError(arguments))
            return new BoundError(at);
        if (IsProtected(receiver))
            return binder.Access.ReportProtected(at);
        List<Rejection> rejections = [];
        var (mark, again) = (binder.Findings.Mark, value);
        var given = isChained ? binder.Values.Once(value, out again) : value;

        // In a library container of references, both '=' and ':=' rebind the slot.
        var stores =
            op == Operator.Assign
            || (receiver.Type is NamedType { IsLibrary: true } container
                && container.FlatArguments.Any(held => held.HeldType?.Plain is ReferenceType));
        if (stores
            && binder.Operators.TryMembers(receiver, null, Operator.BracketsAssign, [given, .. arguments], at, rejections) is { } store)
        {
            store = store is BoundCall call ? call with { Order = CallOrder.FirstArgumentLast } : store;
            return isChained && store.Type.IsVoid ? new BoundSequence(at, store, binder.Values.Settle(again)) : store;
        }
        var element = elements.Index(receiver, arguments, syntax.Ordinal);
        binder.Listener?.Bound(syntax.Ordinal, element);
        if (rejections.Count == 0 || element.Type is ReferenceType { IsMutable: true })
            return isChained ? Chained(op, element, value, at) : Apply(op, element, value, at);
        binder.Findings.DropSince(mark);
        return ReportElement(receiver, value, at, rejections);
    }

    private Expr Hold(BoundIndexer indexer, out Expr again)
    {
        var first = binder.Values.Once(indexer.Receiver, out var receiver);
        var arguments = new Expr[indexer.Arguments.Count];
        for (var i = 0; i < arguments.Length; i++)
        {
            var argument = binder.Values.Once(indexer.Arguments[i], out arguments[i]);
            first = ReferenceEquals(argument, arguments[i]) ? first : Values.After(first, argument);
        }
        again = new BoundIndexer(indexer.At, receiver, [.. arguments]);
        return first;
    }

    /// <summary>Reads a property or an indexer, computes, and writes it.</summary>
    private Expr Update(Operator op, Expr target, Expr value, int at)
    {
        var first = Hold(target, out var again);
        var changed = binder.Operators.Apply(op.WithoutAssignment(), binder.Values.Settle(again), value, at);
        return Values.After(first, Set(again, changed, at));
    }

    private Expr Set(Expr target, Expr value, int at)
    {
        if (target is not BoundIndexer indexer)
            return binder.Calls.Call((BoundGroup)target, [value], at);
        List<Rejection> rejections = [];
        return value.IsError ? value
            : binder.Operators.TryMembers(indexer.Receiver, null, Operator.BracketsAssign, [value, .. indexer.Arguments], at, rejections)
            ?? ReportElement(indexer.Receiver, value, at, rejections);
    }

    private BoundError ReportElement(Expr container, Expr value, int at, List<Rejection> rejections) =>
        new CallErrors(binder).Report(
            rejections,
            Descriptors.NoMatchingOverload,
            $"{Words.A(binder.Values.Describe(value))} cannot be stored in this element of {container.Type}",
            at);

    private Expr Compound(Operator op, Expr target, Expr value, int at)
    {
        List<Rejection> rejections = [];
        if ((target.Type is NamedType || value.Type.Referent is NamedType)
            && binder.Operators.TryOverloads(op, target, value, at, rejections) is { } own)
            return own;
        var first = Hold(target, out var again);
        var mark = binder.Findings.Mark;
        var changed = binder.Operators.Apply(op.WithoutAssignment(), again, value, at);
        var result = changed.IsError ? changed : Assign(again, changed, at);
        if (binder.Findings.FirstErrorSince(mark)?.Descriptor is not { } failure
            || (failure != Descriptors.CannotResolve && failure != Descriptors.NoMatchingOverload))
            return Values.After(first, result);
        binder.Findings.DropSince(mark);
        return changed.IsError || rejections.Count > 0
            ? binder.Operators.Report(op, target, value, at, rejections)
            : binder.Error(
                Descriptors.CannotResolve,
                at,
                $"'{op.Symbol()}' would give {binder.Values.Describe(changed)}, which {Words.An(target.Type)} cannot hold; "
                + "convert the right side with '.to'");
    }

    private Expr Assign(Expr target, Expr value, int at)
    {
        var type = target.Type;
        List<Rejection> rejections = [];
        if (type is NamedType && binder.Operators.TryMembers(target, Names.Assign, Operator.Assign, [value], at, rejections) is { } own)
            return own;
        if (!type.IsAggregate)
        {
            var conversion = binder.Conversions.Try(value, type);
            if (conversion.Result is null)
                return Overloaded(Operator.Assign, target, value, at, rejections) ?? binder.Conversions.Report(value, type, conversion);
            binder.Listener?.Converted(value, conversion.Result, conversion.Rank);
            return Store(target, conversion.Result, at, "change");
        }

        var source = binder.Conversions.Try(value, type.Reference());
        if (source.Result is { } reference)
            return reference.IsError || binder.Access.RequireMutable(target, at).IsError
                ? new BoundError(at)
                : new GeneratedAssignment(binder).Bind(target, reference, at);
        return Overloaded(Operator.Assign, target, value, at, rejections)
            ?? (
                rejections.Count > 0 && source.Problem is null && !type.IsLibrary
                    ? new CallErrors(binder).Report(
                        rejections,
                        Descriptors.NoMatchingOverload,
                        $"{Words.A(binder.Values.Describe(value))} cannot be assigned to {Words.An(type)}",
                        at)
                    : binder.Conversions.Report(value, type, source));
    }

    private Expr? Overloaded(Operator op, Expr target, Expr value, int at, List<Rejection> rejections) =>
        (op == Operator.RefAssign ? binder.Operators.TryMembers(target, Names.RefAssign, op, [value], at, rejections) : null)
        ?? (value is BoundUnresolved ? null : binder.Operators.TryMembers(value, Names.BinaryRight, op.Right(), [target], at, rejections))
        ?? (
            rejections.Count > 0 && op == Operator.RefAssign
                ? new CallErrors(binder).Report(
                    rejections,
                    Descriptors.NoMatchingOverload,
                    $"{Words.A(target.Type)} has no ':=' for {binder.Values.Describe(value)}",
                    at)
                : null);

    private BoundError ReportRebinding(Expr target, int at) =>
        binder.Error(Descriptors.NoMatchingOverload, at, $"':=' rebinds a reference, and this is {Words.An(target.Type)}; '=' assigns it");

    private Expr Store(Expr target, Expr value, int at, string action)
    {
        if (!target.IsPlace)
            return binder.Error(Descriptors.NotMutable, at, $"Cannot {action} this: it is a value that is stored nowhere");
        return binder.Access.RequireMutable(target, at, action).IsError || value.IsError
            ? new BoundError(at)
            : new BoundAssign(at, target, value);
    }
}
