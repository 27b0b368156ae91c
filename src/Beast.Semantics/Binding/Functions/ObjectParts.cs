namespace Beast.Semantics.Binding;

/// <summary>Constructs or destroys the bases and fields that the body of a constructor or destructor does not see to itself.</summary>
internal sealed class ObjectParts(Binder binder)
{
    private readonly Expr _self = binder.Values.Dereference(binder.Scope.This!);
    private readonly Layout _layout = binder.Db.LayoutOf(binder.Subject.Owner!);
    private readonly Dictionary<object, Local?> _claimed = [];
    private bool _delegates;

    public static bool IsThis(Expr place) =>
        place is BoundDereference { Pointer: BoundLocal { Local.Name: Names.This } or BoundCtimeVariable { Variable.Name: Names.This } };

    /// <summary>Notes that the body handles this place. In a constructor, gives what must follow its construction.</summary>
    public Expr? Claim(Expr place)
    {
        _delegates |= IsThis(place);
        if (KeyOf(place) is not { } key)
            return null;
        if (!_claimed.TryGetValue(key, out var isBuilt))
            _claimed.Add(
                key,
                isBuilt =
                    binder.Subject.IsConstructor && binder.Db.DestructorOf(place.Type) is not null
                        ? new Local(null, PrimitiveType.Bool, place.At)
                        : null);
        var mark = isBuilt is null
            ? null
            : new BoundAssign(place.At, new BoundLocal(place.At, isBuilt, Mutable: true), BoundConstant.Of(place.At, true));
        if (place is not BoundBase || !_layout.IsPolymorphic || !binder.Subject.IsConstructor)
            return mark is null ? null : new BoundSequence(place.At, mark, new BoundConstant(place.At, PrimitiveType.Void, Scalar.Zero));
        var assume = new BoundAssumeClass(place.At, _self, LinksBases: false);
        return mark is null ? assume : new BoundSequence(place.At, mark, assume);
    }

    /// <summary>
    /// Adds what goes before the body. A part is made by <paramref name="construct"/>, or where that gives null, in its default way.
    /// </summary>
    public void AddPrologue(Func<Expr, Expr?>? construct = null)
    {
        if (_delegates || _layout.IsFaulty)
            return;
        var isConstructor = binder.Subject.IsConstructor;
        if (isConstructor && _layout.HasVirtualBases)
            Add(new BoundAssumeClass(0, _self, LinksBases: true));
        foreach (var step in BasesInOrder())
            AddPart(new BoundBase(0, _self, step), construct);
        if (_layout.IsPolymorphic)
            Add(new BoundAssumeClass(0, _self, LinksBases: false));
        foreach (var field in _layout.Fields)
            AddPart(new BoundField(0, _self, field, Mutable: true), construct);
    }

    /// <summary>
    /// Precedes the construction or destruction of a base with what it cannot do itself, not knowing where its virtual bases are.
    /// </summary>
    public Expr Prepared(Expr part, Expr effect) =>
        part is BoundBase { Base.Type: var type } && KeyOf(part) is not null && !effect.IsError && binder.Db.LayoutOf(type).HasVirtualBases
            ? new BoundSequence(effect.At, new BoundAssumeClass(effect.At, _self, LinksBases: false) { During = type }, effect)
            : effect;

    /// <summary>The same part of another object.</summary>
    public static Expr PartOf(Expr other, Expr part) =>
        part is BoundField field ? field with { Instance = other, Mutable = false } : new BoundBase(0, other, ((BoundBase)part).Base);

    private static object? KeyOf(Expr place) => place switch
    {
        BoundField field when IsThis(field.Instance) => field.Field.Name,
        BoundBase part when IsThis(part.Instance) => part.Type,
        _ => null,
    };

    private IEnumerable<BaseClass> BasesInOrder()
    {
        var (db, stored) = (binder.Db, _layout.Bases.Where(b => !b.IsVirtual));
        if (!_layout.HasVirtualBases)
            return stored;
        var shared = ObjectModel
            .Of(db, (NamedType)_self.Type)
            .Parts.SelectMany(part => db.BasesOf(part.Type))
            .Where(b => b.IsVirtual)
            .Select(b => b.Type)
            .ToHashSet();
        bool Holds(BaseClass step, HashSet<NamedType> wanted) =>
            ObjectModel.Of(db, step.Type).Parts.Exists(part => wanted.Contains(part.Type));
        bool Waits(BaseClass step, List<BaseClass> others) => others.Exists(other => Holds(other, ObjectModel.Of(db, step.Type).Needs));

        // Those that hold a shared base go first, each after those that hold what it needs itself.
        List<BaseClass> left = [.. stored.Where(step => Holds(step, shared)), .. stored.Where(step => !Holds(step, shared))], ordered = [];
        while (left.Count > 0)
        {
            var next = Math.Max(left.FindIndex(step => !Waits(step, left)), 0);
            ordered.Add(left[next]);
            left.RemoveAt(next);
        }
        return ordered;
    }

    private void AddPart(Expr part, Func<Expr, Expr?>? construct)
    {
        var isClaimed = _claimed.TryGetValue(KeyOf(part)!, out var isBuilt);
        var needsDestruction = binder.Db.DestructorOf(part.Type) is not null;
        if (!binder.Subject.IsConstructor)
        {
            if (!isClaimed && needsDestruction)
                binder.Block.Add(new BoundDefer(0, Prepared(part, new BoundDestroy(0, part)), OnlyOnError: false));
            return;
        }
        if (!isClaimed)
            Add(Prepared(part, construct?.Invoke(part) is { } value ? Initialize(part, value) : ByDefault(part)));
        else if (isBuilt is not null)
            binder.Block.Add(new BoundDeclaration(0, isBuilt, BoundConstant.Of(0, false)));
        if (needsDestruction)
            binder.Block.Add(new BoundDefer(0, Prepared(part, new BoundDestroy(0, part)), OnlyOnError: true, isBuilt));
    }

    private Expr ByDefault(Expr part)
    {
        if (part is BoundField { Field: { HasInitializer: true, Entity: { } field } })
        {
            binder.Use(field.Initializer(), 0);
            return new BoundCall(0, PrimitiveType.Void, field.Initializer(), binder.Scope.This, []) { IsImplicit = true };
        }
        var mark = binder.Findings.Mark;
        var value = binder.Construction.Construct(part.Type, [], 0, isBase: part is BoundBase);
        if (binder.Findings.FirstErrorSince(mark)?.Descriptor != Descriptors.NoMatchingOverload)
            return Initialize(part, value);
        binder.Findings.DropSince(mark);
        var name = (part as BoundField)?.Field.Name ?? part.Type.DisplayName;
        return binder.Error(
            Descriptors.NoMatchingOverload,
            0,
            $"'{part.Type}' has no default constructor, so this constructor must call '{name}.#ctor( … )'");
    }

    private static Expr Initialize(Expr part, Expr value) => value.IsError ? value : new BoundInitialize(0, part, value);

    private void Add(Expr effect) => binder.Block.Add(new BoundExpressionStatement(0, effect));
}
