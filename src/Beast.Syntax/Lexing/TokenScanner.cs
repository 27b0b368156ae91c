using static Beast.Syntax.SyntaxKind;

namespace Beast.Syntax.Lexing;

/// <summary>Finds the extent and the rough kind of a token. Every word is an identifier here, and no literal is checked.</summary>
internal static class TokenScanner
{
    /// <summary>How many characters past the end of a token or its trivia the scanners may look.</summary>
    public const int Lookahead = 4;

    public static SyntaxKind Scan(ReadOnlySpan<char> text, ref int index)
    {
        if (index >= text.Length)
            return EndOfFileToken;

        var c = text[index];
        if (Characters.StartsWord(c) || c == '#')
        {
            var end = index + 1;
            while ((uint)end < (uint)text.Length && Characters.ContinuesWord(text[end]))
                end++;
            index = end;
            return IdentifierToken;
        }

        if (char.IsAsciiDigit(c) || (c == '.' && char.IsAsciiDigit(text.At(index + 1))))
            return ScanNumber(text, ref index);

        var (kind, length) = Punctuation(text[index..]);
        if (kind == None)
            return ScanQuoted(text, ref index);
        index += length;
        return kind;
    }

    private static (SyntaxKind Kind, int Length) Punctuation(ReadOnlySpan<char> text) => (text[0], text.At(1)) switch
    {
        ('(', _) => (OpenParenToken, 1),
        (')', _) => (CloseParenToken, 1),
        ('[', _) => (OpenBracketToken, 1),
        (']', _) => (CloseBracketToken, 1),
        ('{', _) => (OpenBraceToken, 1),
        ('}', _) => (CloseBraceToken, 1),
        (';', _) => (SemicolonToken, 1),
        (',', _) => (CommaToken, 1),
        ('@', _) => (AtToken, 1),
        ('$', _) => (DollarToken, 1),
        ('~', _) => (TildeToken, 1),
        ('?', _) => (QuestionToken, 1),
        (':', '=') => (ColonEqualsToken, 2),
        (':', _) => (ColonToken, 1),
        ('.', '.') => text.At(2) == '.' ? (EllipsisToken, 3) : (DotDotToken, 2),
        ('.', _) => (DotToken, 1),
        ('+', '+') => (PlusPlusToken, 2),
        ('+', '=') => (PlusEqualsToken, 2),
        ('+', _) => (PlusToken, 1),
        ('-', '-') => (MinusMinusToken, 2),
        ('-', '=') => (MinusEqualsToken, 2),
        ('-', '>') => (ArrowToken, 2),
        ('-', _) => (MinusToken, 1),
        ('*', '=') => (AsteriskEqualsToken, 2),
        ('*', _) => (AsteriskToken, 1),
        ('/', '=') => (SlashEqualsToken, 2),
        ('/', _) => (SlashToken, 1),
        ('%', '=') => (PercentEqualsToken, 2),
        ('%', _) => (PercentToken, 1),
        ('^', '=') => (CaretEqualsToken, 2),
        ('^', _) => (CaretToken, 1),
        ('&', '&') => (AmpersandAmpersandToken, 2),
        ('&', '=') => (AmpersandEqualsToken, 2),
        ('&', _) => (AmpersandToken, 1),
        ('|', '|') => (BarBarToken, 2),
        ('|', '=') => (BarEqualsToken, 2),
        ('|', _) => (BarToken, 1),
        ('=', '=') => (EqualsEqualsToken, 2),
        ('=', '>') => (EqualsGreaterThanToken, 2),
        ('=', _) => (EqualsToken, 1),
        ('!', '=') => (ExclamationEqualsToken, 2),
        ('!', 'i') when text.At(2) is 's' or 'n' && !Characters.ContinuesWord(text.At(3)) => (text[2] == 's' ? NotIsToken : NotInToken, 3),
        ('!', _) => (ExclamationToken, 1),
        ('<', '<') when text.At(2) == '<' => text.At(3) == '=' ? (RotateLeftEqualsToken, 4) : (RotateLeftToken, 3),
        ('<', '<') => text.At(2) == '=' ? (ShiftLeftEqualsToken, 3) : (ShiftLeftToken, 2),
        ('<', '=') => (LessThanEqualsToken, 2),
        ('<', _) => (LessThanToken, 1),
        ('>', '>') when text.At(2) == '>' => text.At(3) == '=' ? (RotateRightEqualsToken, 4) : (RotateRightToken, 3),
        ('>', '>') => text.At(2) == '=' ? (ShiftRightEqualsToken, 3) : (ShiftRightToken, 2),
        ('>', '=') => (GreaterThanEqualsToken, 2),
        ('>', _) => (GreaterThanToken, 1),
        _ => (None, 0),
    };

    private static SyntaxKind ScanNumber(ReadOnlySpan<char> text, ref int index)
    {
        if (Literals.RadixOf(text[index..]) is not 10 and var radix)
        {
            index = SkipDigits(text, index + 2, isHex: radix == 16);
            return IntegerLiteralToken;
        }

        var integerEnd = index = SkipDigits(text, index);
        if (text.At(index) == '.' && char.IsAsciiDigit(text.At(index + 1)))
            index = SkipDigits(text, index + 1);
        var exponent = index + (text.At(index + 1) is '+' or '-' ? 2 : 1);
        if (text.At(index) is 'e' or 'E' && char.IsAsciiDigit(text.At(exponent)))
            index = SkipDigits(text, exponent);
        return index == integerEnd ? IntegerLiteralToken : FloatLiteralToken;
    }

    private static int SkipDigits(ReadOnlySpan<char> text, int index, bool isHex = false)
    {
        while (text.At(index) is var c && (c == '_' || (isHex ? char.IsAsciiHexDigit(c) : char.IsAsciiDigit(c))))
            index++;
        return index;
    }

    private static SyntaxKind ScanQuoted(ReadOnlySpan<char> text, ref int index)
    {
        var quote = text[index++];
        while (index < text.Length && !Characters.IsLineEnd(text[index]))
        {
            var c = text[index++];
            if (c == quote || (Characters.IsCurlyQuote(quote) && (Characters.IsCurlyQuote(c) || c == '"')))
                break;
            if (c == '\\' && index < text.Length && !Characters.IsLineEnd(text[index]))
                index++;
        }

        return quote is '\'' or '‘' or '’' ? CharacterLiteralToken : StringLiteralToken;
    }
}
