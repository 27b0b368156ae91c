using static Beast.Syntax.SyntaxKind;

namespace Beast.Syntax.Parsing;

/// <summary>Parses names, literals and brackets with the calls and suffixes after them, and decorators.</summary>
internal sealed class OperandParser(Parser parser)
{
    private readonly TokenStream _tokens = parser.Tokens;
    private readonly ListBuilder _lists = parser.Lists;
    private readonly Recovery _recovery = parser.Recovery;

    public GreenNode ParsePostfix()
    {
        var node = _tokens.Kind == IdentifierToken ? _tokens.Take().Name : ParsePrimary();
        while (true)
        {
            switch (_tokens.Kind)
            {
                case DotToken:
                    node = new GreenMemberAccessExpression(node, _tokens.Take(), ParseMemberName());
                    break;
                case OpenParenToken:
                    node = new GreenCallExpression(node, ParseArguments());
                    break;
                case OpenBracketToken:
                    node = new GreenElementAccessExpression(node, ParseArguments());
                    break;
                case ExclamationToken or QuestionToken:
                    _recovery.SawQuestionMark |= _tokens.Kind == QuestionToken;
                    node = new GreenPostfixUnaryExpression(node, _tokens.Take());
                    break;
                default:
                    return node;
            }
        }
    }

    public GreenArgumentList ParseArguments()
    {
        var close = _tokens.Kind == OpenParenToken ? CloseParenToken : CloseBracketToken;
        return new GreenArgumentList(_tokens.Take(), ParseElements(close), _recovery.ExpectClose(close));
    }

    public GreenList? ParseDecorators()
    {
        var mark = _lists.Mark;
        while (_tokens.Kind == AtToken)
        {
            var at = _tokens.Take();
            var name = _recovery.ExpectName();
            var hasArguments = _tokens.Kind == OpenParenToken && name.TrailingWidth == 0 && name.Text != "ctime";
            _lists.Add(new GreenDecorator(at, name, hasArguments ? ParseArguments() : null));
        }

        return _lists.Finish(mark);
    }

    // After a half-typed `a.`, the next line may begin with a type and a name, which are no member.
    private GreenIdentifierName ParseMemberName() =>
        (_tokens.StartsLine && _tokens.Kind == IdentifierToken && _tokens.Peek(1).Kind == IdentifierToken
            ? _tokens.Missing(IdentifierToken, "a name")
            : _recovery.ExpectName()).Name;

    private GreenNode ParsePrimary()
    {
        switch (_tokens.Kind)
        {
            case IntegerLiteralToken or FloatLiteralToken or StringLiteralToken:
                var literal = _tokens.Take();
                return _tokens.Kind == IdentifierToken && !_tokens.StartsLine ? new GreenUserLiteralExpression(literal, _tokens.Take()) : new GreenLiteralExpression(literal);
            case CharacterLiteralToken:
                return new GreenLiteralExpression(_tokens.Take());
            case OpenParenToken:
                return new GreenParenthesizedExpression(_tokens.Take(), parser.Expressions.ParseNested(), _recovery.ExpectClose(CloseParenToken));
            case OpenBracketToken:
                return new GreenArrayExpression(_tokens.Take(), ParseElements(CloseBracketToken), _recovery.ExpectClose(CloseBracketToken));
            case ColonToken:
                return new GreenInferredName(_tokens.Take(), _recovery.ExpectName());
            case ThisKeyword:
                return new GreenThisExpression(_tokens.Take());
            case AutoKeyword:
                return new GreenAutoExpression(_tokens.Take());
            case DollarToken:
                return new GreenDollarExpression(_tokens.Take());
            case AtToken:
                return new GreenDecoratedExpression(ParseDecorators(), parser.Expressions.ParseNested());
            case NewKeyword:
                return ParseNew();
            case ReservedWordToken:
                return _recovery.ExpectName().Name;
            case EqualsToken when _tokens.Previous is { Kind: EqualsEqualsToken or ExclamationEqualsToken, TrailingWidth: 0 }:
                _tokens.Report($"Beast has no '{_tokens.Previous.Text}='; write '{_tokens.Previous.Text}'");
                goto default;
            default:
                return _tokens.Missing(IdentifierToken, "an expression").Name;
        }
    }

    private GreenNewExpression ParseNew()
    {
        var keyword = _tokens.Take();
        var type = parser.Nested(static parser => parser.Operands.ParsePostfix(), ExpressionParser.Missing);
        return type is GreenCallExpression call ? new GreenNewExpression(keyword, call.Expression, call.ArgumentList) : new GreenNewExpression(keyword, type, null);
    }

    private GreenList? ParseElements(SyntaxKind close)
    {
        var mark = _lists.Mark;
        while (_tokens.Kind != close && (_tokens.Kind == CommaToken || ExpressionParser.CanStart(_tokens.Kind)))
        {
            var element = parser.Expressions.ParseNested();
            _lists.Add(_tokens.Kind == EllipsisToken ? new GreenSpreadExpression(element, _tokens.Take()) : element);
            if (_tokens.Kind != CommaToken)
                break;
            _lists.Add(_tokens.Take());
        }

        return _lists.Finish(mark);
    }
}
