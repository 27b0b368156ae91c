namespace Beast.Semantics.Queries;

/// <summary>What a query is asked about. Keys compare by structure.</summary>
internal interface IQueryKey
{
    /// <summary>The declaration that the fact belongs to, which orders the members of a loop.</summary>
    Declaration? Origin { get; }

    /// <summary>Whether compile-time arguments are part of it, so that there may be endlessly many like it.</summary>
    bool IsInstance { get; }
}

/// <summary>A name asked for in a scope, or with no scope, the name of a module.</summary>
internal sealed record NameKey(IQueryKey? Scope, string Name) : IQueryKey
{
    public Declaration? Origin => Scope?.Origin;

    public bool IsInstance => Scope is { IsInstance: true };
}
