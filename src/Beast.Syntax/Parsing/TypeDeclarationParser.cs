using static Beast.Syntax.SyntaxKind;

namespace Beast.Syntax.Parsing;

/// <summary>Parses classes and enums.</summary>
internal sealed class TypeDeclarationParser(Parser parser)
{
    private readonly TokenStream _tokens = parser.Tokens;
    private readonly GreenFactory _nodes = parser.Nodes;
    private readonly ListBuilder _lists = parser.Lists;
    private readonly Recovery _recovery = parser.Recovery;

    public GreenNode ParseClass(GreenList? decorators, int start)
    {
        var keyword = _tokens.Take();
        var name = ExpectTypeName();
        if (_tokens.Kind == LessThanToken)
            _tokens.Report($"The parameters of a class go in parentheses: 'class {name.Text}( Type T )'");
        var parameters = _tokens.Kind == OpenParenToken ? parser.Variables.ParseParameters() : null;
        var bases = TryParseBases();
        var constraint = parser.Declarations.TryParseConstraint();
        var hasBody = ExpectBody(start, out var open);
        var members = hasBody ? parser.Declarations.ParseMembers(start) : null;
        return _nodes.ClassDeclaration(
            decorators,
            keyword,
            name,
            parameters,
            bases,
            constraint,
            open,
            members,
            Close(hasBody, open, start));
    }

    public GreenNode ParseEnum(GreenList? decorators, int start)
    {
        var keyword = _tokens.Take();
        if (_tokens.Kind == ColonToken)
            return ParseSet(decorators, keyword, start);

        var name = ExpectTypeName();
        var bases = TryParseBases();
        var hasBody = ExpectBody(start, out var open);
        var values = hasBody ? ParseValues(start) : null;
        var semicolon = !hasBody || _recovery.AtEndOfBraces(start) ? null : _recovery.ExpectSemicolon();
        var members = semicolon is null ? null : parser.Declarations.ParseMembers(start);
        return _nodes.EnumDeclaration(decorators, keyword, name, bases, open, values, semicolon, members, Close(hasBody, open, start));
    }

    private GreenEnumSetDeclaration ParseSet(GreenList? decorators, GreenToken keyword, int start)
    {
        var colon = _tokens.Take();
        if (_tokens.Kind == IdentifierToken && _tokens.Current.Text != "Set")
            _tokens.Report("An enum needs a name; only the sets of an enum are written 'enum : Set'");
        var set = _recovery.ExpectName();
        var hasBody = ExpectBody(start, out var open);
        var values = hasBody ? ParseValues(start) : null;
        var semicolon = !hasBody || _recovery.AtEndOfBraces(start) ? null : _recovery.ExpectSemicolon();
        return _nodes.EnumSetDeclaration(decorators, keyword, colon, set, open, values, semicolon, Close(hasBody, open, start));
    }

    private GreenToken ExpectTypeName() =>
        _tokens.StartsLine && _tokens.Peek(1).Kind == IdentifierToken ? _tokens.Missing(IdentifierToken, "a name") : _recovery.ExpectName();

    /// <summary>Takes the opening brace. Without one, there is a body only if the next line is indented.</summary>
    private bool ExpectBody(int start, out GreenToken open)
    {
        if (_tokens.Kind != OpenBraceToken && !_tokens.StartsLine && _tokens.Kind != EndOfFileToken)
        {
            _tokens.Report($"Expected '{{', but found '{TokenStream.Shorten(_tokens.Current.Text)}'");
            while (!_tokens.StartsLine && _tokens.Kind is not (OpenBraceToken or CloseBraceToken or EndOfFileToken))
                _tokens.Skip();
        }

        open = _tokens.Expect(OpenBraceToken);
        return !open.IsMissing || _recovery.IsIndentedFrom(start);
    }

    private GreenToken Close(bool hasBody, GreenToken open, int start) =>
        hasBody ? _recovery.ExpectCloseBrace(open, start) : _tokens.Missing(CloseBraceToken);

    private GreenBaseList? TryParseBases()
    {
        if (_tokens.Kind != ColonToken)
            return null;

        var colon = _tokens.Take();
        var mark = _lists.Mark;
        do
        {
            _lists.Add(_nodes.BaseType(parser.Operands.ParseDecorators(), parser.Operands.ParsePostfix()));
        }
        while (parser.Variables.TakeComma());
        return _nodes.BaseList(colon, _lists.Finish(mark));
    }

    private GreenList? ParseValues(int owner)
    {
        var mark = _lists.Mark;
        while (!_recovery.AtEndOfBraces(owner)
            && (_tokens.Kind is IdentifierToken or AtToken or ReservedWordToken || SyntaxFacts.IsKeywordKind(_tokens.Kind))
            && _tokens.Kind != EnumKeyword)
        {
            _lists.Add(
                _nodes.EnumMember(parser.Operands.ParseDecorators(), _recovery.ExpectName(), parser.Variables.TryParseInitializer()));
            if (_tokens.Kind == IdentifierToken && _tokens.Peek(1).Kind is CommaToken or EqualsToken or SemicolonToken or CloseBraceToken)
                _lists.Add(_tokens.Expect(CommaToken));
            else if (!parser.Variables.TakeComma())
                break;
        }

        return _lists.Finish(mark);
    }
}
