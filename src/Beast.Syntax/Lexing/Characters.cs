using System.Text;

namespace Beast.Syntax.Lexing;

/// <summary>Classes of characters, and words for the ones that do not belong in source text.</summary>
internal static class Characters
{
    public const char ByteOrderMark = '\uFEFF';

    public static bool IsSpace(char c) => c is ' ' or '\t' or '\v' or '\f';

    public static bool IsLineEnd(char c) => c is '\n' or '\r';

    public static bool StartsWord(char c) => char.IsAsciiLetter(c) || c == '_' || IsForeignLetter(c);

    public static bool ContinuesWord(char c) => char.IsAsciiLetterOrDigit(c) || c == '_' || IsForeignLetter(c);

    public static bool IsCurlyQuote(char c) => c is '“' or '”' or '„' or '‘' or '’';

    public static char At(this ReadOnlySpan<char> text, int index) => (uint)index < (uint)text.Length ? text[index] : '\0';

    public static bool StartsToken(ReadOnlySpan<char> text, int index) => text[index] switch
    {
        '#' => StartsWord(text.At(index + 1)),
        '`' or '\\' => false,
        > ' ' and < '\x7F' => true,
        var other => IsForeignLetter(other) || IsCurlyQuote(other),
    };

    /// <summary>The error for the character at an offset.</summary>
    public static SyntaxError Unexpected(ReadOnlySpan<char> text, int offset)
    {
        var isValid = Rune.DecodeFromUtf16(text[offset..], out var rune, out var length) == System.Buffers.OperationStatus.Done;
        var c = text[offset];
        var message = c switch
        {
            _ when SourceEncoding.IsEscapedByte(c) => $"Unexpected byte 0x{c & 0xFF:X2}, which is not valid UTF-8",
            '\u00A0' => "Unexpected no-break space (U+00A0); use an ordinary space",
            _ when char.IsWhiteSpace(c) => $"Unexpected space character U+{(int)c:X4}; use an ordinary space",
            _ when !isValid
                    || char.GetUnicodeCategory(c)
                        is System.Globalization.UnicodeCategory.Control
                            or System.Globalization.UnicodeCategory.Format => $"Unexpected invisible character U+{(int)c:X4}",
            _ when IsCurlyQuote(c) => $"Unexpected curly quote '{c}' (U+{(int)c:X4}); write \"text\" or 'c' with straight quotes",
            _ when IsForeignLetter(c) => $"Unexpected character '{c}' (U+{(int)c:X4}); a name is made of ASCII letters, digits and '_'",
            '#' => "Unexpected character '#'; it can only begin a name, and a comment begins with '//'",
            _ => $"Unexpected character '{rune}' (U+{rune.Value:X4})",
        };
        var error = new SyntaxError(Descriptors.UnexpectedCharacter, offset, length, message);
        return char.IsWhiteSpace(c) ? error with { FixTitle = "Use an ordinary space", Fix = [new(offset, 1, " ")] } : error;
    }

    // Such a letter is an error, but taking it into the word keeps that error the only one.
    private static bool IsForeignLetter(char c) => c > '\x7F' && char.IsLetter(c);
}
