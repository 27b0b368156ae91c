using static Beast.Syntax.SyntaxKind;

namespace Beast.Syntax.Parsing;

/// <summary>
/// Parses operators and lambdas. Where a method takes <c>first</c>, that is the leftmost operand, which its caller has parsed already.
/// </summary>
internal sealed class ExpressionParser(Parser parser)
{
    private readonly TokenStream _tokens = parser.Tokens;
    private readonly GreenFactory _nodes = parser.Nodes;
    private readonly ListBuilder _lists = parser.Lists;

    public static bool CanStart(SyntaxKind kind) =>
        kind
            is (>= IdentifierToken and <= ReservedWordToken)
                or OpenParenToken
                or OpenBracketToken
                or ColonToken
                or DollarToken
                or AtToken
                or ThisKeyword
                or AutoKeyword
                or NewKeyword
        || Operators.IsPrefix(kind);

    public static GreenNode Missing(Parser parser) => parser.Tokens.Missing(IdentifierToken).Name;

    public GreenNode ParseCommaExpression(GreenNode? first = null)
    {
        var left = ParseAssignment(first);
        while (_tokens.Kind == CommaToken)
            left = _nodes.BinaryExpression(left, _tokens.Take(), ParseAssignment(null));
        return left;
    }

    /// <summary>Parses an expression that lies inside another.</summary>
    public GreenNode ParseNested() => parser.Nested(static parser => parser.Expressions.ParseExpression(), Missing);

    public GreenNode ParseExpression() => ParseAssignment(null);

    public GreenNode ParseBinary(Precedence loosest, GreenNode? first = null)
    {
        var left = first ?? ParseDeclarationOrUnary();
        GreenToken? direction = null;
        while (Operators.PrecedenceOf(_tokens.Kind) is var level && level >= loosest)
        {
            var op = _tokens.Take();
            var right = ParseBinary(level + 1);
            if (op.Kind is InKeyword or NotInToken && _tokens.Kind == DotDotToken)
            {
                right = Combine(right, _tokens.Take(), ParseBinary(level + 1));
                if (_tokens.Kind == DotDotToken)
                    right = Combine(right, _tokens.Take(), ParseBinary(level + 1));
            }

            if (Operators.DirectionOf(op.Kind) != 0)
            {
                if (direction is not null
                    && Operators.DirectionOf(direction.Kind) != Operators.DirectionOf(op.Kind)
                    && !left.ContainsDiagnostics)
                    op = Operators.NeedsParentheses(op, direction, left, -left.FullWidth);
                direction = op;
            }

            left = Combine(left, op, right);
        }

        return left;
    }

    public GreenNode ParseUnary()
    {
        if (!Operators.IsPrefix(_tokens.Kind))
            return ParseIncrements(parser.Operands.ParsePostfix());

        var op = _tokens.Take();
        var operand = Operators.IsPrefix(_tokens.Kind)
            ? parser.Nested(static parser => parser.Expressions.ParseUnary(), Missing)
            : ParseUnary();
        if (UnaryOperatorOf(operand) is { } inner && !operand.ContainsDiagnostics)
            op = Operators.NeedsParentheses(op, inner, operand, op.FullWidth);
        return _nodes.PrefixUnaryExpression(op, operand);
    }

    public bool AtLambda() =>
        _tokens.Kind == IdentifierToken ? _tokens.Peek(1).Kind == ArrowToken : _tokens.Kind == OpenParenToken && AtLambdaParameters();

    /// <summary>Whether the expression could name a type.</summary>
    public static bool CanBeType(GreenNode node) => node.Kind switch
    {
        IdentifierName => !((GreenIdentifierName)node).Identifier.IsMissing,
        PostfixUnaryExpression => UnaryOperatorOf(node) is null,
        AutoExpression or MemberAccessExpression or CallExpression or ElementAccessExpression or ParenthesizedExpression => true,
        _ => false,
    };

    private static GreenToken? UnaryOperatorOf(GreenNode node) => node switch
    {
        GreenPrefixUnaryExpression prefix => prefix.OperatorToken,
        GreenPostfixUnaryExpression { OperatorToken: { Kind: PlusPlusToken or MinusMinusToken } op } => op,
        _ => null,
    };

