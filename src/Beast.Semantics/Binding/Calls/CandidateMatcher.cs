namespace Beast.Semantics.Binding;

/// <summary>Matches arguments against one candidate from left to right, making its instance on the way.</summary>
internal sealed class CandidateMatcher(Binder binder, Entity candidate, Seq<Expr> arguments)
{
    private readonly Entity _candidate = candidate;
    private readonly Fit[] _fits = new Fit[arguments.Count];
    private readonly List<Expr> _converted = new(arguments.Count);
    private Entity _instance = candidate;
    private int _next;
    private bool _usesDefaults;
    private Rejection? _constness;

    /// <summary>Gives a match, or else a rejection.</summary>
    public Match? Match(Expr? receiver, out Rejection? rejection)
    {
        var mark = binder.Findings.Mark;
        if (_candidate.Has(Modifiers.AutoCtime) && IsCtimeCall(receiver))
            _instance = _candidate.AsCtimeFunction();
        rejection = CheckReceiver(receiver) ?? MatchParameters() ?? CheckConstraint() ?? _constness;
        if (rejection is null)
            return new Match(_instance, _converted, _fits) { UsesDefaults = _usesDefaults, Findings = binder.Findings.TakeSince(mark) };
        if (rejection.Kind != RejectionKind.Faulty)
            binder.Findings.DropSince(mark);
        return null;
    }

    /// <summary>A function without generic parameters needs no second form, since the engine can run the one it has.</summary>
    private bool IsCtimeCall(Expr? receiver) =>
        _candidate is { Kind: DeclarationKind.Function, Role: Role.Declared, IsConstructor: false }
        && binder.Db.SignatureOf(_candidate).Next is not null
        && (binder.Stage != Stage.Runtime || arguments.Append(receiver).OfType<Expr>().All(CtimeKnowledge.IsKnown));

    private Rejection? CheckReceiver(Expr? receiver)
    {
        if (_candidate.Kind == DeclarationKind.Function && _candidate.HasThis && !_candidate.IsConstructor)
        {
            if (receiver is null)
                return new(_candidate, RejectionKind.NeedsInstance);
            if (!receiver.IsMutable && binder.Db.IsMutating(_candidate) && !binder.Is2017 && !binder.Db.Is2017(_candidate.Declaration))
                _constness = new(_candidate, RejectionKind.ConstantInstance, Argument: receiver);
        }
        return null;
    }

    private Rejection? MatchParameters()
    {
        var (matched, deduced) = (0, (OpenParameter?)null);
        while (true)
        {
            var memo = binder.Db.Fetch(Functions.Signatures, _instance);
            var signature = (Signature)memo.Value!;
            if (signature.IsFaulty)
                return Failed(memo, isSoft: _instance.Arguments.Count > 0);
            for (; matched < signature.Parameters.Count; matched++)
            {
                var parameter = signature.Parameters[matched];
                if (MatchParameter(parameter, parameter.Position == deduced?.Position ? deduced : null) is { } rejection)
                    return rejection;
            }
            if ((deduced = signature.Next) is null)
                return _next < arguments.Count ? new(_instance, RejectionKind.TooManyArguments) : null;
            if (Deduce(deduced) is { } failure)
                return failure;
        }
    }

    private Rejection? MatchParameter(Parameter parameter, OpenParameter? deduced)
    {
        if (parameter.Kind == ParameterKind.Variadic)
            return MatchVariadic(parameter);
        if (_next == arguments.Count)
        {
            _usesDefaults |= parameter.IsRuntime;
            return parameter.HasDefault ? null : new(_instance, RejectionKind.TooFewArguments, Parameter: parameter);
        }
        if (parameter.Kind == ParameterKind.CompileTime)
        {
            _next++;
            return null;
        }
        if (parameter.Kind == ParameterKind.Constant)
            return MatchConstant(parameter);
        if (Convert(parameter, parameter.Type) is { } rejection)
            return rejection;
        _converted.Add(_fits[_next].Converted);
        if (deduced?.Type.Referent == PrimitiveType.Auto)
            _fits[_next] = _fits[_next] with { Rank = Rank.Auto };
        _next++;
        return null;
    }

    private Rejection? Convert(Parameter parameter, BeastType target)
    {
        var argument = arguments[_next];
        var conversion = binder.Conversions.Try(argument, target);
        if (conversion.NeedsMutable && binder.Db.Is2017(_candidate.Declaration) && target is ReferenceType reference)
            conversion = binder.Conversions.Try(argument, reference.Referent.Reference());
        if (conversion.NeedsMutable)
            _constness ??= new(_instance, RejectionKind.ConstantArgument, _next, argument, parameter);
        else if (conversion.Result is null)
            return new(
                _instance,
                conversion.Problem is null ? RejectionKind.Type : RejectionKind.Problem,
                _next,
                argument,
                parameter with
                {
                    Type = target,
                },
                conversion.Problem);
        _fits[_next] = new Fit(conversion.Rank, target, conversion.Result ?? argument);
        return null;
    }

    private Rejection? MatchConstant(Parameter parameter)
    {
        var argument = arguments[_next];
        // Any integer may equal an integer, whatever their types.
        var anyInteger = parameter.Type.IsInteger && argument.Type.Referent.IsInteger;
        if (Convert(parameter, anyInteger ? argument.Type.Referent : parameter.Type) is { } rejection)
            return rejection;
        if (Evaluate(parameter, _fits[_next].Converted, out var value) is { } failure)
            return failure;
        if (!value!.Value.Equals(parameter.Value))
            return new(_instance, RejectionKind.OtherValue, _next, argument, parameter);
        _fits[_next++] = new Fit(Rank.ConstantValue, parameter.Type, value);
        return null;
    }

