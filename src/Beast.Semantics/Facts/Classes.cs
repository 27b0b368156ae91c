namespace Beast.Semantics.Facts;

internal sealed record BaseClass(NamedType Derived, NamedType Type, Modifiers Modifiers, int At)
{
    public bool IsVirtual => (Modifiers & Modifiers.Virtual) != 0;
}

/// <summary>A field of a class, or a capture of a closure, which has no entity.</summary>
internal sealed record Field(BeastType Owner, string Name, BeastType Type, bool IsMutable, Entity? Entity)
{
    public bool HasInitializer => Entity?.Has(Modifiers.HasInitializer) == true;
}

/// <summary>What classes are made of, as far as that needs no layout.</summary>
internal static class Classes
{
    public static readonly Query<NamedType, Seq<BaseClass>> Bases = new(QueryKind.Bases, BindBases, []);

    private static readonly Query<NamedType, Seq<Field>> Fields = new(
        QueryKind.Fields, static (db, type) => [.. db.Active(type.Entity, member => member.IsField).Select(db.FieldOf)], []);

    public static Seq<BaseClass> BasesOf(this QueryContext db, BeastType type) =>
        type is NamedType { IsClass: true } named && named.Declaration.Has(Modifiers.HasBases) && !named.IsTemplate
            ? Bases.Get(db, named)
            : [];

    /// <summary>The class and all its bases, each once.</summary>
    public static IEnumerable<NamedType> AncestryOf(this QueryContext db, NamedType type) =>
        Graph.Reachable(type, derived => db.BasesOf(derived).Select(step => step.Type));

    public static int WrittenBaseCount(this QueryContext db, BeastType type) =>
        type is NamedType { Declaration: var declaration } && declaration.Has(Modifiers.HasBases)
            ? (db.SyntaxOf(declaration) as ClassDeclarationSyntax)?.BaseList?.Types.Count ?? 0
            : 0;

    public static Seq<Field> FieldsOf(this QueryContext db, BeastType type) =>
        type switch
        {
            NamedType { IsClass: true, IsTemplate: false } named => Fields.Get(db, named),
            ClosureType closure =>
            [
                .. closure
                    .Captures.Where(capture => capture.IsStored)
                    .Select(capture => new Field(closure, capture.Name, capture.Type, false, null)),
            ],
            _ => [],
        };

    public static Field FieldOf(this QueryContext db, Entity field)
    {
        var variable = db.VariableOf(field);
        return new Field(field.Owner!, field.Identifier, variable.Type, variable.IsMutable, field);
    }

    /// <summary>The steps from a class to the first occurrence of one of its bases, a stored one if there is any; or null.</summary>
    public static Seq<BaseClass>? PathToBase(this QueryContext db, BeastType derived, BeastType wanted) =>
        derived == wanted ? []
        : derived is NamedType named && wanted.IsClass && named.Declaration.Has(Modifiers.HasBases)
            ? db.FindPath(derived, wanted, throughVirtual: false, []) ?? db.FindPath(derived, wanted, throughVirtual: true, [])
            : null;

    public static bool DerivesFrom(this QueryContext db, BeastType derived, BeastType wanted) => db.PathToBase(derived, wanted) is not null;

    /// <summary>The meaning of <c>T is U</c>.</summary>
    public static bool IsKindOf(this QueryContext db, BeastType type, BeastType other)
    {
        (type, other) = (type.Plain, other.Plain);
        if (other is NamedType { IsTemplate: true } template)
            return type is NamedType named && db.AncestryOf(named).Any(ancestor => ancestor.Declaration == template.Declaration);
        return (other == PrimitiveType.Pointer && type is PointerType) || db.DerivesFrom(type, other);
    }

    /// <summary>Whether values of the type exist only at compile time.</summary>
    public static bool IsCtimeOnly(this QueryContext db, BeastType type) => type.MayBeCtimeOnly && db.IsCtimeOnly(type, null);

    private static bool IsCtimeOnly(this QueryContext db, BeastType type, HashSet<BeastType>? seen)
    {
        switch (type)
        {
            case { MayBeCtimeOnly: false }:
                return false;
            case PrimitiveType:
                return type.IsHandle;
            case MutableType or ReferenceType:
                return db.IsCtimeOnly(type.Referent, seen);
            case PointerType pointer:
                return db.IsCtimeOnly(pointer.Target, seen);
            case StorageType storage:
                return db.IsCtimeOnly(storage.Element, seen);
            case NamedType named when named.Declaration.Has(Modifiers.Ctime):
                return true;
            default:
                if (StackGuard.IsLow)
                    return StackGuard.Continue((db, type, seen), static s => s.db.IsCtimeOnly(s.type, s.seen));
                return (seen ??= []).Add(type)
                    && (db.FieldsOf(type).Any(field => db.IsCtimeOnly(field.Type, seen))
                        || db.BasesOf(type).Any(b => db.IsCtimeOnly(b.Type, seen)));
        }
    }

    private static Seq<BaseClass>? FindPath(
        this QueryContext db,
        BeastType derived,
        BeastType wanted,
        bool throughVirtual,
        HashSet<BeastType> seen)
    {
        if (StackGuard.IsLow)
            return StackGuard.Continue((db, derived, wanted, throughVirtual, seen), static s =>
                s.db.FindPath(s.derived, s.wanted, s.throughVirtual, s.seen));
        foreach (var step in db.BasesOf(derived))
        {
            if ((throughVirtual || !step.IsVirtual)
                && seen.Add(step.Type)
                && (step.Type == wanted ? [] : db.FindPath(step.Type, wanted, throughVirtual, seen)) is { } rest)
                return [step, .. rest];
        }
        return null;
    }

    private static Seq<BaseClass> BindBases(QueryContext db, NamedType type)
    {
        using var binder = new Binder(db, type.Entity);
        List<BaseClass> bases = [];
        foreach (var syntax in (db.SyntaxOf(type.Declaration) as ClassDeclarationSyntax)?.BaseList?.Types ?? default)
        {
            var named = binder.Types.Bind(syntax.Type, Descriptors.InvalidBase).Plain;
            if (named.IsError)
                continue;
            if (named is not NamedType { IsClass: true } baseType)
                binder.Error(Descriptors.InvalidBase, syntax.Ordinal, $"'{named}' is no class, so it cannot be a base");
            else if (baseType.Declaration.Has(Modifiers.Final | Modifiers.Singleton))
                binder.Error(
                    Descriptors.InvalidBase,
                    syntax.Ordinal,
                    $"'{named}' is {(baseType.Declaration.Has(Modifiers.Final) ? "@final" : "a singleton")}, so it cannot be a base");
            else if (baseType.Declaration.Has(Modifiers.Ctime)
                && !type.IsInstance
                && !type.Entity.Has(Modifiers.Ctime | Modifiers.AutoCtime))
                binder.Error(
                    Descriptors.CtimeOnlyType,
                    syntax.Ordinal,
                    $"'{named}' exists only at compile time, so '{type}' must be @ctime");
            else
            {
                // Asking for the base's bases is what finds a class that derives from itself.
                db.Follow(binder.Site(syntax.Ordinal));
                db.BasesOf(baseType);
                bases.Add(new BaseClass(type, baseType, BuiltInDecorators.Of(syntax.Decorators, isLibrary: false), syntax.Ordinal));
            }
        }
        return [.. bases];
    }
}
