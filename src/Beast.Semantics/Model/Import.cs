namespace Beast.Semantics.Model;

/// <summary>A module that a scope can see; with an alias, by that name only.</summary>
internal sealed record Import(Declaration Module, string? Alias = null, int Depth = 0)
{
    /// <summary>The imports on the way to it that may stand in a branch which is not taken.</summary>
    public Seq<Entity> Guards { get; init; } = [];
}
