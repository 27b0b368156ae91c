using System.Globalization;
using System.Text;

namespace Beast.Cli.Reporting;

/// <summary>Diagnostics for people: the source line with a caret, the notes, and a suggestion.</summary>
internal static class TextReport
{
    private const int MaxBefore = 80;
    private const int MaxWidth = 160;
    private const string Tab = "    ";

    public static void Write(Terminal terminal, ImmutableArray<Diagnostic> diagnostics)
    {
        foreach (var diagnostic in diagnostics)
        {
            var style = diagnostic.Severity switch
            {
                DiagnosticSeverity.Error => "1;31",
                DiagnosticSeverity.Warning => "1;33",
                _ => "1;36",
            };
            var (place, severity) = (
                terminal.Styled("1", diagnostic.Location.Prefix()),
                terminal.Styled(style, diagnostic.Severity.Word()));
            terminal.WriteLine($"{place}: {severity}: {Message(diagnostic.GetMessage())} {terminal.Styled("2", $"[{diagnostic.Id}]")}");
            WriteExcerpt(terminal, diagnostic.Location, style);
            foreach (var note in diagnostic.Notes)
            {
                var prefix = note.Location == Location.None ? "" : $"{note.Location.Prefix()}: ";
                terminal.WriteLine($"  {terminal.Styled("1;36", "note")}: {prefix}{Message(note.Message)}");
                WriteExcerpt(terminal, note.Location, "1;36");
            }

            if (diagnostic.Fixes is [var fix, ..])
                terminal.WriteLine($"  {terminal.Styled("1;32", "fix")}: {Message(fix.Title)}");
        }
    }

    private static string Message(string text) => Terminal.Printable(text.ReplaceLineEndings("\n").TrimEnd('\n')).Replace("\n", "\n    ");

    private static void WriteExcerpt(Terminal terminal, Location location, string style)
    {
        if (location.SourceTree?.GetText() is not { } text)
            return;

        var line = text.Lines.GetLineFromPosition(location.SourceSpan.Start);
        var start = Math.Min(location.SourceSpan.Start, line.End);
        var first = Math.Max(line.Start, start - MaxBefore);
        var last = Math.Min(line.End, first + MaxWidth);
        var end = Math.Clamp(location.SourceSpan.End, start, last);
        var before = (first > line.Start ? "..." : "") + Show(first, start);
        var marked = Show(start, end);
        var number = (line.LineNumber + 1).ToString(CultureInfo.InvariantCulture).PadLeft(5);

        terminal.WriteLine($"{terminal.Styled("2", $"{number} |")} {before}{marked}{Show(end, last)}{(last < line.End ? "..." : "")}");
        var gutter = terminal.Styled("2", $"{new string(' ', number.Length)} |");
        var underline = terminal.Styled(style, "^".PadRight(Columns(marked), '~'));
        terminal.WriteLine($"{gutter} {new string(' ', Columns(before))}{underline}");

        string Show(int from, int to) => Terminal.Printable(text.ToString(TextSpan.FromBounds(from, to))).Replace("\t", Tab);
    }

    private static int Columns(string text) =>
        text.EnumerateRunes()
            .Sum(rune =>
                rune.Value switch
                {
                    _ when Rune.GetUnicodeCategory(rune) is UnicodeCategory.NonSpacingMark or UnicodeCategory.Format => 0,

                    // East Asian scripts and emoji take two cells.
                    (>= 0x2E80 and <= 0xA4CF)
                    or (>= 0xAC00 and <= 0xD7A3)
                    or (>= 0xFF01 and <= 0xFF60)
                    or (>= 0x1F300 and <= 0x1FAFF)
                    or (>= 0x20000 and <= 0x3FFFD) => 2,
                    _ => 1,
                });
}
