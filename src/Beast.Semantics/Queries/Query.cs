namespace Beast.Semantics.Queries;

/// <summary>A pure function of a key. Its values compare with <see cref="object.Equals(object?, object?)"/>.</summary>
internal abstract class Query(QueryKind kind, object? recovery)
{
    public const int KindCount = (int)QueryKind.Validation + 1;

    public QueryKind Kind { get; } = kind;

    /// <summary>The value that stands in when the query is part of a loop or nests too deep. It must keep its readers silent.</summary>
    public object? Recovery { get; } = recovery;

    /// <summary>An input reads the snapshot itself, so each snapshot computes it again.</summary>
    public bool IsInput => Kind <= QueryKind.Source;

    public bool CountsAsInstantiation =>
        Kind is QueryKind.Constant or QueryKind.VariableType or QueryKind.Alias or QueryKind.Signature or QueryKind.Constraint
            or QueryKind.Result or QueryKind.Bases or QueryKind.Layout or QueryKind.Body or QueryKind.Condition;

    public abstract object? Compute(QueryContext db, IQueryKey key);
}

internal sealed class Query<TKey, TValue>(QueryKind kind, Func<QueryContext, TKey, TValue> compute, TValue recovery) : Query(kind, recovery)
    where TKey : class, IQueryKey
    where TValue : class?
{
    public TValue Get(QueryContext db, TKey key) => (TValue)db.Fetch(this, key).Value!;

    public override object? Compute(QueryContext db, IQueryKey key) => compute(db, (TKey)key);
}
