namespace Beast.Semantics.Facts;

/// <summary>Which functions are virtual, and what they override.</summary>
internal static class Virtuals
{
    private static readonly Query<NamedType, Seq<Entity>> Declared = new(
        QueryKind.VirtualSlots, static (db, type) => db.Active(type.Entity, IsDeclaredVirtual), []);

    /// <summary>The virtual functions that the class itself declares.</summary>
    public static Seq<Entity> VirtualFunctionsOf(this QueryContext db, NamedType type) => type.IsClass ? Declared.Get(db, type) : [];

    public static bool IsVirtual(this Entity function) => function.Role == Role.Declared && IsDeclaredVirtual(function.Declaration);

    /// <summary>The nearest virtual functions of the bases that have this one's name and parameters.</summary>
    public static IEnumerable<Entity> OverriddenBy(this QueryContext db, Entity function) =>
        db.BasesOf(function.Owner!)
            .SelectMany(b =>
                db.LookupMember(b.Type.Entity, function.Identifier)
                    .Where(other => other.IsVirtual() && db.HaveSameShape(function, other))
                    .Take(1));

    /// <summary>The function whose slot a call to this one goes through.</summary>
    public static Entity SlotOwnerOf(this QueryContext db, Entity function)
    {
        while (db.OverriddenBy(function).FirstOrDefault() is { } overridden)
            function = overridden;
        return function;
    }

    /// <summary>
    /// How far the base that a virtual function returns lies within what its override returns. Null if that is no such class, or if
    /// the way leads through a virtual base, from which there is none back.
    /// </summary>
    public static long? ResultShift(this QueryContext db, Entity function, Entity overridden)
    {
        var (result, wanted) = (db.ResultOf(function), db.ResultOf(overridden));
        if (result == wanted || result.IsError || wanted.IsError)
            return 0;
        return result is ReferenceType given && wanted is ReferenceType promised && (given.IsMutable || !promised.IsMutable)
            && db.PathToBase(given.Referent, promised.Referent) is { } path && !path.Any(step => step.IsVirtual)
            ? path.Sum(db.OffsetOf)
            : null;
    }

    /// <summary>The functions in a class's table: those of its primary base, then those that it introduces.</summary>
    public static List<Entity> SlotsOf(this QueryContext db, NamedType type)
    {
        List<Entity> slots = [];
        for (NamedType? current = type; current is not null; current = db.LayoutOf(current).PrimaryBase?.Type)
            slots.InsertRange(
                0,
                db.VirtualFunctionsOf(current).Where(function => !function.IsDestructor && !db.OverriddenBy(function).Any()));
        return slots;
    }

    public static bool HaveSameShape(this QueryContext db, Entity a, Entity b)
    {
        if (a.Identifier != b.Identifier || a.Declaration.GenericCount + b.Declaration.GenericCount > 0)
            return false;
        if (a.Has(Modifiers.Mutating) != b.Has(Modifiers.Mutating) && !db.Is2017(a.Declaration))
            return false;
        var (left, right) = (db.SignatureOf(a).Parameters, db.SignatureOf(b).Parameters);
        return left.Count == right.Count
            && left.Zip(right)
                .All(p => p.First.Kind == p.Second.Kind && p.First.Type == p.Second.Type && Equals(p.First.Value, p.Second.Value));
    }

    private static bool IsDeclaredVirtual(Declaration member) =>
        member.Kind == DeclarationKind.Function && member.Has(Modifiers.AnyVirtual) && !member.IsStatic && member.GenericCount == 0
        && member.Name != Names.Constructor && member.Parent!.Kind == DeclarationKind.Class;
}
