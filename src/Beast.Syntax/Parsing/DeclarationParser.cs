using static Beast.Syntax.SyntaxKind;

namespace Beast.Syntax.Parsing;

/// <summary>Parses the members of modules, classes and enums.</summary>
internal sealed class DeclarationParser(Parser parser)
{
    private readonly TokenStream _tokens = parser.Tokens;
    private readonly GreenFactory _nodes = parser.Nodes;
    private readonly ListBuilder _lists = parser.Lists;
    private readonly Recovery _recovery = parser.Recovery;

    /// <summary>Tells whether a declaration begins here, and skips some text if none does.</summary>
    public bool BeginDeclaration()
    {
        if (_tokens.Kind == IdentifierToken && ForeignAdvice() is { } advice)
        {
            _recovery.Begin();
            _tokens.Report(advice);
            _recovery.SkipStray("a declaration");
            return false;
        }

        if (_tokens.Kind
            is IdentifierToken
                or ReservedWordToken
                or AutoKeyword
                or OpenParenToken
                or AtToken
                or ImportKeyword
                or AliasKeyword
                or ClassKeyword
                or SingletonKeyword
                or EnumKeyword
                or DecoratorKeyword
                or IfKeyword
                or OpenBraceToken)
        {
            _recovery.Begin();
            return true;
        }

        _recovery.SkipStray("a declaration");
        return false;
    }

    /// <summary>Parses declarations up to the end of the braces of the construct that begins at <paramref name="owner"/>.</summary>
    public GreenList? ParseMembers(int owner)
    {
        var mark = _lists.Mark;
        while (!_recovery.AtEndOfBraces(owner))
        {
            if (!parser.TryReuse(isStatement: false) && BeginDeclaration())
                _lists.Add(ParseNested());
        }

        _recovery.EndList();
        return _lists.Finish(mark);
    }

    public GreenNode ParseDeclaration()
    {
        var start = _tokens.Start;
        return ParseAfter(parser.Operands.ParseDecorators(), start);
    }

    /// <summary>Parses the declaration that follows its decorators.</summary>
    public GreenNode ParseAfter(GreenList? decorators, int start) => _tokens.Kind switch
    {
        ImportKeyword => ParseImport(decorators),
        AliasKeyword => ParseAlias(decorators),
        ClassKeyword or SingletonKeyword => parser.Types.ParseClass(decorators, start),
        EnumKeyword => parser.Types.ParseEnum(decorators, start),
        DecoratorKeyword => _nodes.DecoratorDeclaration(
            decorators,
            _tokens.Take(),
            _recovery.ExpectName(),
            parser.Variables.ParseParameters(),
            _recovery.ExpectSemicolon()),
        IfKeyword => ParseConditional(decorators),
        OpenBraceToken => ParseBlock(decorators, start),
        ColonToken when decorators is not null => ParseLabel(decorators),
        _ => ParseFunctionOrVariable(decorators, start),
    };

    /// <summary>Parses what follows the name of a function.</summary>
    public GreenNode ParseFunction(GreenList? decorators, GreenNode type, GreenToken name, int start)
    {
        var mutable = _tokens.TryTake(ExclamationToken);
        var parameters = parser.Variables.ParseParameters();
        var constraint = TryParseConstraint();
        if (_tokens.Kind is not (OpenBraceToken or EqualsToken or SemicolonToken or EndOfFileToken) && !_tokens.StartsLine)
            SkipToBody();
        if (_tokens.Kind == OpenBraceToken || (_tokens.Kind is not (EqualsToken or SemicolonToken) && _recovery.IsIndentedFrom(start)))
            return _nodes.FunctionDeclaration(
                decorators,
                type,
                name,
                mutable,
                parameters,
                constraint,
                parser.Statements.ParseBlock(start),
                null,
                null);

        var value = _tokens.Kind == EqualsToken ? parser.Variables.TryParseInitializer() : null;
        return _nodes.FunctionDeclaration(
            decorators,
            type,
            name,
            mutable,
            parameters,
            constraint,
            null,
            value,
            _recovery.ExpectSemicolon());
    }