    private static GreenToken? Clash(GreenToken outer, GreenNode operand)
    {
        var inner = (operand as GreenBinaryExpression)?.OperatorToken ?? (operand as GreenAssignmentExpression)?.OperatorToken;
        return inner is null || operand.ContainsDiagnostics || Operators.CanMix(outer.Kind, inner.Kind) ? null : inner;
    }

    private GreenNode Combine(GreenNode left, GreenToken op, GreenNode right)
    {
        if (op.Errors is null && Clash(op, left) is { } onLeft)
            op = Operators.NeedsParentheses(op, onLeft, left, -left.FullWidth);
        else if (Clash(op, right) is { } onRight && !left.ContainsDiagnostics)
            op = Operators.NeedsParentheses(op, onRight, right, op.FullWidth);
        return SyntaxFacts.IsAssignmentOperator(op.Kind)
            ? _nodes.AssignmentExpression(left, op, right)
            : _nodes.BinaryExpression(left, op, right);
    }

    private GreenNode ParseAssignment(GreenNode? first)
    {
        var mark = _lists.Mark;
        var right = first is null ? ParseLambdaOrBinary() : ParseBinary(Precedence.Range, first);
        while (Operators.PrecedenceOf(_tokens.Kind) == Precedence.Assignment)
        {
            _lists.Add(right);
            _lists.Add(_tokens.Take());
            right = ParseLambdaOrBinary();
        }

        while (_lists.Mark > mark)
        {
            var op = (GreenToken)_lists.Pop();
            right = Combine(_lists.Pop(), op, right);
        }

        return right;
    }

    private GreenNode ParseLambdaOrBinary() => AtLambda() ? ParseLambda() : ParseBinary(Precedence.Range);

    // A name on the next line more likely begins the next statement, after a forgotten semicolon.
    private GreenNode ParseDeclarationOrUnary()
    {
        var operand = ParseUnary();
        return
            _tokens.Kind == IdentifierToken
            && CanBeType(operand)
            && (!_tokens.StartsLine || _tokens.Peek(1).Kind is CommaToken or CloseParenToken)
            ? _nodes.DeclarationExpression(operand, parser.Variables.ParseDeclarator(_tokens.Take()))
            : operand;
    }

    private GreenNode ParseIncrements(GreenNode operand)
    {
        while (_tokens.Kind is PlusPlusToken or MinusMinusToken && !(_tokens.StartsLine && _tokens.Peek(1).Kind == IdentifierToken))
        {
            var op = _tokens.Take();
            if (UnaryOperatorOf(operand) is { } inner && !operand.ContainsDiagnostics)
                op = Operators.NeedsParentheses(op, inner, operand, -operand.FullWidth);
            operand = _nodes.PostfixUnaryExpression(operand, op);
        }

        return operand;
    }

    private bool AtLambdaParameters()
    {
        if (_tokens.Peek(1).Kind is not (IdentifierToken or AutoKeyword or CloseParenToken or ReservedWordToken))
            return false;

        for (int distance = 1, depth = 1; ; distance++)
        {
            var kind = _tokens.Peek(distance).Kind;
            if (kind is EndOfFileToken or SemicolonToken or OpenBraceToken or CloseBraceToken
                || (depth == 1 && Operators.PrecedenceOf(kind) > Precedence.Comma))
                return false;
            depth += Recovery.Nesting(kind);
            if (depth == 0)
                return kind == CloseParenToken && _tokens.Peek(distance + 1).Kind == ArrowToken;
            if (depth > Parser.MaxDepth)
                return false;
        }
    }

    private GreenLambdaExpression ParseLambda()
    {
        var start = _tokens.Start;
        var open = _tokens.TryTake(OpenParenToken);
        var parameters = open is null ? GreenList.Of(_nodes.SimpleVariable(null, _tokens.Take()))
            : _tokens.Kind == CloseParenToken ? null
            : parser.Variables.ParseSimpleVariables();
        var close = open is null ? null : parser.Recovery.ExpectClose(CloseParenToken);
        var arrow = _tokens.Expect(ArrowToken);
        return _tokens.Kind == OpenBraceToken
            ? _nodes.LambdaExpression(open, parameters, close, arrow, parser.Statements.ParseBlock(start), null)
            : _nodes.LambdaExpression(open, parameters, close, arrow, null, ParseNested());
    }
}
