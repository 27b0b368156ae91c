namespace Beast.Semantics.Facts;

/// <summary>What a name means in a module, and whether the module declares it itself.</summary>
internal sealed record ModuleScopeResult(Seq<Entity> Entities, bool IsOwn);

/// <summary>Finds names in classes and modules. A name that is not found is a fact like any other.</summary>
internal static class Lookups
{
    private static readonly Query<NameKey, ModuleScopeResult> ModuleLookup = new(QueryKind.ModuleLookup, FindInModuleScope, new([], false));
    private static readonly Query<NameKey, Seq<Entity>> MemberLookup = new(QueryKind.MemberLookup, FindMember, []);
    private static readonly Query<Entity, Seq<Entity>> Members = new(
        QueryKind.Members,
        static (db, container) => db.Active(container, null),
        []);

    public static readonly Query<Entity, Verdict> Condition = new(QueryKind.Condition, Test, Verdict.Faulty);

    /// <summary>Looks in the module, then in its imports, then in the prelude.</summary>
    public static ModuleScopeResult LookupInModuleScope(this QueryContext db, Declaration module, string name) =>
        ModuleLookup.Get(db, new NameKey(module, name));

    /// <summary>The members of that name of a module, an enum, or a class with its bases.</summary>
    public static Seq<Entity> LookupMember(this QueryContext db, Entity container, string name) =>
        MemberLookup.Get(db, new NameKey(container, name));

    /// <summary>A container's own declarations in source order, without those in branches that are not taken.</summary>
    public static Seq<Entity> MembersOf(this QueryContext db, Entity container) => Members.Get(db, container);

    /// <summary>The declarations of a container and of its bases, in all branches.</summary>
    public static IEnumerable<Declaration> WrittenMembersOf(this QueryContext db, Entity container)
    {
        var scopes = container.Kind == DeclarationKind.Class
            ? db.AncestryOf(container.AsType).Select(type => type.Declaration)
            : [container.Declaration];
        return scopes.SelectMany(scope => db.OutlineOf(scope).ChildrenOf(scope));
    }

    /// <summary>Like <see cref="MembersOf"/>, but decides only the conditions that guard a declaration which is wanted.</summary>
    public static Seq<Entity> Active(this QueryContext db, Entity container, Func<Declaration, bool>? wanted) =>
        db.Active(container, db.OutlineOf(container.Declaration).ChildrenOf(container.Declaration), wanted);

    /// <summary>What several imports of one scope offer. What the module may not use counts only if there is nothing else.</summary>
    public static Seq<Entity> LookupInImports(this QueryContext db, IEnumerable<Import> imports, string name, Declaration from)
    {
        // Outlines are asked first, since a memo for each name in each import would grow with the square of a project's size.
        var found = imports
            .Where(import => import.Alias is null && db.OutlineOf(import.Module).CountNamed(import.Module, name) > 0 && db.IsTaken(import))
            .SelectMany(import => db.LookupMember(import.Module.In(null), name))
            .Where(entity => !entity.IsLibrary || IsVisible(entity, from))
            .Distinct()
            .ToSeq();
        return found.Any(entity => IsVisible(entity, from)) ? [.. found.Where(entity => IsVisible(entity, from))] : found;
    }

    public static Seq<Entity> InPrelude(string name, Declaration from) =>
        [.. Library.InPrelude(name).Where(entity => IsVisible(entity, from))];

    public static bool IsVisible(Entity moduleMember, Declaration from) =>
        !moduleMember.Has(Modifiers.Restricted) || moduleMember.Has(Modifiers.Friend) || moduleMember.Declaration.Module == from.Module
        || (moduleMember.Has(Modifiers.Internal) && SharePackage(moduleMember.Declaration, from));

    public static bool SharePackage(Declaration a, Declaration b) =>
        a.IsLibrary == b.IsLibrary && a.ModuleName.Split('.')[0] == b.ModuleName.Split('.')[0];

    public static bool IsTaken(this QueryContext db, Declaration? group, BeastType? owner)
    {
        Stack<(Declaration Test, Verdict Wanted)>? conditions = null;
        for (; group is not null; group = group.Group)
        {
            if (group.Kind == DeclarationKind.Conditional)
                (conditions ??= []).Push((group, Verdict.Yes));
            else if (group.Kind == DeclarationKind.Otherwise)
                (conditions ??= []).Push((group = group.Group!, Verdict.No));
        }

        // Outer conditions go first, since an inner one is not even checked in a branch that is not taken.
        while (conditions is not null && conditions.TryPop(out var condition))
        {
            if (Condition.Get(db, condition.Test.In(owner)) != condition.Wanted)
                return false;
        }
        return true;
    }

    private static Seq<Entity> Active(
        this QueryContext db,
        Entity container,
        IReadOnlyList<Declaration> declarations,
        Func<Declaration, bool>? wanted)
    {
        if (declarations.Count == 0)
            return [];
        var owner = container.Kind == DeclarationKind.Module ? null : container.AsType;
        var (active, count) = (new Entity[declarations.Count], 0);
        for (var i = 0; i < active.Length; i++)
        {
            if (declarations[i] is var declaration
                && wanted?.Invoke(declaration) != false
                && (declaration.Group is null || db.IsTaken(declaration.Group, owner)))
                active[count++] = declaration.In(owner);
        }
        return count == active.Length ? new(active) : Seq.Create<Entity>(active.AsSpan(0, count));
    }

    private static ModuleScopeResult FindInModuleScope(QueryContext db, NameKey key)
    {
        var module = (Declaration)key.Scope!;
        var own = db.Active(module.In(null), db.OutlineOf(module).Named(module, key.Name), null);
        // The prelude is one scope, though it is written in several modules.
        if (own.Count > 0 && !(module.IsLibrary && own[0].Kind == DeclarationKind.Function && Library.PreludeModules.Contains(module)))
            return new(own, IsOwn: true);
        var imported = own.Count > 0 ? [] : db.LookupInImports(db.ImportsOf(module.In(null)), key.Name, module);
        if (imported.Any(entity => IsVisible(entity, module)) || BuiltInNames.Contains(key.Name))
            return new(imported, IsOwn: false);
        var prelude = InPrelude(key.Name, module);
        return new(prelude.Count > 0 ? prelude : imported, IsOwn: own.Count > 0);
    }

    private static Seq<Entity> FindMember(QueryContext db, NameKey key)
    {
        var container = (Entity)key.Scope!;
        var own = db.Active(container, db.OutlineOf(container.Declaration).Named(container.Declaration, key.Name), null);
        var hides = own.Count > 0 && own[0].Kind != DeclarationKind.Function;
        if (hides || !container.Has(Modifiers.HasBases) || key.Name is Names.Constructor or Names.Destructor or Names.Assign)
            return own;
        var inherited = db.BasesOf(container.AsType).SelectMany(b => db.LookupMember(b.Type.Entity, key.Name));
        return [.. own.Concat(inherited.Where(member => own.Count == 0 || member.Kind == DeclarationKind.Function)).Distinct()];
    }

    private static Verdict Test(QueryContext db, Entity conditional)
    {
        if (db.SyntaxOf(conditional.Declaration) is not ConditionalDeclarationSyntax syntax)
            return Verdict.Faulty;
        using var binder = new Binder(db, conditional);
        return binder.Evaluator.Test(syntax.Condition);
    }
}
