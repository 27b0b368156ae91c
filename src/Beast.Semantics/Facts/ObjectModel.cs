namespace Beast.Semantics.Facts;

/// <summary>A class as a part of a whole object.</summary>
internal sealed class Subobject(NamedType type, long offset, int index, Layout layout)
{
    public NamedType Type { get; } = type;

    public long Offset { get; } = offset;

    /// <summary>Its direct bases; for a virtual one, the real occurrence if the object has it.</summary>
    public List<Subobject> Bases { get; } = [];

    /// <summary>The base whose table serves both.</summary>
    public Subobject? Primary { get; set; }

    /// <summary>Its place among the parts of the object, where the bases that it stores follow it.</summary>
    public int Index { get; } = index;

    public bool Contains(Subobject part) =>
        (part.Index >= Index && part.Index <= Index + layout.BaseCount)
        || (layout.HasVirtualBases && Graph.Reachable(this, outer => outer.Bases).Contains(part));
}

/// <summary>The function that serves a slot, and how far its instance is from the one that the caller passes.</summary>
internal sealed record Dispatch(Entity Slot, Entity Function, long Adjustment);

/// <summary>
/// A table of a whole object; with a class in <paramref name="During"/>, while that base of it is constructed or destroyed.
/// </summary>
internal sealed record VirtualTable(long PointerOffset, Seq<Dispatch> Slots, NamedType? During);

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
        Add(db, type, 0);
        foreach (var part in Parts)
            LinkVirtualBases(db, part);
        Tables.AddRange(TablesOf(db, Parts, Parts[0]));
        if (Tables.SelectMany(table => table.Slots).FirstOrDefault(slot => slot.Function.Has(Modifiers.Abstract)) is { } missing)
            WhyAbstract ??= $"'{missing.Function}' is @abstract and has no override";
    }

    public List<Subobject> Parts { get; } = [];

    public List<VirtualTable> Tables { get; } = [];

    public List<BaseLink> Links { get; } = [];

    /// <summary>Where the distances to the virtual bases are stored that only a derived class can supply.</summary>
    public List<long> OpenLinks { get; } = [];

    /// <summary>Those bases.</summary>
    public HashSet<NamedType> Needs { get; } = [];

    /// <summary>Why no object of just this class can exist, or null if one can.</summary>
    public string? WhyAbstract { get; private set; }

    public static ObjectModel Of(QueryContext db, NamedType type) => Query.Get(db, type);

    public static string? WhyAbstractIs(QueryContext db, BeastType type) =>
        type is NamedType { IsClass: true } named && db.LayoutOf(type) is { IsPolymorphic: true } or { HasVirtualBases: true }
            ? Of(db, named).WhyAbstract
            : null;

    /// <summary>The tables that the virtual bases of a direct base have while that base is constructed or destroyed.</summary>
    public IEnumerable<VirtualTable> TablesDuring(QueryContext db, NamedType directBase)
    {
        var active = Parts[0].Bases.Find(part => part.Type == directBase)!;
        var stored = Parts.GetRange(active.Index, 1 + db.LayoutOf(directBase).BaseCount);
        return TablesOf(db, [.. Parts.Except(stored).Where(active.Contains)], active);
    }

    private IEnumerable<VirtualTable> TablesOf(QueryContext db, List<Subobject> holders, Subobject whole)
    {
        var shared = holders.Select(holder => holder.Primary).ToHashSet();
        foreach (var part in holders.Where(part => !shared.Contains(part) && db.IsPolymorphic(part.Type)))
        {
            Seq<Dispatch> slots = [.. db.SlotsOf(part.Type).Select(slot => Resolve(db, whole, part, slot))];
            yield return new VirtualTable(
                part.Offset + db.LayoutOf(part.Type).TableOffset!.Value,
                slots,
                whole == Parts[0] ? null : whole.Type);
        }
    }

    private Subobject Add(QueryContext db, NamedType type, long offset)
    {
        if (StackGuard.IsLow)
            return StackGuard.Continue((model: this, db, type, offset), static s => s.model.Add(s.db, s.type, s.offset));
        var layout = db.LayoutOf(type);
        var part = new Subobject(type, offset, Parts.Count, layout);
        Parts.Add(part);
        for (var i = 0; i < layout.Bases.Count; i++)
        {
            if (layout.Bases[i] is not { IsVirtual: false } step)
                continue;
            part.Bases.Add(Add(db, step.Type, offset + (layout.BaseSlots[i]?.Offset ?? 0)));
            if (ReferenceEquals(step, layout.PrimaryBase))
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
                OpenLinks.Add(part.Offset + layout.SlotOf(step)!.Offset);
                Needs.Add(step.Type);
                WhyAbstract ??= $"nothing supplies the @virtual base '{step.Type}' of '{part.Type}'";
            }
        }
    }

    private Dispatch Resolve(QueryContext db, Subobject whole, Subobject holder, Entity slot)
    {
        var introducer = holder;
        while (introducer.Type != slot.Owner)
            introducer = introducer.Primary!;
        var (part, function) = (introducer, slot);
        foreach (var other in Parts.Where(other => other.Contains(introducer) && (whole == Parts[0] || whole.Contains(other))))
        {
            if (other != part && !part.Contains(other) && (other.Contains(part) || function.Has(Modifiers.Abstract))
                && db.VirtualFunctionsOf(other.Type).FirstOrDefault(candidate => db.HaveSameShape(candidate, slot)) is { } overrider)
                (part, function) = (other, overrider);
        }
        return new Dispatch(slot, function, part.Offset - introducer.Offset);
    }
}
