using System.Globalization;
using System.Numerics;
using System.Text;

namespace Beast.Syntax.Lexing;

/// <summary>Checks literals and computes their values. Offsets of errors count from the start of the literal.</summary>
internal static class Literals
{
    private const int MaxDigitsInWord = 16;
    private const string EscapeLetters = "0abtnvfre\\\"'";
    private const string EscapeValues = "\0\a\b\t\n\v\f\r\e\\\"'";

    public static int RadixOf(ReadOnlySpan<char> text) => text switch
    {
        ['0', 'x' or 'X', ..] => 16,
        ['0', 'o' or 'O', ..] => 8,
        ['0', 'b' or 'B', ..] => 2,
        _ => 10,
    };

    /// <summary>Gives the value, or a <see cref="SyntaxError"/>.</summary>
    public static object Decode(SyntaxKind kind, string text) => kind switch
    {
        SyntaxKind.IntegerLiteralToken => DecodeInteger(text),
        SyntaxKind.FloatLiteralToken => DecodeFloat(text),
        SyntaxKind.StringLiteralToken => DecodeQuoted(text),
        _ => DecodeCharacter(text),
    };

    /// <summary>Spells a value as a string or character literal.</summary>
    public static string Quote(string value, char quote)
    {
        var text = new StringBuilder().Append(quote);
        foreach (var c in value)
        {
            if (EscapeValues.IndexOf(c) is >= 0 and var escape && (c == quote || c is not ('"' or '\'')))
                text.Append('\\').Append(EscapeLetters[escape]);
            else if (char.IsControl(c))
                text.Append(CultureInfo.InvariantCulture, $"\\x{(int)c:X2}");
            else
                text.Append(c);
        }

        return text.Append(quote).ToString();
    }

    private static object DecodeInteger(string text)
    {
        var radix = RadixOf(text);
        var digits = radix == 10 ? text : text[2..];
        if (digits.Length == 0)
            return Invalid(0, text.Length, $"'{text}' must be followed by digits");
        if (CheckSeparators(digits, text, radix) is { } error)
            return error;

        digits = digits.Replace("_", "");
        if (radix < 10 && digits.AsSpan().IndexOfAnyExceptInRange('0', (char)('0' + radix - 1)) is >= 0 and var wrong)
            return Invalid(0, text.Length, $"'{digits[wrong]}' is not {(radix == 2 ? "a binary" : "an octal")} digit");
        if (digits.Length > MaxDigitsInWord)
            return ParseLong(digits, radix);

        var value = 0UL;
        foreach (var c in digits)
            value = (value * (uint)radix) + (uint)(c <= '9' ? c - '0' : (c | 0x20) - 'a' + 10);
        return new BigInteger(value);
    }

    // The leading zero keeps the first digit from being read as a sign.
    private static BigInteger ParseLong(string digits, int radix) =>
        radix switch
        {
            8 => ParseLong(string.Concat(digits.Select(digit => Convert.ToString(digit - '0', 2).PadLeft(3, '0'))), 2),
            _ => BigInteger.Parse(
                "0" + digits,
                radix switch
                {
                    2 => NumberStyles.BinaryNumber,
                    16 => NumberStyles.HexNumber,
                    _ => NumberStyles.None,
                },
                CultureInfo.InvariantCulture),
        };

    private static object DecodeFloat(string text)
    {
        if (CheckSeparators(text, text, 10) is { } error)
            return error;
        var value = double.Parse(text.Replace("_", ""), NumberStyles.Float, CultureInfo.InvariantCulture);
        return double.IsFinite(value) ? value : Invalid(0, text.Length, "This number is too large for Float64");
    }

    private static SyntaxError? CheckSeparators(ReadOnlySpan<char> digits, string text, int radix)
    {
        for (var index = 0; index < digits.Length; index++)
        {
            if (digits[index] == '_' && !(IsDigit(digits.At(index - 1)) && IsDigit(digits.At(index + 1))))
                return Invalid(0, text.Length, "In a number, '_' must stand between two digits");
        }

        return null;

        bool IsDigit(char c) => radix == 16 ? char.IsAsciiHexDigit(c) : char.IsAsciiDigit(c);
    }

    private static object DecodeCharacter(string text)
    {
        var decoded = DecodeQuoted(text);
        if (decoded is not string value)
            return decoded;
        if (value.Length == 0)
            return Invalid(0, text.Length, "A character literal cannot be empty");
        var rune = Rune.GetRuneAt(value, 0);
        return rune.Utf16SequenceLength == value.Length
            ? rune.Value
            : Invalid(0, text.Length, "A character literal holds one character; a string takes double quotes");
    }

    private static object DecodeQuoted(string text)
    {
        if (Characters.IsCurlyQuote(text[0]))
            return Characters.Unexpected(text, 0);

        var value = new StringBuilder(text.Length);
        for (var index = 1; index < text.Length;)
        {
            var c = text[index];
            if (c == text[0])
                return value.ToString();

            if (c == '\\' && index + 1 < text.Length)
            {
                if (DecodeEscape(text, ref index, value) is { } error)
                    return error;
            }
            else if (Rune.TryGetRuneAt(text, index, out var rune))
            {
                value.Append(text, index, rune.Utf16SequenceLength);
                index += rune.Utf16SequenceLength;
            }
            else
            {
                var what = SourceEncoding.IsEscapedByte(c)
                    ? $"The byte 0x{c & 0xFF:X2} is not valid UTF-8"
                    : $"U+{(int)c:X4} is half of a surrogate pair";
                return new SyntaxError(Descriptors.InvalidEncoding, index, 1, $"{what}; save the file as UTF-8, or write an escape");
            }
        }

        return Invalid(0, text.Length, $"This literal is not closed on its line; add {text[0]}");
    }

    private static SyntaxError? DecodeEscape(string text, ref int index, StringBuilder value)
    {
        var start = index;
        var letter = text[index + 1];
        index += 2;
        if (EscapeLetters.IndexOf(letter) is >= 0 and var simple)
        {
            value.Append(EscapeValues[simple]);
            return null;
        }

        var count = letter switch { 'x' => 2, 'u' => 4, 'U' => 8, _ => 0 };
        if (count == 0)
            return Invalid(
                start,
                2,
                $"Unknown escape{(letter is > ' ' and <= '~' ? $" '\\{letter}'" : "")}; a backslash is written '\\\\'");
        if (index + count > text.Length || !uint.TryParse(text.AsSpan(index, count), NumberStyles.AllowHexSpecifier, null, out var code))
            return Invalid(start, 2, $"'\\{letter}' must be followed by {count} hexadecimal digits");
        if (!Rune.TryCreate(code, out var rune))
            return Invalid(start, count + 2, $"U+{code:X4} is not a Unicode character");
        value.Append(rune.ToString());
        index += count;
        return null;
    }

    private static SyntaxError Invalid(int offset, int length, string message) => new(Descriptors.InvalidLiteral, offset, length, message);
}
