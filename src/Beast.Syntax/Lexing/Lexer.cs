namespace Beast.Syntax.Lexing;

/// <summary>
/// Makes green tokens. A token depends on nothing but its own text and trivia, so that text is the key of a cache,
/// and most tokens cost a scan and a comparison.
/// </summary>
internal sealed class Lexer
{
    private const int FirstWindowLength = 1024;
    private const int MaxCachedLength = 96;

    private readonly SourceText _text;
    private readonly GreenFactory _nodes;
    private readonly HashSet<string> _words = [];

    // An edited text lies in pieces, and only the part that is being read is copied together.
    private string _window;
    private int _windowStart;

    public Lexer(SourceText text, GreenFactory nodes)
    {
        _text = text;
        _window = text.IsFlat ? text.ToString() : "";
        _nodes = nodes;
    }

    /// <summary>Reads the token whose leading trivia begins at a position.</summary>
    public GreenToken Read(int position)
    {
        if ((uint)(position - _windowStart) > (uint)_window.Length)
            MoveWindow(position, FirstWindowLength);

        while (true)
        {
            var text = _window.AsSpan(position - _windowStart);
            var mark = position == 0 && text.At(0) == Characters.ByteOrderMark ? 1 : 0;
            var isFaulty = false;
            var start = TriviaScanner.Skip(text, mark, isTrailing: false, ref isFaulty);
            var end = start;
            var kind = TokenScanner.Scan(text, ref end);
            var length = TriviaScanner.Skip(text, end, isTrailing: true, ref isFaulty);
            if (length + TokenScanner.Lookahead > text.Length && position + text.Length < _text.Length)
            {
                MoveWindow(position, Math.Max(FirstWindowLength, 2 * _window.Length));
                continue;
            }

            text = text[..length];
            if (isFaulty || mark > 0 || length > MaxCachedLength)
                return Create(kind, text.ToString(), start, end, isFaulty ? mark : null);

            ref var entry = ref _nodes.TokenEntryFor(text);
            return entry.Node is GreenToken known && text.SequenceEqual(known.FullText)
                ? known
                : entry.Remember(Create(kind, text.ToString(), start, end, null));
        }
    }

    private void MoveWindow(int position, int length) =>
        (_window, _windowStart) = (_text.ToString(new TextSpan(position, Math.Min(length, _text.Length - position))), position);

    private GreenToken Create(SyntaxKind kind, string fullText, int start, int end, int? faultyTriviaStart)
    {
        var text = SyntaxFacts.IsPunctuation(kind) ? SyntaxFacts.GetText(kind) : fullText[start..end];
        object? value = null;
        if (kind == SyntaxKind.IdentifierToken)
        {
            text = Intern(text);
            kind = SyntaxFacts.GetWordKind(text);
            value = System.Text.Ascii.IsValid(text)
                ? text
                : Characters.Unexpected(text, text.AsSpan().IndexOfAnyExceptInRange('\0', '\x7F'));
        }
        else if (SyntaxFacts.IsLiteral(kind))
        {
            value = Literals.Decode(kind, text);
        }

        if (value is not SyntaxError && faultyTriviaStart is null)
            return new GreenToken(kind, fullText, start, text, value);

        var errors = new List<SyntaxError>();
        TriviaScanner.Diagnose(fullText.AsSpan(0, start), faultyTriviaStart ?? start, errors);
        if (value is SyntaxError error)
            errors.Add(error.Shift(start));
        TriviaScanner.Diagnose(fullText, end, errors);
        return new GreenToken(kind, fullText, start, text, value is SyntaxError ? null : value, [.. errors]);
    }

    private string Intern(string word)
    {
        if (_words.TryGetValue(word, out var known))
            return known;
        _words.Add(word);
        return word;
    }
}
