namespace Beast.Semantics.Facts;

/// <summary>Tells where a name may be missing only because of a mistake that has been reported, so that its uses stay silent.</summary>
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

    private static bool HasFaultyBase(this QueryContext db, NamedType? type)
    {
        HashSet<NamedType> seen = type is null ? [] : [type];
        for (var pending = new Queue<NamedType>(seen); pending.TryDequeue(out var next);)
        {
            var bases = db.BasesOf(next);
            if (bases.Count < db.WrittenBaseCount(next))
                return true;
            foreach (var step in bases.Where(step => seen.Add(step.Type)))
                pending.Enqueue(step.Type);
        }
        return false;
    }
}
