namespace Beast.Semantics.Binding;

/// <summary>Binds <c>select( condition, value, …, otherwise )</c>.</summary>
internal readonly struct SelectBinder(Binder binder)
{
    public Expr Bind(SeparatedSyntaxList<ExpressionSyntax> arguments, int at)
    {
        if (arguments.Count < 3 || arguments.Count % 2 == 0)
            return binder.Error(
                Descriptors.NoMatchingOverload,
                at,
                "'select' takes pairs of a condition and a value, and then a last value");
        List<Expr> conditions = [binder.Expressions.BindCondition(arguments[0])], values = [];
        binder.ConditionalDepth++;
        for (var i = 1; i < arguments.Count; i++)
        {
            if (i % 2 == 0 && i < arguments.Count - 1)
                conditions.Add(binder.Expressions.BindCondition(arguments[i]));
            else if (BindArm(arguments[i], conditions, isLast: i == arguments.Count - 1) is { } arm)
                values.Add(arm);
            else if (i < arguments.Count - 1)
                conditions.RemoveAt(conditions.Count - 1);
        }
        binder.ConditionalDepth--;
        if (conditions.Count == values.Count)
            conditions.RemoveAt(conditions.Count - 1);
        if (conditions.Concat(values).Any(operand => operand.IsError))
            return new BoundError(at);

        var select = this;
        Seq<Expr> tests = [.. conditions], arms = [.. values];
        var isDecided = arms.All(arm => arm is not BoundUnresolved and not BoundConstant { IsLiteral: true } && arm.Type == arms[0].Type);
        return isDecided
            ? Resolve(tests, arms, null, at)
            : new BoundPending(at, expected => select.Resolve(tests, arms, expected, at), arms.Any(CommonType.HasOwnType));
    }

    /// <summary>Compile-time code is checked as it runs, so there an arm that is faulty and not picked is left out.</summary>
    private Expr? BindArm(ExpressionSyntax syntax, List<Expr> conditions, bool isLast)
    {
        var mark = binder.Findings.Mark;
        var arm = binder.Expressions.Bind(syntax);
        if (!arm.IsError || binder.Stage != Stage.Immediate)
            return arm;
        var isSkipped = conditions.SkipLast(isLast ? 0 : 1).Any(condition => Is(condition, true)) || (!isLast && Is(conditions[^1], false));
        if (isSkipped)
            binder.Findings.DropSince(mark);
        return isSkipped ? null : arm;
    }

    private static bool Is(Expr condition, bool truth) =>
        condition is BoundConstant constant && constant.Value.Equals(BoundConstant.Of(0, truth).Value);

    private Expr Resolve(Seq<Expr> conditions, Seq<Expr> arms, BeastType? expected, int at)
    {
        if (expected is not null && TryAll(arms, expected) is { } converted)
            return Chain(conditions, converted, at);
        if (arms.All(arm => arm.Type.IsVoid))
            return Chain(conditions, arms, at);

        // References stay references, and objects that lie somewhere are not copied just to be picked.
        var areReferences =
            arms.Any(arm => arm.Type is ReferenceType) && arms.All(arm => arm.Type is ReferenceType || arm.Type == PrimitiveType.Null);
        if (areReferences
            || arms.All(arm =>
                arm.Type is ReferenceType
                || (arm.IsPlace
                    && arm is not BoundConstant
                    && (arm.Type.IsAggregate || arm.IsMutable)
                    && arm.Root() is not BoundCtimeVariable)))
        {
            foreach (var type in arms.Where(arm => arm.Type != PrimitiveType.Null).Select(arm => arm.Type.Referent).Distinct())
            {
                var db = binder.Db;
                if (arms.All(arm => arm.Type == PrimitiveType.Null || db.DerivesFrom(arm.Type.Referent, type))
                    && (TryAll(arms, type.Reference(isMutable: true)) ?? TryAll(arms, type.Reference())) is { } references)
                    return Chain(conditions, references, at) is var picked && areReferences ? picked : binder.Values.Dereference(picked);
            }
        }
        var common = new CommonType(binder).Of(arms, at);
        var conversions = binder.Conversions;
        return Chain(conditions, [.. arms.Select(arm => conversions.Convert(arm, common))], at);
    }

    private Seq<Expr>? TryAll(Seq<Expr> arms, BeastType type)
    {
        var (mark, conversions) = (binder.Findings.Mark, binder.Conversions);
        var converted = arms.Select(arm => conversions.Try(arm, type).Result).ToSeq();
        if (converted.All(arm => arm is not null))
            return converted!;
        binder.Findings.DropSince(mark);
        return null;
    }

    private static Expr Chain(Seq<Expr> conditions, Seq<Expr> arms, int at)
    {
        if (CallBinder.AnyError(arms))
            return new BoundError(at);
        var result = arms[^1];
        for (var i = conditions.Count - 1; i >= 0; i--)
            result = new BoundSelect(at, conditions[i], arms[i], result);
        return result;
    }
}
