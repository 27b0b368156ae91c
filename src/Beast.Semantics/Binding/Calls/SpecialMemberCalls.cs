namespace Beast.Semantics.Binding;

/// <summary>Binds <c>x.#ctor( … )</c> and <c>x.#dtor()</c>, which act on the place itself, also when it is a reference.</summary>
internal readonly struct SpecialMemberCalls(Binder binder)
{
    public Expr Bind(Expr receiver, string name, Seq<Expr> arguments, int at)
    {
        var target =
            receiver.Type.Referent == PrimitiveType.Type && !receiver.IsPlace || receiver is BoundConstant { HeldType: not null }
                ? PartOfThis(receiver, name, at)
                : receiver;
        if (target is BoundLocal { Local.Name: Names.This })
            target = binder.Values.Dereference(target);
        if (binder.Access.RequireMutable(target, at, name == Names.Constructor ? "construct" : "destroy").IsError)
            return new BoundError(at);

        var parts = binder.Subject.Identifier == name ? binder.Flow.Parts : null;
        if (CallBinder.AnyError(arguments))
        {
            parts?.Claim(target);
            return new BoundError(at);
        }
        if (name == Names.Destructor)
        {
            if (arguments.Count > 0)
                return binder.Error(Descriptors.NoMatchingOverload, at, "A destructor takes no arguments");
            parts?.Claim(target);
            var destroy = new BoundDestroy(at, target);
            return parts?.Prepared(target, destroy) ?? destroy;
        }
        var value = binder.Construction.Construct(target.Type, arguments, at, isBase: target is BoundBase || ObjectParts.IsThis(target));
        var after = parts?.Claim(target);
        Expr construct = value.IsError ? value : new BoundInitialize(at, target, value);
        construct = parts?.Prepared(target, construct) ?? construct;
        return after is null || value.IsError ? construct : new BoundSequence(at, construct, after);
    }

    private Expr PartOfThis(Expr typeExpression, string name, int at)
    {
        var type = binder.Types.AsType(typeExpression).Plain;
        if (type.IsError)
            return new BoundError(at);
        if (binder.Scope.This is { } self
            && binder.Values.Dereference(self) is var instance
            && binder.Db.PathToBase(instance.Type, type) is { } path)
        {
            return path.Count <= 1 && path.All(step => !step.IsVirtual)
                ? Values.Along(instance, path)
                : binder.Error(
                    Descriptors.NoMatchingOverload,
                    at,
                    $"'{instance.Type}' does not hold '{type}' as a direct base, so it cannot call its {name}");
        }
        if (binder.Db.HasFaultyBase(binder.Scope.This?.Type.Referent))
            return new BoundError(at);
        return binder.Error(Descriptors.NoMatchingOverload, at, $"'{type}.{name}' needs an instance; '{type}( … )' makes a new one");
    }
}
