namespace Beast.Syntax.Lexing;

/// <summary>Finds the extent of whitespace, comments and stray characters.</summary>
internal static class TriviaScanner
{
    /// <summary>Skips to the next token. Trailing trivia stops after the first line end.</summary>
    public static int Skip(ReadOnlySpan<char> text, int index, bool isTrailing, ref bool isFaulty)
    {
        while ((uint)index < (uint)text.Length)
        {
            var c = text[index];
            if (c is ' ' or '\t')
            {
                index++;
            }
            else if (Characters.IsLineEnd(c))
            {
                index = SkipLineEnd(text, index);
                if (isTrailing)
                    break;
            }
            else if (c == '/' && text.At(index + 1) == '/')
            {
                index = SkipLine(text, index);
            }
            else if (c == '/' && text.At(index + 1) == '*')
            {
                index = SkipBlockComment(text, index, out var isClosed);
                isFaulty |= !isClosed;
            }
            else if (Characters.StartsToken(text, index))
            {
                break;
            }
            else
            {
                isFaulty |= !Characters.IsSpace(c);
                index++;
            }
        }

        return index;
    }

    /// <summary>Reads the one piece of trivia that begins at an index, and moves past it.</summary>
    public static SyntaxKind Next(ReadOnlySpan<char> text, ref int index)
    {
        var start = index;
        switch (text[index..])
        {
            case ['\n' or '\r', ..]:
                index = SkipLineEnd(text, index);
                return SyntaxKind.EndOfLineTrivia;
            case ['/', '/', ..]:
                index = SkipLine(text, index);
                return text[start..index] is [_, _, '/'] or [_, _, '/', not '/', ..]
                    ? SyntaxKind.DocumentationCommentTrivia
                    : SyntaxKind.SingleLineCommentTrivia;
            case ['/', '*', ..]:
                index = SkipBlockComment(text, index, out _);
                return SyntaxKind.MultiLineCommentTrivia;
        }

        while (Characters.IsSpace(text.At(index)))
            index++;
        if (index > start)
            return SyntaxKind.WhitespaceTrivia;

        do
        {
            if (Characters.StartsToken(text, index))
                TokenScanner.Scan(text, ref index);
            else
                index++;
        } while (
            index < text.Length && !Characters.IsSpace(text[index]) && text[index..] is not (['\n' or '\r', ..] or ['/', '/' or '*', ..]));
        return SyntaxKind.SkippedTextTrivia;
    }

    /// <summary>Reports open comments, and the first of each run of stray characters, from an index to the end.</summary>
    public static void Diagnose(ReadOnlySpan<char> text, int index, List<SyntaxError> errors)
    {
        while (index < text.Length)
        {
            var start = index;
            var kind = Next(text, ref index);
            if (kind == SyntaxKind.SkippedTextTrivia)
                errors.Add(Characters.Unexpected(text, start));
            if (kind != SyntaxKind.MultiLineCommentTrivia)
                continue;

            SkipBlockComment(text, start, out var isClosed);
            if (!isClosed)
                errors.Add(
                    new SyntaxError(
                        Descriptors.UnclosedComment,
                        start,
                        2,
                        "This comment is never closed; comments nest, so each '/*' needs its own '*/'"));
        }
    }

    private static int SkipLineEnd(ReadOnlySpan<char> text, int index) =>
        index + (text[index] == '\r' && text.At(index + 1) == '\n' ? 2 : 1);

    private static int SkipLine(ReadOnlySpan<char> text, int index) =>
        text[index..].IndexOfAny('\n', '\r') is >= 0 and var length ? index + length : text.Length;

    private static int SkipBlockComment(ReadOnlySpan<char> text, int index, out bool isClosed)
    {
        index += 2;
        var depth = 1;
        while (depth > 0 && text[index..].IndexOfAny('*', '/') is >= 0 and var distance)
        {
            index += distance;
            var change = text[index..] switch { ['/', '*', ..] => 1, ['*', '/', ..] => -1, _ => 0 };
            depth += change;
            index += change == 0 ? 1 : 2;
        }

        isClosed = depth == 0;
        return isClosed ? index : text.Length;
    }
}
