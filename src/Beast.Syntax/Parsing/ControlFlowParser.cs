using static Beast.Syntax.SyntaxKind;

namespace Beast.Syntax.Parsing;

/// <summary>Parses the statements that hold other statements.</summary>
internal sealed class ControlFlowParser(Parser parser)
{
    private readonly TokenStream _tokens = parser.Tokens;
    private readonly GreenFactory _nodes = parser.Nodes;
    private readonly ListBuilder _lists = parser.Lists;
    private readonly Recovery _recovery = parser.Recovery;

    public bool AtSwitchSection() =>
        _tokens.Kind == CaseKeyword || (_tokens.Kind == ElseKeyword && _tokens.Peek(1).Kind == ColonToken) || AtDefault();

    /// <summary>Parses a keyword and the expression in parentheses after it.</summary>
    public Header ParseHeader(SyntaxKind keywordKind)
    {
        var start = _tokens.Start;
        var keyword = _tokens.Expect(keywordKind);
        if (_tokens.Kind != OpenParenToken && ExpressionParser.CanStart(_tokens.Kind) && !_tokens.StartsLine)
            _tokens.Report($"What follows '{keyword.Text}' goes in parentheses: '{keyword.Text}( ... )'");
        return new Header(
            start,
            keyword,
            _tokens.Expect(OpenParenToken),
            parser.Expressions.ParseExpression(),
            _recovery.ExpectClose(CloseParenToken));
    }

    // A chain of `else if` is flat, so it is read by a loop and put together from its end.
    public GreenNode ParseIf(bool leavesElse)
    {
        Stack<Link>? chain = null;
        GreenNode last;
        while (true)
        {
            var header = ParseHeader(IfKeyword);
            var body = parser.Statements.ParseEmbedded(header.Start, leavesElse: true);
            if (!AtElse())
            {
                last = If(header, body, null);
                break;
            }

            var start = _tokens.Start;
            var keyword = _tokens.Take();
            var decorators = AtDecoratedIf() ? parser.Operands.ParseDecorators() : null;
            (chain ??= new()).Push(new Link(header, body, keyword, decorators));
            if (_tokens.Kind != IfKeyword)
            {
                last = parser.Statements.ParseEmbedded(start, leavesElse);
                break;
            }
        }

        while (chain is not null && chain.TryPop(out var link))
            last = If(
                link.Header,
                link.Body,
                _nodes.ElseClause(link.Else, link.Decorators is null ? last : _nodes.DecoratedStatement(link.Decorators, last)));
        return last;

        GreenNode If(Header header, GreenNode body, GreenNode? otherwise) =>
            _nodes.IfStatement(header.Keyword, header.Open, header.Expression, header.Close, body, otherwise);
    }

    /// <summary>Whether decorators without arguments come next, and then an <c>if</c>.</summary>
    public bool AtDecoratedIf()
    {
        var distance = 0;
        while (_tokens.Peek(distance).Kind == AtToken && _tokens.Peek(distance + 1).Kind == IdentifierToken)
            distance += 2;
        return _tokens.Peek(distance).Kind == IfKeyword;
    }

    public GreenNode ParseWhile(bool leavesElse)
    {
        var (start, keyword, open, condition, close) = ParseHeader(WhileKeyword);
        return _nodes.WhileStatement(
            keyword,
            open,
            condition,
            close,
            parser.Statements.ParseEmbedded(start, leavesElse),
            TryParseLoopElse(leavesElse));
    }

    public GreenNode ParseDo()
    {
        var start = _tokens.Start;
        var doKeyword = _tokens.Take();
        var body = parser.Statements.ParseEmbedded(start, leavesElse: false);
        var (_, keyword, open, condition, close) = ParseHeader(WhileKeyword);
        return _nodes.DoStatement(doKeyword, body, keyword, open, condition, close, _recovery.ExpectSemicolon());
    }

