namespace Beast.Semantics.Binding;

/// <summary>Binds <c>x.name</c>.</summary>
internal readonly struct MemberBinder(Binder binder)
{
    public Expr Bind(MemberAccessExpressionSyntax syntax)
    {
        var (receiver, name) = (binder.Expressions.BindUnsettled(syntax.Expression), syntax.Name.Identifier);
        if (receiver is not (BoundModule or BoundPack) && !Reflection.IsMember(name.Text))
            receiver = binder.Values.Settle(receiver);
        if (receiver.IsError || name.IsMissing)
            return new BoundError(syntax.Ordinal);
        return TryBind(receiver, syntax)
            ?? LimitOfInstance(receiver, name.Text, syntax.Ordinal)
            ?? ReportMissing(receiver, name.Text, syntax.Name.Ordinal);
    }

    public Expr? TryBind(Expr receiver, MemberAccessExpressionSyntax syntax) =>
        Reflection.IsMember(syntax.Name.Identifier.Text)
            ? new Reflection(binder).BindMember(receiver, syntax)
            : TryBind(receiver, syntax.Name.Identifier.Text, syntax.Ordinal, syntax.Name.Ordinal);

    /// <summary>The member, or null if the receiver has none of that name.</summary>
    public Expr? TryBind(Expr receiver, string name, int at, int? nameAt)
    {
        switch (receiver)
        {
            case BoundModule module:
                return
                    (module.Module is null ? [] : binder.Db.LookupInImports([new Import(module.Module)], name, binder.Context.Declaration))
                        is { Count: > 0 } members
                    ? binder.Names.Refer(members, null, at, nameAt, isImplicit: false)
                    : binder.Lookup.FindModulePath($"{module.Path}.{name}", at);
            case BoundPack pack:
                return name == "length" ? BoundConstant.Of(at, pack.Elements.Count) : TryBind(binder.Values.Settle(pack), name, at, nameAt);
            case { IsError: true }:
                return receiver;
        }
        if (OfReference(receiver, name, at) is { } own)
            return own;
        var value = binder.Values.Dereference(receiver);
        if (value.Type == PrimitiveType.Symbol)
            return new Reflection(binder).BindSymbolMember(value, name, at);
        if (value.Type == PrimitiveType.Type && name is not ("#addr" or "addr"))
            return binder.Types.Held(value) is { IsError: false } type
                ? FindStatic(type, name, at, nameAt) ?? Dispatch(BoundConstant.Of(at, type), type, name, at)
                : new BoundError(at);
        return FindDeclared(value, name, at, nameAt) ?? OfAnyValue(receiver, value, name, at) ?? Dispatch(value, value.Type, name, at);
    }

    /// <summary>A member that the class or enum declares, or that the library gives to built-in types.</summary>
    public Expr? FindDeclared(Expr receiver, string name, int at, int? nameAt)
    {
        if (receiver is BoundConstant { HeldType: { } held })
            return FindStatic(held, name, at, nameAt);
        if (receiver is BoundUnresolved)
            return null;
        var value = binder.Values.Dereference(receiver);
        binder.Db.Follow(binder.Site(at));
        if (value.Type is NamedType named && binder.Db.LookupMember(named.Entity, name) is { Count: > 0 } members)
        {
            // The library's own parts are not even names to a user, so adding one breaks no program.
            return members[0].IsLibrary && members[0].Has(Modifiers.Restricted) && !members.Any(binder.Access.Allows)
                ? null
                : binder.Names.Refer(members, value, at, nameAt, isImplicit: false);
        }
        if (value.Type.IsAggregate || Library.In(StandardLibrary.BuiltInMembers, name) is not { Count: > 0 } functions)
            return null;
        var db = binder.Db;
        functions = [.. functions.Where(function => db.SignatureOf(function).Parameters is not [var self, ..] || self.Type == value.Type)];
        if (functions.Count == 0)
            return null;
        if (nameAt is { } place)
            binder.Listener?.Named(place, functions);
        return new BoundGroup(at, functions, value) { PassesReceiver = true };
    }

    public BoundGroup? FindFunctions(Expr value, string name, int at) => FindDeclared(value, name, at, null) as BoundGroup;

    public Expr? FindStatic(BeastType type, string name, int at, int? nameAt)
    {
        type = type.Referent;
        if (type is PrimitiveType primitive)
            return Limit(primitive, name) is { } limit ? new BoundConstant(at, primitive, limit) : null;
        binder.Db.Follow(binder.Site(at));
        if (type is not NamedType { IsTemplate: false } named || binder.Db.LookupMember(named.Entity, name) is not { Count: > 0 } members)
            return null;
        var isOwnClass = binder.Scope.This is { } self && binder.Db.DerivesFrom(self.Type.Referent, type);
        var receiver = isOwnClass ? binder.Values.AsBase(binder.Values.Dereference(binder.Names.View(binder.Scope.This!, at)), type) : null;
        var found = receiver is { IsError: true } ? receiver : binder.Names.Refer(members, receiver, at, nameAt, isImplicit: false);
        return found is BoundGroup group ? group with { IsQualified = true } : found;
    }

    public BoundError ReportMissing(Expr receiver, string name, int at, string prefix = "")
    {
        var type = (receiver as BoundConstant)?.HeldType ?? receiver.Type;
        var (owner, container) = receiver is BoundModule module
            ? ($"The {(module.Module is null ? "package" : "module")} '{module.Path}'", module.Module?.In(null))
            : (receiver is BoundPack ? "A pack" : $"'{type.Referent}'", (type.Referent as NamedType)?.Entity);
        if (container is not null && binder.Db.MightDeclare(container, name))
            return new BoundError(at);
        var hint = type is NamedType { IsTemplate: true } ? " without its arguments" : "";
        return binder.Error(at, new Problem(Descriptors.UnknownIdentifier, binder.Site(at), $"{owner} has no member '{name}'{hint}")
        {
            Advice = container is null || hint != "" ? null : new NameAdvice(name, binder.Context, [], container, prefix),
        });
    }

    public static Expr IsNull(Expr pointer, int at) =>
        new BoundBinary(at, PrimitiveType.Bool, IrBinaryOperator.Equal, pointer, new BoundConstant(at, pointer.Type, Scalar.Zero));

    private Expr? OfReference(Expr receiver, string name, int at) =>
        name switch
        {
            "#addr" => binder.Values.Address(receiver, PrimitiveType.Pointer, at),
            "#data" => binder.Values.Dereference(receiver),
            "isNull"
                when receiver.Type is ReferenceType
                    && !(receiver is BoundCall call && !call.Function.Owner.HoldsReference(call.Type) && call.Function.IsLibrary) => Fold(
                IsNull(receiver, at),
                receiver),
            _ => null,
        };

    private Expr Fold(Expr part, Expr whole) => binder.Db.IsCtimeOnly(whole.Type) ? new CtimeCalls(binder).Extract(part) : part;

    private Expr? OfAnyValue(Expr receiver, Expr value, string name, int at) =>
        (name, value.Type) switch
        {
            ("isNull", { IsPointer: true }) => IsNull(value, at),
            ("data", PointerType pointer) => new BoundDereference(
                at,
                pointer.Target,
                value,
                pointer.IsMutable,
                ChecksNull: !binder.Subject.IsLibrary),
            ("addr", _) when receiver.Type is ReferenceType => new BoundConvert(at, new PointerType(value.Type, value.IsMutable), receiver),
            ("addr", { IsVoid: false }) => binder.Values.Address(value, new PointerType(value.Type, value.IsMutable), at),
            _ => null,
        };

    private Expr? Dispatch(Expr value, BeastType type, string name, int at) =>
        name[0] != '#' && type is NamedType { IsLibrary: false } && FindFunctions(value, Names.Operator, at) is { } operators
            ? binder.Calls.TryCall(operators, [Values.OperatorConstant(at, Operator.Dispatch), Values.Text(at, name)], at, null)
            : null;

    /// <summary>Only where it is not called, since <c>a.max( b )</c> means the function.</summary>
    private Expr? LimitOfInstance(Expr number, string name, int at) =>
        number.Type.Referent.IsNumber ? FindStatic(number.Type, name, at, null) : null;

    public static Scalar? Limit(PrimitiveType type, string name)
    {
        if (type.IsInteger)
            return name switch { "min" => Scalar.Of(type.Min), "max" => Scalar.Of(type.Max), _ => null };
        var isSingle = type == PrimitiveType.Float32;
        double? limit = !type.IsFloat ? null : name switch
        {
            "min" => isSingle ? float.MinValue : double.MinValue,
            "max" => isSingle ? float.MaxValue : double.MaxValue,
            "infinity" => double.PositiveInfinity,
            "nan" => BitConverter.UInt64BitsToDouble(0x7FF8000000000000),
            "epsilon" => Math.ScaleB(1.0, isSingle ? -23 : -52),
            _ => null,
        };
        return limit is { } number ? Scalar.Of(number, type) : null;
    }
}
