namespace Beast.Semantics.Queries;

/// <summary>
/// Which function bodies a fact depends on, however indirectly: none, one, or several. After an edit that changed only
/// bodies, this tells at once that most facts still hold, without following what they read.
/// </summary>
internal readonly struct BodyDependence(Declaration? only)
{
    public static readonly BodyDependence Several = new(Declaration.BuiltIn);

    private readonly Declaration? _only = only;

    public BodyDependence With(BodyDependence other) =>
        other._only is null || other._only == _only ? this
        : _only is null ? other
        : Several;

    public bool IsSameAs(BodyDependence other) => _only == other._only;

    public bool IsAffectedBy(BodyEdits edits) =>
        _only is not null && edits.Any && (ReferenceEquals(_only, Several._only) || edits.Touch(_only));
}
