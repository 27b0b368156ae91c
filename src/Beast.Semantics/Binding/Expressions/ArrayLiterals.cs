namespace Beast.Semantics.Binding;

/// <summary>Binds <c>[ a, b ]</c> and <c>k => v</c>, which take the expected type if they can.</summary>
internal readonly struct ArrayLiterals(Binder binder)
{
    /// <summary>The static function by which a slice is made from an address and a length.</summary>
    public const string SliceOver = "over";

    /// <summary>The static function by which a library class takes a literal, as a list.</summary>
    private const string FromLiteral = "fromLiteral";

    public Expr Bind(ArrayExpressionSyntax syntax)
    {
        var (literals, at) = (this, syntax.Ordinal);
        var elements = binder.Calls.BindArguments(syntax.Elements);
        return CallBinder.AnyError(elements)
            ? new BoundError(at)
            : new BoundPending(at, expected => literals.Resolve(elements, expected?.Referent, at), elements.Any(CommonType.HasOwnType))
            {
                Elements = elements,
            };
    }

    public Expr Association(Expr key, Expr value, int at)
    {
        var context = binder;
        return new BoundPending(at, Resolve, CommonType.HasOwnType(key) && CommonType.HasOwnType(value)) { Pair = [key, value] };

        Expr Resolve(BeastType? expected)
        {
            var type =
                expected?.Referent is { } wanted && wanted.IsLibraryClass(LibraryClass.Association)
                    ? wanted
                    : Library.Instance(
                        LibraryClass.Association,
                        new CommonType(context).Of([key], at),
                        new CommonType(context).Of([value], at));
            return context.Construction.Construct(type, [key, value], at);
        }
    }

    /// <summary>A slice of elements that are converted already.</summary>
    public Expr View(NamedType slice, Seq<Expr> elements, int at, bool outlivesStatement)
    {
        var element = slice.Element.Plain;
        Expr first = new BoundConstant(at, PrimitiveType.Pointer, Scalar.Zero);
        if (elements.Count > 0)
        {
            Expr storage = new BoundAggregate(at, new StorageType(element, elements.Count), elements);
            first = new BoundAddress(at, PrimitiveType.Pointer, storage);
            if (outlivesStatement
                && slice.Element is not MutableType
                && binder.Stage == Stage.Runtime
                && elements.All(item => item is BoundConstant { Value: Scalar or Text }))
                first = new BoundAddress(at, PrimitiveType.Pointer, binder.Evaluator.Evaluate(storage));
        }
        return binder.Calls.CallMember(BoundConstant.Of(at, slice), SliceOver, [first, BoundConstant.Of(at, elements.Count)], at);
    }

    public Expr List(BeastType element, Seq<Expr> converted, int at)
    {
        if (element.IsError || CallBinder.AnyError(converted))
            return new BoundError(at);
        var list = Library.Instance(LibraryClass.List, element);
        if (converted.Count == 0)
            return binder.Construction.Construct(list, [], at);
        var items = new BoundHandOver(
            at,
            PrimitiveType.Pointer,
            new BoundAggregate(at, new StorageType(element, converted.Count), converted));
        return binder.Calls.CallMember(BoundConstant.Of(at, list), "adopt", [items, BoundConstant.Of(at, converted.Count)], at);
    }

    /// <summary>A list that is made at compile time.</summary>
    public Expr Constant(BeastType element, Seq<Expr> items, int at)
    {
        using (binder.AtCompileTime())
            return binder.Evaluator.Evaluate(List(element, Convert(items, element), at));
    }

    private Expr Resolve(Seq<Expr> elements, BeastType? expected, int at)
    {
        if (expected is NamedType { IsLibrary: true, IsTemplate: false } wanted && As(wanted, elements, at) is { } taken)
            return taken;
        if (elements.Count == 0)
            return binder.Error(
                expected is null ? Descriptors.CannotInfer : Descriptors.NoMatchingOverload,
                at,
                expected is null ? "'[]' needs an expected type, as in 'Int[] xs = [];'" : $"{Words.A(expected)} is not made from '[]'");
        if (!elements.All(element => element is BoundPending { Pair: not null }))
            return new CommonType(binder).Of(elements, at) is var element && element.IsError
                ? new BoundError(at)
                : List(element, Convert(elements, element), at);
        var pairs = elements.Select(pair => ((BoundPending)pair).Pair!).ToList();
        var table = Library.Instance(
            LibraryClass.HashTable,
            new CommonType(binder).Of([.. pairs.Select(pair => pair[0])], at),
            new CommonType(binder).Of([.. pairs.Select(pair => pair[1])], at));
        return table is NamedType named ? As(named, elements, at)! : new BoundError(at);
    }

    private Expr? As(NamedType type, Seq<Expr> elements, int at)
    {
        switch (type.Identifier)
        {
            case LibraryClass.List:
                return List(type.Element, Convert(elements, type.Element), at);
            case LibraryClass.Slice:
                return Convert(elements, type.Element.Plain) is var viewed && CallBinder.AnyError(viewed)
                    ? new BoundError(at)
                    : View(type, viewed, at, outlivesStatement: true);
            case LibraryClass.Array when Spreading.FixedLength(type) != elements.Count:
                return binder.Error(
                    Descriptors.NoMatchingOverload,
                    at,
                    $"{Words.A(type)} has {Spreading.FixedLength(type)} elements, and this has {elements.Count}");
            case LibraryClass.Array:
                var items = Convert(elements, type.Element);
                return CallBinder.AnyError(items)
                    ? new BoundError(at)
                    : new BoundAggregate(at, type, [new BoundAggregate(at, new StorageType(type.Element, items.Count), items)]);
        }
        if (binder.Db.LookupMember(type.Entity, FromLiteral) is not [var factory]
            || binder.Db.SignatureOf(factory).Parameters is not [{ Type.Referent: NamedType list }])
            return null;
        return binder.Calls.CallMember(
            BoundConstant.Of(at, type),
            FromLiteral,
            [List(list.Element, Convert(elements, list.Element), at)],
            at);
    }

    private Seq<Expr> Convert(Seq<Expr> elements, BeastType type)
    {
        List<Expr> converted = new(elements.Count);
        foreach (var element in elements)
        {
            converted.Add(binder.Conversions.Convert(element, type));
            if (converted[^1].IsError)
                break;
        }
        return [.. converted];
    }
}
