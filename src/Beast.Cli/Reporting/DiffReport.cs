using DiffPlex.Renderer;

namespace Beast.Cli.Reporting;

/// <summary>A unified diff of one file.</summary>
internal static class DiffReport
{
    /// <summary>Stands at the end of a last line that has no line end. No printable text holds it.</summary>
    private const char Unended = '\0';

    public static void Write(Terminal terminal, SyntaxTree tree, SourceText changed)
    {
        var path = Terminal.Printable(Terminal.ShortPath(tree.FilePath));
        var differences = UnidiffRenderer.GenerateUnidiff(Lines(tree.GetText()), Lines(changed), path, path, ignoreWhitespace: false);
        foreach (var line in differences.Replace("\r", "").TrimEnd('\n').Split('\n'))
        {
            var shown = line.TrimEnd(Unended);
            terminal.WriteLine(line switch
            {
                ['+', ..] => terminal.Styled("32", shown),
                ['-', ..] => terminal.Styled("31", shown),
                _ => shown,
            });
            if (line.EndsWith(Unended))
                terminal.WriteLine(@"\ No newline at end of file");
        }
    }

    // The renderer takes line ends for separators, and would see an empty line after the last.
    private static string Lines(SourceText source)
    {
        var text = Terminal.Printable(source.ToString().Replace("\r\n", "\n").Replace('\r', '\n'));
        return text.EndsWith('\n') ? text[..^1] : text == "" ? "" : text + Unended;
    }
}
