namespace Beast.Semantics.Binding;

/// <summary>Binds <c>x[ a ]</c>, with the <c>$</c> inside it.</summary>
internal readonly struct ElementAccessBinder(Binder binder)
{
    public Expr Bind(ElementAccessExpressionSyntax syntax)
    {
        var receiver = BindOperands(syntax, out var arguments);
        return Index(receiver, arguments, syntax.Ordinal);
    }

    /// <summary>Binds an element that is read and then written, as by <c>+=</c>.</summary>
    public Expr BindForUpdate(ElementAccessExpressionSyntax syntax)
    {
        var receiver = BindOperands(syntax, out var arguments);
        var element = Index(receiver, arguments, syntax.Ordinal);
        binder.Listener?.Bound(syntax.Ordinal, element);
        return element is { IsError: false, Type: not ReferenceType { IsMutable: true } } && HasSetter(receiver.Type)
            ? new BoundIndexer(syntax.Ordinal, receiver, arguments)
            : element;
    }

    /// <summary>Gives the receiver, arranged to be evaluated once however often <c>$</c> asks it.</summary>
    public Expr BindOperands(ElementAccessExpressionSyntax syntax, out Seq<Expr> arguments)
    {
        var receiver = binder.Expressions.Bind(syntax.Expression);
        if (receiver is not BoundPack)
            receiver = binder.Values.Of(receiver);
        var (context, outer, asked) = (binder, binder.Dollar, false);
        var first = binder.Values.Once(receiver, out var again);
        List<Expr> bound = [];
        if (!TypeBinder.IsType(receiver) || receiver is BoundStatic)
        {
            binder.Dollar = at =>
            {
                asked = true;
                return new ElementAccessBinder(context).Dollar(again, bound.Count, at);
            };
        }
        foreach (var argument in syntax.ArgumentList.Arguments)
        {
            if (argument is SpreadExpressionSyntax spread)
                bound.AddRange(new Spreading(binder).Spread(spread));
            else
                bound.Add(binder.Expressions.Bind(argument));
        }
        binder.Dollar = outer;
        arguments = [.. bound];
        return asked ? first : receiver;
    }

    public Expr Index(Expr receiver, Seq<Expr> arguments, int at)
    {
        if (receiver.IsError || CallBinder.AnyError(arguments))
            return new BoundError(at);
        if (receiver is BoundPack pack)
            return OfPack(pack, arguments, at);
        if (receiver.Type == PrimitiveType.Type)
            return binder.Types.Container(binder.Types.AsType(receiver), arguments, at) is { IsError: false } type
                ? BoundConstant.Of(at, type)
                : new BoundError(at);
        if (receiver.Type is PointerType pointer && arguments is [var index] && BuiltInOperators.AsCount(binder, index) is { } count)
            return new BoundDereference(at, pointer.Target, new BoundOffset(at, receiver, count), pointer.IsMutable, ChecksNull: false);

        List<Rejection> rejections = [];
        if (binder.Operators.TryMembers(receiver, null, Operator.Brackets, arguments, at, rejections) is { } element)
            return element;
        var errors = new CallErrors(binder);
        return rejections.Exists(r => r.Kind == RejectionKind.NotCompileTime) && receiver.Type.IsLibraryClass(LibraryClass.Tuple)
            ? binder.Error(Descriptors.ValueNotCtime, at, "The index of a tuple must be known at compile time")
            : errors.Report(
                rejections,
                Descriptors.NoMatchingOverload,
                $"{Words.A(receiver.Type)} cannot be indexed with {errors.Describe(arguments)}",
                at);
    }

    private bool HasSetter(BeastType container)
    {
        var (db, setter) = (binder.Db, Values.OperatorConstant(0, Operator.BracketsAssign).Value);
        return container is NamedType { IsLibrary: false } named
            && db.LookupMember(named.Entity, Names.Operator)
                .Any(overload => db.SignatureOf(overload).Parameters is [var op, ..] && setter.Equals(op.Value));
    }

    private Expr OfPack(BoundPack pack, Seq<Expr> arguments, int at)
    {
        if (arguments is not [var index] || BuiltInOperators.AsCount(binder, index) is not { } count)
            return binder.Error(Descriptors.NoMatchingOverload, at, "A pack takes one integer as its index");
        if (binder.Evaluator.Evaluate(count) is not BoundConstant { Value: Scalar position })
            return new BoundError(at);
        return position.IsBelow(pack.Elements.Count)
            ? binder.Names.View(pack.Elements[(int)position.Low], at)
            : binder.Error(Descriptors.CtimeTrap, at, $"The index {position.AsInt64} is out of range for a pack of {pack.Elements.Count}");
    }

    private Expr Dollar(Expr receiver, int position, int at)
    {
        if (receiver.IsError)
            return receiver;
        if (((receiver as BoundPack)?.Elements.Count ?? Spreading.FixedLength(receiver.Type)) is { } length)
            return BoundConstant.Of(at, length);
        List<Rejection> rejections = [];
        return binder.Operators.TryMembers(receiver, null, Operator.Dollar, [ExpressionBinder.Integer(position, at)], at, rejections)
            ?? new CallErrors(binder).Report(
                rejections,
                Descriptors.NoMatchingOverload,
                $"{Words.A(receiver.Type)} gives '$' no meaning",
                at);
    }
}
