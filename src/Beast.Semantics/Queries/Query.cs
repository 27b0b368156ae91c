namespace Beast.Semantics.Queries;

/// <summary>The lazy facts. Of two queries in a loop that belong to one declaration, the earlier here reports it.</summary>
internal enum QueryKind
{
    Module,
    Outline,
    Source,
    Constant,
    VariableType,
    Alias,
    Condition,
    Signature,
    Constraint,
    Result,
    Bases,
    Fields,
    Layout,
    Enum,
    Body,
    Code,
    Imports,
    ModuleLookup,
    MemberLookup,
    Members,
    Constructors,
    Copyable,
    VirtualSlots,
    VirtualTables,
    Decorators,
    InitializationOrder,
    Effects,
    Validation,
}

/// <summary>What a query is asked about. Keys compare by structure.</summary>
internal interface IQueryKey
{
    /// <summary>The declaration that the fact belongs to, which orders the members of a loop.</summary>
    Declaration? Origin { get; }

    /// <summary>Whether compile-time arguments are part of it, so that there may be endlessly many like it.</summary>
    bool IsInstance { get; }
}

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

/// <summary>A name asked for in a scope, or with no scope, the name of a module.</summary>
internal sealed record NameKey(IQueryKey? Scope, string Name) : IQueryKey
{
    public Declaration? Origin => Scope?.Origin;

    public bool IsInstance => Scope is { IsInstance: true };
}

/// <summary>The answer to a question that can be faulty, in which case whoever asked says nothing more.</summary>
internal sealed class Verdict
{
    public static readonly Verdict Yes = new(), No = new(), Faulty = new();

    private Verdict()
    {
    }

    public static Verdict Of(bool holds) => holds ? Yes : No;
}
