using System.Collections.Frozen;
using System.Globalization;
using System.Text;

namespace Beast.Emit.C.Text;

/// <summary>Makes identifiers that mean nothing else in C or C++, whatever the headers define.</summary>
internal static class Identifiers
{
    private const int MaxLength = 64;

    // Keywords of both languages, and the macros of the standard headers and of compilers that have lower-case letters.
    private static readonly FrozenSet<string> Reserved = """
        alignas alignof and and_eq asm auto bitand bitor bool break case catch char class compl concept const const_cast consteval
        constexpr constinit continue co_await co_return co_yield decltype default delete do double dynamic_cast else enum explicit
        export extern false float for friend goto if inline int long mutable namespace new noexcept not not_eq nullptr operator or
        or_eq private protected public register reinterpret_cast requires restrict return short signed sizeof static static_assert
        static_cast struct switch template this thread_local throw true try typedef typeid typename typeof typeof_unqual union
        unsigned using virtual void volatile while xor xor_eq
        alloca assert complex errno i386 imaginary linux math_errhandling noreturn offsetof stderr stdin stdout strdupa strndupa
        unix unreachable va_arg va_copy va_end va_list va_start issubnormal
        htobe16 htobe32 htobe64 htole16 htole32 htole64 be16toh be32toh be64toh le16toh le32toh le64toh
        """.Split([' ', '\n', '\r'], StringSplitOptions.RemoveEmptyEntries).ToFrozenSet();

    /// <summary>Letters and digits, with single underscores between them in place of everything else.</summary>
    public static string Clean(string text)
    {
        var clean = new StringBuilder();
        foreach (var character in text)
        {
            if (char.IsAsciiLetterOrDigit(character))
                clean.Append(character);
            else if (clean.Length > 0 && clean[^1] != '_')
                clean.Append('_');
            if (clean.Length == MaxLength)
                break;
        }
        var result = clean.ToString().TrimEnd('_');
        return result.Length == 0 || char.IsAsciiDigit(result[0]) ? "n" + result : result;
    }

    /// <summary>The same, with an underscore added if the name could be taken.</summary>
    public static string Safe(string text) => Clean(text) is var name && CouldBeTaken(name) ? name + "_" : name;

    /// <summary>Whether it is a keyword or a well-known macro.</summary>
    public static bool IsReserved(string name) => Reserved.Contains(name);

    /// <summary>Six hexadecimal digits that depend on the text alone.</summary>
    public static string Digest(string text)
    {
        var hash = 2166136261;
        foreach (var character in text)
            hash = (hash ^ character) * 16777619;
        return ((hash >> 24) ^ (hash & 0xFFFFFF)).ToString("x6", CultureInfo.InvariantCulture);
    }

    private static bool CouldBeTaken(string name) =>
        Reserved.Contains(name)
        || (name.Length > 2 && !name.Any(char.IsAsciiLetterLower))
        || name is ['M' or 'L' or 'P', '_', ..] or [.., '_', 't']
        || name.StartsWith("beast_", StringComparison.Ordinal);
}
