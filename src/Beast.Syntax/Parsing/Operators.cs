using static Beast.Syntax.SyntaxKind;

namespace Beast.Syntax.Parsing;

/// <summary>
/// How tightly operators bind, loosest first. The language puts the logical operators on one level and the bitwise ones on another,
/// and forbids mixing them; they are ordered as in C here, so that the suggested parentheses are the ones that people mean.
/// </summary>
internal enum Precedence
{
    None,
    Comma,
    Lambda,
    Assignment,
    Range,
    Or,
    And,
    Comparison,
    BitOr,
    BitXor,
    BitAnd,
    Shift,
    Sum,
    Product,
    New,
    Unary,
    Postfix,
}

/// <summary>Which operators there are, and which may meet without parentheses.</summary>
internal static class Operators
{
    public static Precedence PrecedenceOf(SyntaxKind binary) => binary switch
    {
        AsteriskToken or SlashToken or PercentToken => Precedence.Product,
        PlusToken or MinusToken => Precedence.Sum,
        ShiftLeftToken or ShiftRightToken or RotateLeftToken or RotateRightToken => Precedence.Shift,
        AmpersandToken => Precedence.BitAnd,
        CaretToken => Precedence.BitXor,
        BarToken => Precedence.BitOr,
        (>= EqualsEqualsToken and <= NotInToken) or IsKeyword or InKeyword => Precedence.Comparison,
        AmpersandAmpersandToken => Precedence.And,
        BarBarToken => Precedence.Or,
        DotDotToken => Precedence.Range,
        (>= EqualsToken and <= RotateRightEqualsToken) or EqualsGreaterThanToken => Precedence.Assignment,
        CommaToken => Precedence.Comma,
        _ => Precedence.None,
    };

    public static bool IsPrefix(SyntaxKind kind) =>
        kind is ExclamationToken or MinusToken or TildeToken or PlusPlusToken or MinusMinusToken;

    /// <summary>1 for an ascending comparison, -1 for a descending one.</summary>
    public static int DirectionOf(SyntaxKind kind) => kind switch
    {
        LessThanToken or LessThanEqualsToken => 1,
        GreaterThanToken or GreaterThanEqualsToken => -1,
        _ => 0,
    };

    /// <summary>Whether an operation that binds at least as tightly as another may be its operand without parentheses.</summary>
    public static bool CanMix(SyntaxKind outer, SyntaxKind inner)
    {
        var innerLevel = PrecedenceOf(inner);
        return PrecedenceOf(outer) switch
        {
            Precedence.Product => outer != PercentToken && inner != PercentToken,
            Precedence.Shift => false,
            Precedence.BitAnd or Precedence.BitXor or Precedence.BitOr => inner == outer,
            Precedence.Comparison => innerLevel != Precedence.Comparison || (Chains(outer) && Chains(inner)),
            Precedence.Or => innerLevel != Precedence.And,
            Precedence.Range => innerLevel != Precedence.Range,
            Precedence.Assignment => innerLevel != Precedence.Assignment || (inner == outer && outer is EqualsToken or ColonEqualsToken),
            _ => true,
        };
    }

    /// <summary>
    /// Puts the error on an operator whose operand needs parentheses. The operand begins at an offset from the operator's trivia.
    /// </summary>
    public static GreenToken NeedsParentheses(GreenToken outer, GreenToken inner, GreenNode operand, int offset)
    {
        var start = offset + operand.LeadingWidth;
        var problem =
            outer.Kind == inner.Kind ? $"'{outer.Text}' cannot be chained" : $"'{inner.Text}' and '{outer.Text}' cannot be combined";
        var text = operand.Width <= 60 ? operand.ToString() : "";
        var advice =
            text.Length == 0 || text.AsSpan().ContainsAny('\n', '\r')
                ? $"put them around the '{inner.Text}' operation"
                : $"write '( {text} )'";
        return outer.WithErrors(
            new SyntaxError(Descriptors.InvalidOpCombination, outer.LeadingWidth, outer.Width, $"{problem} without parentheses; {advice}")
            {
                FixTitle = "Add parentheses",
                Fix = [new(start, 0, "( "), new(start + operand.Width, 0, " )")],
            });
    }

    private static bool Chains(SyntaxKind comparison) => comparison == EqualsEqualsToken || DirectionOf(comparison) != 0;
}
