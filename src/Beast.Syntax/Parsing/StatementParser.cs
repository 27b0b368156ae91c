using static Beast.Syntax.SyntaxKind;

namespace Beast.Syntax.Parsing;

/// <summary>Parses blocks, and the statements that hold no other statement.</summary>
internal sealed class StatementParser(Parser parser)
{
    private readonly TokenStream _tokens = parser.Tokens;
    private readonly GreenFactory _nodes = parser.Nodes;
    private readonly ListBuilder _lists = parser.Lists;
    private readonly Recovery _recovery = parser.Recovery;

    // Hands the start of a block's construct through Parser.Nested.
    private int _blockOwner;

    /// <summary>Parses the block of the construct that begins at <paramref name="owner"/>.</summary>
    public GreenNode ParseBlock(int owner)
    {
        _blockOwner = owner;
        return parser.Nested(
            static parser => parser.Statements.ParseBlockOf(parser.Statements._blockOwner),
            static parser => parser.Nodes.Block(parser.Tokens.Missing(OpenBraceToken), null, parser.Tokens.Missing(CloseBraceToken)));
    }

    /// <summary>Parses statements up to the end of the braces or, in a switch, up to the next section.</summary>
    public GreenList? ParseStatements(int owner, bool inSwitch)
    {
        var mark = _lists.Mark;
        while (!_recovery.AtEndOfBraces(owner) && !(inSwitch && parser.ControlFlow.AtSwitchSection()))
        {
            if (parser.TryReuse(isStatement: true))
                continue;

            if (_tokens.Kind is OpenBraceToken or SemicolonToken or ClassKeyword or SingletonKeyword or EnumKeyword or DecoratorKeyword
                || ExpressionParser.CanStart(_tokens.Kind) || Recovery.StartsStatement(_tokens.Kind))
            {
                _recovery.Begin();
                _lists.Add(ParseStatement());
            }
            else
            {
                _recovery.SkipStray("a statement");
            }
        }

        _recovery.EndList();
        return _lists.Finish(mark);
    }

    /// <summary>Parses the body of an <c>if</c> or a loop.</summary>
    public GreenNode ParseEmbedded(int owner, bool leavesElse)
    {
        if (_tokens.Kind == OpenBraceToken || (_recovery.FollowsIndentation && _recovery.LacksOpenBrace(owner)))
            return ParseBlock(owner);
        return parser.Nested(
            leavesElse
                ? static parser => parser.Statements.ParseStatement(leavesElse: true)
                : static parser => parser.Statements.ParseStatement(),
            static parser => parser.Nodes.EmptyStatement(parser.Tokens.TryTake(SemicolonToken) ?? parser.Tokens.Missing(SemicolonToken)));
    }

    /// <param name="leavesElse">Whether this is the unbraced body of an <c>if</c>, to which a loop leaves the <c>else</c>.</param>
    public GreenNode ParseStatement(bool leavesElse = false)
    {
        var start = _tokens.Start;
        return ParseAfter(_tokens.Kind == AtToken ? parser.Operands.ParseDecorators() : null, start, leavesElse);
    }

    /// <summary>Parses the statement that follows its decorators.</summary>
    public GreenNode ParseAfter(GreenList? decorators, int start, bool leavesElse)
    {
        if (_tokens.Kind is ClassKeyword or SingletonKeyword or EnumKeyword or DecoratorKeyword)
            _tokens.Report($"'{_tokens.Current.Text}' cannot be used inside a function; move the declaration outside");
        else if (_tokens.Kind is not (ImportKeyword or AliasKeyword))
            return Decorate(decorators, TryParseKeywordStatement(start, leavesElse) ?? ParseSimple(decorators, start));
        return _nodes.DeclarationStatement(parser.Declarations.ParseAfter(decorators, start));
    }

    public GreenNode ParseForInitializer()
    {
        if (_tokens.Kind == SemicolonToken)
            return _nodes.EmptyStatement(_tokens.Take());
        var start = _tokens.Start;
        var decorators = parser.Operands.ParseDecorators();
        var statement = ParseSimple(decorators, start);
        return decorators is not null && statement is GreenExpressionStatement simple
            ? _nodes.ExpressionStatement(_nodes.DecoratedExpression(decorators, simple.Expression), simple.SemicolonToken)
            : statement;
    }

    private GreenNode Decorate(GreenList? decorators, GreenNode statement) =>
        decorators is null || statement.Kind == DeclarationStatement ? statement : _nodes.DecoratedStatement(decorators, statement);

    private GreenBlock ParseBlockOf(int owner)
    {
        var open = _tokens.Expect(OpenBraceToken);
        var statements = open.IsMissing && !_recovery.IsIndentedFrom(owner) ? null : ParseStatements(owner, inSwitch: false);
        return _nodes.Block(
            open,
            statements,
            open.IsMissing && statements is null ? _tokens.Missing(CloseBraceToken) : _recovery.ExpectCloseBrace(open, owner));
    }

