namespace Beast.Semantics.Binding;

/// <summary>Picks the best of the candidates that take the arguments.</summary>
internal readonly struct OverloadResolver(Binder binder)
{
    public Resolution Resolve(Seq<Entity> candidates, Expr? receiver, Seq<Expr> arguments, int at)
    {
        Match? only = null;
        List<Match>? matches = null;
        List<Rejection>? rejections = null;
        // Only the winner's conversions are the call's.
        var listener = binder.Listener;
        foreach (var candidate in candidates)
        {
            binder.Db.Follow(binder.Site(at));
            binder.Listener = candidates.Count == 1 ? listener : null;
            if (new CandidateMatcher(binder, candidate, arguments).Match(receiver, out var rejection) is not { } match)
                (rejections ??= []).Add(rejection!);
            else if (only is null)
                only = match;
            else
                (matches ??= [only]).Add(match);
        }
        binder.Listener = listener;
        if (matches is null)
            return new(only, null, rejections);
        matches = Best(matches);
        return matches.Count == 1 ? new(matches[0], null, rejections) : new(null, matches, rejections);
    }

    private List<Match> Best(List<Match> matches)
    {
        var (db, access) = (binder.Db, binder.Access);
        matches = Undominated(matches, static (a, b) => a.Rank - b.Rank);
        matches = Undominated(matches, static (a, b) => Cost(a) is { } x && Cost(b) is { } y ? x - y : 0);
        matches = Undominated(matches, (a, b) =>
            a.Rank == Rank.Base && b.Rank == Rank.Base ? CompareBases(db, a.Target.Referent, b.Target.Referent) : 0);
        matches = Prefer(matches, static function => function.Has(Modifiers.Constrained));
        matches = Prefer(matches, static function => function.Arguments.Count == 0);
        matches = Prefer(matches, static function => !function.Has(Modifiers.Variadic));
        var all = matches;
        matches = Prefer(matches, function =>
            !all.Exists(other =>
                function.Owner is not null && other.Function.Owner is { } owner && CompareBases(db, owner, function.Owner) < 0));
        matches = Prefer(matches, static function => function.HasThis);
        matches = Prefer(matches, static function => function.Role == Role.Declared);
        matches = Prefer(matches, static function => function.Has(Modifiers.Mutating));
        matches = Undominated(matches, static (a, b) => IsMutable(b.Target).CompareTo(IsMutable(a.Target)));
        return Prefer(matches, access.Allows);
    }

    /// <summary>Drops each match than which another is no worse for every argument and better for one.</summary>
    private static List<Match> Undominated(List<Match> matches, Comparison<Fit> compare) =>
        matches.Count == 1 ? matches : matches.FindAll(match => !matches.Exists(other => Dominates(other, match, compare)));

    private static bool Dominates(Match a, Match b, Comparison<Fit> compare)
    {
        var isBetter = false;
        for (var i = 0; i < a.Fits.Length; i++)
        {
            var order = compare(a.Fits[i], b.Fits[i]);
            if (order > 0)
                return false;
            isBetter |= order < 0;
        }
        return isBetter;
    }

    private static List<Match> Prefer(List<Match> matches, Predicate<Entity> quality) =>
        matches.Count > 1 && matches.FindAll(match => quality(match.Function)) is { Count: > 0 } preferred ? preferred : matches;

    /// <summary>Among conversions to numbers, an integer goes before a float, and the narrower before the wider.</summary>
    private static int? Cost(Fit fit) =>
        fit.Rank != Rank.Implicit || fit.Converted is BoundConstant { Type: ReferenceType } ? null
        : fit.Target.Referent is PrimitiveType { IsNumber: true } number ? number.Bits + (number.IsFloat ? 1000 : 0)
        : fit.Target.Referent.IsLibraryClass(LibraryClass.BigInt) ? 2000
        : null;

    private static int CompareBases(QueryContext db, BeastType a, BeastType b) =>
        a == b ? 0
        : db.DerivesFrom(a, b) ? -1
        : db.DerivesFrom(b, a) ? 1
        : 0;

    private static bool IsMutable(BeastType type) => type is ReferenceType { IsMutable: true } or PointerType { IsMutable: true }
        || type.IsMutableSlice();
}
