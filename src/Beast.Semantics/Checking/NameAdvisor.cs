namespace Beast.Semantics.Checking;

/// <summary>Adds to an unknown name the import that would bring it, or else the nearest name that is in sight.</summary>
internal readonly struct NameAdvisor(QueryContext db)
{
    public Problem Advise(Problem problem, NameAdvice advice)
    {
        if (advice.Container?.Kind != DeclarationKind.Module && advice.Prefix == "" && FindModule(advice) is { } module)
            return problem with
            {
                Message = $"{problem.Message}; it is in a module that is not imported here, so add 'import {module};'",
                Repair = new($"Import {module}", RepairKind.AddImport, problem.Site, module),
            };
        var visible = advice.Container is { } container ? NamesIn(container) : NamesAround(advice);
        return Spelling.Closest(advice.Name, visible.Where(name => name != advice.Name).Distinct()) is { } similar
            ? problem with
            {
                Message = $"{problem.Message}; did you mean '{advice.Prefix}{similar}'?",
                Repair = new($"Write '{advice.Prefix}{similar}'", RepairKind.Replace, problem.Site, advice.Prefix + similar),
            }
            : problem;
    }

    private string? FindModule(NameAdvice advice)
    {
        var (context, from) = (db, advice.Context.Declaration);
        var library = StandardLibrary
            .ModuleNames.Where(name => name.Count(c => c == '.') == 1 && name != StandardLibrary.Prelude)
            .Select(name => StandardLibrary.Find(name)!.Declaration);
        return db
            .Snapshot.Modules.Given.Select(module => module.Declaration)
            .OrderBy(module => module.Key, StringComparer.Ordinal)
            .Concat(library)
            .FirstOrDefault(module =>
                module != from.Module
                && context
                    .LookupInImports(Exported(context, module), advice.Name, from)
                    .Any(found => Lookups.IsVisible(found, from) && (advice.Container is null || found.Kind == DeclarationKind.Function)))
            ?.Name;
    }

    /// <summary>A module of the library may be written in several, which it passes on.</summary>
    private static IEnumerable<Import> Exported(QueryContext db, Declaration module) =>
        module.IsLibrary
            ? db.ImportsOf(module.In(null))
                .Where(import => import.Module.Name.StartsWith(module.Name + ".", StringComparison.Ordinal))
                .Append(new Import(module))
            : [new Import(module)];

    private IEnumerable<string> NamesAround(NameAdvice advice)
    {
        var (advisor, module) = (this, advice.Context.Declaration.Module.In(null));
        List<Entity> scopes = [];
        for (var type = advice.Context.Owner as NamedType; type is not null; type = type.Entity.Owner as NamedType)
            scopes.Add(type.Entity);
        scopes.AddRange([
            module,
            .. db.ImportsOf(module).Where(import => import.Alias is null).Where(db.IsTaken).Select(import => import.Module.In(null)),
            .. Library.PreludeModules.Select(part => part.In(null)),
        ]);
        return advice.Locals.Concat(scopes.SelectMany(advisor.NamesIn)).Concat(BuiltInNames.All);
    }

    private IEnumerable<string> NamesIn(Entity container) => db
        .WrittenMembersOf(container)
        .Where(member => member.Kind < DeclarationKind.Import && !(member.IsLibrary && member.Has(Modifiers.Restricted)))
        .Select(member => member.Name);
}
