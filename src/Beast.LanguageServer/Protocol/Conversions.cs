namespace Beast.LanguageServer.Protocol;

/// <summary>Between offsets and the protocol's positions, which also count UTF-16 code units.</summary>
internal static class Conversions
{
    public static int OffsetOf(this SourceText text, Position position) =>
        position.Line < 0 ? 0 : text.Lines.GetPosition(new LinePosition(position.Line, position.Character));

    public static TextSpan SpanOf(this SourceText text, Range? range)
    {
        var (start, end) = range is null ? (0, text.Length) : (text.OffsetOf(range.Start), text.OffsetOf(range.End));
        return TextSpan.FromBounds(Math.Min(start, end), Math.Max(start, end));
    }

    public static Range RangeOf(this SyntaxTree tree, TextSpan span) => tree.GetLineSpan(span).ToRange();

    public static Range ToRange(this FileLinePositionSpan span) =>
        new(new Position(span.Start.Line, span.Start.Character), new Position(span.End.Line, span.End.Character));

    public static TextEdit ToEdit(this SyntaxTree tree, TextChange change) => new(tree.RangeOf(change.Span), change.NewText);
}
