namespace Beast.Semantics.Binding;

/// <summary>Makes values: picks constructors, declared or generated, and copies.</summary>
internal readonly struct Construction(Binder binder)
{
    private static readonly Query<NamedType, Seq<Entity>> Constructors = new(QueryKind.Constructors, ListConstructors, []);

    /// <summary>The value that <c>T x = source;</c> gives <c>x</c>.</summary>
    public Expr Initialize(BeastType type, Expr source) =>
        type.IsAggregate ? FromOne(type, source, source.At, isExplicit: false, isBase: false) : binder.Conversions.Convert(source, type);

    /// <summary>The value that <c>T( arguments )</c> is.</summary>
    public Expr Construct(BeastType type, Seq<Expr> arguments, int at, bool isBase = false)
    {
        if (type.IsError || CallBinder.AnyError(arguments))
            return new BoundError(at);
        if (!type.IsAggregate)
            return ConstructScalar(type, arguments, at);
        if (arguments is [var only])
            return FromOne(type, only, at, isExplicit: true, isBase);
        if (!CanExist(type, at, isBase))
            return new BoundError(at);
        if (type is StorageType storage)
            return Construct(storage.Element, arguments, at) is var element && element.IsError
                ? element
                : new BoundFill(at, storage, new Local(null, PrimitiveType.Int64, at), element);
        var resolution = new OverloadResolver(binder).Resolve(CandidatesOf(type), null, arguments, at);
        return resolution.Best is null ? Report(type, resolution, arguments, at) : Build(type, resolution.Best, arguments, at);
    }

    /// <summary>A copy of a place or temporary, or null if its type has none.</summary>
    public Expr? TryCopy(Expr source)
    {
        var (db, type, at) = (binder.Db, source.Type, source.At);
        db.Follow(binder.Site(at));
        if (db.IsTrivial(type))
            return new BoundCopy(at, source);
        if (!db.IsCopyable(type))
            return null;
        if (CopyConstructorFor(source) is not { } constructor)
            return null;
        binder.Access.Check(constructor, at);
        binder.Use(constructor, at);
        // A declared constructor takes a reference like any function does, null included.
        return new BoundConstruct(
            at,
            type,
            constructor,
            [
                constructor.Role == Role.Declared && source is BoundDereference { Pointer: { Type: ReferenceType } reference }
                    ? reference
                    : Values.AddressOf(source),
            ]);
    }

    public Expr Copy(Expr source) =>
        source.IsError
            ? source
            : TryCopy(source) ?? binder.Error(Descriptors.NoMatchingOverload, source.At, binder.Conversions.Explain(source, source.Type));

    /// <summary>Whether <c>T x;</c> would compile.</summary>
    public bool HasDefault(BeastType type, bool isBase)
    {
        var mark = binder.Findings.Mark;
        Construct(type, [], 0, isBase);
        var fails = binder.Findings.HasErrorsSince(mark);
        binder.Findings.DropSince(mark);
        return !fails;
    }

    private Entity? CopyConstructorFor(Expr source)
    {
        var declared = binder.Db.LayoutOf(source.Type).CopyConstructors;
        var chosen = declared.Count == 0 ? Entity.Generated(source.Type, Role.CopyConstructor) : null;
        foreach (var constructor in declared)
        {
            if (binder.Db.SignatureOf(constructor).Parameters[0].Type is not ReferenceType { IsMutable: true })
                chosen ??= constructor;
            else if (source.IsMutable || binder.Is2017 || binder.Db.Is2017(constructor.Declaration))
                return constructor;
        }
        return chosen;
    }

    private Expr ConstructScalar(BeastType type, Seq<Expr> arguments, int at)
    {
        if (arguments is [var only])
        {
            return binder.Conversions.Convert(only, type) switch
            {
                BoundConstant constant => new BoundConstant(at, type, constant.Value),
                { IsPlace: true } place => new BoundCopy(at, place),
                var value => value,
            };
        }
        if (arguments.Count > 0 || type.IsVoid)
            return binder.Error(
                Descriptors.NoMatchingOverload,
                at,
                $"{Words.A(type)} cannot be made from {new CallErrors(binder).Describe(arguments)}");
        return type.IsEnum
            ? binder.Error(Descriptors.NoMatchingOverload, at, $"The enum '{type}' has no default value; give it one of its members")
            : new BoundConstant(at, type, type.IsHandle ? new Handle(PrimitiveType.Void) : Scalar.Zero);
    }

    private Expr FromOne(BeastType type, Expr source, int at, bool isExplicit, bool isBase)
    {
        if (source.IsError || !CanExist(type, at, isBase))
            return new BoundError(at);
        // What is of the class already, or needs it as the expected type, asks for no constructor of the user's.
        var isOwnKind = source is BoundPending || binder.Db.DerivesFrom(source.Type.Referent, type);
        var conversion = isOwnKind ? binder.Conversions.Try(source, type) : default;
        Resolution? resolution = null;
        if (conversion.Result is null
            && (isExplicit
                || conversion.Problem is null
                || source is BoundPending { HasOwnType: true } or BoundPending { Elements: not null }))
        {
            var db = binder.Db;
            var candidates = CandidatesOf(type)
                .Where(c =>
                    (isExplicit || c.Role != Role.FieldConstructor) && c.Role != Role.DefaultConstructor && !db.IsCopyConstructor(c))
                .ToSeq();
            resolution = new OverloadResolver(binder).Resolve(candidates, null, [source], at);
            if (resolution.IsFinal)
                return resolution.Best is null ? Report(type, resolution, [source], at) : Build(type, resolution.Best, [source], at);
            if (!isOwnKind)
                conversion = binder.Conversions.Try(source, type);
        }
        if (conversion.Result is { } converted)
        {
            binder.Listener?.Converted(source, converted, conversion.Rank);
            return converted;
        }
        var takesOne =
            resolution?.Rejections?.Exists(r => r.Kind is not (RejectionKind.TooFewArguments or RejectionKind.TooManyArguments)) == true;
        return
            takesOne
            && !conversion.NeedsMutable
            && source.Type.Referent != type
            && (isExplicit || (!type.IsLibrary && conversion.Problem is null))
            ? Report(type, resolution!, [source], at)
            : binder.Conversions.Report(source, type, conversion);
    }

    private bool CanExist(BeastType type, int at, bool isBase)
    {
        binder.Db.Follow(binder.Site(at));
        if (binder.Db.LayoutOf(type).IsFaulty)
            return false;
        if (type is not NamedType { Entity: var entity } || !entity.Has(Modifiers.Singleton) || binder.Subject == entity.Initializer())
            return isBase || binder.Db.CheckConcrete(type, binder.Site(at));
        binder.Error(Descriptors.NoMatchingOverload, at, $"'{type}' is a singleton, so there can be no other");
        return false;
    }

    private Seq<Entity> CandidatesOf(BeastType type) => type is NamedType named ? Constructors.Get(binder.Db, named) : [];

    private BoundError Report(BeastType type, Resolution resolution, Seq<Expr> arguments, int at)
    {
        var errors = new CallErrors(binder);
        return resolution.IsFinal
            ? errors.Report(resolution, type.DisplayName, arguments, at)
            : errors.Report(
                resolution.Rejections ?? [],
                Descriptors.NoMatchingOverload,
                $"No constructor of '{type}' takes {errors.Describe(arguments)}",
                at);
    }

    private Expr Build(BeastType type, Match match, Seq<Expr> arguments, int at)
    {
        binder.Access.Check(match.Function, at);
        var constructor = binder.Calls.Commit(match, arguments, at);
        return match.Arguments.Exists(argument => argument.IsError)
            ? new BoundError(at)
            : Through(type, constructor, [.. match.Arguments], at);
    }

    /// <summary>Constructs by a constructor of the class or, if it inherits them, of a base.</summary>
    public Expr Through(BeastType type, Entity constructor, Seq<Expr> arguments, int at)
    {
        if (constructor.Owner != type)
            binder.Use(constructor = Entity.Generated(type, Role.InheritedConstructor, constructor), at);
        return constructor.Role == Role.FieldConstructor
            ? new BoundAggregate(at, type, arguments)
            : new BoundConstruct(at, type, constructor, arguments);
    }

    private static Seq<Entity> ListConstructors(QueryContext db, NamedType type)
    {
        var declared = db.LookupMember(type.Entity, Names.Constructor)
            .Where(member => member.Kind == DeclarationKind.Function && member.HasThis)
            .ToSeq();
        if (declared.Count > 0)
            return declared;
        var byDefault = Entity.Generated(type, Role.DefaultConstructor);
        return db.BasesOf(type) switch
        {
            [] when db.FieldsOf(type).Count > 0 => [byDefault, Entity.Generated(type, Role.FieldConstructor)],
            [{ IsVirtual: false } only] =>
            [
                byDefault,
                .. Constructors
                    .Get(db, only.Type)
                    .Where(c => !db.IsCopyConstructor(c) && db.SignatureOf(c) is not { Parameters.Count: 0, Next: null }),
            ],
            _ => [byDefault],
        };
    }
}
