using System.Collections;

namespace Beast.Syntax;

/// <summary>The lines of a text. LF, CRLF and CR each end one, and there is always at least one.</summary>
public sealed class TextLineCollection : IReadOnlyList<TextLine>
{
    private readonly SourceText _text;
    private readonly List<int> _starts = [0];

    internal TextLineCollection(SourceText text)
    {
        _text = text;
        var afterReturn = -1;
        for (var position = 0; position < text.Length;)
        {
            var run = text.RunAt(position);
            var found = run.IndexOfAny('\n', '\r');
            position += found < 0 ? run.Length : found + 1;
            if (found < 0)
                continue;

            if (run[found] == '\n' && afterReturn == position - 1)
                _starts[^1] = position;
            else
                _starts.Add(position);
            afterReturn = run[found] == '\r' ? position : -1;
        }
    }

    /// <inheritdoc/>
    public int Count => _starts.Count;

    /// <inheritdoc/>
    public TextLine this[int index]
    {
        get
        {
            var start = _starts[index];
            var next = index + 1 < Count ? _starts[index + 1] : _text.Length;
            var end = next;
            while (end > start && _text[end - 1] is '\n' or '\r')
                end--;
            return new TextLine(_text, index, start, end, next);
        }
    }

    /// <summary>Gives the number of the line that holds a position.</summary>
    public int IndexOf(int position)
    {
        var index = _starts.BinarySearch(Require.Within(position, _text.Length));
        return index >= 0 ? index : ~index - 1;
    }

    /// <summary>Gives the line that holds a position.</summary>
    public TextLine GetLineFromPosition(int position) => this[IndexOf(position)];

    /// <summary>Turns an offset into a line and character.</summary>
    public LinePosition GetLinePosition(int position)
    {
        var line = IndexOf(position);
        return new LinePosition(line, position - _starts[line]);
    }

    /// <summary>Turns a line and character into an offset. A place past the end of its line, or of the text, means that end.</summary>
    public int GetPosition(LinePosition position)
    {
        if (position.Line >= Count)
            return _text.Length;
        var line = this[position.Line];
        return line.Start + Math.Clamp(position.Character, 0, line.Span.Length);
    }

    /// <inheritdoc/>
    public IEnumerator<TextLine> GetEnumerator()
    {
        for (var index = 0; index < Count; index++)
            yield return this[index];
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}

/// <summary>One line of a text.</summary>
public readonly struct TextLine
{
    private readonly SourceText? _text;

    internal TextLine(SourceText text, int number, int start, int end, int next) =>
        (_text, LineNumber, Start, End, EndIncludingLineBreak) = (text, number, start, end, next);

    /// <summary>The line's number, from zero.</summary>
    public int LineNumber { get; }

    /// <summary>The position of its first character.</summary>
    public int Start { get; }

    /// <summary>The position of its line end.</summary>
    public int End { get; }

    /// <summary>The position after its line end.</summary>
    public int EndIncludingLineBreak { get; }

    /// <summary>The line without its line end.</summary>
    public TextSpan Span => TextSpan.FromBounds(Start, End);

    /// <summary>Gives the text of the line, without its line end.</summary>
    public override string ToString() => _text?.ToString(Span) ?? "";
}
