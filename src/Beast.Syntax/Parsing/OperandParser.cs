using static Beast.Syntax.SyntaxKind;

namespace Beast.Syntax.Parsing;

/// <summary>Parses names, literals and brackets with the calls and suffixes after them, and decorators.</summary>
internal sealed class OperandParser(Parser parser)
{
    private readonly TokenStream _tokens = parser.Tokens;
    private readonly GreenFactory _nodes = parser.Nodes;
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
                    node = _nodes.MemberAccessExpression(node, _tokens.Take(), ParseMemberName());
                    break;
                case OpenParenToken:
                    node = _nodes.CallExpression(node, ParseArguments());
                    break;
                case OpenBracketToken:
                    node = _nodes.ElementAccessExpression(node, ParseArguments());
                    break;
                case ExclamationToken or QuestionToken:
                    _recovery.SawQuestionMark |= _tokens.Kind == QuestionToken;
                    node = _nodes.PostfixUnaryExpression(node, _tokens.Take());
                    break;
                default:
                    return node;
            }
        }
    }

    public GreenArgumentList ParseArguments()
    {
        var close = _tokens.Kind == OpenParenToken ? CloseParenToken : CloseBracketToken;
        return _nodes.ArgumentList(_tokens.Take(), ParseElements(close), _recovery.ExpectClose(close));
    }

    public GreenList? ParseDecorators()
    {
        var mark = _lists.Mark;
        while (_tokens.Kind == AtToken)
        {
            var at = _tokens.Take();
            var name = _recovery.ExpectName();
            var hasArguments = _tokens.Kind == OpenParenToken && name.TrailingWidth == 0 && name.Text != "ctime";
            _lists.Add(_nodes.Decorator(at, name, hasArguments ? ParseArguments() : null));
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
                return _tokens.Kind == IdentifierToken && !_tokens.StartsLine
                    ? _nodes.UserLiteralExpression(literal, _tokens.Take())
                    : _nodes.LiteralExpression(literal);
            case CharacterLiteralToken:
                return _nodes.LiteralExpression(_tokens.Take());
            case OpenParenToken:
                return _nodes.ParenthesizedExpression(
                    _tokens.Take(),
                    parser.Expressions.ParseNested(),
                    _recovery.ExpectClose(CloseParenToken));
            case OpenBracketToken:
                return _nodes.ArrayExpression(_tokens.Take(), ParseElements(CloseBracketToken), _recovery.ExpectClose(CloseBracketToken));
            case ColonToken:
                return _nodes.InferredName(_tokens.Take(), _recovery.ExpectName());
            case ThisKeyword:
                return _nodes.ThisExpression(_tokens.Take());
            case AutoKeyword:
                return _nodes.AutoExpression(_tokens.Take());
            case DollarToken:
                return _nodes.DollarExpression(_tokens.Take());
            case AtToken:
                return _nodes.DecoratedExpression(ParseDecorators(), parser.Expressions.ParseNested());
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
        return type is GreenCallExpression call
            ? _nodes.NewExpression(keyword, call.Expression, call.ArgumentList)
            : _nodes.NewExpression(keyword, type, null);
    }

    private GreenList? ParseElements(SyntaxKind close)
    {
        var mark = _lists.Mark;
        while (_tokens.Kind != close && (_tokens.Kind == CommaToken || ExpressionParser.CanStart(_tokens.Kind)))
        {
            var element = parser.Expressions.ParseNested();
            _lists.Add(_tokens.Kind == EllipsisToken ? _nodes.SpreadExpression(element, _tokens.Take()) : element);
            if (_tokens.Kind != CommaToken)
                break;
            _lists.Add(_tokens.Take());
        }

        return _lists.Finish(mark);
    }
}
