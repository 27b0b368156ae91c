namespace Beast.Semantics.Binding;

/// <summary>Binds prefix and suffix operators.</summary>
internal readonly struct UnaryOperators(Binder binder)
{
    public Expr Bind(Operator op, ExpressionSyntax syntax, int at)
    {
        var operand = op.IsIncrement() ? binder.Assignments.BindForUpdate(syntax) : binder.Expressions.Bind(syntax);
        return op is Operator.SuffNot or Operator.SuffRef && TypeBinder.IsType(operand)
            ? binder.Types.Suffix(op, operand, syntax, at)
            : Apply(op, operand, at);
    }

    public Expr Apply(Operator op, Expr operand, int at)
    {
        if (LiteralArithmetic.TryUnary(op, operand, at) is { } exact)
            return exact;
        var context = binder;
        if (operand is BoundPending pending && op is Operator.PreMinus or Operator.PreTilde)
            return new BoundPending(
                at,
                expected => new UnaryOperators(context).Apply(op, context.Values.Resolve(pending, expected), at),
                pending.HasOwnType);
        if (operand is BoundGroup { IsProperty: true } or BoundIndexer && op.IsIncrement())
            return Increment(op, operand, at, []);

        var value = binder.Values.Of(operand);
        if (value.IsError)
            return new BoundError(at);
        if (BuiltIn(op, value, at) is { } builtIn)
            return builtIn;
        List<Rejection> rejections = [];
        return binder.Operators.TryMembers(value, op.IsSuffix() ? Names.Suffix : Names.Prefix, op, [], at, rejections)
            ?? (op.IsIncrement() ? Increment(op, value, at, rejections) : Converted(op, value, at) ?? Report(op, value, at, rejections));
    }

    private static Expr? BuiltIn(Operator op, Expr value, int at) =>
        op switch
        {
            Operator.PreNot when value.Type == PrimitiveType.Bool => value is BoundConstant { Value: Scalar known }
                ? BoundConstant.Of(at, !known.IsTrue)
                : new BoundUnary(at, IrUnaryOperator.Not, value),
            Operator.PreMinus when value.Type.IsNumber => new BoundUnary(at, IrUnaryOperator.Negate, value),
            Operator.PreTilde when value.Type.IsInteger => new BoundUnary(at, IrUnaryOperator.Complement, value),
            _ => null,
        };

    private Expr? Converted(Operator op, Expr value, int at) =>
        op == Operator.PreNot && value.Type.IsClass && binder.Conversions.Try(value, PrimitiveType.Bool).Result is { } truth
            ? truth.IsError
                ? truth
                : BuiltIn(op, truth, at)
            : null;

    /// <summary>Falls back on <c>+= 1</c>. The suffix form gives the old value where that can be kept without a visible copy.</summary>
    private Expr Increment(Operator op, Expr target, int at, List<Rejection> rejections)
    {
        var compound = op is Operator.PreInc or Operator.SuffInc ? Operator.PlusAssign : Operator.MinusAssign;
        var first = binder.Assignments.Hold(target, out var again);
        var old = binder.Values.Of(again);
        var keepsOld = op.IsSuffix() && at != binder.Flow.DiscardedAt && !old.IsError && binder.Db.HasCopies(old.Type);
        var mark = binder.Findings.Mark;
        var change = binder.Assignments.Apply(compound, again, ExpressionBinder.Integer(1, at), at);
        if (binder.Findings.FirstErrorSince(mark)?.Descriptor is { } failure
            && (failure == Descriptors.CannotResolve || failure == Descriptors.NoMatchingOverload))
        {
            binder.Findings.DropSince(mark);
            return Report(op, old, at, rejections);
        }
        if (!keepsOld || change.IsError)
            return Values.After(first, change.Type.IsVoid && at != binder.Flow.DiscardedAt ? new BoundSequence(at, change, old) : change);
        var kept = binder.Values.Once(old.IsPlace ? binder.Construction.Copy(old) : old, out var result);
        return Values.After(first, new BoundSequence(at, kept, new BoundSequence(at, change, result)));
    }

    private BoundError Report(Operator op, Expr value, int at, List<Rejection> rejections)
    {
        var hint = op is Operator.SuffNot or Operator.SuffRef ? "; it makes a type only from a type" : "";
        return new CallErrors(binder).Report(
            rejections,
            Descriptors.NoMatchingOverload,
            $"There is no '{op.Symbol()}' for {value.Type}{hint}",
            at);
    }
}
