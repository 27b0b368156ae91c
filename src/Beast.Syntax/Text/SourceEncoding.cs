using System.Buffers;
using System.Buffers.Binary;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Unicode;

namespace Beast.Syntax;

/// <summary>Converts between a file's bytes and its text without losing the bytes that are not valid.</summary>
internal static class SourceEncoding
{
    private const char EscapeBase = '\uDC00';

    public static bool IsEscapedByte(char character) => character is >= '\uDC80' and <= '\uDCFF';

    public static string Decode(ReadOnlySpan<byte> bytes, out Encoding encoding)
    {
        if (bytes is [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] && bytes.Length % 2 == 0)
        {
            var isBigEndian = bytes[0] == 0xFE;
            encoding = isBigEndian ? Encoding.BigEndianUnicode : Encoding.Unicode;
            var units = bytes[2..].ToArray();
            SwapUnlessNative(units, isBigEndian);
            return new string(MemoryMarshal.Cast<byte, char>(units));
        }

        var hasMark = bytes is [0xEF, 0xBB, 0xBF, ..];
        encoding = new UTF8Encoding(hasMark);
        bytes = hasMark ? bytes[3..] : bytes;
        if (Utf8.IsValid(bytes))
            return encoding.GetString(bytes);

        var characters = new char[bytes.Length];
        var length = 0;
        while (true)
        {
            var status = Utf8.ToUtf16(bytes, characters.AsSpan(length), out var read, out var written, replaceInvalidSequences: false);
            length += written;
            if (status == OperationStatus.Done)
                return new string(characters, 0, length);
            characters[length++] = (char)(EscapeBase + bytes[read]);
            bytes = bytes[(read + 1)..];
        }
    }

    public static byte[] Encode(string text, Encoding? encoding)
    {
        byte[] body;
        if (encoding is UnicodeEncoding)
        {
            body = MemoryMarshal.AsBytes(text.AsSpan()).ToArray();
            SwapUnlessNative(body, encoding.CodePage == Encoding.BigEndianUnicode.CodePage);
        }
        else
        {
            body = encoding is null or UTF8Encoding ? EncodeUtf8(text) : encoding.GetBytes(text);
        }

        return [.. encoding?.GetPreamble() ?? [], .. body];
    }

    private static byte[] EncodeUtf8(ReadOnlySpan<char> text)
    {
        var bytes = new byte[Encoding.UTF8.GetByteCount(text)];
        var length = 0;
        while (true)
        {
            var status = Utf8.FromUtf16(text, bytes.AsSpan(length), out var read, out var written, replaceInvalidSequences: false);
            length += written;
            if (status == OperationStatus.Done)
                return bytes[..length];
            if (IsEscapedByte(text[read]))
                bytes[length++] = (byte)text[read];
            else
                length += Rune.ReplacementChar.EncodeToUtf8(bytes.AsSpan(length));
            text = text[(read + 1)..];
        }
    }

    private static void SwapUnlessNative(Span<byte> bytes, bool isBigEndian)
    {
        var units = MemoryMarshal.Cast<byte, ushort>(bytes);
        if (isBigEndian == BitConverter.IsLittleEndian)
            BinaryPrimitives.ReverseEndianness(units, units);
    }
}