    public GreenModuleName ParseModuleName()
    {
        var mark = _lists.Mark;
        while (true)
        {
            var beginsNext = _tokens.StartsLine && _tokens.Peek(1).Kind is not (DotToken or SemicolonToken);
            _lists.Add((beginsNext ? _tokens.Missing(IdentifierToken, "a module's name") : _recovery.ExpectName()).Name);
            if (_tokens.Kind != DotToken)
                return _nodes.ModuleName(_lists.Finish(mark));
            _lists.Add(_tokens.Take());
        }
    }

    public GreenConstraintClause? TryParseConstraint()
    {
        if (_tokens.Kind != IfKeyword)
            return null;
        var (_, keyword, open, condition, close) = parser.ControlFlow.ParseHeader(IfKeyword);
        return _nodes.ConstraintClause(keyword, open, condition, close);
    }

    private GreenImportDeclaration ParseImport(GreenList? decorators) => _nodes.ImportDeclaration(
        decorators,
        _tokens.Take(),
        _tokens.Peek(1).Kind == EqualsToken ? _nodes.ImportAlias(_recovery.ExpectName(), _tokens.Expect(EqualsToken)) : null,
        ParseModuleName(),
        _recovery.ExpectSemicolon());

    private GreenAliasDeclaration ParseAlias(GreenList? decorators) =>
        _nodes.AliasDeclaration(
            decorators,
            _tokens.Take(),
            _recovery.ExpectName(),
            _tokens.Expect(EqualsToken),
            parser.Expressions.ParseExpression(),
            _recovery.ExpectSemicolon());

    private GreenNode ParseNested() => parser.Nested(
        static parser => parser.Declarations.ParseDeclaration(),
        static parser => parser.Nodes.IncompleteDeclaration(null, null, parser.Tokens.Missing(IdentifierToken)));

    /// <summary>What to say about a line that begins as it would in another language, and could not be Beast.</summary>
    private string? ForeignAdvice() =>
        _tokens.Current.Text switch
        {
            "#include" => "Beast has no '#include'; write 'import name;' for a module, or declare a C function with '@extern'",
            "#define" => "Beast has no '#define'; write '@ctime Int name = 1;' for a constant",
            "#ifdef" or "#ifndef" or "#if" or "#else" or "#endif" =>
                "Beast has no preprocessor; write '@ctime if( #flag( \"name\" ) ) { ... }'",
            "struct" or "interface" when _tokens.Peek(2).Kind == OpenBraceToken => $"Beast has no '{_tokens.Current.Text}'; write 'class'",
            "public" or "private" or "protected" when _tokens.Peek(1).Kind == ColonToken =>
                $"An access label is written '@{_tokens.Current.Text}:'",
            _ => null,
        };

    private GreenDecoratorLabel ParseLabel(GreenList decorators)
    {
        var label = _nodes.DecoratorLabel(decorators, _tokens.Take());
        _tokens.IsQuiet = false;
        return label;
    }

    private GreenDeclarationBlock ParseBlock(GreenList? decorators, int start)
    {
        var open = _tokens.Take();
        return _nodes.DeclarationBlock(decorators, open, ParseMembers(start), _recovery.ExpectCloseBrace(open, start));
    }

    // A chain of `else @ctime if` is flat, so it is read by a loop and put together from its end.
    private GreenNode ParseConditional(GreenList? decorators)
    {
        var chain = new Stack<ControlFlowParser.Link>();
        GreenNode? last = null;
        while (last is null)
        {
            if (decorators is null)
                _tokens.Report("An 'if' outside a function picks declarations at compile time; write '@ctime if'");
            var header = parser.ControlFlow.ParseHeader(IfKeyword);
            var body = ParseNested();
            if (_tokens.Kind != ElseKeyword)
            {
                last = _nodes.ConditionalDeclaration(
                    decorators,
                    header.Keyword,
                    header.Open,
                    header.Expression,
                    header.Close,
                    body,
                    null,
                    null);
                break;
            }

            chain.Push(new ControlFlowParser.Link(header, body, _tokens.Take(), decorators));
            if (parser.ControlFlow.AtDecoratedIf())
                decorators = parser.Operands.ParseDecorators();
            else
                last = ParseNested();
        }

        foreach (var (header, body, keyword, own) in chain)
            last = _nodes.ConditionalDeclaration(own, header.Keyword, header.Open, header.Expression, header.Close, body, keyword, last);
        return last;
    }

