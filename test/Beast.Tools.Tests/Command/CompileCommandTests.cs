using System.Text.Json.Nodes;

namespace Beast.Tools.Tests.Command;

public sealed class CompileCommandTests
{
    private const string Echo =
        """Int main( String[] args ) { writeln( args, stdin.read(), #flag( "on" ) ); stderr.write( "é" ); return 3; }""";
    private const string Faulty = "Void main() {\n\tprint( \"é\" + nope );\n}\n";

    [Fact]
    public void RunPassesOnArgumentsStreamsAndTheExitCode() => RunEcho("engine");

    [NativeFact]
    public void SoDoTheNativeBackEnds()
    {
        RunEcho("c");
        RunEcho("cpp");
    }

    [NativeTheory]
    [InlineData("engine", "{}")]
    [InlineData("engine", """{ "objects": [ "seven.c" ] }""")]
    [InlineData("c", "{}")]
    public void AClosedPipeEndsTheProgramAndLeavesNothingBehind(string backend, string project)
    {
        using var folder = new Folder(
            $"Void main() {{ while( true ) writeln( 1 ); }}\n--- beast.json\n{project}\n--- seven.c\nint seven = 7;");
        var temporary = folder.Variables["TMPDIR"] = Directory.CreateDirectory(folder[".tmp"]).FullName;
        using var process = folder.Start("run", "--backend", backend);
        Assert.Equal("1", process.StandardOutput.ReadLine());
        process.StandardOutput.Close();
        if (!process.WaitForExit(Folder.Patience))
            process.Kill(entireProcessTree: true);
        Assert.Equal(128 + 13, process.ExitCode);
        Assert.Empty(Directory.GetDirectories(temporary));
    }

    [NativeFact]
    public void GeneratedFilesNeverReplaceTheProjectsOwn()
    {
        using var folder = new Folder("--- beast.json\n{ \"kind\": \"library\", \"targetFilename\": \"sum\", \"objects\": [ \"sum.c\" ] }\n"
            + "--- sum.be\n@export Int one() = 1;\n--- sum.c\nint two = 2;\n--- sum.h\nextern int two;");
        Assert.Contains("sum.h' was not generated", folder.Beast("build").Error);
        Assert.Contains("sum.c' was not generated", folder.Beast("emit", "--to", "c", "-o", ".").Error);
        Assert.Equal("int two = 2;\nextern int two;\n", folder.Read("sum.c") + folder.Read("sum.h"));

        File.Delete(folder["sum.h"]);
        Assert.Equal([new Outcome(0), new Outcome(0)], [folder.Beast("build"), folder.Beast("build")]);
    }

    [Fact]
    public void ANewProjectRunsAndIsClean()
    {
        using var folder = new Folder();
        Assert.Equal(0, folder.Beast("new", "my app").Code);
        Assert.Equal(new Outcome(0, "Hello, world!\n"), folder.Beast("run", "my app"));
        Assert.Equal(new Outcome(0), folder.Beast("lint", "my app"));
        Assert.Equal(2, folder.Beast("new", "my app").Code);
    }

    [NativeFact]
    public void BuildPutsTheProgramWhereTheProjectSays()
    {
        using var folder = new Folder(
            "--- beast.json\n{ \"targetFilename\": \"app\", \"outputDirectory\": \"out\", \"objects\": [ \"seven.c\" ] }\n"
                + "--- seven.c\nint seven(void) { return 7; }\n--- main.be\n@extern Int seven();\nVoid main() { print( seven() ); }");
        Assert.Equal(new Outcome(0), folder.Beast("build", "--release"));
        Assert.Equal(new Outcome(0, "7"), folder.Execute("out/app"));
        Assert.Equal(new Outcome(0, "7"), folder.Beast("run"));

        folder.Write("seven.c", "int eight(void) { return 8; }");
        Assert.Matches(@"(?s)seven.*\[missingNativeSymbol]", folder.Beast("build").Error);
        folder.Write("seven.c", "not C");
        Assert.Contains("[nativeBuildFailed]", folder.Beast("build").Error);
        Assert.Equal(new Outcome(0, "7"), folder.Execute("out/app"));
    }

    [NativeTheory]
    [InlineData("libraries")]
    [InlineData("objects")]
    public void TheEngineCallsAStaticLibrary(string key)
    {
        using var folder = new Folder(
            "--- lib/beast.json\n{ \"kind\": \"library\" }\n--- lib/seven.be\n@export Int seven() = 7;\n"
                + $"--- app/beast.json\n{{ \"{key}\": [ \"../lib/liblib.a\" ] }}\n"
                + "--- app/main.be\n@extern Int seven();\nVoid main() { print( seven() ); }");
        Assert.Equal(new Outcome(0), folder.Beast("build", "lib"));
        Assert.Equal(new Outcome(0, "7"), folder.Beast("run", "app"));
    }