    public GreenNode ParseFor(bool leavesElse)
    {
        if (AtForeignForEach())
        {
            _tokens.Report("A loop over elements is written 'foreach( x; elements )'");
            return ParseForEach(leavesElse);
        }

        var start = _tokens.Start;
        return _nodes.ForStatement(
            _tokens.Take(),
            _tokens.Expect(OpenParenToken),
            KeepQuiet(parser.Statements.ParseForInitializer()),
            _tokens.Kind == SemicolonToken ? null : parser.Expressions.ParseCommaExpression(),
            KeepQuiet(_tokens.Expect(SemicolonToken)),
            _tokens.Kind == CloseParenToken ? null : parser.Expressions.ParseCommaExpression(),
            _recovery.ExpectClose(CloseParenToken),
            parser.Statements.ParseEmbedded(start, leavesElse),
            TryParseLoopElse(leavesElse));
    }

    public GreenNode ParseForEach(bool leavesElse)
    {
        var start = _tokens.Start;
        var keyword = _tokens.Kind == ForEachKeyword ? _tokens.Take() : _tokens.TakeAs(ForEachKeyword);
        var open = _tokens.Expect(OpenParenToken);
        var variables = parser.Variables.ParseSimpleVariables();
        if (_tokens.Kind is InKeyword or ColonToken)
        {
            _tokens.Report("A loop over elements is written 'foreach( x; elements )'");
            _tokens.Skip();
        }

        return _nodes.ForEachStatement(
            keyword,
            open,
            variables,
            _tokens.Expect(SemicolonToken),
            parser.Expressions.ParseExpression(),
            _recovery.ExpectClose(CloseParenToken),
            parser.Statements.ParseEmbedded(start, leavesElse),
            TryParseLoopElse(leavesElse));
    }

    public GreenNode ParseSwitch() => parser.Nested(
        static parser => parser.ControlFlow.ParseSwitchBody(),
        static parser => parser.Nodes.EmptyStatement(parser.Tokens.Missing(SemicolonToken)));

    public GreenNode ParseTry()
    {
        var start = _tokens.Start;
        var keyword = _tokens.Take();
        var block = parser.Statements.ParseBlock(start);
        var mark = _lists.Mark;
        while (_tokens.Kind == ExceptKeyword || AtCatch())
            _lists.Add(ParseHandler());
        var handlers = _lists.Finish(mark);
        if (_tokens.Kind == FinallyKeyword)
            return _nodes.TryStatement(keyword, block, handlers, _nodes.FinallyClause(_tokens.Take(), parser.Statements.ParseBlock(start)));
        if (handlers is not null)
            return _nodes.TryStatement(keyword, block, handlers, null);

        var missing = _tokens.Missing(FinallyKeyword, "'except' or 'finally' after the block of 'try'");
        return _nodes.TryStatement(
            keyword,
            block,
            null,
            _nodes.FinallyClause(missing, _nodes.Block(_tokens.Missing(OpenBraceToken), null, _tokens.Missing(CloseBraceToken))));
    }

    private bool AtElse() => _tokens.Kind == ElseKeyword && _tokens.Peek(1).Kind != ColonToken;

    private bool AtDefault() => _tokens.Kind == IdentifierToken && _tokens.Current.Text == "default" && _tokens.Peek(1).Kind == ColonToken;

    // `catch` is an ordinary name, so `catch( e );` after a complete `try` is a call.
    private bool AtCatch()
    {
        if (_tokens.Current.Text != "catch")
            return false;
        var distance = 1;
        while (_tokens.Peek(distance).Kind is not (OpenBraceToken or CloseBraceToken or SemicolonToken or ArrowToken or EndOfFileToken))
            distance++;
        return _tokens.Peek(distance).Kind == OpenBraceToken;
    }

