namespace Beast.Semantics.Queries;

/// <summary>
/// Which function bodies a fact depends on, however indirectly: none, one, or several. After an edit that changed only
/// bodies, this tells at once that most facts still hold, without following what they read.
/// </summary>
internal readonly struct BodyDependence(Declaration? only)
{
    public static readonly BodyDependence Several = new(Declaration.BuiltIn);

    private readonly Declaration? only = only;

    public BodyDependence With(BodyDependence other) => other.only is null || other.only == only ? this : only is null ? other : Several;

    public bool IsSameAs(BodyDependence other) => only == other.only;

    public bool IsAffectedBy(BodyEdits edits) => only is not null && edits.Any && (ReferenceEquals(only, Several.only) || edits.Touch(only));
}
