using System.Globalization;
using System.Text;
using Beast.Ir;

namespace Beast.Emit.C.Text;

/// <summary>Constants as C and C++ both read them.</summary>
internal static class Literals
{
    public static string Quote(string text) => Quote(Encoding.UTF8.GetBytes(text));

    public static string Quote(ReadOnlySpan<byte> bytes)
    {
        var text = new StringBuilder("\"");
        for (var i = 0; i < bytes.Length; i++)
        {
            var value = (char)bytes[i];

            // Two question marks could begin a trigraph. An octal escape ends after three digits, and a hexadecimal one never.
            _ = value switch
            {
                '"' or '\\' => text.Append('\\').Append(value),
                '?' when i > 0 && bytes[i - 1] == '?' => text.Append("\\?"),
                '\n' => text.Append("\\n"),
                '\t' => text.Append("\\t"),
                >= ' ' and <= '~' => text.Append(value),
                _ => text.Append('\\').Append(Convert.ToString(value, 8).PadLeft(3, '0')),
            };
        }
        return text.Append('"').ToString();
    }

    public static string Number(IrScalarKind kind, UInt128 bits) =>
        kind switch
        {
            IrScalarKind.Bool => bits == 0 ? "false" : "true",
            IrScalarKind.Float32 => Float(BitConverter.UInt32BitsToSingle((uint)bits), isSingle: true),
            IrScalarKind.Float64 => Float(BitConverter.UInt64BitsToDouble((ulong)bits), isSingle: false),
            IrScalarKind.Int128 or IrScalarKind.UInt128 =>
                $"beast_make_{kind.ToString().ToLowerInvariant()}(0x{(ulong)(bits >> 64):x}u, 0x{(ulong)bits:x}u)",
            IrScalarKind.UInt64 => $"UINT64_C({(ulong)bits})",
            IrScalarKind.UInt32 => $"{(uint)bits}u",
            _ => (long)bits switch
            {
                long.MinValue => "INT64_MIN",
                int.MinValue when kind == IrScalarKind.Int32 => "INT32_MIN",
                var value and > int.MinValue and <= int.MaxValue => value.ToString(CultureInfo.InvariantCulture),
                var value => string.Create(CultureInfo.InvariantCulture, $"{(value < 0 ? "-" : "")}INT64_C({Math.Abs(value)})"),
            },
        };

    private static string Float(double value, bool isSingle)
    {
        if (!double.IsFinite(value))
            return (double.IsNegative(value) ? "-" : "") + (isSingle ? "" : "(double)") + (double.IsNaN(value) ? "NAN" : "INFINITY");
        var text = (
            isSingle ? ((float)value).ToString("R", CultureInfo.InvariantCulture) : value.ToString("R", CultureInfo.InvariantCulture)
        ).Replace('E', 'e');

        // At a few powers of two, .NET's shortest form is a digit too short to read back.
        if (!isSingle && double.Parse(text, CultureInfo.InvariantCulture) != value)
            text = value.ToString("e16", CultureInfo.InvariantCulture);
        return text + (text.AsSpan().ContainsAny('.', 'e') ? "" : ".0") + (isSingle ? "f" : "");
    }
}
