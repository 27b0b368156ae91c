namespace Beast.Semantics.Binding;

/// <summary>Binds <c>x.to( T )</c>, and the cast functions of classes.</summary>
internal readonly struct Casts(Binder binder)
{
    public Expr Explicit(Expr source, BeastType target, int at)
    {
        if (source.IsError || target.IsError)
            return new BoundError(at);
        source = source is BoundPending pending
            ? binder.Values.Resolve(pending, pending.HasOwnType && !target.IsAggregate ? null : target)
            : source;
        var implicitly = binder.Conversions.Try(source, target);
        if (implicitly.Result is { } converted)
            return converted.IsPlace && !converted.IsError ? new BoundCopy(at, converted)
                : converted is BoundConstant constant ? constant with { At = at, IsLiteral = false }
                : converted;
        source = binder.Values.Settle(source);
        if (source.IsError)
            return source;
        var value = binder.Values.Dereference(source);
        if ((BuiltIn(source, value, target, at) ?? TryMember(value, Names.ExplicitCast, target, at)) is { } cast)
            return cast;
        if (implicitly.NeedsMutable)
            return binder.Access.ReportConstant(value, at, "take a mutable reference to");

        var hint = !value.Type.IsClass ? ""
            : target is ReferenceType ? "; a checked cast needs a virtual function in the class"
            : value.Type == target ? "; it cannot be copied"
            : $"; it needs a member '{target} #explicitCast( {target} )'";
        return binder.Error(Descriptors.NoMatchingOverload, at, $"{Words.A(value.Type)} does not convert to {target}{hint}");
    }

    /// <summary>Calls the value's cast function for that type, or gives null if it has none.</summary>
    public Expr? TryMember(Expr value, string name, BeastType target, int? at = null, List<Rejection>? rejections = null)
    {
        if ((name == Names.ImplicitCast && value.Type is not NamedType)
            || binder.Members.FindFunctions(value, name, value.At) is not { } casts)
            return null;
        var place = at ?? value.At;
        if (binder.Calls.TryCall(casts, [BoundConstant.Of(place, target)], place, rejections) is not { } call)
            return null;
        if (call.IsError || call.Type == target)
            return call is BoundCall user && name == Names.ImplicitCast ? user with { IsImplicit = true } : call;
        return binder.Error(
            Descriptors.InvalidCastReturnType,
            place,
            $"The {name}( {target} ) of '{value.Type}' returns {call.Type}; it must return {target}");
    }

    private Expr? BuiltIn(Expr source, Expr value, BeastType target, int at)
    {
        var from = value.Type;
        if (IsArithmetic(from) && IsArithmetic(target))
        {
            if (!target.IsEnum || binder.Subject.IsLibrary && binder.Subject.ModuleName == StandardLibrary.Runtime)
                return new BoundConvert(at, target, value, IsExplicit: true);
            return binder.Calls.CallRuntime(
                at,
                "memberOf",
                [BoundConstant.Of(at, target), new BoundConvert(at, PrimitiveType.Int128, value)]);
        }
        if (from.IsPointer && (target is ReferenceType || target.IsPointer))
            return new BoundConvert(at, target, value, IsExplicit: true);
        if (from.IsHandle && target.IsLibraryClass(LibraryClass.String))
            return new Reflection(binder).Ask(from == PrimitiveType.Type ? "#name" : "#identifier", [value], at);
        if (target is not ReferenceType { Referent.IsClass: true } wanted || !from.IsClass)
            return null;
        if (binder.Db.LayoutOf(from) is { IsPolymorphic: false } layout)
            return layout.IsFaulty ? new BoundError(at) : null;
        return wanted.IsMutable && !value.IsMutable
            ? binder.Access.ReportConstant(value, at, "take a mutable reference to")
            : new BoundDynamicCast(at, target, source.Type is ReferenceType ? source : Values.AddressOf(value));
    }

    private static bool IsArithmetic(BeastType type) =>
        type.IsNumber || type.IsEnum || type == PrimitiveType.Bool || type == PrimitiveType.Char;
}
