namespace Beast.Semantics.Facts;

/// <summary>Tells where something may be missing only because of a mistake that has been reported, so that its uses stay silent.</summary>
internal static class Doubts
{
    /// <summary>Whether a module or class might have a member of that name, if all of it were sound.</summary>
    public static bool MightDeclare(this QueryContext db, Entity container, string name)
    {
        var owner = container.Kind == DeclarationKind.Module ? null : container.AsType;
        return owner is not { IsTemplate: true } && (db.HasFaultyBase(owner)
            || db.OutlineOf(container.Declaration).Named(container.Declaration, name).Any(member => db.IsUndecided(member.Group, owner)));
    }

    /// <summary>Whether the name might be in scope within an entity, if all around it were sound.</summary>
    public static bool MightSee(this QueryContext db, Entity context, string name)
    {
        for (var type = context.Owner as NamedType; type is not null; type = type.Entity.Owner as NamedType)
        {
            if (db.MightDeclare(type.Entity, name))
                return true;
        }
        var module = context.Declaration.Module;
        return db.MightDeclare(module.In(null), name)
            || db.OutlineOf(module).Named(module, OutlineBuilder.ImportName).Any(db.IsMissingImport);
    }

    /// <summary>Whether a value might have a cast or an operator more, or another base, if its class were sound.</summary>
    public static bool MightOffer(this QueryContext db, BeastType type, string member) =>
        type is NamedType { IsLibrary: false, IsClass: true } named && db.MightDeclare(named.Entity, member);

    /// <summary>Whether a member might be static, virtual or a property, if the decorator that is unknown were spelt right.</summary>
    public static bool MightHaveModifier(this QueryContext db, Entity member) =>
        IsAlwaysChecked(member) && member.Has(Modifiers.UserDecorator) && db.DecorationsOf(member).IsFaulty;

    /// <summary>Whether a class has a function that was meant to override, and that does not because of a mistake.</summary>
    public static bool MightOverrideMore(this QueryContext db, NamedType type) =>
        db.HasFaultyBase(type) || db.MembersOf(type.Entity).Any(member =>
            IsAlwaysChecked(member) && member is { HasThis: true, IsDestructor: false }
            && (db.OverriddenBy(member).Any() ? !member.IsVirtual() : member.Has(Modifiers.Override)));

    public static bool HasFaultyBase(this QueryContext db, BeastType? type) =>
        type is NamedType named && db.AncestryOf(named).Any(ancestor => db.BasesOf(ancestor).Count < db.WrittenBaseCount(ancestor));

    /// <summary>Silence is right only if the mistake is reported, and an instance's function may wait for a use before it is checked.</summary>
    private static bool IsAlwaysChecked(Entity member) =>
        member is { Role: Role.Declared, Kind: DeclarationKind.Function } && (!member.IsInstance || member.IsVirtual());

    private static bool IsMissingImport(this QueryContext db, Declaration import) =>
        import.Group is null && db.SyntaxOf(import) is ImportDeclarationSyntax syntax && db.TargetOf(syntax) is null;

    private static bool IsUndecided(this QueryContext db, Declaration? group, BeastType? owner)
    {
        for (; group is not null; group = group.Group)
        {
            if (group.Kind == DeclarationKind.Conditional && db.IsTaken(group.Group, owner))
                return Lookups.Condition.Get(db, group.In(owner)) == Verdict.Faulty;
        }
        return false;
    }
}
