namespace Beast.Semantics.Binding;

/// <summary>How well an argument fits its parameter; the lower, the better.</summary>
internal enum Rank
{
    ConstantValue,
    Same,
    Inferred,
    Base,
    Implicit,
    Auto,
}

/// <summary>A converted expression, or with none, why there is none.</summary>
internal readonly record struct ConversionResult(Expr? Result, Rank Rank = Rank.Same, bool NeedsMutable = false, Problem? Problem = null);

/// <summary>The implicit conversions. A result is ready to be put somewhere: it has the target type, and an object is no place.</summary>
internal readonly struct Conversions(Binder binder)
{
    private static readonly ConversionResult Constant = new(null, NeedsMutable: true);

    /// <summary>Converts, or reports that it cannot be done.</summary>
    public Expr Convert(Expr source, BeastType target, DiagnosticDescriptor? descriptor = null)
    {
        var conversion = Try(source, target);
        if (conversion.Result is not { } result)
            return Report(source, target, conversion, descriptor);
        binder.Listener?.Converted(source, result, conversion.Rank);
        return result;
    }

    public BoundError Report(Expr source, BeastType target, ConversionResult failure, DiagnosticDescriptor? descriptor = null)
    {
        if (failure.Problem is { } problem)
            return binder.Error(source.At, problem);
        if (failure.NeedsMutable)
            return binder.Access.ReportConstant(binder.Values.Of(source), source.At, "take a mutable reference to");
        return binder.Error(descriptor ?? Descriptors.NoMatchingOverload, source.At, Explain(source, target));
    }

    public string Explain(Expr source, BeastType target)
    {
        var from = source.Type.Referent;
        if (source is BoundConstant { IsLiteral: true, Type.IsInteger: true } literal && target.IsNumber)
            return $"{literal.Value.Describe(literal.Type)} is not a value of {target}";
        if (from == target && target.IsAggregate)
            return $"{Words.A(target)} cannot be copied; move it, or pass a reference";
        var hint =
            (from.IsNumber || from.IsEnum || from == PrimitiveType.Char)
            && (target.IsNumber || target.IsEnum || target.IsLibraryClass(LibraryClass.String))
                ? $"; '.to( {target} )' converts it"
                : "";
        return $"{Words.A(binder.Values.Describe(source))} is no {target}{hint}";
    }

    public ConversionResult Try(Expr source, BeastType target)
    {
        if (source.IsError || target.IsError)
            return new(new BoundError(source.At));
        if (source is BoundUnresolved)
            return FromUnresolved(source, target);
        var conversion = target is ReferenceType reference ? ToReference(source, reference) : ToValue(source, target);
        return conversion is { Result: null, NeedsMutable: false } && binder.Db.MightOffer(source.Type.Referent, Names.ImplicitCast)
            ? new(new BoundError(source.At))
            : conversion;
    }

    /// <summary>A value that the receiver may keep: a temporary as it is, or a copy of a place. Null if it cannot be copied.</summary>
    public Expr? Own(Expr value) =>
        !value.Type.IsAggregate || (!value.IsPlace && !binder.Is2017) ? value : binder.Construction.TryCopy(value);

    private ConversionResult FromUnresolved(Expr source, BeastType target)
    {
        if (source is BoundHugeLiteral huge && target is PrimitiveType { IsFloat: true } real && real.Holds(huge.Number))
            return new(new BoundConstant(source.At, real, Scalar.Of((double)huge.Number, real)), Rank.Implicit);
        if (source is BoundGroup { IsProperty: false } group && target == PrimitiveType.Function)
            return group.Members is [{ Kind: DeclarationKind.Function } function]
                ? new(new BoundConstant(source.At, target, new Handle(function)), Rank.Implicit)
                : default;

        var mark = binder.Findings.Mark;
        var pending = source as BoundPending;
        var resolved = pending is null ? binder.Values.Settle(source) : binder.Values.Resolve(pending, target);
        if (binder.Findings.FirstErrorSince(mark) is { } problem)
        {
            binder.Findings.DropSince(mark);
            return new(null, Problem: problem);
        }
        var conversion = Try(resolved, target);
        return pending is null || conversion.Rank > Rank.Inferred || HasOwnType(pending, resolved.Type)
            ? conversion
            : conversion with
            {
                Rank = Rank.Inferred,
            };
    }

    private bool HasOwnType(BoundPending pending, BeastType type)
    {
        if (!pending.HasOwnType)
            return false;
        var mark = binder.Findings.Mark;
        var own = pending.AttemptFor(null)?.Result ?? Quietly(pending);
        binder.Findings.DropSince(mark);
        return own.Type == type;
    }

    private Expr Quietly(BoundPending pending)
    {
        var listener = binder.Listener;
        binder.Listener = null;
        var result = binder.Values.Resolve(pending, null);
        binder.Listener = listener;
        return result;
    }

    private ConversionResult ToReference(Expr source, ReferenceType target)
    {
        var wanted = target.Referent;
        var needsMutable = target.IsMutable && !binder.Is2017;
        switch (source.Type)
        {
            case var type when type == PrimitiveType.Null:
                return new(new BoundConstant(source.At, target, Scalar.Zero), Rank.Implicit);
            case PointerType pointer when pointer.Target == wanted:
                return needsMutable && !pointer.IsMutable ? Constant : new(new BoundConvert(source.At, target, source), Rank.Implicit);
            case ReferenceType reference when binder.Db.PathToBase(reference.Referent, wanted) is { } path:
                if (needsMutable && !reference.IsMutable)
                    return Constant;
                if (path.Count == 0)
                    return new(reference == target ? source : new BoundConvert(source.At, target, source));
                return new(
                    binder.Access.FirstHidden(path) is null
                        ? new BoundUpcast(source.At, target, source, path)
                        : binder.Values.AsBase(binder.Values.Of(source), wanted),
                    Rank.Base);
        }

        var value = binder.Values.Dereference(source);
        if (binder.Db.DerivesFrom(value.Type, wanted))
        {
            return needsMutable && !value.IsMutable ? Constant
                : new(Refer(binder.Values.AsBase(value, wanted), target), value.Type == wanted ? Rank.Same : Rank.Base);
        }
        if (new Casts(binder).TryMember(value, Names.ImplicitCast, target) is { } cast)
            return new(cast, Rank.Implicit);
        // A change through a reference to a converted copy would be lost.
        if (target.IsMutable && value.IsPlace && !binder.Is2017)
            return default;
        var converted = ToValue(source, wanted);
        return converted.Result is null ? converted : converted with { Result = Refer(converted.Result, target) };
    }

    private Expr Refer(Expr value, ReferenceType type) => binder.Values.Address(value, type, value.At);

    private ConversionResult ToValue(Expr source, BeastType target)
    {
        if (target == PrimitiveType.Pointer && source.Type is ReferenceType { Referent.IsPointer: false })
            return new(new BoundConvert(source.At, target, source), Rank.Implicit);
        var value = binder.Values.Dereference(source);
        var from = value.Type;
        if (from == target)
            return new(Own(value));

        if (from == PrimitiveType.Function && target.IsLibraryClass(LibraryClass.Function))
            return Try(binder.Calls.FunctionHeldBy(value), target);
        if (from is PrimitiveType primitive && target is PrimitiveType { IsNumber: true } number)
            return new(ToNumber(value, primitive, number), Rank.Implicit);
        if (target.IsPointer && !from.IsAggregate)
            return ToPointer(value, target);
        if (from.IsClass && binder.Db.DerivesFrom(from, target))
            return new(
                binder.Values.AsBase(value, target) is var part && part.IsError ? part : binder.Construction.TryCopy(part),
                Rank.Base);
        if (target is NamedType { IsLibrary: true } library
            && new LibraryConversions(binder).Try(value, library) is ({ Result: not null } or { NeedsMutable: true }) and var known)
            return known;
        if (target == PrimitiveType.Function && from is FunctionGroupType { Functions: [var function] })
            return new(new BoundConstant(value.At, target, new Handle(function)), Rank.Implicit);
        if (from is not NamedType)
            return default;
        List<Rejection> rejections = [];
        return new Casts(binder).TryMember(value, Names.ImplicitCast, target, rejections: rejections) is { } cast ? new(cast, Rank.Implicit)
            : rejections.Exists(rejection => rejection.Kind == RejectionKind.ConstantInstance) ? Constant
            : default;
    }

    private static Expr? ToNumber(Expr value, PrimitiveType from, PrimitiveType target)
    {
        if (value is BoundConstant { Value: Scalar scalar } constant)
        {
            if (from.IsInteger
                && (constant.IsLiteral || target.Holds(from))
                && scalar.ToInteger(from) is var number
                && target.Holds(number))
                return new BoundConstant(value.At, target, target.IsFloat ? Scalar.Of((double)number, target) : scalar);
            if (from.IsFloat && target.IsFloat && constant.IsLiteral)
                return new BoundConstant(value.At, target, Scalar.Of(scalar.ToFloat(from), target));
        }
        return target.Holds(from) ? new BoundConvert(value.At, target, value) : null;
    }

    private static ConversionResult ToPointer(Expr value, BeastType target)
    {
        if (value.Type == PrimitiveType.Null)
            return new(new BoundConstant(value.At, target, Scalar.Zero), Rank.Implicit);
        if (value.Type is not PointerType from || (target is PointerType typed && typed.Target != from.Target))
            return default;
        return target is PointerType { IsMutable: true }
            ? Constant
            : new(new BoundConvert(value.At, target, value), target is PointerType ? Rank.Same : Rank.Implicit);
    }
}
