using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Beast.Backend.Tests;

public sealed class TextTests
{
    private const string Tree = """
        import std.json;
        enum Colour { red, green }
        class Node {
            @jsonName( "id" ) Int64 number;
            String name;
            Float64 weight;
            Bool isOpen;
            Colour colour = :red;
            Node[] children;
            Int[ String ] tags;
        }
        """;

    private static readonly JsonSerializerOptions Json = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase) },
    };

    private readonly Random _random = new(21);

    private enum Colour
    {
        Red,
        Green,
    }

    [Fact]
    public void JsonSurvivesARoundTripThroughDotNet()
    {
        var written = Enumerable.Range(0, 300).Select(_ => JsonSerializer.Serialize(RandomNode(3), Json)).ToList();
        var program = Source.Compile(Tree + "Void main() { foreach( line; stdin.lines ) writeln( toJson( fromJson( Node, line ) ) ); }");
        var answers = Execution.OnEngine(program, input: string.Join('\n', written)).Text.Split('\n')[..^1];
        Assert.Equal(written, answers.Select(answer => JsonSerializer.Serialize(JsonSerializer.Deserialize<Node>(answer, Json), Json)));
    }

    [Fact]
    public void DamagedJsonIsRefusedWheneverDotNetRefusesIt()
    {
        const string Noise = "{}[]\",:\\-+.e0 1tn\t";
        var dialogue = new Dialogue();
        for (var i = 0; i < 3000; i++)
        {
            var text = JsonSerializer.Serialize(RandomNode(1) with { Name = "a\"b\\", Tags = new() { ["k"] = 1 } }, Json);
            var at = _random.Next(text.Length);
            text = $"{{\"ignored\":{text[..at]}{Noise[_random.Next(Noise.Length)]}{text[(at + _random.Next(2))..]}}}";
            dialogue.Add(text, Record.Exception(() => JsonDocument.Parse(text).Dispose()) is null ? "read" : "FormatError");
        }
        dialogue.Add($"{{\"deep\":{new string('[', 511)}{new string(']', 511)}}}", "read");
        dialogue.Add($"{{\"deep\":{new string('[', 100_000)}", "FormatError");
        dialogue.Add("{\"half\":\"\\ud83d\"}", "FormatError");
        dialogue.Check("import std.json; class Empty {} String answer( String line ) { fromJson( Empty, line ); return \"read\"; }");
    }

    [Theory]
    [InlineData("EF BB BF 61 0D 0A 0D 0A 62 0D 63 0D 0A", "a||b\rc|")]
    [InlineData("EF BB BF", "")]
    [InlineData("F0 9F 98 80 0A C5 BE", "😀|ž")]
    [InlineData("61 0A C5", "line 2")]
    [InlineData("C0 80", "line 1")]
    [InlineData("ED A0 80", "line 1")]
    [InlineData("F4 90 80 80", "line 1")]
    public void FilesReadAsCleanTextOrNameTheFaultyLine(string bytes, string expected)
    {
        using var scratch = new Scratch();
        File.WriteAllBytes(scratch["input"], Convert.FromHexString(bytes.Replace(" ", "", StringComparison.Ordinal)));
        var program = Source.Compile("""
            import std.io;
            Void main() {
                try { write( readFile( stdin.read() ).replace( "\n", "|" ) ); } except( IoError e ) { write( e.message ); }
            }
            """);
        Assert.Equal(
            expected.StartsWith("line", StringComparison.Ordinal) ? $"{expected} of '{scratch["input"]}' is not valid UTF-8" : expected,
            Execution.OnEngine(program, input: scratch["input"]).Text);
    }

    [NativeFact]
    public void FileFailuresNameTheSameCauseOnEveryBackEnd()
    {
        using var scratch = new Scratch();
        var program = Source.Compile("""
            import std.io;
            Void main() {
                foreach( path; stdin.lines ) {
                    try { readFile( path ); } except( IoError e ) { writeln( e.message ); }
                }
                try { removeFile( "." ); } except( IoError e ) { writeln( e.message ); }
            }
            """);
        (string Path, string Cause)[] failures =
        [
            (scratch["absent"], "No such file or directory"),
            (scratch.Folder, "Is a directory"),
            (scratch[new string('x', 300)], "File name too long"),
            (File.CreateSymbolicLink(scratch["loop"], "loop").FullName, "Too many levels of symbolic links"),
        ];
        var input = string.Join('\n', failures.Select(failure => failure.Path));
        var expected =
            string.Concat(failures.Select(failure => $"cannot open '{failure.Path}': {failure.Cause}\n"))
            + "cannot remove '.': Is a directory\n";
        Assert.Equal(expected, Execution.OnEngine(program, input: input).Text);
        Assert.Equal(expected, Backends.Run(program, NativeLanguage.C, input: input).Text);
    }

    private string RandomText() => string.Concat(Enumerable.Range(0, _random.Next(6)).Select(_ => new Rune(_random.Next(4) switch
    {
        0 => _random.Next(0x30),
        1 => _random.Next(0x5B, 0x800),
        2 => _random.Next(0xE000, 0x11_0000),
        _ => "[{\"\\/"[_random.Next(5)],
    })));

    private Node RandomNode(int depth) => new(
        _random.NextInt64(long.MinValue, long.MaxValue) >> _random.Next(64),
        RandomText(),
        Math.ScaleB(_random.NextDouble() - 0.5, _random.Next(-90, 90)),
        _random.Next(2) == 0,
        (Colour)_random.Next(2),
        [.. Enumerable.Range(0, _random.Next(depth)).Select(_ => RandomNode(depth - 1))],
        Enumerable.Range(0, _random.Next(3)).ToDictionary(i => RandomText() + i, _ => _random.Next()));

    private sealed record Node(
        long Id,
        string Name,
        double Weight,
        bool IsOpen,
        Colour Colour,
        Node[] Children,
        Dictionary<string, int> Tags);
}
