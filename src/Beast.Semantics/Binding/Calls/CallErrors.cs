namespace Beast.Semantics.Binding;

/// <summary>Words the failures of overload resolution.</summary>
internal readonly struct CallErrors(Binder binder)
{
    private const int MaxListed = 12;

    public BoundError Report(Resolution resolution, string name, Seq<Expr> arguments, int at)
    {
        if (resolution.IsFaulty)
            return new BoundError(at);
        if (resolution.Tied is { } tied)
            return ReportTie([.. tied.Select(match => match.Function)], name, arguments, at);
        var (db, rejections) = (binder.Db, resolution.Rejections ?? []);
        if (rejections.Exists(rejection => rejection.Kind == RejectionKind.NeedsInstance && db.MightHaveModifier(rejection.Candidate)))
            return new BoundError(at);
        var message = rejections is [var only]
            ? $"Cannot call '{name}': {Explain(only)}"
            : $"No overload of '{name}' takes {Describe(arguments)}";
        return Report(rejections, Descriptors.NoMatchingOverload, message, at, listsOne: false);
    }

    /// <summary>
    /// Reports constness if that alone is in the way, the argument's own problem if there was one candidate, or else the message.
    /// </summary>
    public BoundError Report(List<Rejection> rejections, DiagnosticDescriptor descriptor, string message, int at, bool listsOne = true)
    {
        var relevant = rejections.FindAll(r => r.Kind != RejectionKind.OtherValue || !listsOne);
        BoundError error;
        if (rejections.Find(r => r.Kind is RejectionKind.ConstantInstance or RejectionKind.ConstantArgument) is { } constant)
        {
            error = ReportConstness(constant, at);
        }
        else if (relevant is [{ Position: >= 0, Problem: { } problem }])
        {
            error = binder.Error(at, problem);
        }
        else
        {
            var notes = rejections.Count == 1 && !listsOne ? Declared(rejections[0]) : List(rejections);
            error = binder.Error(at, new Problem(descriptor, binder.Site(at), message) { Notes = notes });
        }
        return error with { Candidates = [.. rejections] };
    }

    public string Explain(Rejection rejection)
    {
        var argument = $"argument {rejection.Position + 1}";
        return rejection.Kind switch
        {
            RejectionKind.TooFewArguments => rejection.Parameter is { Name.Length: > 0 } missing
                ? $"nothing is given for '{missing.Name}'"
                : "an argument is missing",
            RejectionKind.TooManyArguments => "there are too many arguments",
            RejectionKind.Type =>
                $"in {argument}, {Lower(binder.Conversions.Explain(rejection.Argument!, rejection.Parameter!.Type.Referent))}",
            RejectionKind.ConstantArgument => $"{argument} is constant",
            RejectionKind.ConstantInstance => "the instance is constant",
            RejectionKind.OtherValue => $"{argument} is not {rejection.Parameter!.Value!.Describe(rejection.Parameter.Type)}",
            RejectionKind.NotCompileTime => $"{argument} is not known at compile time",
            RejectionKind.NeedsInstance => "it needs an instance",
            RejectionKind.Constraint => rejection.Candidate.Role == Role.DefaultConstructor
                ? "a base or field has no default constructor"
                : "its constraint is false",
            RejectionKind.Problem => Lower(rejection.Problem!.Message),
            RejectionKind.Ambiguous => "another candidate fits equally well",
            _ => "it has errors",
        };
    }

    public string Describe(Seq<Expr> arguments) =>
        arguments.Count == 0 ? "no arguments" : $"( {string.Join(", ", arguments.Select(binder.Values.Describe))} )";

    private BoundError ReportTie(Seq<Entity> tied, string name, Seq<Expr> arguments, int at)
    {
        var (db, message) = (binder.Db, $"Several overloads of '{name}' fit {Describe(arguments)} equally well");
        Seq<Note> notes = [.. tied.Select(function => new Note("candidate: " + Display.Signature(db, function), SiteOf(function)))];
        var error = binder.Error(at, new Problem(Descriptors.AmbiguousResolution, binder.Site(at), message) { Notes = notes });
        return error with { Candidates = [.. tied.Select(function => new Rejection(function, RejectionKind.Ambiguous))] };
    }

    private BoundError ReportConstness(Rejection rejection, int at)
    {
        var (value, name) = (rejection.Argument!, rejection.Candidate.Identifier);
        if (rejection is { Kind: RejectionKind.ConstantArgument, Parameter: { } parameter })
            return binder.Access.ReportConstant(
                binder.Values.Of(value),
                value.At,
                $"give the parameter '{parameter.Type} {parameter.Name}'");
        return binder.Stage == Stage.Runtime && binder.Access.IsHatched(value)
            ? binder.Access.ReportProtected(at)
            : binder.Access.ReportConstant(value, at, name[0] == '#' ? "change" : $"call '{name}!' on");
    }

    private Seq<Note> Declared(Rejection rejection) =>
        [new Note("it is declared as " + Display.Signature(binder.Db, rejection.Candidate), SiteOf(rejection.Candidate))];

    private Seq<Note> List(List<Rejection> rejections)
    {
        List<Note> notes = [];
        foreach (var rejection in rejections.Take(MaxListed))
            notes.Add(new Note($"{Display.Signature(binder.Db, rejection.Candidate)}: {Explain(rejection)}", SiteOf(rejection.Candidate)));
        if (rejections.Count > MaxListed)
            notes.Add(new Note($"… and {rejections.Count - MaxListed} more"));
        return [.. notes];
    }

    private static IrSite SiteOf(Entity candidate) =>
        candidate.IsLibrary ? default : new IrSite(candidate.Declaration, candidate.Owner is ClosureType closure ? closure.Ordinal : 0);

    private static string Lower(string sentence) => char.ToLowerInvariant(sentence[0]) + sentence[1..];
}
