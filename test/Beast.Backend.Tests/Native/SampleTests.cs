namespace Beast.Backend.Tests;

public sealed class SampleTests
{
    [Theory]
    [InlineData("lisp")]
    [InlineData("ledger")]
    [InlineData("maze")]
    public void PrintsWhatItSaysAndFreesAllItsMemory(string name)
    {
        var left = -1;
        var run = Execution.OnEngine(Source.Sample(name), inspect: machine => left = machine.LiveHeapAllocations);
        Assert.Equal((0, "", Expected(name), 0), (run.ExitCode, run.Error, run.Text, left));
    }

    [NativeFact]
    public void ACLibraryIsLinkedOnEveryBackEnd()
    {
        using var scratch = new Scratch();
        using var output = new MemoryStream();
        var program = Source.Sample("checksum");
        var objects = new NativeBuilder().LinkObjects(program, scratch.Folder);
        Assert.Equal(0, Engine.Run(program, new EngineOptions { Output = output, NativeLibraries = [objects.OutputPath] }));
        Assert.Equal(Expected("checksum"), System.Text.Encoding.UTF8.GetString(output.ToArray()));
        Assert.All(Enum.GetValues<NativeLanguage>(), language => Assert.Equal(Expected("checksum"), Backends.Run(program, language).Text));
    }

    private static string Expected(string name) =>
        string.Concat(
            File.ReadAllText(Path.Combine(CaseFiles.RepositoryRoot, "samples", name, name + ".be"))
                .Split("//! line: ")
                .Skip(1)
                .Select(rest => rest.Split('\n')[0] + "\n"));
}
