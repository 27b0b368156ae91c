namespace Beast.Semantics.Checking;

/// <summary>
/// What a walk found at each of its steps. After an edit within bodies, the next walk takes over the steps that the edit cannot have
/// changed.
/// </summary>
internal sealed record CheckRecord(List<ModuleState> Modules, int GivenCount, List<EntityFindings?> Steps);

/// <summary>Finds the steps of an earlier walk that still hold. The walks mostly go in step, so it looks at the next one first.</summary>
internal sealed class KnownSteps(List<EntityFindings?> steps, BodyEdits? edits)
{
    private const int LookAhead = 64;

    private Dictionary<Entity, int>? _positions;
    private int _next;

    public EntityFindings? Find(Entity entity)
    {
        if (edits is null || PositionOf(entity) is not (>= 0 and var position))
            return null;
        _next = position + 1;
        return steps[position]!.Bodies.IsAffectedBy(edits) ? null : steps[position];
    }

    private int PositionOf(Entity entity)
    {
        for (var i = _next; i < Math.Min(_next + LookAhead, steps.Count); i++)
        {
            if (steps[i]?.Entity == entity)
                return i;
        }
        // Only instances come and go with the bodies that use them; the declarations stay in order.
        _positions ??= steps
            .Index()
            .Where(step => step.Item is { Entity: { IsInstance: true } or { Role: not Role.Declared } })
            .ToDictionary(step => step.Item!.Entity, step => step.Index);
        return entity is { IsInstance: false, Role: Role.Declared }
            ? steps.FindIndex(step => step?.Entity == entity)
            : _positions.GetValueOrDefault(entity, -1);
    }
}
