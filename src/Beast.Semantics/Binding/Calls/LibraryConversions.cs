namespace Beast.Semantics.Binding;

/// <summary>The implicit conversions into library classes from types that cannot declare a cast.</summary>
internal readonly struct LibraryConversions(Binder binder)
{
    public ConversionResult Try(Expr value, NamedType target) =>
        target.Declaration.Name switch
        {
            LibraryClass.Flags when value.Type == target.Element => new(
                binder.Construction.Construct(target, [value], value.At),
                Rank.Implicit),
            LibraryClass.BigInt when value.Type.IsInteger => new(binder.Construction.Construct(target, [value], value.At), Rank.Implicit),
            LibraryClass.Function when value.Type is ClosureType or FunctionGroupType && CanStandFor(value, target) => new(
                binder.Calls.CallMember(BoundConstant.Of(value.At, target), "wrap", [value], value.At),
                Rank.Inferred),
            LibraryClass.Slice
                when target.Element is MutableType element && value.Type == Library.Instance(LibraryClass.Slice, element.Plain) => new(
                null,
                NeedsMutable: true),
            _ => default,
        };

    /// <summary>Whether it takes the function type's parameters, and its own result type is not faulty then.</summary>
    public bool IsSoundAs(Expr callable, NamedType function)
    {
        var mark = binder.Findings.Mark;
        var isSound = !CallAs(callable, function).IsError;
        binder.Findings.DropSince(mark);
        return isSound;
    }

    private Expr CallAs(Expr callable, NamedType function) =>
        binder.Calls.CallValue(
            callable,
            [.. function.FlatArguments.Skip(1).Select(parameter => Placeholder(callable.At, parameter.HeldType!.Plain))],
            callable.At);

    /// <summary>Whether calling it with the function type's parameters gives what converts to that type's result.</summary>
    private bool CanStandFor(Expr callable, NamedType function)
    {
        var mark = binder.Findings.Mark;
        var call = CallAs(callable, function);
        if (!function.Element.IsVoid)
            binder.Construction.Initialize(function.Element.Plain, call);
        var wouldDangle =
            function.Element.Plain is ReferenceType && call is { IsError: false, Type: not ReferenceType } && !call.Type.IsPointer;
        if (!wouldDangle && !binder.Findings.HasErrorsSince(mark))
            return true;
        binder.Findings.DropSince(mark);
        return false;
    }

    /// <summary>A run-time temporary of that type, for a call that is only tried.</summary>
    public static Expr Placeholder(int at, BeastType type) => new BoundMove(at, new Local(null, type, at));
}
