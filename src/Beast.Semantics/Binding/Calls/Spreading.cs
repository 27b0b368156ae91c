namespace Beast.Semantics.Binding;

/// <summary>Takes apart what has a length that is known at compile time.</summary>
internal readonly struct Spreading(Binder binder)
{
    public Seq<Expr> Spread(SpreadExpressionSyntax syntax)
    {
        var (source, at) = (binder.Expressions.Bind(syntax.Expression), syntax.Ordinal);
        var names = binder.Names;
        if (source is BoundPack pack)
            return [.. pack.Elements.Select(element => names.View(element, at))];
        if (source is BoundPending { Elements: { } written })
            return written;
        var value = binder.Values.Of(source);
        if (value.IsError)
            return [value];
        if (FixedLength(value.Type) is { } length)
            return Elements(value, length, at);
        if (!value.Type.IsLibraryClass(LibraryClass.List) && !value.Type.IsLibraryClass(LibraryClass.Slice))
            return
            [
                binder.Error(
                    Descriptors.TypeMismatch,
                    at,
                    $"{Words.A(value.Type)} cannot be spread; a pack, a tuple, an array or a compile-time list can"),
            ];
        value = binder.Evaluator.Evaluate(value);
        return binder.Evaluator.Evaluate(binder.Calls.CallMember(value, "length", [], at)) is BoundConstant { Value: Scalar count }
            ? [.. Elements(value, count.AsInt64, at).Select(binder.Values.Dereference).Select(binder.Evaluator.Evaluate)]
            : [new BoundError(at)];
    }

    /// <summary>The length of a tuple or a fixed array.</summary>
    public static long? FixedLength(BeastType type) =>
        type.IsLibraryClass(LibraryClass.Tuple) ? ((NamedType)type).FlatArguments.Count()
        : type.IsLibraryClass(LibraryClass.Array) ? ((Scalar)((NamedType)type).Entity.Arguments[1].Value!).AsInt64
        : null;

    /// <summary>The first elements. The value is evaluated with the first of them.</summary>
    public Seq<Expr> Elements(Expr value, long count, int at)
    {
        var first = binder.Values.Once(value, out var again);
        List<Expr> elements = [];
        for (long i = 0; i < count; i++)
            elements.Add(Element(i == 0 ? first : again, i, at));
        return [.. elements];
    }

    /// <summary>An element as a value; a reference only if the container holds references.</summary>
    public Expr Element(Expr container, long index, int at)
    {
        var element = new ElementAccessBinder(binder).Index(container, [BoundConstant.Of(at, index)], at);
        return container.Type.HoldsReference(element.Type) ? element : binder.Values.Dereference(element);
    }
}
