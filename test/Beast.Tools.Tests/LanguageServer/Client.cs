using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Beast.Tools.Tests.LanguageServer;

/// <summary>Talks to a real <c>beast lsp</c> process, sharing no code with it.</summary>
internal sealed class Client : IDisposable
{
    private readonly Process _server;
    private readonly BlockingCollection<JsonNode> _incoming = [];
    private readonly List<JsonNode> _unread = [];
    private readonly Dictionary<string, string> _texts = [];
    private int _nextId;

    public Client(string files, bool isTrusted = false)
    {
        Folder = new Folder(files);
        _server = Folder.Start("lsp");
        new Thread(Listen) { IsBackground = true }.Start();
        Request("initialize", new { rootUri = UriOf(""), capabilities = new { }, initializationOptions = new { trusted = isTrusted } });
        Notify("initialized", new { });
    }

    public Folder Folder { get; }

    public string UriOf(string file) => new Uri(Folder[file]).AbsoluteUri;

    public Client Open(string file = "main.be")
    {
        _texts[file] = Folder.Read(file);
        Notify(
            "textDocument/didOpen",
            new
            {
                textDocument = new
                {
                    uri = UriOf(file),
                    languageId = "beast",
                    version = ++_nextId,
                    text = _texts[file],
                },
            });
        return this;
    }

    /// <summary>Replaces the first occurrence of some text, or appends if that is empty.</summary>
    public void Edit(string old, string text, string file = "main.be")
    {
        var start = old == "" ? _texts[file].Length : _texts[file].IndexOf(old, StringComparison.Ordinal);
        var range = new { start = PositionOf(file, start), end = PositionOf(file, start + old.Length) };
        _texts[file] = _texts[file].Remove(start, old.Length).Insert(start, text);
        Notify(
            "textDocument/didChange",
            new { textDocument = new { uri = UriOf(file), version = ++_nextId }, contentChanges = new[] { new { range, text } } });
    }

    /// <summary>
    /// The parameters for the place that <c>¦</c> marks in an excerpt of a file; for the end, if the excerpt is just that.
    /// </summary>
    public object At(string excerpt, string file = "main.be", string newName = "")
    {
        var position = PositionOf(file, excerpt == "¦" ? _texts[file].Length : Excerpt.Find(_texts[file], excerpt));
        return new { textDocument = new { uri = UriOf(file) }, position, newName, context = new { includeDeclaration = true } };
    }

    public object Whole(string file = "main.be") =>
        new
        {
            textDocument = new { uri = UriOf(file) },
            range = new { start = PositionOf(file, 0), end = PositionOf(file, _texts[file].Length) },
        };

    public JsonNode? Request(string method, object? parameters)
    {
        var response = Await(Begin(method, parameters));
        Assert.True(response["error"] is null, response.ToJsonString());
        return response["result"];
    }

    public int Begin(string method, object? parameters)
    {
        var id = ++_nextId;
        Send(JsonSerializer.Serialize(new { jsonrpc = "2.0", id, method, @params = parameters }));
        return id;
    }

    public JsonNode Await(int id) => Receive(message => (int?)message["id"] == id);

    public void Notify(string method, object? parameters) =>
        Send(
            JsonSerializer.Serialize(
                new
                {
                    jsonrpc = "2.0",
                    method,
                    @params = parameters,
                }));

    public void Send(string body) => SendRaw($"Content-Length: {Encoding.UTF8.GetByteCount(body)}\r\n\r\n{body}");

    public void SendRaw(string text)
    {
        _server.StandardInput.BaseStream.Write(Encoding.UTF8.GetBytes(text));
        _server.StandardInput.BaseStream.Flush();
    }

    /// <summary>Waits until the diagnostics of a file have just these codes, and gives them.</summary>
    public JsonArray ExpectDiagnostics(string file, params string[] codes) =>
        Receive(message =>
            (string?)message["method"] == "textDocument/publishDiagnostics"
            && Uri.UnescapeDataString((string)message["params"]!["uri"]!) == Uri.UnescapeDataString(UriOf(file))
            && message["params"]!["diagnostics"]!.AsArray().Select(diagnostic => (string)diagnostic!["code"]!).SequenceEqual(codes)
        )["params"]!["diagnostics"]!.AsArray();

    public JsonNode Receive(Predicate<JsonNode> isWanted)
    {
        while (!_unread.Exists(isWanted))
        {
            Assert.True(
                _incoming.TryTake(out var next, Folder.Patience / 4),
                $"The server is silent after:\n{string.Join('\n', _unread.TakeLast(5).Select(message => message.ToJsonString()))}");
            _unread.Add(next);
        }

        var found = _unread.Find(isWanted)!;
        _unread.RemoveAll(message => message == found);
        return found;
    }

    public string Apply(JsonNode? edits, string file = "main.be")
    {
        var text = SourceText.From(_texts.GetValueOrDefault(file) ?? Folder.Read(file));
        return text.WithChanges(
                edits!
                    .AsArray()
                    .Select(edit => new TextChange(
                        TextSpan.FromBounds(Offset(edit!["range"]!["start"]!), Offset(edit["range"]!["end"]!)),
                        (string)edit["newText"]!)))
            .ToString();

        int Offset(JsonNode position) => text.Lines.GetPosition(new LinePosition((int)position["line"]!, (int)position["character"]!));
    }

    public int Exit()
    {
        Notify("exit", null);
        Assert.True(_server.WaitForExit(Folder.Patience));
        return _server.ExitCode;
    }

    public void Dispose()
    {
        _server.Kill();
        _server.WaitForExit();
        _server.Dispose();
        Folder.Dispose();
    }

    private object PositionOf(string file, int offset) =>
        new
        {
            line = _texts[file].AsSpan(0, offset).Count('\n'),
            character = offset - _texts[file].AsSpan(0, offset).LastIndexOf('\n') - 1,
        };

    private void Listen()
    {
        // Latin-1 has one character for each byte, which is what the header counts.
        using var reader = new StreamReader(_server.StandardOutput.BaseStream, Encoding.Latin1);
        try
        {
            while (reader.ReadLine() is { } header && reader.ReadLine() == "")
            {
                var body = new char[int.Parse(header.Split(':')[1], null)];
                reader.ReadBlock(body);
                _incoming.Add(JsonNode.Parse(Encoding.Latin1.GetBytes(body))!);
            }
        }
        catch (Exception exception) when (exception is IOException or ObjectDisposedException or JsonException)
        {
            // The test has ended the server, perhaps in the middle of a message.
        }

        _incoming.CompleteAdding();
    }
}
