namespace Beast.Semantics.Binding;

/// <summary>A candidate that takes the arguments.</summary>
/// <param name="Function">The instance.</param>
/// <param name="Arguments">The converted arguments of its run-time parameters, as far as they were given.</param>
/// <param name="Fits">For each argument as written, how it fits.</param>
internal sealed record Match(Entity Function, List<Expr> Arguments, Fit[] Fits)
{
    public bool UsesDefaults { get; init; }

    /// <summary>What matching it found, which counts only if it wins.</summary>
    public Finding[] Findings { get; set; } = [];
}

internal readonly record struct Fit(Rank Rank, BeastType Target, Expr Converted);

internal enum RejectionKind
{
    TooFewArguments,
    TooManyArguments,
    Type,
    ConstantArgument,
    ConstantInstance,
    OtherValue,
    NotCompileTime,
    NeedsInstance,
    Constraint,
    /// <summary>The argument or the signature is faulty for this candidate, as its problem says.</summary>
    Problem,
    Ambiguous,
    /// <summary>The candidate is faulty in itself, which has been reported.</summary>
    Faulty,
}

/// <summary>Why a candidate does not take the arguments.</summary>
internal sealed record Rejection(
    Entity Candidate,
    RejectionKind Kind,
    int Position = 0,
    Expr? Argument = null,
    Parameter? Parameter = null,
    Problem? Problem = null);

/// <summary>The outcome of overload resolution: one best match, several, or none.</summary>
internal sealed record Resolution(Match? Best, List<Match>? Tied, List<Rejection>? Rejections)
{
    /// <summary>Whether the outcome is unknown because something was faulty already.</summary>
    public bool IsFaulty => Best is null && Tied is null && Rejections?.Exists(rejection => rejection.Kind == RejectionKind.Faulty) == true;

    /// <summary>Whether it settles the call, with a result or an error, so that nothing else is tried.</summary>
    public bool IsFinal => Best is not null || Tied is not null || IsFaulty;
}
