namespace Beast.Semantics.Model;

/// <summary>Something that is known by its structure alone: a declaration, an entity or a type. It holds no lazy facts.</summary>
internal abstract class Id(int hash) : IrName, IQueryKey
{
    private const int MaxDisplayLength = 240;

    private string? _displayName;
    private string? _key;
    private object? _twins;

    public abstract Declaration? Origin { get; }

    public abstract bool IsInstance { get; }

    public override string ModuleName => Origin?.Module.Name ?? StandardLibrary.Prelude;

    public override bool IsLibrary => Origin?.IsLibrary ?? true;

    public sealed override string DisplayName => _displayName ??= Shorten(Guarded(static id => id.Describe()));

    public sealed override string Key =>
        _key ??= Guarded(static id => id.Spell()) is var text && text.Length > MaxDisplayLength ? Hashing.Digest(text) : text;

    public static bool operator ==(Id? left, Id? right) => ReferenceEquals(left, right) || (left is not null && left.Equals(right));

    public static bool operator !=(Id? left, Id? right) => !(left == right);

    public sealed override bool Equals(object? obj) =>
        ReferenceEquals(this, obj) || (obj is Id other && other.GetHashCode() == hash && IsTwinOf(other));

    public sealed override int GetHashCode() => hash;

    protected abstract bool HasStructureOf(Id other);

    protected abstract string Describe();

    /// <summary>Spells out all that <see cref="HasStructureOf"/> tells apart within one compilation.</summary>
    protected abstract string Spell();

    /// <summary>
    /// Ids that were found equal share a token, since an id may name another many times over and comparing each anew would never end.
    /// </summary>
    private bool IsTwinOf(Id other)
    {
        if (_twins is not null && _twins == other._twins)
            return true;
        if (!(StackGuard.IsLow ? StackGuard.Continue((id: this, other), static s => s.id.HasStructureOf(s.other)) : HasStructureOf(other)))
            return false;
        if (IsInstance)
            _twins = other._twins = other._twins ?? _twins ?? new object();
        return true;
    }

    private string Guarded(Func<Id, string> work) => StackGuard.IsLow ? StackGuard.Continue(this, work) : work(this);

    private static string Shorten(string text) => text.Length > MaxDisplayLength ? text[..MaxDisplayLength] + "…" : text;
}
