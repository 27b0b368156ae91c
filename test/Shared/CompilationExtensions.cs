using Beast.Ir;
using Beast.Semantics;

namespace Beast.Testing;

internal static class CompilationExtensions
{
    /// <summary>The program of a compilation, which must have no errors and give sound IR.</summary>
    public static IrProgram Lower(this Compilation compilation)
    {
        var program = compilation.GetProgram();
        Assert.True(program is not null, string.Join('\n', compilation.GetDiagnostics()));
        Assert.Empty(IrVerifier.Verify(program));
        return program;
    }
}
