namespace Beast.Analyzers.Naming;

/// <summary>The two styles of names. Both allow <c>_</c> as a separator, so only the first letter decides.</summary>
internal static class Casing
{
    public static bool IsUpper(string name) => name.AsSpan().TrimStart('_') is [>= 'A' and <= 'Z', ..];

    public static bool IsLower(string name) => name.AsSpan().TrimStart('_') is [>= 'a' and <= 'z', ..];

    public static string ToUpper(string name) => Margin(name) + string.Concat(Words(name).Select(Capitalize));

    public static string ToLower(string name)
    {
        var joined = name.Any(char.IsAsciiLetterLower)
            ? name.TrimStart('_')
            : string.Concat(Words(name.ToLowerInvariant()).Select(Capitalize));

        // In HTTPServer, the last capital of the run begins the next word.
        var capitals = joined.TakeWhile(char.IsAsciiLetterUpper).Count();
        var count = capitals > 1 && capitals < joined.Length && char.IsAsciiLetterLower(joined[capitals]) ? capitals - 1 : capitals;
        return Margin(name) + joined[..count].ToLowerInvariant() + joined[count..];
    }

    private static string Margin(string name) => name[..^name.TrimStart('_').Length];

    private static string[] Words(string name) => name.Split('_', StringSplitOptions.RemoveEmptyEntries);

    private static string Capitalize(string word) => char.ToUpperInvariant(word[0]) + word[1..];
}
