using System.Text.Encodings.Web;
using System.Text.Json;

namespace Beast.Cli.Reporting;

/// <summary>One JSON object a line.</summary>
internal static class JsonReport
{
    public static void Write(Terminal terminal, ImmutableArray<Diagnostic> diagnostics)
    {
        using var json = new Utf8JsonWriter(
            terminal.BaseStream,
            new JsonWriterOptions { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });
        foreach (var diagnostic in diagnostics)
        {
            json.WriteStartObject();
            json.WriteString("severity", diagnostic.Severity.Word());
            json.WriteString("id", diagnostic.Id);
            WriteMessage(json, diagnostic.GetMessage(), diagnostic.Location);
            json.WriteStartArray("notes");
            foreach (var note in diagnostic.Notes)
            {
                json.WriteStartObject();
                WriteMessage(json, note.Message, note.Location);
                json.WriteEndObject();
            }

            json.WriteEndArray();
            json.WriteEndObject();
            json.Flush();
            json.Reset();
            terminal.BaseStream.WriteByte((byte)'\n');
        }
    }

    private static void WriteMessage(Utf8JsonWriter json, string message, Location location)
    {
        json.WriteString("message", message);
        if (location == Location.None)
            return;

        var (path, start, end) = location.GetLineSpan();
        json.WriteString("file", path);
        json.WriteNumber("line", start.Line + 1);
        json.WriteNumber("column", start.Character + 1);
        json.WriteNumber("endLine", end.Line + 1);
        json.WriteNumber("endColumn", end.Character + 1);
    }
}
