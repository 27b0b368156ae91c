namespace Beast.Semantics.Facts;

/// <summary>What the decorators of a declaration and of its groups say beyond their names.</summary>
internal sealed record Decorations(Seq<Entity> Applied, Seq<Declaration> Friends, string? ExternName = null)
{
    public static readonly Decorations None = new([], []);

    /// <summary>Whether one of them is faulty, so that nothing can be said about those that seem to be missing.</summary>
    public bool IsFaulty { get; init; }
}

internal static class DecorationFacts
{
    public static Decorations DecorationsOf(this QueryContext db, Entity entity) =>
        entity.Role switch
        {
            Role.Declared => DecoratorChecker.Query.Get(db, entity.Kind == DeclarationKind.Class ? entity : entity.WithoutArguments()),
            Role.Parameter when entity.Target!.Role == Role.Declared => DecoratorChecker.Query.Get(db, entity),
            Role.Local => new([.. entity.Arguments.Select(applied => (Entity)((Handle)applied.Value!).Target)], []),
            _ => Decorations.None,
        };
}
