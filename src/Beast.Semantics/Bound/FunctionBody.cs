namespace Beast.Semantics.Bound;

/// <summary>A bound function. Its parameters begin with <c>this</c>, if it has one.</summary>
internal sealed class FunctionBody(Seq<Local> parameters, BoundBlock block, Seq<StaticLocal> statics, bool isFaulty)
{
    private static readonly BoundBlock Nothing = new(0, []);

    public Seq<Local> Parameters { get; } = parameters;

    public BoundBlock Block { get; } = block;

    public Seq<StaticLocal> Statics { get; } = statics;

    public bool IsFaulty { get; } = isFaulty;

    /// <summary>Whether binding it again costs little, because no compile-time code ran and it declares no statics.</summary>
    public bool IsCheap { get; init; }

    /// <summary>
    /// What is kept of a sound body whose code is bound again if it is ever lowered. Most are only checked, and their code would be most of
    /// the memory.
    /// </summary>
    public bool IsDropped { get; private init; }

    public static FunctionBody Dropped() => new([], Nothing, [], isFaulty: false) { IsDropped = true };
}
