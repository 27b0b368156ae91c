namespace Beast.Semantics.Binding;

/// <summary>The binary operators of numbers, <c>Bool</c>, <c>Char</c>, enums, pointers and types.</summary>
internal readonly struct BuiltInOperators(Binder binder)
{
    /// <summary>Gives null where the operands' types have no such operator built in.</summary>
    public Expr? Try(Operator op, Expr left, Expr right, int at)
    {
        if (op is Operator.BinIs or Operator.BinEq && TestsNull(left, right, at) is { } test)
            return test;
        if (op is Operator.BinIsNot or Operator.BinNeq && TestsNull(left, right, at) is { } negated)
            return new BoundUnary(at, IrUnaryOperator.Not, negated);
        if (left is BoundUnresolved
            || left.Type.Referent.IsAggregate
            || (left.Type.Referent is NamedType named && DeclaresOperators(named)))
            return null;
        return OfScalars(op, binder.Values.Dereference(left), right, at);
    }

    /// <summary>What holds only where no member answers: <c>is</c> on objects, and operands that convert to a built-in type.</summary>
    public Expr? TryAfterOverloads(Operator op, Expr left, Expr right, int at)
    {
        if (left is BoundUnresolved)
            return null;
        var a = binder.Values.Dereference(left);
        if (!a.Type.IsAggregate && OfScalars(op, a, right, at) is { } own)
            return own;
        if (right is BoundUnresolved)
            return null;
        if (op is Operator.BinIs or Operator.BinIsNot && a.Type.IsClass && TypeBinder.IsType(right))
            return Negate(op == Operator.BinIsNot, IsInstance(left, binder.Types.Held(right), at), at);
        var b = binder.Values.Dereference(right);
        if (a.Type.IsAggregate == b.Type.IsAggregate || op is Operator.BinIs or Operator.BinIsNot or Operator.BinIn or Operator.BinNotIn)
            return null;
        var mark = binder.Findings.Mark;
        var (converted, other) = a.Type.IsAggregate ? (a, b) : (b, a);
        BeastType[] targets = other is BoundConstant { IsLiteral: true }
            ? [other.Type, PrimitiveType.Int64, PrimitiveType.Float64]
            : [other.Type];
        foreach (var target in targets)
        {
            if (binder.Conversions.Try(converted, target).Result is { } scalar
                && OfScalars(op, a.Type.IsAggregate ? scalar : a, a.Type.IsAggregate ? b : scalar, at) is { } result)
                return result;
        }
        binder.Findings.DropSince(mark);
        return null;
    }

    /// <summary>An integer of any type as an <c>Int64</c>, or null.</summary>
    public static Expr? AsCount(Binder binder, Expr count)
    {
        var value = binder.Values.Of(binder.Values.Expecting(count, PrimitiveType.Int64));
        return value.Type.IsInteger
            ? binder.Conversions.Try(value, PrimitiveType.Int64).Result ?? new BoundConvert(value.At, PrimitiveType.Int64, value)
            : null;
    }

    /// <summary>Brings two numbers to one type, or gives null.</summary>
    public BeastType? Unify(ref Expr left, ref Expr right)
    {
        if (left.Type == right.Type)
            return left.Type;
        var (a, b) = (left is BoundConstant { IsLiteral: true }, right is BoundConstant { IsLiteral: true });
        if (a && !b
                ? TryConvert(ref left, right.Type) || TryConvert(ref right, left.Type)
                : TryConvert(ref right, left.Type) || TryConvert(ref left, right.Type))
            return left.Type;
        return null;
    }

    private bool TryConvert(ref Expr operand, BeastType type)
    {
        if (binder.Conversions.Try(operand, type) is not { Result: { } converted } conversion)
            return false;
        binder.Listener?.Converted(operand, converted, conversion.Rank);
        operand = converted;
        return true;
    }

    private bool DeclaresOperators(NamedType type) =>
        !type.IsLibrary
        && binder.Db.LookupMember(type.Entity, Names.Binary).Count + binder.Db.LookupMember(type.Entity, Names.Operator).Count > 0;

    private static Expr? TestsNull(Expr left, Expr right, int at)
    {
        var (tested, other) = left.Type == PrimitiveType.Null ? (right, left) : (left, right);
        return other.Type == PrimitiveType.Null && (tested.Type is ReferenceType { Referent.IsPointer: false } || tested.Type.IsPointer)
            ? MemberBinder.IsNull(tested, at)
            : null;
    }

    private Expr? OfScalars(Operator op, Expr a, Expr right, int at)
    {
        if (op is Operator.BinIn or Operator.BinNotIn)
            return null;
        var mark = binder.Findings.Mark;
        var b = binder.Values.Of(binder.Values.Expecting(right, op.IsShift() ? null : a.Type));
        var result = b.IsError ? null : a.Type switch
        {
            { IsNumber: true } when b.Type.IsNumber => OfNumbers(op, a, b, at),
            { IsEnum: true } => OfEnums(op, a, b, at),
            { IsPointer: true } => OfPointers(op, a, b, at),
            { IsHandle: true } => OfHandles(op, a, b, at),
            var type when type == PrimitiveType.Bool && b.Type == type => OfBools(op, a, b, at),
            var type when type == PrimitiveType.Char => OfChars(op, a, b, at),
            _ => null,
        };
        if (result is null)
            binder.Findings.DropSince(mark);
        return result;
    }

    private Expr? OfNumbers(Operator op, Expr a, Expr b, int at)
    {
        if (op.IsShift())
            return a.Type.IsInteger && b.Type.IsInteger ? new BoundBinary(at, a.Type, ToIr(op), a, b) : null;
        if (!(op.IsArithmetic() || op.IsComparison() || op == Operator.BinRange) || Unify(ref a, ref b) is not { } type)
            return null;
        if (op == Operator.BinRange)
            return Range(a, b, at);
        return type.IsFloat && op is Operator.BinAnd or Operator.BinOr or Operator.BinXor
            ? null
            : new BoundBinary(at, op.IsComparison() ? PrimitiveType.Bool : type, ToIr(op), a, b);
    }

    private static Expr? OfBools(Operator op, Expr a, Expr b, int at)
    {
        if (op is Operator.BinLogAnd or Operator.BinLogOr
            && a is BoundConstant { Value: Scalar x }
            && b is BoundConstant { Value: Scalar y })
            return BoundConstant.Of(at, op == Operator.BinLogAnd ? x.IsTrue && y.IsTrue : x.IsTrue || y.IsTrue);
        return op.IsComparison() || op is Operator.BinAnd or Operator.BinOr or Operator.BinXor or Operator.BinLogAnd or Operator.BinLogOr
            ? new BoundBinary(at, PrimitiveType.Bool, ToIr(op), a, b)
            : null;
    }

    private Expr? OfChars(Operator op, Expr a, Expr b, int at)
    {
        var integer = PrimitiveType.Int32;
        if (b.Type == a.Type)
        {
            return op.IsComparison() ? new BoundBinary(at, PrimitiveType.Bool, ToIr(op), a, b)
                : op == Operator.BinMinus
                    ? new BoundBinary(at, integer, ToIr(op), new BoundConvert(at, integer, a), new BoundConvert(at, integer, b))
                : op == Operator.BinRange ? Range(a, b, at)
                : null;
        }
        return op is Operator.BinPlus or Operator.BinMinus && b.Type.IsInteger && TryConvert(ref b, integer)
            ? new BoundBinary(at, a.Type, ToIr(op), a, new BoundConvert(at, a.Type, b))
            : null;
    }

    private Expr? OfEnums(Operator op, Expr a, Expr b, int at)
    {
        var isSet = b.Type.IsLibraryClass(LibraryClass.Flags) && ((NamedType)b.Type).Element == a.Type;
        if (op is Operator.BinIs or Operator.BinIsNot)
            op = isSet
                ? op == Operator.BinIs
                    ? Operator.BinIn
                    : Operator.BinNotIn
                : op == Operator.BinIs
                    ? Operator.BinEq
                    : Operator.BinNeq;
        if (op is Operator.BinIn or Operator.BinNotIn)
            return binder.Operators.Apply(op, a, b, at);
        if ((b.Type == a.Type && op == Operator.BinOr)
            || (isSet && op is Operator.BinOr or Operator.BinAnd or Operator.BinMinus or Operator.BinEq or Operator.BinNeq))
            return binder.Operators.Apply(op, binder.Conversions.Convert(a, Library.Instance(LibraryClass.Flags, a.Type)), b, at);
        return b.Type == a.Type && op.IsComparison() ? Compare(op, a, b, at) : null;
    }

    private Expr? OfPointers(Operator op, Expr a, Expr b, int at)
    {
        if (op is Operator.BinPlus or Operator.BinMinus && a.Type is PointerType && b.Type.IsInteger && AsCount(binder, b) is { } count)
            return new BoundOffset(at, a, op == Operator.BinPlus ? count : new BoundUnary(at, IrUnaryOperator.Negate, count));
        if (!(b.Type.IsPointer || b.Type == PrimitiveType.Null)
            || (a.Type is PointerType p && b.Type is PointerType q && p.Target != q.Target))
            return null;
        if (op.IsComparison())
            return new BoundBinary(at, PrimitiveType.Bool, ToIr(op), a, b);
        if (op != Operator.BinMinus || a.Type is not PointerType typed || b.Type is not PointerType)
            return null;
        var bytes = new BoundBinary(at, PrimitiveType.Int64, IrBinaryOperator.Subtract, a, b);
        return new BoundBinary(
            at,
            PrimitiveType.Int64,
            IrBinaryOperator.Divide,
            bytes,
            BoundConstant.Of(at, binder.Db.IrTypeOf(typed.Target).Size));
    }

    private Expr? OfHandles(Operator op, Expr a, Expr b, int at)
    {
        if (b.Type != a.Type && !TryConvert(ref b, a.Type))
            return null;
        if (op is Operator.BinEq or Operator.BinNeq)
            return Compare(op, a, b, at) is var comparison && comparison is BoundConstant
                ? comparison
                : new CtimeCalls(binder).Extract(comparison);
        return op is Operator.BinIs or Operator.BinIsNot && a.Type == PrimitiveType.Type
            ? Negate(op == Operator.BinIsNot, new Reflection(binder).Ask("is", [a, b], at), at)
            : null;
    }

    private static Expr Compare(Operator op, Expr a, Expr b, int at) =>
        op is Operator.BinEq or Operator.BinNeq && a is BoundConstant x && b is BoundConstant y
            ? BoundConstant.Of(at, x.Value.Equals(y.Value) == (op == Operator.BinEq))
            : new BoundBinary(at, PrimitiveType.Bool, ToIr(op), a, b);

    private Expr Range(Expr start, Expr end, int at) =>
        binder.Construction.Construct(Library.Instance(LibraryClass.Range, start.Type), [start, end], at);

    private Expr? IsInstance(Expr instance, BeastType type, int at)
    {
        if (type.IsError || binder.Db.LayoutOf(instance.Type.Referent).IsFaulty)
            return new BoundError(at);
        if (!type.Referent.IsClass || type.Referent is NamedType { IsTemplate: true } || !binder.Db.IsPolymorphic(instance.Type.Referent))
            return null;
        var cast = new BoundDynamicCast(
            at,
            type.Referent.Reference(),
            instance.Type is ReferenceType ? instance : Values.AddressOf(instance));
        return new BoundUnary(at, IrUnaryOperator.Not, MemberBinder.IsNull(cast, at));
    }

    private Expr? Negate(bool negates, Expr? test, int at) =>
        negates && test is not null ? new UnaryOperators(binder).Apply(Operator.PreNot, test, at) : test;

    private static IrBinaryOperator ToIr(Operator op) => op switch
    {
        Operator.BinPlus => IrBinaryOperator.Add,
        Operator.BinMinus => IrBinaryOperator.Subtract,
        Operator.BinMult => IrBinaryOperator.Multiply,
        Operator.BinDiv => IrBinaryOperator.Divide,
        Operator.BinMod => IrBinaryOperator.Remainder,
        Operator.BinAnd => IrBinaryOperator.And,
        Operator.BinOr => IrBinaryOperator.Or,
        Operator.BinXor => IrBinaryOperator.Xor,
        Operator.BinLSft => IrBinaryOperator.ShiftLeft,
        Operator.BinRSft => IrBinaryOperator.ShiftRight,
        Operator.BinLRot => IrBinaryOperator.RotateLeft,
        Operator.BinRRot => IrBinaryOperator.RotateRight,
        Operator.BinEq => IrBinaryOperator.Equal,
        Operator.BinNeq => IrBinaryOperator.NotEqual,
        Operator.BinLt => IrBinaryOperator.Less,
        Operator.BinLte => IrBinaryOperator.LessOrEqual,
        Operator.BinGt => IrBinaryOperator.Greater,
        Operator.BinGte => IrBinaryOperator.GreaterOrEqual,
        Operator.BinLogAnd => IrBinaryOperator.AndAlso,
        _ => IrBinaryOperator.OrElse,
    };
}
