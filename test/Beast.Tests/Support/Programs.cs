using System.Text;
using Beast.Hatching;
using Beast.Ir;

namespace Beast.Tests;

/// <summary>Compiles and runs source text.</summary>
internal static class Programs
{
    public static Compilation Compile(string source, CompilationOptions? options = null) => Compilation.Create("test", [SyntaxTree.ParseText(source, "test.be")], options);

    public static Compilation Library(string source) => Compile(source, new CompilationOptions { Kind = OutputKind.Library });

    public static IrProgram Lower(Compilation compilation)
    {
        Assert.Empty(compilation.GetDiagnostics().Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error).Select(diagnostic => diagnostic.ToString()));
        var program = compilation.GetProgram();
        Assert.NotNull(program);
        Assert.Empty(IrVerifier.Verify(program));
        return program;
    }

    public static RunResult Run(IrProgram program, out long leaked, ExecutionTier tier = ExecutionTier.Adaptive, string input = "")
    {
        using MemoryStream output = new(), errors = new(), given = new(Encoding.UTF8.GetBytes(input));
        long live = 0;
        var exitCode = Engine.Run(program, new EngineOptions { Input = given, Output = output, Error = errors, Tier = tier }, machine => live = machine.LiveHeapAllocations, default);
        leaked = live;
        return new RunResult(exitCode, Encoding.UTF8.GetString(output.ToArray()), Encoding.UTF8.GetString(errors.ToArray()));
    }

    /// <summary>What a program prints; it must end well and free all its memory.</summary>
    public static string Output(string source)
    {
        var run = Run(Lower(Compile(source)), out var leaked);
        Assert.Equal((0, "", 0L), (run.ExitCode, run.Errors, leaked));
        return run.Output;
    }

    public static string Repeat(int count, Func<int, string> piece, string separator = "") => string.Join(separator, Enumerable.Range(0, count).Select(piece));
}
