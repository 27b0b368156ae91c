namespace Beast.Semantics.Facts;

/// <summary>What the decorators of a declaration and of its groups say beyond their names.</summary>
internal sealed record Decorations(Seq<Entity> Applied, Seq<Declaration> Friends, string? ExternName = null)
{
    public static readonly Decorations None = new([], []);
}

internal static class DecorationFacts
{
    public static Decorations DecorationsOf(this QueryContext db, Entity entity) =>
        entity.Role switch
        {
            Role.Declared => DecoratorChecker.Query.Get(db, entity.Kind == DeclarationKind.Class ? entity : entity.WithoutArguments()),
            Role.Parameter when entity.Target!.Role == Role.Declared => DecoratorChecker.Query.Get(db, entity),
            _ => Decorations.None,
        };
}