    private Rejection? MatchVariadic(Parameter parameter)
    {
        var slice = (NamedType)parameter.Type;
        var first = _next;
        for (; _next < arguments.Count; _next++)
        {
            if (Convert(parameter, slice.Element.Plain) is { } rejection)
                return rejection;
        }
        var all = _fits[first..];
        var worst = all.Length == 0 ? Rank.Same : all.Max(fit => fit.Rank);
        for (var i = first; i < _next; i++)
            _fits[i] = _fits[i] with { Rank = worst };
        _converted.Add(
            new ArrayLiterals(binder).View(
                slice,
                [.. all.Select(fit => fit.Converted)],
                all.Length == 0 ? 0 : arguments[first].At,
                outlivesStatement: false));
        return null;
    }

    private Rejection? Deduce(OpenParameter parameter)
    {
        var first = _next;
        List<Argument> items = [];
        for (; _next < arguments.Count && (parameter.IsPack || _next == first); _next++)
        {
            if (DeduceOne(parameter, out var item) is { } rejection)
                return rejection;
            items.Add(item!);
        }
        _next = first;
        if (!parameter.IsPack && items.Count == 0)
        {
            if (!parameter.HasDefault)
                return new(_instance, RejectionKind.TooFewArguments, Parameter: Described(parameter));
            if (SignatureBinder.DefaultArgument(binder.Db, _instance, parameter) is not { } fallback)
                return new(_instance, RejectionKind.Faulty);
            items.Add(fallback);
        }
        _instance = _instance.With(parameter.IsPack ? Argument.OfPack([.. items]) : items[0]);
        return null;
    }

    private Rejection? DeduceOne(OpenParameter parameter, out Argument? result)
    {
        result = null;
        var (argument, type, described) = (arguments[_next], parameter.Type.Plain, Described(parameter));
        var isAuto = type.Referent == PrimitiveType.Auto;
        var isCompileTime = parameter.IsCompileTime;
        if (isAuto)
        {
            var mark = binder.Findings.Mark;
            argument = binder.Values.Settle(argument);
            if (argument.IsError)
                return binder.Findings.FirstErrorSince(mark) is { } problem
                    ? new(_instance, RejectionKind.Problem, _next, argument, described, problem)
                    : new(_instance, RejectionKind.Faulty);
            if (argument.Type.IsVoid)
                return new(_instance, RejectionKind.Type, _next, argument, described);
            var isPlainValue = type is ReferenceType { IsMutable: true }
                || ((binder.AllowsCtimeTypes || _candidate.Role == Role.Lambda) && !CtimeKnowledge.IsKnown(argument));
            isCompileTime |=
                (argument.Type.Referent == PrimitiveType.Type || argument.Type.Referent == PrimitiveType.Function) && !isPlainValue;
            type =
                isCompileTime && type is ReferenceType
                    ? argument.Type.Referent
                    : binder.Initializers.Deduce(type, argument, bindsReference: false, _candidate.Declaration);
            if (parameter.IsView)
                type = !isCompileTime && argument.IsStoredReference() ? argument.Type : argument.Type.Referent;
        }
        if (!isCompileTime && !(parameter.IsAutoCompileTime && CtimeKnowledge.IsKnown(argument)))
        {
            result = new Argument(type);
            return null;
        }
        if ((Convert(described, type) ?? _constness) is { } rejection)
            return rejection;
        if (Evaluate(described, _fits[_next].Converted, out var value) is { } failure)
            return failure;
        _fits[_next] = new Fit(isAuto ? Rank.Auto : _fits[_next].Rank, type, value!);
        result = new Argument(type, value!.Value);
        return null;
    }

    private Rejection? Evaluate(Parameter parameter, Expr argument, out BoundConstant? value)
    {
        var result = binder.Evaluator.TryEvaluateArgument(argument);
        value = result as BoundConstant;
        return value is not null ? null
            : result is null ? new(_instance, RejectionKind.NotCompileTime, _next, arguments[_next], parameter)
            : new(_instance, RejectionKind.Faulty);
    }

    private Rejection? CheckConstraint()
    {
        if (!_instance.Has(Modifiers.Constrained) && _instance.Role != Role.DefaultConstructor)
            return null;
        var memo = binder.Db.Fetch(Functions.Constraint, _instance);
        return memo.Value == Verdict.Yes ? null
            : memo.Value == Verdict.No ? new(_instance, RejectionKind.Constraint)
            : Failed(memo, isSoft: _instance.IsInstance);
    }

    /// <summary>
    /// A signature or constraint that does not compile for these arguments only rules the candidate out. A typo, a loop or a limit
    /// is an error.
    /// </summary>
    private Rejection Failed(Memo memo, bool isSoft)
    {
        var problem = memo.Findings.OfType<Problem>().FirstOrDefault(found => found.IsError);
        if (isSoft
            && problem is { IsTypo: false }
            && problem.Descriptor != Descriptors.DependencyLoop
            && problem.Descriptor != Descriptors.CtimeLimit)
            return new(_instance, RejectionKind.Problem, -1, Problem: problem);
        binder.Use(_instance, arguments.Count > 0 ? arguments[0].At : 0);
        return new(_instance, RejectionKind.Faulty);
    }

    private static Parameter Described(OpenParameter parameter) => new(parameter.Name, ParameterKind.CompileTime, parameter.Type);
}
