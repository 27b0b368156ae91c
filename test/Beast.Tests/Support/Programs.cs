namespace Beast.Tests;

/// <summary>Compiles and runs source text.</summary>
internal static class Programs
{
    public static Compilation Compile(string source, CompilationOptions? options = null) =>
        Compilation.Create("test", [SyntaxTree.ParseText(source, "test.be")], options);

    public static Compilation Library(string source) => Compile(source, new CompilationOptions { OutputKind = OutputKind.Library });

    /// <summary>What a program prints; it must end well and free all its memory.</summary>
    public static string Output(string source)
    {
        var leaked = 0;
        var run = Execution.OnEngine(Compile(source).Lower(), inspect: machine => leaked = machine.LiveHeapAllocations);
        Assert.Equal((0, "", 0), (run.ExitCode, run.Error, leaked));
        return run.Text;
    }

    public static string Repeat(int count, Func<int, string> piece, string separator = "") =>
        string.Join(separator, Enumerable.Range(0, count).Select(piece));
}
