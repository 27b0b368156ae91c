namespace Beast.Cli.Reporting;

/// <summary>One line for each diagnostic and note, as editors expect of a C compiler.</summary>
internal static class GnuReport
{
    public static void Write(Terminal terminal, ImmutableArray<Diagnostic> diagnostics)
    {
        foreach (var diagnostic in diagnostics)
        {
            terminal.WriteLine(
                $"{diagnostic.Location.Prefix()}: {diagnostic.Severity.Word()}: {OneLine(diagnostic.GetMessage())} [{diagnostic.Id}]");
            foreach (var note in diagnostic.Notes)
                terminal.WriteLine(
                    $"{(note.Location == Location.None ? diagnostic.Location : note.Location).Prefix()}: note: {OneLine(note.Message)}");
        }
    }

    private static string OneLine(string message) => Terminal.Printable(message.ReplaceLineEndings(" ").TrimEnd());
}
