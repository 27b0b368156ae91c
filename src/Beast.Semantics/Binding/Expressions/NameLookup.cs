namespace Beast.Semantics.Binding;

/// <summary>Finds what a name that is no local means, nearest scope first.</summary>
internal readonly struct NameLookup(Binder binder)
{
    /// <summary>The class or enum whose members are in scope. A class's own header sees only its parameters.</summary>
    public NamedType? EnclosingType => binder.Context.Owner as NamedType;

    /// <summary>The overloadset of a name that is no local.</summary>
    public Seq<Entity> Find(string name)
    {
        var (db, context) = (binder.Db, binder.Context);
        if (context is { Kind: DeclarationKind.Class, Role: Role.Declared, Arguments.Count: > 0 }
            && db.OutlineOf(context.Declaration).Named(context.Declaration, name)
                is [{ Kind: DeclarationKind.ClassParameter } parameter, ..]
            && db.PartOf(parameter) < context.Arguments.Count)
            return [parameter.In(context.AsType)];
        for (var type = EnclosingType; type is not null; type = type.Entity.Owner as NamedType)
        {
            if (db.LookupMember(type.Entity, name) is { Count: > 0 } members)
                return members;
        }
        return FindOutsideClasses(name);
    }

    /// <summary>The functions that <c>x.f( a )</c> may mean as <c>f( x, a )</c>.</summary>
    public Seq<Entity> FindFreeFunctions(string name)
    {
        var nearest = FindOutsideClasses(name);
        var functions = FreeFunctionsAmong(nearest);
        if (functions.Count > 0 || nearest.Count == 0)
            return functions;

        // What is no function hides none.
        var module = binder.Context.Declaration.Module;
        foreach (var imports in InnerImports().Append(binder.Db.ImportsOf(module.In(null))))
        {
            if (FreeFunctionsAmong(binder.Db.LookupInImports(imports, name, module)) is { Count: > 0 } imported)
                return imported;
        }
        return FreeFunctionsAmong(Lookups.InPrelude(name, module));
    }

    /// <summary>A member of the same name does not hide a decorator, since what it decorates often has that name.</summary>
    public Seq<Entity> FindDecorators(string name) =>
        [
            .. Expand(Find(name))
                .Concat(Expand(FindOutsideClasses(name)))
                .Where(entity => entity.Kind == DeclarationKind.Decorator)
                .Distinct(),
        ];

    /// <summary>The imports that the code sees, one list for each scope, innermost first, but for the module's own.</summary>
    public IEnumerable<IEnumerable<Import>> InnerImports()
    {
        foreach (var scope in binder.Scope.Imports.GroupBy(import => import.Depth).Reverse())
            yield return scope;
        for (var type = EnclosingType; type is not null; type = type.Entity.Owner as NamedType)
        {
            if (type.Declaration.Has(Modifiers.MayImport))
                yield return binder.Db.ImportsOf(type.Entity);
        }
    }

    public BoundModule? FindModulePath(string path, int at)
    {
        var module = binder.Context.Declaration.Module;
        BoundModule? prefix = null;
        foreach (
            var import in InnerImports().SelectMany(scope => scope).Concat(binder.Db.ImportsOf(module.In(null))).Append(new Import(module)))
        {
            var visibleAs = import.Alias ?? import.Module.Name;
            if (visibleAs == path && binder.Db.IsTaken(import))
                return new BoundModule(at, path, import.Module);
            if (visibleAs.StartsWith(path + ".", StringComparison.Ordinal) && binder.Db.IsTaken(import))
                prefix = new BoundModule(at, path, null);
        }
        return prefix;
    }

    /// <summary>Replaces aliases by what they name, and keeps the entities of the first one's kind.</summary>
    public Seq<Entity> Expand(Seq<Entity> entities)
    {
        var db = binder.Db;
        if (entities.FindIndex(static entity => entity.Kind != DeclarationKind.Function) < 0)
            return entities;
        Seq<Entity> Targets(Entity entity) =>
            entity.Kind == DeclarationKind.Alias && db.TargetOfAlias(entity) is { Entities.Count: > 0 } target ? target.Entities : [entity];
        var all = entities.SelectMany(Targets).Distinct().ToList();
        return [.. all.Where(entity => entity.Kind == all[0].Kind)];
    }

    private Seq<Entity> FindOutsideClasses(string name)
    {
        var module = binder.Context.Declaration.Module;
        var found = binder.Db.LookupInModuleScope(module, name);
        return found.IsOwn || (binder.Scope.Imports.Count == 0 && !MayImport())
            ? found.Entities
            : FindInInnerImports(name, module, found.Entities);
    }

    private Seq<Entity> FindInInnerImports(string name, Declaration module, Seq<Entity> otherwise)
    {
        foreach (var imports in InnerImports())
        {
            var imported = binder.Db.LookupInImports(imports, name, module);
            if (imported.Count > 0 && (otherwise.Count == 0 || imported.Any(entity => Lookups.IsVisible(entity, module))))
                return imported;
        }
        return otherwise;
    }

    private Seq<Entity> FreeFunctionsAmong(Seq<Entity> entities) =>
        [.. Expand(entities).Where(entity => entity.Kind == DeclarationKind.Function && !entity.HasThis)];

    private bool MayImport()
    {
        var declaration = binder.Context.Declaration.Parent;
        while (declaration is not null && !declaration.Has(Modifiers.MayImport))
            declaration = declaration.Parent;
        return declaration is not null;
    }
}
