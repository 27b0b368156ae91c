namespace Beast.Semantics.Checking;

/// <summary>An entity that the walk reached, and the use that led to it first.</summary>
internal sealed record Visit(Entity Entity, Visit? From, IrSite Site, int InstanceDepth)
{
    /// <summary>The first instance on the way here.</summary>
    public Visit Outermost => From is { Entity.IsInstance: true } ? field ??= From.Outermost : this;
}

/// <summary>
/// Walks from the declarations to all that they use, level by level and in a fixed order, so that neither the
/// diagnostics nor the list of instances depend on what was asked before, or on how many threads answered.
/// </summary>
internal sealed class ProgramCheck
{
    private readonly QueryContext _db;
    private readonly HashSet<Entity> _seen = [];
    private readonly List<EntityFindings?> _steps = [];
    private readonly HashSet<Entity> _runaways = [];
    private int _instanceCount;

    /// <param name="db">The snapshot.</param>
    /// <param name="earlier">The record of a walk over an earlier snapshot with the same options.</param>
    /// <param name="roots">Where to start, if not at the given modules.</param>
    public ProgramCheck(QueryContext db, CheckRecord? earlier = null, IEnumerable<Entity>? roots = null)
    {
        _db = db;
        var edits = earlier is null
            ? null
            : BodyEdits.Since(earlier.Modules, earlier.GivenCount, db.Snapshot.Modules, db.CancellationToken);
        if (edits is null)
            db.Snapshot.Memos.NoteFullWalk();
        _seen.EnsureCapacity(earlier?.Steps.Count ?? 0);
        var known = new KnownSteps(edits is null ? [] : earlier!.Steps, edits);
        List<Visit> level =
        [
            .. (
                roots
                ?? db.Snapshot.Modules.Given.Select(module => module.Declaration)
                    .OrderBy(module => module.Key, StringComparer.Ordinal)
                    .Select(module => module.In(null)))
                .Where(_seen.Add)
                .Select(root => new Visit(root, null, default, 0)),
        ];
        while (level.Count > 0)
        {
            var (results, next) = (InspectAll(level, known), new List<Visit>());
            for (var i = 0; i < results.Length; i++)
            {
                _steps.Add(results[i] as EntityFindings);
                Gather(level[i], results[i], next);
            }
            level = next;
        }
        Statics = [.. Statics.Order(Comparer<Entity>.Create(CompareSourceOrder))];
        Modules.Sort((a, b) => string.CompareOrdinal(a.Declaration.Key, b.Declaration.Key));
        EntryPoint = EntryPoints.Find(db, out var problem);
        if (problem is not null && db.Options.OutputKind == OutputKind.Program)
            Problems.Add((problem, null));
        Problems.AddRange(ExportClashes().Select(clash => (clash, (Visit?)null)));
        Record = new CheckRecord(db.Snapshot.Modules.States(), db.Snapshot.Modules.Given.Count, _steps);
    }

    public CheckRecord Record { get; }

    public List<(Problem Problem, Visit? Within)> Problems { get; } = [];

    /// <summary>The user's modules, also those that were loaded because they are imported.</summary>
    public List<SourceModule> Modules { get; } = [];

    public List<Entity> Instances { get; } = [];

    public List<Entity> Statics { get; } = [];

    public List<Entity> Exports { get; } = [];

    public Entity? EntryPoint { get; }

    private object[] InspectAll(List<Visit> level, KnownSteps known)
    {
        var results = new object[level.Count];
        List<Visit> unknown = [];
        var bodiesReused = 0;
        for (var i = 0; i < results.Length; i++)
        {
            if (known.Find(level[i].Entity) is { } step)
                (results[i], bodiesReused) = (step, bodiesReused + (step.HasBody ? 1 : 0));
            else
                unknown.Add(level[i]);
        }
        _db.Snapshot.Memos.CountReused(QueryKind.Body, bodiesReused);
        var (inspected, next) = (Workers.Map(_db, unknown, Inspect), 0);
        for (var i = 0; i < results.Length; i++)
            results[i] ??= inspected[next++];
        return results;
    }

