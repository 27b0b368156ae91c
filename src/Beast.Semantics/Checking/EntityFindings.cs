namespace Beast.Semantics.Checking;

/// <summary>What checking one entity found, and what it holds that must be checked too.</summary>
internal sealed class EntityFindings(Entity entity)
{
    private const Modifiers AnyDecorator = (Modifiers)((long)Modifiers.Mutating - 1);

    /// <summary>Set only while checking, so that the findings do not hold their snapshot.</summary>
    private QueryContext _db = null!;

    public Entity Entity => entity;

    public BodyDependence Bodies { get; private set; }

    public bool HasBody { get; private set; }

    public List<Finding>? Findings { get; private set; }

    public Seq<Entity> Members { get; private set; } = [];

    /// <summary>The run-time static variables that it is or declares.</summary>
    public Seq<Entity> Statics { get; private set; } = [];

    public static EntityFindings Of(QueryContext db, Entity entity)
    {
        db.Observed = default;
        var result = new EntityFindings(entity) { _db = db };
        result.Check();
        (result.Bodies, result._db) = (db.Observed, null!);
        return result;
    }

    /// <summary>Whether the findings hold no error, nor do the instances that they use, however indirectly.</summary>
    public static bool AreClean(QueryContext db, Finding[] findings, Entity asker, out Problem? error)
    {
        error = null;
        HashSet<Entity> seen = [asker];
        var pending = new Queue<Finding>(findings);
        while (pending.TryDequeue(out var finding) && seen.Count <= db.Options.MaxInstances)
        {
            if (finding is Problem { IsError: true } problem)
            {
                error = problem;
                return false;
            }
            if (finding is Use { Instance: { Kind: DeclarationKind.Function } or { Role: not Role.Declared } } use
                && seen.Add(use.Instance))
                Of(db, use.Instance).Findings?.ForEach(pending.Enqueue);
        }
        return pending.Count == 0;
    }

    private object? Include(Query query, IQueryKey key)
    {
        var memo = _db.Fetch(query, key);
        HasBody |= query.Kind == QueryKind.Body;
        if (memo.Findings.Length > 0)
            (Findings ??= []).AddRange(memo.Findings);
        return memo.Value;
    }

    private void Check()
    {
        if (entity.Role != Role.Declared)
        {
            CheckFunction();
            return;
        }
        if (entity.Has(AnyDecorator) && !entity.IsLibrary && (entity.Arguments.Count == 0 || entity.Kind == DeclarationKind.Class))
            Include(DecoratorChecker.Query, entity);
        if (DeclarationChecks.AppliesTo(entity))
            Include(DeclarationChecks.Query, entity);
        switch (entity.Kind)
        {
            case DeclarationKind.Function:
                CheckFunction();
                break;
            case DeclarationKind.Variable:
                CheckVariable();
                break;
            case DeclarationKind.Class:
                CheckClass();
                break;
            case DeclarationKind.Enum:
                Include(Enums.Query, entity.AsType);
                Members = OwnMembers();
                break;
            case DeclarationKind.Module:
                Members = entity.IsLibrary && !_db.Options.ChecksLibrary ? [] : _db.MembersOf(entity);
                break;
            case DeclarationKind.EnumSet:
                Include(Variables.Constant, entity);
                break;
            case DeclarationKind.Alias:
                Include(Variables.Alias, entity);
                break;
            case DeclarationKind.Decorator:
                Include(Functions.Signatures, entity);
                break;
            case DeclarationKind.Conditional:
                Include(Lookups.Condition, entity);
                break;
        }
    }

    private void CheckFunction()
    {
        if (entity.Role is Role.VirtualThunk or Role.Abstract)
        {
            Members = [entity.Target!];
            return;
        }
        var signature = (Signature)Include(Functions.Signatures, entity)!;
        if (signature.Next is not null || (signature.IsFaulty && entity.Arguments.Count > 0))
            return;
        if (entity.Role == Role.Declared && entity.Has(Modifiers.Constrained) && Include(Functions.Constraint, entity) != Verdict.Yes)
            return;
        if (entity.Role is Role.Declared or Role.Lambda)
            Include(Functions.Result, entity);
        if (Include(Functions.Body, entity) is FunctionBody { Statics.Count: > 0 } body)
            Statics = [.. body.Statics.Select(local => local.Variable)];
        if (entity.Role == Role.Declared && !entity.IsLibrary && entity.Has(Modifiers.Pure | Modifiers.Override))
            Include(Purity.Query, entity);
        if (entity is { Role: Role.Declared, IsInstance: false }
            && signature.Parameters.FindIndex(static parameter => parameter.HasDefault) is >= 0 and var first
            && !signature.IsFaulty)
            Members = [entity.Derive(Role.Defaults, signature.Parameters[..first].Count(parameter => parameter.IsRuntime))];
    }

    private void CheckVariable()
    {
        var shape = (VariableShape)Include(Variables.Shape, entity)!;
        if (shape.IsCtime)
            Include(Variables.Constant, entity);
        else if (entity.Declaration.IsStatic && !shape.Type.IsError)
            CheckStatic();
        else if (entity.Has(Modifiers.HasInitializer) && !entity.IsInstance)
            Include(Functions.Body, entity.Initializer());
    }

    private void CheckStatic()
    {
        Include(Functions.Body, entity.Initializer());
        Include(Variables.Order, entity);
        Statics = entity.IsLibrary ? [] : [entity];
    }

    private void CheckClass()
    {
        var type = entity.AsType;
        if (entity.Declaration.GenericCount > 0 && Include(Functions.Signatures, entity) is not Signature { Next: null, IsFaulty: false })
            return;
        if (entity.Has(Modifiers.Constrained) && Include(Functions.Constraint, entity) != Verdict.Yes)
            return;
        if (entity.Has(Modifiers.HasBases))
            Include(Classes.Bases, type);
        var layout = (Layout)Include(Layouts.Query, type)!;
        if (entity.Has(Modifiers.Singleton))
            CheckStatic();
        Members =
            entity.IsLibrary && entity.IsInstance && !layout.IsFaulty
                ? layout.IsPolymorphic
                    ? _db.VirtualFunctionsOf(type)
                    : []
                : OwnMembers();
    }

    /// <summary>In an instance, a member that needs a use to matter is checked only when it has one.</summary>
    private Seq<Entity> OwnMembers() => entity.IsInstance ? [.. _db.MembersOf(entity).Where(MattersUnused)] : _db.MembersOf(entity);

    private static bool MattersUnused(Entity member) =>
        member.Kind is not (DeclarationKind.Function or DeclarationKind.Class or DeclarationKind.Alias)
        || member.IsVirtual()
        || member.IsDestructor;
}
