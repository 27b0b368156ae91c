using Beast.Emit.C;
using Beast.Emit.Cpp;

namespace Beast.Cli.Native;

internal static class Backends
{
    /// <summary>How the linkers of GNU, LLVM and Apple say that a function or library is not there.</summary>
    private static readonly string[] LinkerComplaints =
    [
        "undefined reference to",
        "undefined symbol",
        "Undefined symbols",
        "cannot find -l",
        "unable to find library",
    ];

    public static NativeEmitter Emitter(string? name, NativeEmitOptions options) =>
        name == "cpp" ? new CppEmitter(options) : new CEmitter(options);

    /// <summary>What to report about a native build. A missing tool is no fault of the source, so it ends the command instead.</summary>
    public static ImmutableArray<Diagnostic> Diagnostics(this NativeBuildResult result) =>
        result.Status switch
        {
            NativeBuildStatus.Succeeded => [],
            NativeBuildStatus.ToolNotFound => throw new UsageException(result.Message),
            _ =>
            [
                Diagnostic.Create(
                    DiagnosticDescriptor.Compiler.Single(descriptor => descriptor.Id == IdOf(result.Message)),
                    Location.None,
                    result.Message),
            ],
        };

    private static string IdOf(string toolOutput) =>
        LinkerComplaints.Any(toolOutput.Contains) ? "missingNativeSymbol" : "nativeBuildFailed";
}