    private GreenNode? TryParseKeywordStatement(int start, bool leavesElse) => _tokens.Kind switch
    {
        OpenBraceToken => ParseBlock(start),
        SemicolonToken => _nodes.EmptyStatement(_tokens.Take()),
        IfKeyword => parser.ControlFlow.ParseIf(leavesElse),
        WhileKeyword => parser.ControlFlow.ParseWhile(leavesElse),
        DoKeyword => parser.ControlFlow.ParseDo(),
        ForKeyword => parser.ControlFlow.ParseFor(leavesElse),
        ForEachKeyword => parser.ControlFlow.ParseForEach(leavesElse),
        SwitchKeyword => parser.ControlFlow.ParseSwitch(),
        TryKeyword => parser.ControlFlow.ParseTry(),
        BreakKeyword => _nodes.BreakStatement(_tokens.Take(), TryParseLabel(), _recovery.ExpectSemicolon()),
        ContinueKeyword => _nodes.ContinueStatement(_tokens.Take(), TryParseLabel(), _recovery.ExpectSemicolon()),
        ReturnKeyword => _nodes.ReturnStatement(_tokens.Take(), TryParseExpression(), _recovery.ExpectSemicolon()),
        ThrowKeyword => _nodes.ThrowStatement(_tokens.Take(), TryParseExpression(), _recovery.ExpectSemicolon()),
        DeleteKeyword => _nodes.DeleteStatement(_tokens.Take(), parser.Expressions.ParseExpression(), _recovery.ExpectSemicolon()),
        ConstantizeKeyword => _nodes.ConstantizeStatement(_tokens.Take(), _recovery.ExpectName().Name, _recovery.ExpectSemicolon()),
        _ => null,
    };

    private GreenToken? TryParseLabel() =>
        _tokens.Kind == IdentifierToken && (!_tokens.StartsLine || _tokens.Peek(1).Kind == SemicolonToken) ? _tokens.Take() : null;

    private GreenNode? TryParseExpression() => ExpressionParser.CanStart(_tokens.Kind) ? parser.Expressions.ParseExpression() : null;

    /// <summary>Parses a variable declaration, which takes the decorators, or an expression statement or unpacking, which do not.</summary>
    private GreenNode ParseSimple(GreenList? decorators, int start)
    {
        if (_tokens.Kind == AutoKeyword && AtUnpacking())
            return ParseUnpacking();

        var first = parser.Expressions.AtLambda() ? null : parser.Expressions.ParseUnary();
        if (first is null || !AtVariableName(first))
            return _nodes.ExpressionStatement(parser.Expressions.ParseCommaExpression(first), _recovery.ExpectSemicolon());

        var name = _recovery.ExpectName();
        if (_tokens.Kind == OpenParenToken && AtFunctionBody())
        {
            _tokens.Report("A function cannot be declared inside a function; move it outside, or use a lambda");
            return _nodes.DeclarationStatement(parser.Declarations.ParseFunction(decorators, first, name, start));
        }

        return _nodes.DeclarationStatement(parser.Variables.ParseDeclaration(decorators, first, name));
    }

    private bool AtVariableName(GreenNode type)
    {
        if (_tokens.Kind != IdentifierToken)
            return _tokens.Kind >= ReservedWordToken && _recovery.AtMisusedWord() && ExpressionParser.CanBeType(type);
        if (!_tokens.StartsLine)
            return ExpressionParser.CanBeType(type);

        // `f( 1 )` and `x = 2;` on two lines could declare x, but lack a semicolon unless the first looks like a type.
        var callee = (type as GreenCallExpression)?.Expression;
        var isCall =
            ((callee as GreenMemberAccessExpression)?.Name ?? callee) is GreenIdentifierName
            {
                Identifier.Text: [not (>= 'A' and <= 'Z'), ..]
            };
        return !isCall
            && ExpressionParser.CanBeType(type)
            && _tokens.Peek(1).Kind
                is EqualsToken
                    or ColonEqualsToken
                    or SemicolonToken
                    or CommaToken
                    or OpenParenToken
                    or OpenBracketToken;
    }

    private bool AtFunctionBody()
    {
        for (int distance = 0, depth = 0;
            _tokens.Peek(distance).Kind is not (EndOfFileToken or SemicolonToken or OpenBraceToken) and var kind;
            distance++)
        {
            depth += Recovery.Nesting(kind);
            if (depth == 0)
                return _tokens.Peek(distance + 1).Kind is OpenBraceToken or EqualsToken;
        }

        return false;
    }

    private bool AtUnpacking()
    {
        var distance = 1;
        while (_tokens.Peek(distance).Kind is ExclamationToken or QuestionToken)
            distance++;
        return _tokens.Peek(distance).Kind == OpenParenToken;
    }

    private GreenUnpackStatement ParseUnpacking()
    {
        GreenNode type = _nodes.AutoExpression(_tokens.Take());
        while (_tokens.Kind != OpenParenToken)
            type = _nodes.PostfixUnaryExpression(type, _tokens.Take());
        return _nodes.UnpackStatement(
            type,
            _tokens.Take(),
            parser.Variables.ParseSimpleVariables(),
            _recovery.ExpectClose(CloseParenToken),
            parser.Variables.TryParseInitializer()
                ?? _nodes.EqualsValueClause(_tokens.Expect(EqualsToken), ExpressionParser.Missing(parser)),
            _recovery.ExpectSemicolon());
    }
}
