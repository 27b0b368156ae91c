using System.Globalization;
using System.Numerics;

namespace Beast.Backend.Tests;

public sealed class NumberTests
{
    private readonly Random _random = new(13);
    private readonly Dialogue _dialogue = new();

    [Fact]
    public void BigIntAgreesWithBigInteger()
    {
        for (var i = 0; i < 3000; i++)
        {
            var (a, b) = (Big(), Big());
            var division = b.IsZero ? "" : $"{a / b} {a % b}";
            _dialogue.Add(
                $"{a} {b}",
                $"{a + b} {a - b} {a * b} {(a < b ? 1 : 0)}{(a == b ? 1 : 0)} {long.CreateTruncating(a)} {BigInteger.Pow(b, 3)} {division}");
        }
        _dialogue.Check("""
            String answer( String line ) {
                auto ( a, b ) = line.split( ' ' ).map( word -> word.to( BigInt ) );
                String division = select( b == 0, "", "{} {}".format( a / b, a % b ) );
                return "{} {} {} {}{} {} {} {}".format( a + b, a - b, a * b, ( a < b ).to( Int ), ( a == b ).to( Int ), a.to( Int64 ), b.pow( 3 ), division );
            }
            """);
    }

    [Fact]
    public void IntegersParseUpToTheirLimits()
    {
        string[] odd = ["", "-", "+", "+7", "-0", "007", " 1", "1 ", "1e2", "--1", "٣"];
        var edges =
            from bits in (int[])[7, 8, 63, 64, 127]
            from step in (int[])[-1, 0, 1]
            from sign in (int[])[1, -1]
            select $"{sign * ((BigInteger.One << bits) + step)}";
        foreach (var text in edges.Concat(odd))
            _dialogue.Add(
                text,
                $"{Parsed<sbyte>(text)} {Parsed<byte>(text)} {Parsed<long>(text)} {Parsed<ulong>(text)} {Parsed<Int128>(text)} ");
        _dialogue.Check("""
            String answer( String line ) {
                String! text;
                @ctime foreach( T; [ Int8, UInt8, Int64, UInt64, Int128 ] ) {
                    try { text += line.to( T ).to( String ) + ' '; } except( FormatError e ) { text += "bad "; }
                }
                return text;
            }
            """);

        static string Parsed<T>(string text)
            where T : INumber<T> =>
            T.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var value) ? $"{value}" : "bad";
    }

    [Fact]
    public void FloatsPrintAndParseOnTheEngine() => CheckFloats(null);

    [NativeFact]
    public void FloatsPrintAndParseNatively() => CheckFloats(NativeLanguage.C);

    // .NET drops a digit too many from 2⁻²⁵ and 2⁻⁹⁵⁸.
    private static string Shortest(double value) =>
        value.ToString(
            double.Parse(value.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture) == value ? "R" : "E16",
            CultureInfo.InvariantCulture);

    // Python's repr, from .NET's shortest digits.
    private static string Repr(string shortest)
    {
        var parts = shortest.TrimStart('-').Split('E');
        var (whole, all) = (parts[0].Split('.')[0], parts[0].Replace(".", "", StringComparison.Ordinal));
        var power =
            (parts.Length > 1 ? int.Parse(parts[1], CultureInfo.InvariantCulture) : 0)
            + whole.Length
            - 1
            - (all.Length - all.TrimStart('0').Length);
        var digits = all.Trim('0');
        var text = shortest.Contains('∞', StringComparison.Ordinal) || shortest.Contains('I', StringComparison.Ordinal) ? "inf"
            : digits.Length == 0 ? "0.0"
            : power is < -4 or >= 16 ? $"{digits.Insert(1, ".").TrimEnd('.')}e{power:+00;-00}"
            : power < 0 ? "0." + new string('0', -power - 1) + digits
            : digits.PadRight(power + 2, '0').Insert(power + 1, ".");
        return (shortest[0] == '-' ? "-" : "") + text;
    }

    private void CheckFloats(NativeLanguage? language)
    {
        var powers = Enumerable.Range(-1074, 2098).Select(power => Math.ScaleB(1, power));
        var patterns = Enumerable
            .Range(0, 2000)
            .Select(_ => BitConverter.Int64BitsToDouble(_random.NextInt64(long.MinValue, long.MaxValue)))
            .Where(double.IsFinite);
        var decimals = Enumerable.Range(0, 2000).Select(_ => _random.Next(-99_999, 99_999) * Math.Pow(10, _random.Next(-9, 14)));
        foreach (var value in powers.Concat(patterns).Concat(decimals).Append(-0.0))
            _dialogue.Add(
                value.ToString("E17", CultureInfo.InvariantCulture),
                $"{Repr(Shortest(value))} {Repr(((float)value).ToString(CultureInfo.InvariantCulture))}");

        // Eighths are exact, so their halves go to the even digit.
        for (var eighths = 1; eighths < 40; eighths++)
            _dialogue.Add(
                $"fixed {eighths}",
                FormattableString.Invariant($"{decimal.Round(eighths / 8m, 0):F0} {decimal.Round(eighths / 8m, 2):F2} {eighths / 8m:F20}"));
        foreach (var text in (string[])["", ".", "1e", "e5", "1e999", "0x10", "1,5", " 1", "1.2.3"])
            _dialogue.Add(text, "FormatError");
        _dialogue.Check(
            """
            String answer( String line ) {
                if( line.startsWith( "fixed " ) )
                    return "{0:.0} {0:.2} {0:.20}".format( line.split( ' ' ).last.to( Float64 ) / 8 );
                Float64 value = line.to( Float64 );
                return "{} {}".format( value, value.to( Float32 ) );
            }
            """,
            language);
    }

    // Limbs of all ones and all zeros are what long division gets wrong.
    private BigInteger Big()
    {
        var value = BigInteger.Zero;
        for (var limbs = _random.Next(7); limbs > 0; limbs--)
            value =
                (value << 32)
                + _random.Next(5) switch
                {
                    0 => 0,
                    1 => uint.MaxValue,
                    2 => 0x8000_0000,
                    3 => 1,
                    _ => _random.NextInt64(1L << 32),
                };
        return _random.Next(2) == 0 ? value : -value;
    }
}
