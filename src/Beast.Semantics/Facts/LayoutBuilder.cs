namespace Beast.Semantics.Facts;

/// <summary>Lays an aggregate out as C would: the pointer to its table, its bases, then its fields.</summary>
internal sealed class LayoutBuilder(QueryContext db, BeastType type)
{
    /// <summary>Bases without fields may repeat, so a few lines can double their number again and again.</summary>
    private const int MaxBases = 10_000;

    private readonly List<IrField> _slots = [];
    private long _size;
    private int _alignment = 1;
    private bool _isTrivial = true;
    private bool _destroysParts;
    private bool _isFaulty;

    public static Layout Build(QueryContext db, BeastType type) =>
        type is StorageType storage ? OfStorage(db, storage)
        : type is NamedType { IsTemplate: true } ? Layout.Faulty
        : new LayoutBuilder(db, type).OfStruct();

    private static Layout OfStorage(QueryContext db, StorageType storage)
    {
        if (storage.Element.IsAggregate && db.LayoutOf(storage.Element).IsFaulty)
            return Layout.Faulty;
        return new Layout(
            storage.Length == 0 ? new IrStructType(storage, [], 1, 1) : new IrArrayType(db.IrTypeOf(storage.Element), storage.Length))
        {
            IsTrivial = db.IsTrivial(storage.Element),
            IsEmpty = storage.Length == 0,
            Destructor = db.DestructorOf(storage.Element) is null ? null : Entity.Generated(storage, Role.Destructor),
        };
    }

    private Layout OfStruct()
    {
        var bases = db.BasesOf(type);
        _isFaulty = bases.Count < db.WrittenBaseCount(type);
        var baseLayouts = bases.Select(b => b.IsVirtual ? null : LayoutOfPart(b.Type, new IrSite(type.Origin!, b.At))).ToList();
        var primary = baseLayouts.FindIndex(layout => layout is { IsPolymorphic: true });
        var needsTable = (type is NamedType named && db.VirtualFunctionsOf(named).Count > 0) || bases.Any(IsPolymorphicElsewhere);
        long? tableOffset = primary < 0 && needsTable ? Add("#table", IrPointerType.Untyped).Offset : null;

        var baseSlots = bases.Select((b, i) => baseLayouts[i] switch
        {
            null => Add($"#to {b.Type.Identifier} {i}", IrPrimitiveType.Int64),
            { IsEmpty: true } => null,
            var layout => Add($"#base {b.Type.Identifier} {i}", layout.Ir),
        }).ToSeq();
        if (primary >= 0)
            tableOffset = baseSlots[primary]!.Offset + baseLayouts[primary]!.TableOffset;

        var fields = db.FieldsOf(type).DistinctBy(field => field.Name).ToSeq();
        var fieldSlots = fields.Select(AddField).ToSeq();
        var baseCount = baseLayouts.Sum(layout => layout is null ? 0 : 1 + layout.BaseCount);
        if (_isFaulty || !IsWithinLimits(baseCount))
            return Layout.Faulty;

        var destructor = Special(Names.Destructor).FirstOrDefault();
        Seq<Entity> copyConstructors = [.. Special(Names.Constructor).Where(db.IsCopyConstructor)];
        var hasVirtualBases = baseLayouts.Exists(layout => layout is null || layout.HasVirtualBases);
        return new Layout(new IrStructType(type, [.. _slots], Math.Max(AlignUp(_size, _alignment), 1), _alignment))
        {
            Bases = bases,
            BaseCount = baseCount,
            BaseSlots = baseSlots,
            Fields = fields,
            FieldSlots = fieldSlots,
            TableOffset = tableOffset,
            PrimaryBase = primary < 0 ? null : bases[primary],
            CopyConstructors = copyConstructors,
            Destructor = destructor ?? (_destroysParts ? Entity.Generated(type, Role.Destructor) : null),
            IsTrivial =
                _isTrivial
                && tableOffset is null
                && !hasVirtualBases
                && destructor is null
                && copyConstructors.Count == 0
                && !Special(Names.Assign).Any()
                && !(type is NamedType && type.Origin!.Has(Modifiers.Singleton)),
            IsEmpty = _slots.Count == 0,
            HasVirtualBases = hasVirtualBases,
        };
    }

    private bool IsWithinLimits(int baseCount)
    {
        var excess =
            _size > Layouts.MaxSize ? $"would take {_size} bytes; no object can be bigger than {Layouts.MaxSize}"
            : baseCount > MaxBases ? $"would hold {baseCount} direct and indirect bases; no class can have more than {MaxBases}"
            : null;
        if (excess is not null)
            db.Report(Descriptors.CtimeLimit, type.Origin!.Site, $"'{type}' {excess}");
        return excess is null;
    }

    /// <summary>The table of a virtual base is of no use for casting or deleting through this class, which then needs its own.</summary>
    private bool IsPolymorphicElsewhere(BaseClass step)
    {
        db.Follow(new IrSite(type.Origin!, step.At));
        return step.IsVirtual && db.IsPolymorphic(step.Type);
    }

    private IrField AddField(Field field)
    {
        _isFaulty |= field.Type.IsError;
        if (!field.Type.IsAggregate)
            return Add(field.Name, db.IrTypeOf(field.Type));
        var site = field.Entity?.Declaration.Site ?? default;
        var layout = LayoutOfPart(field.Type, site);
        _isFaulty |= !site.IsNone && !db.CheckConcrete(field.Type, site);
        return Add(field.Name, layout.Ir);
    }

    private Layout LayoutOfPart(BeastType part, IrSite site)
    {
        db.Follow(site);
        var layout = db.LayoutOf(part);
        _isFaulty |= layout.IsFaulty;
        _isTrivial &= layout.IsTrivial;
        _destroysParts |= layout.Destructor is not null;
        return layout;
    }

    private IrField Add(string name, IrType part)
    {
        var slot = new IrField(name, part, AlignUp(_size, part.Alignment));
        (_size, _alignment) = (slot.Offset + part.Size, Math.Max(_alignment, part.Alignment));
        _slots.Add(slot);
        return slot;
    }

    private IEnumerable<Entity> Special(string name) =>
        type is NamedType named
            ? db.LookupMember(named.Entity, name).Where(member => member.Kind == DeclarationKind.Function && !member.Declaration.IsStatic)
            : [];

    private static long AlignUp(long offset, int alignment) => (offset + alignment - 1) & -alignment;
}
