namespace Beast.Semantics.Facts;

/// <summary>Where the parts of an aggregate lie, and what it takes to copy and destroy one.</summary>
internal sealed class Layout(IrType ir)
{
    public static readonly Layout Faulty = new(IrPrimitiveType.Int64) { IsFaulty = true, IsTrivial = true };

    public IrType Ir { get; } = ir;

    public Seq<BaseClass> Bases { get; init; } = [];

    /// <summary>How many bases it stores, with the indirect ones and each time that one occurs.</summary>
    public int BaseCount { get; init; }

    /// <summary>For each base, its storage; for a virtual one, the distance to it; for an empty one, nothing.</summary>
    public Seq<IrField?> BaseSlots { get; init; } = [];

    public Seq<Field> Fields { get; init; } = [];

    public Seq<IrField> FieldSlots { get; init; } = [];

    /// <summary>Where its pointer to a table of virtual functions is, which may be within a base.</summary>
    public long? TableOffset { get; init; }

    /// <summary>The base whose table this class extends.</summary>
    public BaseClass? PrimaryBase { get; init; }

    /// <summary>Those that are declared: for a constant source, for a mutable one, or both.</summary>
    public Seq<Entity> CopyConstructors { get; init; } = [];

    /// <summary>The declared or generated destructor, or null if destroying does nothing.</summary>
    public Entity? Destructor { get; init; }

    /// <summary>Whether copying and assigning are the same as copying the bytes.</summary>
    public bool IsTrivial { get; init; }

    public bool IsEmpty { get; init; }

    public bool HasVirtualBases { get; init; }

    public bool IsFaulty { get; init; }

    public bool IsPolymorphic => TableOffset is not null;

    public bool DeclaresDestructor => Destructor is { Role: Role.Declared };

    public IrField? SlotOf(BaseClass step) => BaseSlots[Bases.FindIndex(b => b.Type == step.Type)];

    public IrField SlotOf(Field field) => FieldSlots[Fields.FindIndex(f => f.Name == field.Name)];
}

internal static class Layouts
{
    /// <summary>No object may be bigger, so that sizes and offsets stay far from overflow.</summary>
    public const long MaxSize = int.MaxValue;

    public static readonly Query<BeastType, Layout> Query = new(
        QueryKind.Layout,
        static (db, type) => LayoutBuilder.Build(db, type),
        Layout.Faulty);

    private static readonly Query<BeastType, Verdict> Copyable = new(
        QueryKind.Copyable,
        static (db, type) => Verdict.Of(db.CanCopy(type, [])),
        Verdict.Yes);

    public static Layout LayoutOf(this QueryContext db, BeastType aggregate) => Query.Get(db, aggregate);

    public static bool IsTrivial(this QueryContext db, BeastType type) => !type.IsAggregate || db.LayoutOf(type).IsTrivial;

    public static Entity? DestructorOf(this QueryContext db, BeastType type) => type.IsAggregate ? db.LayoutOf(type).Destructor : null;

    public static bool IsPolymorphic(this QueryContext db, BeastType type) => type.IsClass && db.LayoutOf(type).IsPolymorphic;

    public static bool IsCopyable(this QueryContext db, BeastType type) => db.IsTrivial(type) || Copyable.Get(db, type) == Verdict.Yes;

    /// <summary>Whether a copy can exist by itself, which that of an abstract class cannot.</summary>
    public static bool HasCopies(this QueryContext db, BeastType type) =>
        db.IsCopyable(type) && ObjectModel.WhyAbstractIs(db, type) is null;

    /// <summary>Whether a generated member of a class has access to one of some members.</summary>
    public static bool MayUse(this QueryContext db, BeastType owner, Role generated, Seq<Entity> members)
    {
        using var binder = new Binder(db, Entity.Generated(owner, generated));
        return members.Any(binder.Access.Allows);
    }

    /// <summary>Whether a base lies at the start of its derived class.</summary>
    public static bool KeepsAddress(this QueryContext db, BaseClass step) => !step.IsVirtual && db.OffsetOf(step) == 0;

    /// <summary>Where a base that is not virtual lies in its derived class.</summary>
    public static long OffsetOf(this QueryContext db, BaseClass step) =>
        db.LayoutOf(step.Derived) is { IsFaulty: false } layout ? layout.SlotOf(step)?.Offset ?? 0 : 0;

    /// <summary>Reports a type that is abstract, and tells whether it is not.</summary>
    public static bool CheckConcrete(this QueryContext db, BeastType type, IrSite site)
    {
        if (ObjectModel.WhyAbstractIs(db, type) is not { } reason)
            return true;
        if (!ObjectModel.Of(db, (NamedType)type).Parts.Any(part => db.MightOverrideMore(part.Type)))
            db.Report(Descriptors.AbstractInstance, site, $"'{type}' is abstract, so only a reference to it can exist: {reason}");
        return false;
    }

    public static IrType IrTypeOf(this QueryContext db, BeastType type) => type switch
    {
        PrimitiveType primitive => primitive.Ir,
        ReferenceType reference => PointerTo(reference.Referent),
        PointerType pointer => PointerTo(pointer.Target),
        MutableType => db.IrTypeOf(type.Plain),
        NamedType { IsEnum: true } named => db.EnumOf(named).Ir,
        _ => db.LayoutOf(type).Ir,
    };

    /// <summary>A pointer's type never asks for the layout of its target, which may hold that pointer.</summary>
    public static IrPointerType PointerTo(BeastType target) => target switch
    {
        PrimitiveType { Ir: IrPrimitiveType { Size: > 0 } scalar } => new(scalar, null),
        StorageType => IrPointerType.Untyped,
        { IsAggregate: true } => new(null, target),
        _ => IrPointerType.Untyped,
    };

    private static bool CanCopy(this QueryContext db, BeastType type, HashSet<BeastType> seen)
    {
        if (!type.IsAggregate || !seen.Add(type))
            return true;
        if (StackGuard.IsLow && seen.Remove(type))
            return StackGuard.Continue((db, type, seen), static s => s.db.CanCopy(s.type, s.seen));
        if (type is StorageType storage)
            return db.CanCopy(storage.Element, seen);
        var layout = db.LayoutOf(type);
        // A container of the library copies its elements, but a constraint that said so would make a list of its own class a loop.
        if (layout.CopyConstructors.Count > 0)
            return !type.IsLibrary
                || type.IsLibraryClass(LibraryClass.Function)
                || ((NamedType)type).FlatArguments.All(a => a.HeldType is not { } held || db.CanCopy(held, seen));
        return !layout.DeclaresDestructor && type.Origin?.Has(Modifiers.Singleton) != true
            && layout.Bases.All(b => b.IsVirtual || db.CanCopyPart(type, b.Type, seen))
            && layout.Fields.All(field => db.CanCopyPart(type, field.Type, seen));
    }

    private static bool CanCopyPart(this QueryContext db, BeastType whole, BeastType part, HashSet<BeastType> seen) =>
        part is NamedType { IsClass: true, IsLibrary: false }
        && db.LayoutOf(part).CopyConstructors is { Count: > 0 } constructors
        && constructors.All(constructor => constructor.Has(Modifiers.Restricted))
            ? db.MayUse(whole, Role.CopyConstructor, constructors)
            : db.CanCopy(part, seen);
}
