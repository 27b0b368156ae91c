namespace Beast.Tools.Tests.Support;

internal static class Excerpt
{
    /// <summary>The position that <c>¦</c> marks in an excerpt of a text.</summary>
    public static int Find(string text, string excerpt) =>
        text.IndexOf(excerpt.Replace("¦", ""), StringComparison.Ordinal) is >= 0 and var start
            ? start + excerpt.IndexOf('¦')
            : throw new ArgumentException($"The text has no '{excerpt}'.");
}
