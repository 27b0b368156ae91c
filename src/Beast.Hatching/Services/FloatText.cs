using System.Globalization;

namespace Beast.Hatching.Services;

/// <summary>Floats as text, in the forms that the intrinsics promise.</summary>
internal static class FloatText
{
    private const int MaxDecimals = 1 << 20;

    public static string Shortest(double value, bool isSingle)
    {
        var text = isSingle
            ? ((float)value).ToString("R", CultureInfo.InvariantCulture)
            : value.ToString("R", CultureInfo.InvariantCulture);

        // At a few powers of two, such as 2⁻²⁵, .NET's shortest form is a digit too short to read back.
        if (!isSingle && double.Parse(text, CultureInfo.InvariantCulture) != value)
            text = value.ToString("E16", CultureInfo.InvariantCulture);
        var parts = text.Split('E');
        var point = parts[0].IndexOf('.', StringComparison.Ordinal) is >= 0 and var index ? index : parts[0].Length;
        var digits = parts[0].Replace(".", "", StringComparison.Ordinal);
        var significant = digits.TrimStart('0');
        var exponent =
            (parts.Length > 1 ? int.Parse(parts[1], CultureInfo.InvariantCulture) : 0) + point - 1 - (digits.Length - significant.Length);
        return significant.TrimEnd('0') + "e" + exponent.ToString(CultureInfo.InvariantCulture);
    }

    public static string Fixed(double value, int decimals)
    {
        decimals = Math.Clamp(decimals, 0, MaxDecimals);

        // C rounds an exact half to the even digit. Such a value has just one more decimal, a 5.
        if (double.IsOddInteger(Math.ScaleB(value, decimals + 1))
            && Rounded(value, decimals + 1)[..^1].TrimEnd('.') is var cut
            && cut[^1] % 2 == 0)
            return cut;
        return Rounded(value, decimals);
    }

    public static double Parse(ReadOnlySpan<byte> text, bool isSingle)
    {
        if (isSingle)
            return float.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var single) ? single : double.NaN;
        return double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) ? value : double.NaN;
    }

    private static string Rounded(double value, int decimals) =>
        value.ToString("F" + decimals.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
}
