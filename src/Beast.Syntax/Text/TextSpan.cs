namespace Beast.Syntax;

/// <summary>A range of UTF-16 positions in a text.</summary>
public readonly record struct TextSpan
{
    /// <summary>Makes a span from its start and length.</summary>
    public TextSpan(int start, int length)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(start);
        ArgumentOutOfRangeException.ThrowIfNegative(length);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(length, int.MaxValue - start);
        Start = start;
        Length = length;
    }

    /// <summary>The first position.</summary>
    public int Start { get; }

    /// <summary>The number of characters.</summary>
    public int Length { get; }

    /// <summary>The position after the last.</summary>
    public int End => Start + Length;

    /// <summary>Whether the length is zero.</summary>
    public bool IsEmpty => Length == 0;

    /// <summary>Makes a span from its start and end.</summary>
    public static TextSpan FromBounds(int start, int end) => new(start, end - start);

    /// <summary>Tells whether the character at a position is in the span.</summary>
    public bool Contains(int position) => position >= Start && position < End;

    /// <summary>Tells whether all of another span is in this one.</summary>
    public bool Contains(TextSpan span) => span.Start >= Start && span.End <= End;

    /// <summary>Tells whether the spans share a character.</summary>
    public bool OverlapsWith(TextSpan span) => Math.Max(Start, span.Start) < Math.Min(End, span.End);

    /// <summary>Tells whether the spans overlap or touch.</summary>
    public bool IntersectsWith(TextSpan span) => span.Start <= End && span.End >= Start;

    /// <inheritdoc/>
    public override string ToString() => $"[{Start}..{End})";
}

/// <summary>An edit of a text.</summary>
/// <param name="Span">What is replaced, in the old text.</param>
/// <param name="NewText">What takes its place.</param>
public readonly record struct TextChange(TextSpan Span, string NewText);

/// <summary>A place in a text, counted from zero.</summary>
/// <param name="Line">The line.</param>
/// <param name="Character">The UTF-16 offset in that line.</param>
public readonly record struct LinePosition(int Line, int Character);

/// <summary>A range of a file, in lines and characters.</summary>
/// <param name="Path">The file; empty where there is none.</param>
/// <param name="Start">The first position.</param>
/// <param name="End">The position after the last.</param>
public readonly record struct FileLinePositionSpan(string Path, LinePosition Start, LinePosition End);
