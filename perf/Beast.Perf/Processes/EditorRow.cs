using System.Diagnostics;
using System.Text.Json;
using System.Text.Json.Nodes;
using Beast.Syntax;

namespace Beast.Perf.Processes;

/// <summary>How soon the language server answers after an edit in the middle of the 100,000-line project.</summary>
internal sealed class EditorRow(Process server)
{
    private const int WarmUpEdits = 20;
    private const int Edits = 100;

    public static IEnumerable<Result> Measure(Bench bench)
    {
        var folder = bench.PathOf("editor");
        new SyntheticProgram(100_000).WriteModules(folder);
        bench.Write("editor/beast.json", "{}");
        var cold = Command.Race(new Command(bench.Beast, "check", folder))[0];

        using var server = new Command(bench.Beast, "lsp").Start();
        try
        {
            var (diagnostics, completion) = new EditorRow(server).Type(Path.Combine(folder, "m100.be"));
            return
            [
                new("Edit to diagnostics, 95th percentile", "a cold `beast check`", diagnostics, cold, "ms", Target.Faster(20)),
                new("Edit to completion, 95th percentile", "a cold `beast check`", completion, cold, "ms", Target.Faster(20)),
            ];
        }
        finally
        {
            server.Kill();
        }
    }

    private static double Percentile95(List<double> times) => times.Skip(WarmUpEdits).Order().ElementAt((Edits * 95 / 100) - 1);

    private (double Diagnostics, double Completion) Type(string path)
    {
        var (uri, text) = (new Uri(path).AbsoluteUri, File.ReadAllText(path));
        var (line, character) = SourceText.From(text).Lines.GetLinePosition(SyntheticProgram.EditPosition(text));
        var range = new { start = new { line, character }, end = new { line, character = character + 1 } };
        Send(new { jsonrpc = "2.0", id = 0, method = "initialize", @params = new { capabilities = new { } } });
        Send(new { jsonrpc = "2.0", method = "textDocument/didOpen", @params = new { textDocument = new { uri, version = 0, text } } });

        var (diagnostics, completion) = (new List<double>(), new List<double>());
        for (var version = 1; version <= WarmUpEdits + Edits; version++)
        {
            var watch = Stopwatch.StartNew();
            var contentChanges = new[] { new { range, text = $"{2 + (version % 8)}" } };
            Send(
                new
                {
                    jsonrpc = "2.0",
                    method = "textDocument/didChange",
                    @params = new { textDocument = new { uri, version }, contentChanges },
                });
            var position = new { line, character = character - "sum < ".Length };
            Send(
                new
                {
                    jsonrpc = "2.0",
                    id = version,
                    method = "textDocument/completion",
                    @params = new { textDocument = new { uri }, position },
                });
            while (diagnostics.Count < version || completion.Count < version)
            {
                var message = Receive();
                if ((int?)message["id"] == version)
                    completion.Add(
                        message["result"] is JsonArray { Count: > 0 }
                            ? watch.Elapsed.TotalMilliseconds
                            : throw new MeasurementException(message.ToJsonString()));
                else if ((int?)message["params"]?["version"] == version)
                    diagnostics.Add(watch.Elapsed.TotalMilliseconds);
            }
        }

        return (Percentile95(diagnostics), Percentile95(completion));
    }

    private void Send(object message)
    {
        var body = JsonSerializer.Serialize(message);
        server.StandardInput.Write($"Content-Length: {body.Length}\r\n\r\n{body}");
    }

    // The header counts bytes, which here are characters: the server escapes all that is not ASCII.
    private JsonNode Receive()
    {
        var body = new char[
            int.Parse((server.StandardOutput.ReadLine() ?? throw new MeasurementException("The server has ended.")).Split(':')[1], null)
        ];
        server.StandardOutput.ReadLine();
        server.StandardOutput.ReadBlock(body);
        return JsonNode.Parse(new string(body))!;
    }
}
