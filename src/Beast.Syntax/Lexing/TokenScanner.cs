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

        var kind = Punctuation(text[index..]);
        if (kind == None)
            return ScanQuoted(text, ref index);
        index += SyntaxFacts.GetText(kind).Length;
        return kind;
    }

    private static SyntaxKind Punctuation(ReadOnlySpan<char> text) => (text[0], text.At(1)) switch
    {
        ('(', _) => OpenParenToken,
        (')', _) => CloseParenToken,
        ('[', _) => OpenBracketToken,
        (']', _) => CloseBracketToken,
        ('{', _) => OpenBraceToken,
        ('}', _) => CloseBraceToken,
        (';', _) => SemicolonToken,
        (',', _) => CommaToken,
        ('@', _) => AtToken,
        ('$', _) => DollarToken,
        ('~', _) => TildeToken,
        ('?', _) => QuestionToken,
        (':', '=') => ColonEqualsToken,
        (':', _) => ColonToken,
        ('.', '.') => text.At(2) == '.' ? EllipsisToken : DotDotToken,
        ('.', _) => DotToken,
        ('+', '+') => PlusPlusToken,
        ('+', '=') => PlusEqualsToken,
        ('+', _) => PlusToken,
        ('-', '-') => MinusMinusToken,
        ('-', '=') => MinusEqualsToken,
        ('-', '>') => ArrowToken,
        ('-', _) => MinusToken,
        ('*', '=') => AsteriskEqualsToken,
        ('*', _) => AsteriskToken,
        ('/', '=') => SlashEqualsToken,
        ('/', _) => SlashToken,
        ('%', '=') => PercentEqualsToken,
        ('%', _) => PercentToken,
        ('^', '=') => CaretEqualsToken,
        ('^', _) => CaretToken,
        ('&', '&') => AmpersandAmpersandToken,
        ('&', '=') => AmpersandEqualsToken,
        ('&', _) => AmpersandToken,
        ('|', '|') => BarBarToken,
        ('|', '=') => BarEqualsToken,
        ('|', _) => BarToken,
        ('=', '=') => EqualsEqualsToken,
        ('=', '>') => EqualsGreaterThanToken,
        ('=', _) => EqualsToken,
        ('!', '=') => ExclamationEqualsToken,
        ('!', 'i') when text.At(2) is 's' or 'n' && !Characters.ContinuesWord(text.At(3)) => text[2] == 's' ? NotIsToken : NotInToken,
        ('!', _) => ExclamationToken,
        ('<', '<') when text.At(2) == '<' => text.At(3) == '=' ? RotateLeftEqualsToken : RotateLeftToken,
        ('<', '<') => text.At(2) == '=' ? ShiftLeftEqualsToken : ShiftLeftToken,
        ('<', '=') => LessThanEqualsToken,
        ('<', _) => LessThanToken,
        ('>', '>') when text.At(2) == '>' => text.At(3) == '=' ? RotateRightEqualsToken : RotateRightToken,
        ('>', '>') => text.At(2) == '=' ? ShiftRightEqualsToken : ShiftRightToken,
        ('>', '=') => GreaterThanEqualsToken,
        ('>', _) => GreaterThanToken,
        _ => None,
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
