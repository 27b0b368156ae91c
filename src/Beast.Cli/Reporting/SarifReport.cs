using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Beast.Cli.Reporting;

/// <summary>A SARIF 2.1.0 log with one run.</summary>
internal static class SarifReport
{
    private const string SourceRoot = "SRCROOT";

    public static void Write(Terminal terminal, ImmutableArray<Diagnostic> diagnostics)
    {
        var rules = diagnostics.Select(diagnostic => diagnostic.Descriptor).DistinctBy(descriptor => descriptor.Id).ToList();
        var run = new JsonObject
        {
            ["tool"] = new JsonObject
            {
                ["driver"] = new JsonObject
                {
                    ["name"] = "beast",
                    ["version"] = typeof(SarifReport).Assembly.GetName().Version!.ToString(3),
                    ["rules"] = List(rules.Select(Rule)),
                },
            },
            ["originalUriBaseIds"] = new JsonObject
            {
                [SourceRoot] = new JsonObject { ["uri"] = FileUri(Environment.CurrentDirectory).TrimEnd('/') + "/" },
            },
            ["columnKind"] = "utf16CodeUnits",
            ["results"] = List(diagnostics.Select(diagnostic => Result(diagnostic, rules.FindIndex(rule => rule.Id == diagnostic.Id)))),
        };
        var log = new JsonObject { ["version"] = "2.1.0", ["runs"] = List([run]) };
        terminal.WriteLine(
            log.ToJsonString(new JsonSerializerOptions { WriteIndented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }));
    }

    private static JsonArray List(IEnumerable<JsonNode> items) => [.. items];

    private static JsonObject Text(string text) => new() { ["text"] = text };

    private static string Level(DiagnosticSeverity severity) => severity >= DiagnosticSeverity.Warning ? severity.Word() : "note";

    private static JsonObject Rule(DiagnosticDescriptor descriptor) => new()
    {
        ["id"] = descriptor.Id,
        ["shortDescription"] = Text(descriptor.Title),
        ["fullDescription"] = Text(descriptor.Description == "" ? descriptor.Title : descriptor.Description),
        ["defaultConfiguration"] = new JsonObject { ["level"] = Level(descriptor.DefaultSeverity) },
    };

    private static JsonObject Result(Diagnostic diagnostic, int ruleIndex) =>
        new()
        {
            ["ruleId"] = diagnostic.Id,
            ["ruleIndex"] = ruleIndex,
            ["level"] = Level(diagnostic.Severity),
            ["message"] = Text(diagnostic.GetMessage()),
            ["locations"] = List(diagnostic.Location == Location.None ? [] : [Place(diagnostic.Location, [])]),
            ["relatedLocations"] = List(
                diagnostic.Notes.Select(
                    (note, index) => Place(note.Location, new JsonObject { ["id"] = index, ["message"] = Text(note.Message) }))),
            ["fixes"] = List(diagnostic.Location.SourceTree is { } tree ? diagnostic.Fixes.Select(fix => Fix(fix, tree)) : []),
        };

    private static JsonObject Place(Location location, JsonObject target)
    {
        if (location != Location.None)
            target["physicalLocation"] = new JsonObject
            {
                ["artifactLocation"] = Artifact(location.GetLineSpan().Path),
                ["region"] = Region(location.GetLineSpan()),
            };
        return target;
    }

    private static JsonObject Fix(CodeFix fix, SyntaxTree tree) => new()
    {
        ["description"] = Text(fix.Title),
        ["artifactChanges"] = List(fix.GetFileChanges(tree).GroupBy(edit => edit.Tree).Select(file => new JsonObject
        {
            ["artifactLocation"] = Artifact(file.Key.FilePath),
            ["replacements"] = List(file.Select(edit => new JsonObject
            {
                ["deletedRegion"] = Region(file.Key.GetLineSpan(edit.Change.Span)),
                ["insertedContent"] = Text(edit.Change.NewText),
            })),
        })),
    };

    private static JsonObject Region(FileLinePositionSpan span) => new()
    {
        ["startLine"] = span.Start.Line + 1,
        ["startColumn"] = span.Start.Character + 1,
        ["endLine"] = span.End.Line + 1,
        ["endColumn"] = span.End.Character + 1,
    };

    private static JsonObject Artifact(string path) => Terminal.ShortPath(path) is var relative && Path.IsPathRooted(relative)
        ? new JsonObject { ["uri"] = FileUri(path) }
        : new JsonObject { ["uri"] = Escape(relative), ["uriBaseId"] = SourceRoot };

    private static string FileUri(string path) => "file:///" + Escape(path).TrimStart('/').Replace("%3A", ":");

    private static string Escape(string path) => string.Join('/', path.Split(Path.DirectorySeparatorChar).Select(Uri.EscapeDataString));
}
