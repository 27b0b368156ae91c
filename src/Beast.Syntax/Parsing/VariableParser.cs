using static Beast.Syntax.SyntaxKind;

namespace Beast.Syntax.Parsing;

/// <summary>Parses everything that names a variable: declarators, parameters, and the variables of lambdas and loops.</summary>
internal sealed class VariableParser(Parser parser)
{
    private readonly TokenStream _tokens = parser.Tokens;
    private readonly GreenFactory _nodes = parser.Nodes;
    private readonly ListBuilder _lists = parser.Lists;
    private readonly Recovery _recovery = parser.Recovery;

    public GreenVariableDeclaration ParseDeclaration(GreenList? decorators, GreenNode type, GreenToken name)
    {
        var mark = _lists.Mark;
        _lists.Add(ParseDeclarator(name));
        while (_tokens.Kind == CommaToken)
        {
            _lists.Add(_tokens.Take());
            _lists.Add(ParseDeclarator(_recovery.ExpectName()));
        }

        return _nodes.VariableDeclaration(decorators, type, _lists.Finish(mark), _recovery.ExpectSemicolon());
    }

    public GreenVariableDeclarator ParseDeclarator(GreenToken name)
    {
        var dimensions = _tokens.Kind == OpenBracketToken ? parser.Operands.ParseArguments() : null;
        var arguments = _tokens.Kind == OpenParenToken ? parser.Operands.ParseArguments() : null;
        return _nodes.VariableDeclarator(name, dimensions, arguments, arguments is null ? TryParseInitializer() : null);
    }

    public GreenEqualsValueClause? TryParseInitializer() =>
        _tokens.Kind is EqualsToken or ColonEqualsToken ? _nodes.EqualsValueClause(_tokens.Take(), parser.Expressions.ParseNested()) : null;

    public GreenList? ParseSimpleVariables()
    {
        var mark = _lists.Mark;
        do
        {
            var isBare =
                _tokens.Peek(1).Kind is CommaToken or SemicolonToken or CloseParenToken or InKeyword or ColonToken or IntegerLiteralToken
                || !ExpressionParser.CanStart(_tokens.Kind);
            var type = isBare ? null : parser.Nested(static parser => parser.Operands.ParsePostfix(), ExpressionParser.Missing);
            _lists.Add(_nodes.SimpleVariable(type, _recovery.ExpectName()));
        }
        while (TakeComma() && _tokens.Kind != CloseParenToken);
        return _lists.Finish(mark);
    }

    public GreenParameterList ParseParameters()
    {
        var open = _tokens.Expect(OpenParenToken);
        var mark = _lists.Mark;
        while (_tokens.Kind == CommaToken || (ExpressionParser.CanStart(_tokens.Kind) && !AtNextFunction()))
        {
            _lists.Add(ParseParameter());
            if (AtParameter())
                _lists.Add(_tokens.Expect(CommaToken));
            else if (!TakeComma())
                break;
        }

        return _nodes.ParameterList(open, _lists.Finish(mark), _recovery.ExpectClose(CloseParenToken));
    }

    public bool TakeComma()
    {
        if (_tokens.Kind != CommaToken)
            return false;
        _lists.Add(_tokens.Take());
        return true;
    }

    /// <summary>Whether another parameter seems to follow on the line, so that its comma was forgotten.</summary>
    private bool AtParameter() =>
        !_tokens.StartsLine
        && _tokens.Kind is IdentifierToken or AutoKeyword
        && _tokens.Peek(1).Kind is IdentifierToken or ExclamationToken or QuestionToken or OpenBracketToken;

    private bool AtNextFunction() =>
        _tokens.StartsLine
        && _tokens.Kind == IdentifierToken
        && _tokens.Peek(1).Kind == IdentifierToken
        && _tokens.Peek(2).Kind == OpenParenToken;

    private GreenParameter ParseParameter()
    {
        var decorators = parser.Operands.ParseDecorators();
        var type = parser.Expressions.ParseUnary();
        var name = _tokens.Kind == IdentifierToken || _recovery.AtMisusedWord() ? _recovery.ExpectName() : null;
        if (name is null && _tokens.Kind == ColonToken)
            _tokens.Report("A parameter's type comes before its name, as in 'Int x'");
        if (name is null)
            type = parser.Expressions.ParseBinary(Precedence.Range, type);
        return _nodes.Parameter(decorators, type, name, _tokens.TryTake(EllipsisToken), TryParseInitializer());
    }
}
