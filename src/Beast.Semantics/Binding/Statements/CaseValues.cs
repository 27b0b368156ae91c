using System.Numerics;

namespace Beast.Semantics.Binding;

/// <summary>Evaluates the cases of one <c>switch</c>, makes their conditions, and notices a value that is repeated or left out.</summary>
internal sealed class CaseValues(Binder binder, Expr subject)
{
    private readonly HashSet<Value> _seen = [];
    private readonly HashSet<BigInteger> _points = [];
    private readonly List<(BigInteger Low, BigInteger High)> _intervals = [];
    private bool _hasElse;
    private bool _isFaulty;

    public static bool CanSwitchOn(BeastType type) =>
        type.IsInteger
        || type.IsEnum
        || type == PrimitiveType.Char
        || type == PrimitiveType.Bool
        || type == PrimitiveType.Type
        || type.IsLibraryClass(LibraryClass.String)
        || type.IsLibraryClass(LibraryClass.Flags);

    /// <summary>Null for <c>else</c>.</summary>
    public Expr? Condition(SwitchSectionSyntax section)
    {
        if (section.Keyword.Kind == SyntaxKind.ElseKeyword)
            return _hasElse ? binder.Error(Descriptors.DuplicateCase, section.Ordinal, "The switch has an 'else' already") : Else();
        Expr? condition = null;
        foreach (var syntax in section.Values)
        {
            var test = subject.IsError ? subject : Test(syntax);
            _isFaulty |= test.IsError;
            condition = condition is null ? test : binder.Operators.Apply(Operator.BinLogOr, condition, test, syntax.Ordinal);
        }
        return condition ?? new BoundError(section.Ordinal);
    }

    /// <summary>Whether the cases cover every value.</summary>
    public bool CheckCompleteness(int at, bool warns)
    {
        if (subject.IsError || _isFaulty || subject.Type == PrimitiveType.Bool)
            return subject.Type != PrimitiveType.Bool || _seen.Count == 2;
        if (subject.Type is not NamedType { IsEnum: true } type)
            return false;
        var members = binder.Db.EnumOf(type).Members.DistinctBy(member => member.Name);
        var missing = members.Where(member => !_seen.Contains(member)).Select(member => ":" + member.Name).ToList();
        if (missing.Count > 0 && warns)
            binder.Report(
                Descriptors.IncompleteSwitch,
                at,
                $"The switch has no case for {string.Join(", ", missing.Take(8))}{(missing.Count > 8 ? " and others" : "")}, and no 'else'");
        return missing.Count == 0;
    }

    private Expr? Else()
    {
        _hasElse = true;
        return null;
    }

    private Expr Test(ExpressionSyntax syntax)
    {
        var at = syntax.Ordinal;
        Expr value;
        using (binder.AtCompileTime())
        {
            value = binder.Expressions.Bind(syntax);
            var isRange =
                value is BoundPending
                && syntax is BinaryExpressionSyntax { OperatorToken.Kind: SyntaxKind.DotDotToken }
                && subject.Type is PrimitiveType;
            value = binder.Values.Of(
                binder.Values.Expecting(value, isRange ? Library.Instance(LibraryClass.Range, subject.Type) : subject.Type));
        }
        if (value.Type.IsLibraryClass(LibraryClass.Range) && subject.Type is PrimitiveType)
            return TestRange(value, at);
        if (subject.Type is NamedType { IsEnum: true } type && value.Type == Library.Instance(LibraryClass.Flags, type))
        {
            return binder.Evaluator.Evaluate(value) is BoundConstant { Value: Image flags }
                ? binder.Db.EnumOf(type).MembersIn(flags).Distinct().Select(member => TestValue(new BoundConstant(at, type, member), at))
                    .DefaultIfEmpty(BoundConstant.Of(at, false)).Aggregate((a, b) => binder.Operators.Apply(Operator.BinLogOr, a, b, at))
                : new BoundError(at);
        }
        return
            binder.Evaluator.Evaluate(binder.Conversions.Convert(value, subject.Type, Descriptors.TypeMismatch)) is BoundConstant constant
            ? TestValue(constant, at)
            : new BoundError(at);
    }

    private Expr TestValue(BoundConstant constant, int at)
    {
        var number = Number(constant);
        if (!_seen.Add(constant.Value) || (number is { } point && _intervals.Exists(range => range.Low <= point && point <= range.High)))
            return binder.Error(Descriptors.DuplicateCase, at, $"An earlier case has {constant.Value.Describe(constant.Type)} already");
        if (number is { } added)
            _points.Add(added);
        return binder.Operators.Apply(Operator.BinEq, subject, constant, at);
    }

    private Expr TestRange(Expr range, int at)
    {
        range = binder.Evaluator.Evaluate(range);
        BoundConstant? Ask(string name) => binder.Evaluator.Evaluate(binder.Calls.CallMember(range, name, [], at)) as BoundConstant;
        if (Ask("isEmpty") is not { Value: Scalar isEmpty })
            return new BoundError(at);
        if (isEmpty.IsTrue)
            return BoundConstant.Of(at, false);
        if (Ask("lowest") is not { } lowest
            || Ask("highest") is not { } highest
            || Ask("isDense") is not { Value: Scalar isDense }
            || Number(lowest) is not { } low
            || Number(highest) is not { } high)
            return binder.Error(Descriptors.TypeMismatch, at, $"{Words.A(range.Type)} is no case for {subject.Type}");
        if (!isDense.IsTrue)
            return binder.Operators.Apply(Operator.BinIn, subject, range, at);
        if (_points.Any(point => low <= point && point <= high) || _intervals.Exists(other => other.Low <= high && low <= other.High))
            return binder.Error(Descriptors.DuplicateCase, at, "An earlier case has a value of this range already");
        _intervals.Add((low, high));
        Expr Bound(BoundConstant constant, BigInteger number) => constant.Type.IsInteger ? ExpressionBinder.Integer(number, at) : constant;
        return binder.Operators.Apply(
            Operator.BinLogAnd,
            binder.Operators.Apply(Operator.BinGte, subject, Bound(lowest, low), at),
            binder.Operators.Apply(Operator.BinLte, subject, Bound(highest, high), at),
            at);
    }

    private static BigInteger? Number(BoundConstant constant) =>
        constant is { Type: PrimitiveType { IsFloat: false } type, Value: Scalar scalar } ? scalar.ToInteger(type) : null;
}
