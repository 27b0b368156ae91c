using System.Text;

namespace Beast.Syntax;

/// <summary>An immutable text. An edited text shares its unchanged parts with the original.</summary>
public sealed class SourceText
{
    private const int MaxPieces = 512;

    private readonly Piece[] _pieces;
    private TextLineCollection? _lines;

    private SourceText(Piece[] pieces, Encoding? encoding)
    {
        _pieces = pieces;
        Encoding = encoding;
        Length = pieces[^1].End;
    }

    /// <summary>The number of UTF-16 code units.</summary>
    public int Length { get; }

    /// <summary>The encoding that the text was read from. It has a preamble if the file had a byte-order mark.</summary>
    public Encoding? Encoding { get; }

    /// <summary>The lines.</summary>
    public TextLineCollection Lines => _lines ??= new TextLineCollection(this);

    /// <summary>The character at a position.</summary>
    public char this[int position] =>
        (uint)position < (uint)Length ? RunAt(position)[0] : throw new ArgumentOutOfRangeException(nameof(position));

    /// <summary>Wraps a string.</summary>
    public static SourceText From(string text, Encoding? encoding = null)
    {
        ArgumentNullException.ThrowIfNull(text);
        return new SourceText([new Piece(text, 0, text.Length, 0)], encoding);
    }

    /// <summary>
    /// Decodes a file: UTF-8, or UTF-16 with a byte-order mark. A byte that is not valid UTF-8 becomes a lone surrogate
    /// from U+DC80 to U+DCFF, which <see cref="ToBytes"/> turns back into that byte.
    /// </summary>
    public static SourceText From(ReadOnlySpan<byte> bytes) => From(SourceEncoding.Decode(bytes, out var encoding), encoding);

    /// <summary>Encodes the text as it was read, or else as UTF-8.</summary>
    public byte[] ToBytes() => SourceEncoding.Encode(ToString(), Encoding);

    /// <summary>Applies edits, whose spans refer to this text. They may come in any order, and must not overlap.</summary>
    public SourceText WithChanges(params IEnumerable<TextChange> changes)
    {
        var pieces = new List<Piece>(_pieces.Length + 2);
        var position = 0;
        foreach (var (span, newText) in Require.NotNull(changes).OrderBy(change => change.Span.Start).ThenBy(change => change.Span.End))
        {
            if (span.Start < position || span.End > Length)
                throw new ArgumentException($"The change at {span} overlaps another or lies outside the text.", nameof(changes));
            if (newText is null)
                throw new ArgumentNullException(nameof(changes), $"The change at {span} has no new text.");
            Keep(span.Start);
            Add(newText, 0, newText.Length);
            position = span.End;
        }

        Keep(Length);
        if (pieces.Count == 0)
            return From("", Encoding);
        var changed = new SourceText([.. pieces], Encoding);
        return pieces.Count > MaxPieces ? From(changed.ToString(), Encoding) : changed;

        void Keep(int end)
        {
            while (position < end)
            {
                var piece = PieceAt(position);
                var length = Math.Min(end, piece.End) - position;
                Add(piece.Text, piece.Offset + position - piece.Start, length);
                position += length;
            }
        }

        void Add(string text, int offset, int length)
        {
            if (length > 0)
                pieces.Add(new Piece(text, offset, length, pieces.Count == 0 ? 0 : pieces[^1].End));
        }
    }

    /// <summary>Replaces one span.</summary>
    public SourceText Replace(TextSpan span, string newText) => WithChanges(new TextChange(span, newText));

    /// <summary>Gives edits that turn an older text into this one; none if the two are equal.</summary>
    public IReadOnlyList<TextChange> GetTextChanges(SourceText oldText)
    {
        var (span, newLength) = GetChangeRange(Require.NotNull(oldText));
        return span.IsEmpty && newLength == 0 ? [] : [new TextChange(span, ToString(new TextSpan(span.Start, newLength)))];
    }

    /// <summary>Tells whether two texts have the same characters.</summary>
    public bool ContentEquals(SourceText other) => Length == Require.NotNull(other).Length && CommonPrefix(other) == Length;

    /// <summary>Gives a part of the text.</summary>
    public string ToString(TextSpan span)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(span.End, Length, nameof(span));
        if (_pieces is [var only])
            return only.Text.Substring(only.Offset + span.Start, span.Length);

        return string.Create(span.Length, (Text: this, span.Start), static (target, source) =>
        {
            for (var done = 0; done < target.Length;)
            {
                var run = source.Text.RunAt(source.Start + done);
                run = run[..Math.Min(run.Length, target.Length - done)];
                run.CopyTo(target[done..]);
                done += run.Length;
            }
        });
    }

    /// <summary>Gives the whole text.</summary>
    public override string ToString() => ToString(new TextSpan(0, Length));

    /// <summary>Whether the text is one whole string, so that <see cref="ToString()"/> copies nothing.</summary>
    internal bool IsFlat => _pieces is [var only] && only.Length == only.Text.Length;

    /// <summary>The characters from a position on that lie together in memory.</summary>
    internal ReadOnlySpan<char> RunAt(int position)
    {
        var piece = PieceAt(position);
        return piece.Span[(position - piece.Start)..];
    }

    /// <summary>The smallest span of the old text outside which the two agree, and the length of what replaced it.</summary>
    internal (TextSpan Span, int NewLength) GetChangeRange(SourceText old)
    {
        var prefix = CommonPrefix(old);
        var suffix = CommonSuffix(old, Math.Min(Length, old.Length) - prefix);
        return (TextSpan.FromBounds(prefix, old.Length - suffix), Length - suffix - prefix);
    }

    private int CommonPrefix(SourceText other)
    {
        var position = 0;
        while (position < Length && position < other.Length)
        {
            var mine = RunAt(position);
            var theirs = other.RunAt(position);
            var length = Math.Min(mine.Length, theirs.Length);
            var equal = mine[..length] == theirs[..length] ? length : mine.CommonPrefixLength(theirs);
            position += equal;
            if (equal < length)
                break;
        }

        return position;
    }

    private int CommonSuffix(SourceText other, int limit)
    {
        const int Chunk = 4096;
        var count = 0;
        while (count < limit)
        {
            var mine = RunBefore(Length - count);
            var theirs = other.RunBefore(other.Length - count);
            var length = Math.Min(Math.Min(mine.Length, theirs.Length), limit - count);
            if (mine[^length..] != theirs[^length..])
                length = Math.Min(length, Chunk);
            if (!mine[^length..].SequenceEqual(theirs[^length..]))
            {
                var equal = 0;
                while (mine[^(equal + 1)] == theirs[^(equal + 1)])
                    equal++;
                return count + equal;
            }

            count += length;
        }

        return count;
    }

    private ReadOnlySpan<char> RunBefore(int position)
    {
        var piece = PieceAt(position - 1);
        return piece.Span[..(position - piece.Start)];
    }

    private Piece PieceAt(int position)
    {
        var (low, high) = (0, _pieces.Length - 1);
        while (low < high)
        {
            var middle = (low + high) / 2;
            if (_pieces[middle].End <= position)
                low = middle + 1;
            else
                high = middle;
        }

        return _pieces[low];
    }

    /// <summary>A part of a string, which stands at <paramref name="Start"/> in the text.</summary>
    private sealed record Piece(string Text, int Offset, int Length, int Start)
    {
        public int End => Start + Length;

        public ReadOnlySpan<char> Span => Text.AsSpan(Offset, Length);
    }
}
