namespace Beast.Semantics.Facts;

/// <summary>A class as a part of a whole object.</summary>
internal sealed class Subobject(NamedType type, long offset, bool sharesTable)
{
    public NamedType Type { get; } = type;

    public long Offset { get; } = offset;

    /// <summary>Whether it is the primary base of its parent, whose table then serves both.</summary>
    public bool SharesTable { get; } = sharesTable;

    /// <summary>Its direct bases; for a virtual one, the real occurrence if the object has it.</summary>
    public List<Subobject> Bases { get; } = [];

    public Subobject? Primary { get; set; }

    public bool Contains(Subobject part) => this == part || Bases.Exists(b => b.Contains(part));
}

/// <summary>A function that a slot holds, and how far its instance is from the one that the caller passes.</summary>
internal sealed record Dispatch(Entity Function, long Adjustment);

internal sealed record VirtualTable(long PointerOffset, Seq<Dispatch> Slots);

/// <summary>Where the distance to a virtual base is stored, and that distance.</summary>
internal sealed record BaseLink(long Offset, long Distance);

/// <summary>A whole object of one class: its parts, its tables of virtual functions, and why it may be abstract.</summary>
internal sealed class ObjectModel
{
    private static readonly Query<NamedType, ObjectModel> Query = new(
        QueryKind.VirtualTables,
        static (db, type) => new ObjectModel(db, type),
        new ObjectModel());

    private ObjectModel()
    {
    }

    private ObjectModel(QueryContext db, NamedType type)
    {
        Add(db, type, 0, sharesTable: false);
        foreach (var part in Parts)
            LinkVirtualBases(db, part);
        foreach (var part in Parts.Where(part => !part.SharesTable && db.IsPolymorphic(part.Type)))
            Tables.Add(
                new VirtualTable(
                    part.Offset + db.LayoutOf(part.Type).TableOffset!.Value,
                    [.. db.SlotsOf(part.Type).Select(slot => Resolve(db, part, slot))]));
    }

    public List<Subobject> Parts { get; } = [];

    public List<VirtualTable> Tables { get; } = [];

    public List<BaseLink> Links { get; } = [];

    /// <summary>Why no object of just this class can exist, or null if one can.</summary>
    public string? WhyAbstract { get; private set; }

    public static ObjectModel Of(QueryContext db, NamedType type) => Query.Get(db, type);

    public static string? WhyAbstractIs(QueryContext db, BeastType type) =>
        type is NamedType { IsClass: true } named && db.LayoutOf(type) is { IsPolymorphic: true } or { HasVirtualBases: true }
            ? Of(db, named).WhyAbstract
            : null;

    private Subobject Add(QueryContext db, NamedType type, long offset, bool sharesTable)
    {
        if (StackGuard.IsLow)
            return StackGuard.Continue((model: this, db, type, offset, sharesTable), static s =>
                s.model.Add(s.db, s.type, s.offset, s.sharesTable));
        var part = new Subobject(type, offset, sharesTable);
        Parts.Add(part);
        var layout = db.LayoutOf(type);
        for (var i = 0; i < layout.Bases.Count; i++)
        {
            if (layout.Bases[i] is not { IsVirtual: false } step)
                continue;
            part.Bases.Add(Add(db, step.Type, offset + (layout.BaseSlots[i]?.Offset ?? 0), ReferenceEquals(step, layout.PrimaryBase)));
            if (part.Bases[^1].SharesTable)
                part.Primary = part.Bases[^1];
        }
        return part;
    }

    private void LinkVirtualBases(QueryContext db, Subobject part)
    {
        var layout = db.LayoutOf(part.Type);
        foreach (var step in layout.Bases.Where(b => b.IsVirtual))
        {
            if (Parts.Find(other => other.Type == step.Type) is { } real)
            {
                part.Bases.Add(real);
                Links.Add(new BaseLink(part.Offset + layout.SlotOf(step)!.Offset, real.Offset - part.Offset));
            }
            else
            {
                WhyAbstract ??= $"nothing supplies the @virtual base '{step.Type}' of '{part.Type}'";
            }
        }
    }

    private Dispatch Resolve(QueryContext db, Subobject holder, Entity slot)
    {
        var introducer = holder;
        while (introducer.Type != slot.Owner)
            introducer = introducer.Primary!;
        var (part, function) = (introducer, slot);
        foreach (var other in Parts.Where(other => other.Contains(introducer)))
        {
            if (other != part && !part.Contains(other) && (other.Contains(part) || function.Has(Modifiers.Abstract))
                && db.VirtualFunctionsOf(other.Type).FirstOrDefault(candidate => db.HaveSameShape(candidate, slot)) is { } overrider)
                (part, function) = (other, overrider);
        }
        if (function.Has(Modifiers.Abstract))
            WhyAbstract ??= $"'{function}' is @abstract and has no override";
        return new Dispatch(function, part.Offset - introducer.Offset);
    }
}
