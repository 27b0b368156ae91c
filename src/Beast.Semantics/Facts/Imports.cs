namespace Beast.Semantics.Facts;

internal static class Imports
{
    private static readonly Query<Entity, Seq<Import>> Visible = new(QueryKind.Imports, Collect, []);

    /// <summary>The modules that a module or class imports, with those that they pass on.</summary>
    public static Seq<Import> ImportsOf(this QueryContext db, Entity container) => Visible.Get(db, container);

    /// <summary>The module that an import names, or null if there is none.</summary>
    public static Declaration? TargetOf(this QueryContext db, ImportDeclarationSyntax import) => SourceModule.NameOf(import.Name) is { } name ? db.FindModule(name) : null;

    /// <summary>What the imports make visible, following global imports through any cycle.</summary>
    public static Seq<Import> Expand(this QueryContext db, IEnumerable<ImportDeclarationSyntax> imports, int depth = 0)
    {
        List<Import> found = [];
        HashSet<Import> seen = [];
        void Add(ImportDeclarationSyntax import)
        {
            if (db.TargetOf(import) is { } module && new Import(module, import.Alias?.Identifier.Text, depth) is var entry && seen.Add(entry))
                found.Add(entry);
        }

        foreach (var import in imports)
            Add(import);
        for (var i = 0; i < found.Count; i++)
        {
            foreach (var passedOn in found[i].Alias is null ? db.ImportSyntax(found[i].Module.In(null), globalOnly: true) : [])
                Add(passedOn);
        }
        return [.. found];
    }

    private static Seq<Import> Collect(QueryContext db, Entity container) => db.Expand(db.ImportSyntax(container, globalOnly: false));

    private static IEnumerable<ImportDeclarationSyntax> ImportSyntax(this QueryContext db, Entity container, bool globalOnly) =>
        db.OutlineOf(container.Declaration).Named(container.Declaration, OutlineBuilder.ImportName)
            .Where(import => (!globalOnly || import.Has(Modifiers.Global)) && db.IsImportTaken(import, container))
            .Select(import => db.SyntaxOf(import)).OfType<ImportDeclarationSyntax>();

    private static bool IsImportTaken(this QueryContext db, Declaration import, Entity container) =>
        import.Group is null || db.IsTaken(import.Group, container.Kind == DeclarationKind.Module ? null : container.AsType);
}