    private bool AtForeignForEach()
    {
        var distance = _tokens.Peek(1).Kind == OpenParenToken ? 2 : 1;
        while (_tokens.Peek(distance).Kind is IdentifierToken or AutoKeyword or ExclamationToken or QuestionToken)
            distance++;
        if (_tokens.Peek(distance).Kind is not (InKeyword or ColonToken) || _tokens.Peek(distance - 1).Kind != IdentifierToken)
            return false;

        for (var depth = 0; _tokens.Peek(distance).Kind is not (SemicolonToken or EndOfFileToken) and var kind; distance++)
        {
            depth += Recovery.Nesting(kind);
            if (depth < 0 || (kind == OpenBraceToken && depth == 1))
                return true;
        }

        return false;
    }

    /// <summary>The semicolons in the header of a <c>for</c> end no statement, so they do not end the quiet after an error.</summary>
    private T KeepQuiet<T>(T part)
        where T : GreenNode
    {
        _tokens.IsQuiet |= part.ContainsDiagnostics;
        return part;
    }

    private GreenElseClause? TryParseLoopElse(bool leavesElse)
    {
        var start = _tokens.Start;
        return !leavesElse && AtElse()
            ? _nodes.ElseClause(_tokens.Take(), parser.Statements.ParseEmbedded(start, leavesElse: false))
            : null;
    }

    private GreenSwitchStatement ParseSwitchBody()
    {
        var (start, keyword, open, expression, close) = ParseHeader(SwitchKeyword);
        var openBrace = _tokens.Expect(OpenBraceToken);
        var mark = _lists.Mark;
        var hasBody = !openBrace.IsMissing || AtSwitchSection();
        while (hasBody && !_recovery.AtEndOfBraces(start))
        {
            var position = _tokens.Position;
            _lists.Add(ParseSection(start));
            if (_tokens.Position == position)
                break;
        }

        var closeBrace = hasBody ? _recovery.ExpectCloseBrace(openBrace, start) : _tokens.Missing(CloseBraceToken);
        return _nodes.SwitchStatement(keyword, open, expression, close, openBrace, _lists.Finish(mark), closeBrace);
    }

    private GreenSwitchSection ParseSection(int owner)
    {
        _recovery.Begin();
        if (AtDefault())
            _tokens.Report("The last section of a switch is written 'else:'");
        var keyword = AtDefault() ? _tokens.TakeAs(ElseKeyword) : _tokens.TryTake(ElseKeyword) ?? _tokens.Expect(CaseKeyword);
        var mark = _lists.Mark;
        if (keyword is { Kind: CaseKeyword, IsMissing: false })
        {
            do
            {
                _lists.Add(parser.Expressions.ParseExpression());
            }
            while (parser.Variables.TakeComma());
        }

        return _nodes.SwitchSection(
            keyword,
            _lists.Finish(mark),
            _tokens.Expect(ColonToken),
            parser.Statements.ParseStatements(owner, inSwitch: true));
    }

    private GreenExceptClause ParseHandler()
    {
        var start = _tokens.Start;
        if (_tokens.Kind != ExceptKeyword)
        {
            _tokens.Report(
                new SyntaxError(Descriptors.SyntaxError, start, _tokens.Current.Width, "A handler is written 'except( Error e ) { ... }'")
                {
                    FixTitle = "Write 'except'",
                    Fix = [new(start, _tokens.Current.Width, "except")],
                });
        }

        var keyword = _tokens.TryTake(ExceptKeyword) ?? _tokens.TakeAs(ExceptKeyword);
        var declaration =
            _tokens.Kind == OpenParenToken
                ? _nodes.ExceptDeclaration(
                    _tokens.Take(),
                    parser.Operands.ParsePostfix(),
                    _tokens.TryTake(IdentifierToken),
                    _recovery.ExpectClose(CloseParenToken))
                : null;
        return _nodes.ExceptClause(keyword, declaration, parser.Statements.ParseBlock(start));
    }

    public readonly record struct Header(int Start, GreenToken Keyword, GreenToken Open, GreenNode Expression, GreenToken Close);

    /// <summary>An <c>if</c> up to and including its <c>else</c>, with the decorators of the next <c>if</c> in the chain.</summary>
    public sealed record Link(Header Header, GreenNode Body, GreenToken Else, GreenList? Decorators);
}
