namespace Beast.Syntax.Parsing;

/// <summary>
/// Parses the later parts of a long file on other cores. Each part begins at a guess, after a closing brace in the first column,
/// and is used only if the parser does arrive there between two declarations. So the tree is the same as without it.
/// </summary>
internal sealed class ParseAhead
{
    private const int MinPartLength = 128 * 1024;

    private readonly Dictionary<int, Task<GreenNode[]>> _parts = [];

    public static ParseAhead? Start(SourceText text, CancellationToken cancellation)
    {
        var count = Math.Min(Environment.ProcessorCount, text.Length / MinPartLength);
        if (count < 2 || !text.IsFlat)
            return null;

        var ahead = new ParseAhead();
        var starts = Enumerable
            .Range(1, count - 1)
            .Select(index => Guess(text.ToString(), text.Length / count * index))
            .Append(text.Length)
            .Distinct()
            .ToList();
        foreach (var (start, end) in starts.Zip(starts.Skip(1)))
            ahead._parts[start] = Task.Run(
                () => new Parser(text, reuse: null, cancellation).ParseSoundDeclarations(start, end),
                cancellation);
        return ahead;
    }

    /// <summary>The declarations of the part that begins at a position, if one does.</summary>
    public GreenNode[] Take(int position) => _parts.Remove(position, out var part) ? part.GetAwaiter().GetResult() : [];

    private static int Guess(string text, int position)
    {
        var brace = text.IndexOf("\n}", position, StringComparison.Ordinal);
        return brace >= 0 && text.IndexOf('\n', brace + 1) is >= 0 and var lineEnd ? lineEnd + 1 : text.Length;
    }
}