    [Fact]
    public void AMissingCompilerPointsToTheEngine()
    {
        using var folder = new Folder("Void main() { }") { Variables = { ["CC"] = "no-such-cc" } };
        var outcome = folder.Beast("build", "main.be");
        Assert.Equal(2, outcome.Code);
        Assert.Matches("no-such-cc.*engine", outcome.Error);
    }

    [Fact]
    public void EmitWritesOneUnitOrAFolder()
    {
        using var folder = new Folder("Void main() { print( @ctime 6 * 7 ); }");
        Assert.Contains("int main(", folder.Beast("emit", "--to", "c").Output);
        Assert.Contains("42", folder.Beast("emit", "--to", "ir").Output);
        Assert.Contains("print( 42 )", folder.Beast("emit", "--to", "hatched").Output);
        Assert.Equal(new Outcome(0), folder.Beast("emit", "--to", "cpp", "-o", "gen/cpp"));
        Assert.True(File.Exists(folder["gen/cpp/build.ninja"]));
    }

    [Fact]
    public void EachFormatGivesThePlace()
    {
        using var folder = new Folder(Faulty);
        Assert.Matches(
            """^main.be:2:15: error: .*nope.* \[unknownIdentifier]\n    2 \|     print\( "é" \+ nope \);\n      \| {18}\^~~~\n""",
            folder.Beast("check").Output);
        Assert.Matches(@"^main.be:2:15: error: .* \[unknownIdentifier]\n$", folder.Beast("run", "--format", "gnu").Error);

        var json = JsonNode.Parse(folder.Beast("check", "--format", "json").Output)!;
        Assert.Equal(
            $"error unknownIdentifier {folder["main.be"]} 2 15 2 19",
            string.Join(' ', "severity id file line column endLine endColumn".Split(' ').Select(key => json[key])));

        var sarif = folder.Beast("check", "--format", "sarif");
        var place = JsonNode.Parse(sarif.Output)!["runs"]![0]!["results"]![0]!["locations"]![0]!["physicalLocation"]!;
        Assert.Equal((1, "main.be", 15), (sarif.Code, (string)place["artifactLocation"]!["uri"]!, (int)place["region"]!["startColumn"]!));
    }

    [Fact]
    public void SourceTextCannotDriveTheTerminal()
    {
        using var folder = new Folder("Int a = ; // \e[2J");
        var output = folder.Beast("check").Output;
        Assert.Contains("// \uFFFD[2J", output);
        Assert.DoesNotContain('\e', output);
    }

    [Fact]
    public void OnlyAProgramNeedsMain()
    {
        using var folder = new Folder("Int a = b;");
        Assert.Equal(new Outcome(0), folder.Beast("check", "--syntax-only"));
        folder.Write("main.be", "Int a;");
        Assert.Contains("missingEntryPoint", folder.Beast("check").Output);
        Assert.Equal(new Outcome(0), folder.Beast("check", "--kind", "library"));
    }

    [Fact]
    public async Task WatchChecksAgainAfterAChange()
    {
        using var folder = new Folder(Faulty);
        using var process = folder.Start("check", "--watch");
        try
        {
            Assert.StartsWith("Errors", await process.StandardError.ReadLineAsync().WaitAsync(Folder.Patience));
            Workspace.WriteFile(folder["main.be"], SourceText.From("Void main() { }"));
            Assert.StartsWith("No errors", await process.StandardError.ReadLineAsync().WaitAsync(Folder.Patience));
        }
        finally
        {
            process.Kill();
        }
    }

    [Theory]
    [InlineData("no file or folder", "run", "gone.be")]
    [InlineData("Unknown option '--fast'", "run", "--fast")]
    [InlineData("'rust' not recognized", "build", "--backend", "rust")]
    [InlineData("'--to' is required", "emit")]
    [InlineData("frobnicate", "frobnicate")]
    [InlineData("source file", "build", "-o", "main.be")]
    [InlineData("PATH is empty", "check", "")]
    [InlineData("no diagnostic 'nope'", "explain", "nope")]
    [InlineData("not a .NET assembly", "lint", "--analyzer", "main.be")]
    public void AWrongCallNamesItsCause(string cause, params string[] arguments)
    {
        using var folder = new Folder("Void main() { }");
        var outcome = folder.Beast(arguments);
        Assert.Equal((2, ""), (outcome.Code, outcome.Output));
        Assert.Contains(cause, Assert.Single(outcome.Error.TrimEnd().Split('\n')));
    }

    private static void RunEcho(string backend)
    {
        using var folder = new Folder(Echo);
        Assert.Equal(
            new Outcome(3, "[--help, a b, @x]linetrue\n", "é"),
            folder.Feed("line\n", "run", "main.be", "--backend", backend, "--flag", "on", "--", "--help", "a b", "@x"));
        Assert.Equal([folder["main.be"]], Directory.GetFileSystemEntries(folder.Root));
    }
}
