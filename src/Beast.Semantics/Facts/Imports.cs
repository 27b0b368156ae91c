namespace Beast.Semantics.Facts;

/// <summary>
/// Which modules a scope can see. An import under <c>@ctime if</c> is listed with its conditions undecided, since deciding them
/// looks names up in that very scope.
/// </summary>
internal static class Imports
{
    private static readonly Query<Entity, Seq<Import>> Visible = new(
        QueryKind.Imports,
        static (db, container) => db.Expand(db.Declared(container)),
        []);

    /// <summary>The modules that a module or class imports, with those that they pass on.</summary>
    public static Seq<Import> ImportsOf(this QueryContext db, Entity container) => Visible.Get(db, container);

    /// <summary>What an import within a function makes visible.</summary>
    public static Seq<Import> ImportsOf(this QueryContext db, ImportDeclarationSyntax import, int depth) =>
        db.TargetOf(import) is { } module ? db.Expand([new Import(module, import.Alias?.Identifier.Text, depth)]) : [];

    /// <summary>The module that an import names, or null if there is none.</summary>
    public static Declaration? TargetOf(this QueryContext db, ImportDeclarationSyntax import) =>
        SourceModule.NameOf(import.Name) is { } name ? db.FindModule(name) : null;

    public static bool IsTaken(this QueryContext db, Import import) =>
        import.Guards.All(guard => db.IsTaken(guard.Declaration.Group, guard.Owner));

    /// <summary>Follows global imports through any cycle.</summary>
    private static Seq<Import> Expand(this QueryContext db, IEnumerable<Import> direct)
    {
        HashSet<Import> seen = [];
        var found = direct.Where(seen.Add).ToList();
        for (var i = 0; i < found.Count; i++)
        {
            var through = found[i];
            foreach (var passedOn in through.Alias is null ? db.Declared(through.Module.In(null), globalOnly: true) : [])
            {
                var unguarded = passedOn with { Depth = through.Depth, Guards = [] };
                var import = unguarded with { Guards = [.. through.Guards.Union(passedOn.Guards)] };
                if (!seen.Contains(unguarded) && seen.Add(import))
                    found.Add(import);
            }
        }
        return [.. found];
    }

    private static IEnumerable<Import> Declared(this QueryContext db, Entity container, bool globalOnly = false)
    {
        var owner = container.Kind == DeclarationKind.Module ? null : container.AsType;
        foreach (var import in db.OutlineOf(container.Declaration).Named(container.Declaration, OutlineBuilder.ImportName))
        {
            if ((!globalOnly || import.Has(Modifiers.Global))
                && db.SyntaxOf(import) is ImportDeclarationSyntax syntax
                && db.TargetOf(syntax) is { } module)
                yield return new Import(module, syntax.Alias?.Identifier.Text) { Guards = import.Group is null ? [] : [import.In(owner)] };
        }
    }
}
