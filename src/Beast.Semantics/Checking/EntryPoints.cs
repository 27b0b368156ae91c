namespace Beast.Semantics.Checking;

internal static class EntryPoints
{
    /// <summary>The <c>main</c> of the entry module, else of the file that was given, else of the only module that has one.</summary>
    public static Entity? Find(QueryContext db, out Problem? problem)
    {
        var options = db.Options;
        Seq<Entity> MainsOf(Declaration? module) =>
            module is null ? [] : [.. db.LookupMember(module.In(null), "main").Where(main => main.Kind == DeclarationKind.Function)];
        var given = db.Snapshot.Modules.Given;
        var mains = MainsOf(
            options.EntryModule is { } entry
                ? db.FindModule(entry)
                : given.FirstOrDefault(module => module.Tree.FilePath == options.PreferredEntryPath)?.Declaration);
        if (mains.Count == 0 && options.EntryModule is null)
            mains = [.. given.SelectMany(module => MainsOf(module.Declaration))];

        var modules = mains.Select(main => main.ModuleName).Distinct().Order(StringComparer.Ordinal).ToList();
        var fitting = mains.Where(main => Fits(db, main)).ToList();
        problem = (modules.Count, fitting.Count) switch
        {
            (0, _) => Missing(
                options.EntryModule is null
                    ? "The program has no 'Void main()' or 'Int main()'"
                    : $"The entry module '{options.EntryModule}' has no 'main', or does not exist"),
            ( > 1, _) => Missing(
                $"Several modules have a 'main' ({string.Join(", ", modules.Take(5))}{(modules.Count > 5 ? ", …" : "")}); "
                + "name one as 'entryModule' in beast.json"),
            (_, 0) => Missing("'main' must be 'Void main()' or 'Int main()', optionally with 'String[] args'") with
            {
                Site = mains[0].Declaration.Site,
            },
            (_, > 1) => new Problem(
                Descriptors.AmbiguousResolution,
                fitting[1].Declaration.Site,
                "The module has two functions 'main' that could start the program"),
            _ => null,
        };
        return problem is null && options.OutputKind == OutputKind.Program ? fitting[0] : null;
    }

    private static Problem Missing(string message) => new(Descriptors.MissingEntryPoint, default, message);

    private static bool Fits(QueryContext db, Entity main)
    {
        if (main.Declaration.GenericCount > 0 || main.Has(Modifiers.Ctime | Modifiers.Extern))
            return false;
        var (signature, result) = (db.SignatureOf(main), db.ResultOf(main));
        return signature.IsFaulty
            || result.IsError
            || ((result.IsVoid || result == PrimitiveType.Int32)
                && (signature.Parameters is []
                    || (signature.Parameters is [{ Kind: ParameterKind.Plain } only]
                        && only.Type.Referent == Library.Instance(LibraryClass.List, Library.String))));
    }
}
