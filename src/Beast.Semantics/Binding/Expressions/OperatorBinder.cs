namespace Beast.Semantics.Binding;

/// <summary>Binds binary operators: as built-in operations, as calls of members, or through one another.</summary>
internal readonly struct OperatorBinder(Binder binder)
{
    public static bool IsOperatorMember(string name) =>
        name is Names.Operator or Names.Binary or Names.BinaryRight or Names.Prefix or Names.Suffix or Names.Assign or Names.RefAssign;

    public Expr Bind(BinaryExpressionSyntax syntax)
    {
        if (syntax.Left is not BinaryExpressionSyntax)
            return Combine(syntax, binder.Expressions.Bind(syntax.Left));
        if (IsComparison(syntax) && IsComparison(syntax.Left))
            return Chain(syntax);

        // A flat chain is a deep tree on the left, so it is walked by a loop.
        var spine = new Stack<BinaryExpressionSyntax>();
        ExpressionSyntax leftmost = syntax;
        for (; leftmost is BinaryExpressionSyntax link && !(IsComparison(link) && IsComparison(link.Left)); leftmost = link.Left)
            spine.Push(link);
        var result = binder.Expressions.Bind(leftmost);
        foreach (var link in spine)
        {
            result = Combine(link, result);
            binder.Listener?.Bound(link.Ordinal, result);
        }
        return result;
    }

    public Expr Apply(Operator op, Expr left, Expr right, int at)
    {
        if (left.IsError || right.IsError)
            return new BoundError(at);
        if (LiteralArithmetic.TryBinary(op, left, right, at) is { } exact)
            return exact;
        if ((left is BoundPending || op.IsShift() || op == Operator.BinRange) && WaitsForType(op, left, right, at) is { } pending)
            return pending;
        left = SettleLeft(op, left, right);
        if (right is not BoundPending)
            right = binder.Values.Settle(right);
        if (left.IsError || right.IsError)
            return new BoundError(at);

        if (new BuiltInOperators(binder).Try(op, left, right, at) is { } builtIn)
            return builtIn;
        List<Rejection> rejections = [];
        return TryOverloads(op, left, right, at, rejections)
            ?? TryDerived(op, left, right, at, rejections)
            ?? Report(op, left, right, at, rejections);
    }

    /// <summary>Tries the members of the left operand, then those of the right.</summary>
    public Expr? TryOverloads(Operator op, Expr left, Expr right, int at, List<Rejection> rejections, bool areSwapped = false)
    {
        if (left is not BoundUnresolved && TryMembers(left, Names.Binary, op, [right], at, rejections) is { } own)
            return areSwapped ? ReceiverLast(own) : own;
        var mark = binder.Findings.Mark;
        if (op is Operator.BinIn or Operator.BinNotIn && right is BoundPending container && left is not BoundUnresolved)
            right = AsContainerOf(left.Type.Referent, container);
        if (!CommonType.HasOwnType(right))
            return null;
        var other = binder.Values.Settle(right);
        if (!other.IsError && TryMembers(other, Names.BinaryRight, op.Right(), [left], at, rejections) is { } mirrored)
            return areSwapped ? mirrored : ReceiverLast(mirrored);
        binder.Findings.DropSince(mark);
        return null;
    }

    /// <summary>Tries the operator's own member, if it has one, and then <c>#operator</c>.</summary>
    public Expr? TryMembers(Expr receiver, string? member, Operator op, Seq<Expr> arguments, int at, List<Rejection> rejections)
    {
        if (receiver.Type.Referent is not NamedType)
            return null;
        var value = binder.Values.Dereference(receiver);
        var passesOperator = member is not (Names.Call or Names.Assign or Names.RefAssign);
        if (member is not null
            && binder.Members.FindFunctions(value, member, at) is { } own
            && binder.Calls.TryCall(
                own,
                passesOperator ? [Values.OperatorConstant(at, op.Left()), .. arguments] : arguments,
                at,
                rejections)
                is { } call)
            return call;
        var first = rejections.Count;
        var general = binder.Members.FindFunctions(value, Names.Operator, at) is { } operators
            ? binder.Calls.TryCall(operators, [Values.OperatorConstant(at, op), .. arguments], at, rejections)
            : null;
        // Overloads for other operators are no candidates that a user would think of.
        rejections.RemoveAll(rejection =>
            rejection is { Kind: RejectionKind.OtherValue, Position: 0 } && (passesOperator || rejections.IndexOf(rejection) >= first));
        return general;
    }

    /// <summary>Binds <c>x.#operator( op, … )</c> and its kin where no declared member of that name answers.</summary>
    public Expr CallByName(Expr receiver, string name, Seq<Expr> arguments, int at)
    {
        var op = name == Names.Assign ? Operator.Assign : Operator.RefAssign;
        if (name is not (Names.Assign or Names.RefAssign) && arguments.Count > 0)
        {
            if (binder.Evaluator.Evaluate(binder.Conversions.Convert(arguments[0], Library.Type(LibraryClass.Operator)))
                is not BoundConstant { Value: Scalar named })
                return new BoundError(at);
            (op, arguments) = ((Operator)named.Low, arguments[1..]);
        }
        var isRight = op != op.Left();
        var isGeneral = name == Names.Operator;
        var result = arguments switch
        {
            [] when op.IsUnary() && (isGeneral || name == (op.IsSuffix() ? Names.Suffix : Names.Prefix)) => new UnaryOperators(
                binder).Apply(op, receiver, at),
            [var other] when op.Left().IsBinary() && (isGeneral || name is Names.Binary or Names.BinaryRight) => isRight
            || name == Names.BinaryRight
                ? Apply(op.Left(), other, receiver, at)
                : Apply(op, receiver, other, at),
            [var other] when op.IsCompound() || op is Operator.Assign or Operator.RefAssign => binder.Assignments.Apply(
                op,
                receiver,
                other,
                at),
            _ when isGeneral && op == Operator.Brackets => new ElementAccessBinder(binder).Index(binder.Values.Of(receiver), arguments, at),
            _ when isGeneral && op == Operator.FuncCall => binder.Calls.Apply(receiver, arguments, at),
            _ => null,
        };
        return result
            ?? binder.Error(
                Descriptors.NoMatchingOverload,
                at,
                $"{Words.A(receiver.Type.Referent)} has no '{name}' that takes these arguments");
    }

    public BoundError Report(Operator op, Expr left, Expr right, int at, List<Rejection> rejections)
    {
        var mark = binder.Findings.Mark;
        if (rejections.Count == 0
            && left.Type.Referent is { IsAggregate: false } expected
            && binder.Values.Expecting(right, expected).IsError
            && binder.Findings.HasErrorsSince(mark))
            return new BoundError(at);
        binder.Findings.DropSince(mark);
        if (binder.Db.MightOffer(left.Type.Referent, Names.Operator) || binder.Db.MightOffer(right.Type.Referent, Names.Operator))
            return new BoundError(at);
        var (a, b) = (binder.Values.Describe(left), binder.Values.Describe(right));
        var hint =
            left.Type.Referent.IsNumber && right.Type.Referent.IsNumber && a != b
                ? "; neither holds all values of the other, so convert one with '.to'"
                : "";
        return new CallErrors(binder).Report(
            rejections,
            Descriptors.CannotResolve,
            $"There is no '{op.Symbol()}' for {a} and {b}{hint}",
            at);
    }

    private static Expr ReceiverLast(Expr result) => result is BoundCall call ? call with { Order = CallOrder.ReceiverLast } : result;

    private static bool IsComparison(ExpressionSyntax syntax) =>
        syntax is BinaryExpressionSyntax binary && Operators.OfInfix(binary.OperatorToken.Kind).IsComparison();

    private Expr Combine(BinaryExpressionSyntax syntax, Expr left)
    {
        var (token, at) = (syntax.OperatorToken.Kind, syntax.Ordinal);
        if (token is SyntaxKind.AmpersandAmpersandToken or SyntaxKind.BarBarToken)
            return Logical(Operators.OfInfix(token), left, syntax.Right, at);
        if (token == SyntaxKind.EqualsGreaterThanToken && left.IsError && syntax.Left is IdentifierNameSyntax parameter)
            return new LambdaBinder(binder).ExplainArrow(parameter, at);
        var right = binder.Expressions.Bind(syntax.Right);
        if (left.IsError || right.IsError)
            return new BoundError(at);
        return token switch
        {
            SyntaxKind.CommaToken => binder.Values.Settle(left) is { IsError: false } first
            && binder.Values.Settle(right) is { IsError: false } then
                ? new BoundSequence(at, first, then)
                : new BoundError(at),
            SyntaxKind.EqualsGreaterThanToken => new ArrayLiterals(binder).Association(left, right, at),
            _ => Apply(Operators.OfInfix(token), left, right, at),
        };
    }

    private Expr Logical(Operator op, Expr left, ExpressionSyntax rightSyntax, int at)
    {
        // In a constraint or a @ctime condition, the left side often guards a right side that would not compile.
        if (binder.Stage == Stage.Immediate
            && left is BoundConstant { Value: Scalar known }
            && left.Type == PrimitiveType.Bool
            && known.IsTrue == (op == Operator.BinLogOr))
            return BoundConstant.Of(at, known.IsTrue);
        binder.ConditionalDepth++;
        var right = binder.Expressions.Bind(rightSyntax);
        binder.ConditionalDepth--;
        return Apply(op, left, right, at);
    }

    private Expr Chain(BinaryExpressionSyntax syntax)
    {
        var links = new Stack<BinaryExpressionSyntax>();
        for (ExpressionSyntax link = syntax; IsComparison(link); link = links.Peek().Left)
            links.Push((BinaryExpressionSyntax)link);
        var left = binder.Expressions.Bind(links.Peek().Left);
        Expr? all = null;
        foreach (var link in links)
        {
            var right = binder.Expressions.Bind(link.Right);
            var next = right;
            if (link != syntax)
                right = binder.Values.Once(
                    right is BoundPending pending
                        ? binder.Values.Resolve(pending, left is BoundUnresolved ? null : left.Type.Referent)
                        : right,
                    out next);
            var comparison = binder.Expressions.AsCondition(Apply(Operators.OfInfix(link.OperatorToken.Kind), left, right, link.Ordinal));
            (all, left) = (all is null ? comparison : Apply(Operator.BinLogAnd, all, comparison, syntax.Ordinal), next);
        }
        return all!;
    }

    /// <summary>The left operand gets the type expected of the whole, and a range of literals the expected range's element type.</summary>
    private BoundPending? WaitsForType(Operator op, Expr left, Expr right, int at)
    {
        var context = binder;
        if (left is BoundConstant { IsLiteral: true, Type.IsInteger: true } literal && op.IsShift())
            return new(at, expected => context.Operators.Apply(op, Retype(literal, expected?.Referent), right, at), HasOwnType: true);
        if (op == Operator.BinRange && left is BoundConstant { IsLiteral: true } start && right is BoundConstant { IsLiteral: true } end)
        {
            return new(
                at,
                expected =>
                    expected?.Referent is NamedType range && range.IsLibraryClass(LibraryClass.Range)
                        ? context.Construction.Construct(range, [start, end], at)
                        : new BuiltInOperators(context).Try(op, start, end, at) ?? context.Operators.Report(op, start, end, at, []),
                HasOwnType: true);
        }
        if (left is not BoundPending waiting
            || !op.IsArithmetic()
            || (waiting.Elements is not null && (waiting.HasOwnType || CommonType.HasOwnType(right))))
            return null;
        return new(at, Resolve, waiting.HasOwnType);

        Expr Resolve(BeastType? expected)
        {
            var resolved = context.Values.Resolve(
                waiting,
                expected
                    ?? (
                        waiting.HasOwnType
                        && right.Type.Referent.IsNumber
                        && right is not BoundConstant { IsLiteral: true }
                        && !op.IsShift()
                            ? right.Type.Referent
                            : null));
            return context.Values.Expecting(context.Operators.Apply(op, resolved, right, at), expected);
        }
    }

    private static BoundConstant Retype(BoundConstant literal, BeastType? expected) =>
        new(
            literal.At,
            expected is PrimitiveType { IsInteger: true } integer
            && integer.Holds(((Scalar)literal.Value).ToInteger((PrimitiveType)literal.Type))
                ? integer
                : literal.Type,
            literal.Value);

    private Expr SettleLeft(Operator op, Expr left, Expr right)
    {
        if (left is not BoundPending pending)
            return binder.Values.Settle(left);
        // Before 'in', the container's own parameter gives the type.
        if (op is Operator.BinIn or Operator.BinNotIn && CommonType.HasOwnType(right))
            return left;
        return binder.Values.Resolve(pending, right is BoundUnresolved or BoundConstant { IsLiteral: true } ? null : right.Type.Referent);
    }

    /// <summary>What is searched for tells the type of a literal list or range, and where the names of an enum's set are found.</summary>
    private Expr AsContainerOf(BeastType element, BoundPending container)
    {
        var literal = Library.Instance(container.Elements is null ? LibraryClass.Range : LibraryClass.List, element);
        foreach (var expected in element.IsEnum ? [literal, element] : (BeastType[])[literal])
        {
            var mark = binder.Findings.Mark;
            if (binder.Values.Resolve(container, expected) is { IsError: false } typed)
                return typed;
            binder.Findings.DropSince(mark);
        }
        return container;
    }

    private Expr? TryDerived(Operator op, Expr left, Expr right, int at, List<Rejection> rejections) => op switch
    {
        Operator.BinNeq => Not(TryOverloads(Operator.BinEq, left, right, at, rejections)),
        Operator.BinIsNot => Not(TryOverloads(Operator.BinIs, left, right, at, rejections)),
        Operator.BinNotIn => Not(TryOverloads(Operator.BinIn, left, right, at, rejections)),
        Operator.BinGt => TrySwapped(left, right, at, rejections),
        Operator.BinLte => Not(TrySwapped(left, right, at, rejections)),
        Operator.BinGte => Not(TryOverloads(Operator.BinLt, left, right, at, rejections)),
        _ => null,
    } ?? new BuiltInOperators(binder).TryAfterOverloads(op, left, right, at);

    private Expr? TrySwapped(Expr left, Expr right, int at, List<Rejection> rejections) =>
        TryOverloads(
            Operator.BinLt,
            right is BoundPending pending ? binder.Values.Resolve(pending, left.Type.Referent) : right,
            left,
            at,
            rejections,
            areSwapped: true);

    private Expr? Not(Expr? operand) => operand is null ? null : new UnaryOperators(binder).Apply(Operator.PreNot, operand, operand.At);
}
