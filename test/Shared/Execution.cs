using System.Text;
using Beast.Hatching;
using Beast.Ir;

namespace Beast.Testing;

/// <summary>What a program did. Its output is decoded byte for byte, so that it may be binary.</summary>
internal sealed record Execution(int ExitCode, string Output, string Error)
{
    /// <summary>The output, read as UTF-8.</summary>
    public string Text => Encoding.UTF8.GetString(Encoding.Latin1.GetBytes(Output));

    /// <summary>Runs a program, and then shows the machine to <paramref name="inspect"/>.</summary>
    public static Execution OnEngine(
        IrProgram program,
        ExecutionTier tier = ExecutionTier.Adaptive,
        string input = "",
        Action<Machine>? inspect = null)
    {
        using MemoryStream given = new(Encoding.UTF8.GetBytes(input)),
            output = new(),
            error = new();
        var code = Engine.Run(
            program,
            new EngineOptions
            {
                Input = given,
                Output = output,
                Error = error,
                Tier = tier,
            },
            inspect,
            CancellationToken.None);
        return new Execution(code, Encoding.Latin1.GetString(output.ToArray()), Encoding.UTF8.GetString(error.ToArray()));
    }
}