    private GreenNode ParseFunctionOrVariable(GreenList? decorators, int start)
    {
        if (!ExpressionParser.CanStart(_tokens.Kind))
            return _nodes.IncompleteDeclaration(decorators, null, _tokens.Missing(IdentifierToken, "a declaration"));

        var type = parser.Operands.ParsePostfix();
        if (!AtDeclaredName())
            return ParseIncomplete(decorators, type);

        var name = _recovery.ExpectName();
        if (_tokens.Kind == IdentifierToken && !_tokens.StartsLine && type is GreenIdentifierName { Identifier.Text: var word })
            ReportModifier(word, start);
        return _tokens.Kind is OpenParenToken or ExclamationToken
            ? ParseFunction(decorators, type, name, start)
            : parser.Variables.ParseDeclaration(decorators, type, name);
    }

    private bool AtDeclaredName() =>
        _tokens.StartsLine
            ? _tokens.Kind == IdentifierToken && !AtNextDeclaration()
            : _tokens.Kind is IdentifierToken or ReservedWordToken
                || (SyntaxFacts.IsKeywordKind(_tokens.Kind) && _tokens.Peek(1).Kind != IdentifierToken);

    /// <summary>Whether a type and a name come next, so that what went before was a half-typed line.</summary>
    private bool AtNextDeclaration()
    {
        for (int distance = 1, depth = 0; ; distance++)
        {
            var kind = _tokens.Peek(distance).Kind;
            if (kind is EndOfFileToken or SemicolonToken or OpenBraceToken or CloseBraceToken)
                return false;
            if (depth == 0 && kind is not (ExclamationToken or QuestionToken or OpenParenToken or OpenBracketToken))
                return kind is IdentifierToken or DotToken;
            depth += Recovery.Nesting(kind);
        }
    }

    private void ReportModifier(string word, int start)
    {
        var advice = word switch
        {
            "static" or "public" or "private" or "protected" or "virtual" or "override" or "abstract" or "final" or "inline" or "extern" =>
                $"'{word}' is a decorator; write '@{word}'",
            "const" => "Beast has no 'const': everything is constant unless its type has '!'",
            _ => null,
        };
        if (advice is not null)
            _tokens.Report(new SyntaxError(Descriptors.SyntaxError, start, word.Length, advice));
    }

    private void SkipToBody()
    {
        _tokens.Report(_tokens.Kind == EqualsGreaterThanToken
            ? "A one-line function is written 'Int f( Int x ) = x * 2;'"
            : $"Expected '{{', '=' or ';' after the parameters, but found '{TokenStream.Shorten(_tokens.Current.Text)}'");
        while (!_tokens.StartsLine && _tokens.Kind is not (OpenBraceToken or CloseBraceToken or SemicolonToken or EndOfFileToken))
            _tokens.Skip();
    }

    private GreenIncompleteDeclaration ParseIncomplete(GreenList? decorators, GreenNode type)
    {
        if (type.Kind == CallExpression && _tokens.Kind == OpenBraceToken)
            _tokens.Report("A function begins with its result type, and a constructor is written 'Void #ctor( ... )'");
        else if (_tokens.Kind == SemicolonToken || Operators.PrecedenceOf(_tokens.Kind) == Precedence.Assignment)
            _tokens.Report("Expected a type and a name; a statement must be inside a function");
        else if (_tokens.StartsLine || _tokens.Kind == EndOfFileToken)
            _tokens.Report(_tokens.InsertionError(IdentifierToken, "Expected a name after this type"));
        else
            _tokens.Report($"Expected a name, but found '{TokenStream.Shorten(_tokens.Current.Text)}'");

        _recovery.SkipLine();
        if (_tokens.Kind == SemicolonToken)
            _tokens.Skip();

        return _nodes.IncompleteDeclaration(decorators, type, _tokens.Missing(IdentifierToken));
    }
}