    /// <summary>A failure of the compiler's own in one entity becomes a diagnostic, and the rest is still checked.</summary>
    private static object Inspect(QueryContext db, Visit visit)
    {
        try
        {
            return EntityFindings.Of(db, visit.Entity);
        }
        catch (Exception exception)
            when (exception is not (OperationCanceledException or OutOfMemoryException) && !db.Snapshot.Modules.CameFromResolver(exception))
        {
            db.Reset();
            return InternalErrors.Of(visit.Entity, exception);
        }
    }

    private void Gather(Visit visit, object result, List<Visit> next)
    {
        var entity = visit.Entity;
        if (result is not EntityFindings found)
        {
            Problems.Add(((Problem)result, visit));
            return;
        }
        if (entity is { Kind: DeclarationKind.Module, IsLibrary: false }
            && _db.Snapshot.Modules.Get(entity.Declaration, _db.CancellationToken) is { } module)
            Modules.Add(module);
        if (entity is { Role: Role.Declared, Kind: DeclarationKind.Function, IsInstance: false, Owner: null }
            && entity.Has(Modifiers.Export)
            && entity.Declaration.GenericCount == 0)
            Exports.Add(entity);
        if (found.Statics.Count > 0)
            Statics.AddRange(found.Statics);

        // What lies beyond a limit would only meet the same limit again.
        if (_runaways.Count > 0 && _runaways.Contains(visit.Outermost.Entity))
            return;
        var findings = found.Findings ?? (IReadOnlyList<Finding>)[];
        if (entity.IsInstance && findings.Any(static finding => finding is Problem problem && problem.Descriptor == Descriptors.CtimeLimit))
        {
            _runaways.Add(visit.Outermost.Entity);
            foreach (var problem in findings.OfType<Problem>())
                Problems.Add((problem, visit));
            return;
        }
        foreach (var member in found.Members)
        {
            if (_seen.Add(member))
                next.Add(Reach(member, entity.IsInstance ? visit.From : null, visit.Site, visit.InstanceDepth));
        }
        foreach (var finding in findings)
        {
            if (finding is Problem problem)
                Problems.Add((problem, visit));
            else if (finding is Use use && _seen.Add(use.Instance) && Admits(use, visit))
                next.Add(Reach(use.Instance, visit, use.Site, DepthOf(use, visit)));
        }
    }

    private Visit Reach(Entity entity, Visit? from, IrSite site, int depth)
    {
        if (entity.IsInstance)
            Instances.Add(entity);
        return new Visit(entity, from, site, depth);
    }

    private static int DepthOf(Use use, Visit user) =>
        !use.Instance.IsInstance ? 0 : user.InstanceDepth + (use.Instance.Role is Role.Declared or Role.Lambda ? 1 : 0);

    private bool Admits(Use use, Visit user)
    {
        if (DepthOf(use, user) > _db.Options.MaxInstantiationDepth)
        {
            if (_runaways.Add(user.Outermost.Entity))
                Problems.Add((InstantiationLimits.TooDeep(use.Site, use.Instance, _db.Options), user));
            return false;
        }
        if (use.Instance.Arguments.Count == 0 || ++_instanceCount <= _db.Options.MaxInstances)
            return _instanceCount <= _db.Options.MaxInstances;
        if (_instanceCount == _db.Options.MaxInstances + 1)
            Problems.Add((InstantiationLimits.TooMany(use.Site, _db.Options), user));
        return false;
    }

    private IEnumerable<Problem> ExportClashes() =>
        from namesakes in Exports.Order(Comparer<Entity>.Create(CompareSourceOrder)).GroupBy(export => export.Identifier)
        from later in namesakes.Skip(1)
        select new Problem(
            Descriptors.DuplicateDeclaration,
            later.Declaration.Site,
            $"C has neither overloads nor modules, and another '{later.Identifier}' is exported already")
        {
            Notes = [new Note("the other one is here", namesakes.First().Declaration.Site)],
        };

    private int CompareSourceOrder(Entity a, Entity b) =>
        _db.CompareSourceOrder(a.Declaration, b.Declaration) is not 0 and var order ? order : a.Index - b.Index;
}
