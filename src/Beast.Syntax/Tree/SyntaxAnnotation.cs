namespace Beast.Syntax;

/// <summary>A mark on a node or token that stays on it while the tree around it is rewritten. Each instance is a different mark.</summary>
/// <param name="kind">A name by which to find such marks.</param>
/// <param name="data">Anything that should travel with the mark.</param>
public sealed class SyntaxAnnotation(string? kind = null, string? data = null)
{
    /// <summary>A name by which to find such marks.</summary>
    public string? Kind { get; } = kind;

    /// <summary>Anything that travels with the mark.</summary>
    public string? Data { get; } = data;
}
