namespace Beast.Syntax;

/// <summary>Guesses what a misspelt word was meant to be.</summary>
internal static class Spelling
{
    /// <summary>The candidate nearest to the word, if any is near enough; of several, the first in ordinal order.</summary>
    public static string? Closest(string word, IEnumerable<string> candidates)
    {
        string? best = null;
        var limit = (word.Length + 1) / 3;
        foreach (var candidate in candidates)
        {
            if (candidate == word || Math.Abs(candidate.Length - word.Length) > limit)
                continue;
            var distance = Distance(word.ToUpperInvariant(), candidate.ToUpperInvariant());
            if (distance < limit || (distance == limit && (best is null || string.CompareOrdinal(candidate, best) < 0)))
                (best, limit) = (candidate, distance);
        }

        return best;
    }

    /// <summary>Counts insertions, deletions, replacements and swaps of neighbours.</summary>
    private static int Distance(string from, string to)
    {
        var (older, old, row) = (new int[to.Length + 1], new int[to.Length + 1], new int[to.Length + 1]);
        for (var i = 0; i <= from.Length; i++)
        {
            (older, old, row) = (old, row, older);
            for (var j = 0; j <= to.Length; j++)
            {
                row[j] =
                    i == 0 || j == 0 ? i + j : Math.Min(Math.Min(old[j], row[j - 1]) + 1, old[j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1])
                    row[j] = Math.Min(row[j], older[j - 2] + 1);
            }
        }

        return row[to.Length];
    }
}
