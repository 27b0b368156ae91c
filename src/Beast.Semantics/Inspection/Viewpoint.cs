namespace Beast.Semantics.Inspection;

/// <summary>Which of a node's many bindings a model answers for; by default the first.</summary>
/// <param name="Instance">An instance of a generic function or class.</param>
/// <param name="Rounds">For an unrolled loop, one round.</param>
internal sealed record Viewpoint(Entity? Instance, ImmutableDictionary<SyntaxNode, int> Rounds)
{
    public static readonly Viewpoint First = new(null, ImmutableDictionary<SyntaxNode, int>.Empty);

    /// <summary>Leaves all generics without arguments.</summary>
    public static readonly Viewpoint NoInstance = First with { IsAbstract = true };

    public bool IsAbstract { get; private init; }
}
