using System.Globalization;
using System.Text;

namespace Beast.Semantics.Model;

/// <summary>Writes values as Beast source.</summary>
internal static class Literals
{
    public static string String(string text)
    {
        var result = new StringBuilder("\"");
        foreach (var rune in text.EnumerateRunes())
            result.Append(Escape(rune.Value, '"'));
        return result.Append('"').ToString();
    }

    public static string Char(int codePoint) => $"'{Escape(codePoint, '\'')}'";

    public static string Float(double value, bool isSingle)
    {
        var type = isSingle ? "Float32" : "Float64";
        if (!double.IsFinite(value))
            return double.IsNaN(value) ? type + ".nan" : $"{(value < 0 ? "-" : "")}{type}.infinity";
        var digits = isSingle
            ? ((float)value).ToString("R", CultureInfo.InvariantCulture)
            : value.ToString("R", CultureInfo.InvariantCulture);
        return (digits.Contains('.') || digits.Contains('E') ? digits.Replace('E', 'e') : digits + ".0") + (isSingle ? "f" : "");
    }

    private static string Escape(int codePoint, char quote) => codePoint switch
    {
        '\n' => "\\n",
        '\r' => "\\r",
        '\t' => "\\t",
        '\\' => "\\\\",
        _ when codePoint == quote => "\\" + quote,
        _ when !Rune.IsValid(codePoint) => $"\\U{codePoint:X8}",
        _ when Rune.IsControl(new Rune(codePoint)) => $"\\x{codePoint:X2}",
        _ => char.ConvertFromUtf32(codePoint),
    };
}
