namespace Beast.Semantics.Checking;

/// <summary>The rules about declarations that no other fact needs in order to be computed.</summary>
internal static class DeclarationChecks
{
    public static readonly Query<Entity, Verdict> Query = new(QueryKind.Validation, Check, Verdict.Faulty);

    public static bool AppliesTo(Entity entity) =>
        !entity.IsLibrary
        && entity.Kind switch
        {
            DeclarationKind.Module or DeclarationKind.Enum or DeclarationKind.Import or DeclarationKind.Conditional => true,
            DeclarationKind.Decorator => BuiltInDecorators.IsReserved(entity.Identifier),
            DeclarationKind.Class => !entity.AsType.IsTemplate,
            DeclarationKind.Function => entity.Arguments.Count == 0
                && (entity.Has(Modifiers.AnyVirtual | Modifiers.Final | Modifiers.Extern | Modifiers.Export)
                    || entity.Declaration.Parent!.Has(Modifiers.HasBases)
                    || (entity.Declaration.IsStatic && (entity.Has(Modifiers.Mutating) || entity.IsConstructor || entity.IsDestructor))),
            _ => false,
        };

    public static void CheckImport(Binder binder, ImportDeclarationSyntax import)
    {
        if (binder.Db.TargetOf(import) is { } module)
            binder.Findings.Add(new Use(module.In(null), binder.Site(import.Ordinal)));
        else if (SourceModule.NameOf(import.Name) is { } name)
            binder.Error(Descriptors.ModuleNotFound, import.Name.Ordinal, $"There is no module '{name}'; {AdviceOn(name)}");

        static string AdviceOn(string missing) => Spelling.Closest(missing, StandardLibrary.ModuleNames) is { } similar
            ? $"did you mean '{similar}'?"
            : $"it would be the file '{missing.Replace('.', '/')}.be' in a source or include directory";
    }

    private static Verdict Check(QueryContext db, Entity entity)
    {
        using var binder = new Binder(db, entity);
        switch (entity.Kind)
        {
            case DeclarationKind.Import when db.SyntaxOf(entity.Declaration) is ImportDeclarationSyntax import:
                CheckImport(binder, import);
                break;
            case DeclarationKind.Conditional when db.SyntaxOf(entity.Declaration) is ConditionalDeclarationSyntax conditional:
                // One with no decorator at all is a syntax error.
                if (conditional.Decorators.Count > 0 && BuiltInDecorators.Find(conditional.Decorators, Modifiers.Ctime) is null)
                    binder.Error(Descriptors.InvalidDeclaration, 0, "An 'if' among declarations must be '@ctime if'");
                break;
            case DeclarationKind.Decorator:
                binder.Error(Descriptors.InvalidDeclaration, 0, $"@{entity.Identifier} is built in, so this one could never be applied");
                break;
            case DeclarationKind.Function:
                new FunctionChecks(binder).Check();
                break;
            case DeclarationKind.Module or DeclarationKind.Class or DeclarationKind.Enum:
                CheckNames(db, entity);
                if (entity.Has(Modifiers.HasBases))
                    CheckBases(binder, entity.AsType);
                break;
        }
        return Verdict.Yes;
    }

    private static void CheckNames(QueryContext db, Entity container)
    {
        foreach (var member in db.MembersOf(container))
        {
            if (member.Declaration.Rank == 0 || member.Kind >= DeclarationKind.Import || member.Identifier.Length == 0)
                continue;
            var earlier = db.LookupMember(container, member.Identifier)[0];
            if (earlier == member
                || (IsFunction(db, earlier) && IsFunction(db, member) && member.Identifier != Names.Destructor)
                || (earlier.Kind == DeclarationKind.Decorator && member.Kind == earlier.Kind))
                continue;
            db.Findings.Add(
                new Problem(
                    Descriptors.DuplicateDeclaration,
                    member.Declaration.Site,
                    $"'{member.Identifier}' is declared in this scope already")
                {
                    Notes = [new Note("the earlier declaration is here", earlier.Declaration.Site)],
                });
        }
    }

    private static bool IsFunction(QueryContext db, Entity member) =>
        member.Kind == DeclarationKind.Function
        || (member.Kind == DeclarationKind.Alias && db.TargetOfAlias(member)?.Entities is [{ Kind: DeclarationKind.Function }, ..]);

    private static void CheckBases(Binder binder, NamedType type)
    {
        var db = binder.Db;
        foreach (var decorated in (db.SyntaxOf(type.Declaration) as ClassDeclarationSyntax)?.BaseList?.Types ?? default)
            new DecoratorChecker(binder).Check(decorated.Decorators, DecoratorTarget.Base);
        if (db.LayoutOf(type) is { IsFaulty: true } or { Bases.Count: < 2 })
            return;
        HashSet<NamedType> held = [];
        foreach (var step in db.BasesOf(type).Where(b => !b.IsVirtual))
        {
            var withFields = ObjectModel
                .Of(db, step.Type)
                .Parts.Select(part => part.Type)
                .Where(part => db.FieldsOf(part).Count > 0)
                .Distinct()
                .ToList();
            if (withFields.Find(held.Contains) is { } twice)
                binder.Error(
                    Descriptors.InvalidBase,
                    step.At,
                    $"'{type}' would hold the fields of '{twice}' twice; make all its occurrences but one @virtual");
            held.UnionWith(withFields);
        }
    }
}
