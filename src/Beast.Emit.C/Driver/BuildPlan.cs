using Beast.Emit.C.Text;
using Beast.Emit.C.Writing;
using Beast.Ir;
using Beast.Semantics;

namespace Beast.Emit.C.Driver;

/// <summary>Turns one source file into an object file. Generated files have paths relative to the build directory.</summary>
internal sealed record CompileStep(string Source, string Object, ToolCommand Command, bool IsGenerated);

/// <summary>The commands of a build. The builder runs them, and Ninja is given the same.</summary>
internal sealed record BuildPlan(
    ImmutableArray<CompileStep> Steps,
    ImmutableArray<string> PrebuiltObjects,
    string DefaultOutput,
    Func<string, ToolCommand> Link)
{
    public static BuildPlan ForProgram(IrProgram program, ImmutableArray<EmittedFile> files, Dialect dialect, ToolSettings tools)
    {
        var isLibrary = program.EntryPoint is null;
        var compiler = tools.Compiler(dialect.Toolchain).With(isLibrary ? ["-fPIC"] : []);
        ImmutableArray<CompileStep> steps =
        [
            .. files
                .Where(file => file.Path.EndsWith(dialect.SourceExtension, StringComparison.Ordinal))
                .Select(file => Step(compiler, file.Path, file.Path + ".o", true)),
            .. OwnSources(program, tools),
        ];
        var (objects, prebuilt, name) = (steps.Select(step => step.Object), Prebuilt(program), Identifiers.Clean(program.Name));
        if (isLibrary)
            return new(steps, prebuilt, $"lib{name}.a", output =>
                tools.Archiver.With(["rcs", output, .. objects, .. prebuilt.Where(path => HasExtension(path, ".o"))]));
        return new(steps, prebuilt, name, output =>
            tools.Linker(dialect.Toolchain).With([.. tools.LinkFlags, "-o", output, .. objects, .. prebuilt, .. LibraryFlags(program)]));
    }

    public static BuildPlan ForSharedObjects(IrProgram program, ToolSettings tools)
    {
        var (steps, prebuilt) = (OwnSources(program, tools).ToImmutableArray(), Prebuilt(program));
        var inputs = prebuilt.Concat(program.Libraries.Where(library => HasExtension(library, ".a")).Select(Path.GetFullPath));

        // Nothing here refers to the members of an archive or to a shared library, so the linker must be told to keep them.
        string[] whole = OperatingSystem.IsMacOS()
            ? ["-Wl,-all_load", .. inputs]
            : ["-Wl,--no-as-needed", "-Wl,--whole-archive", .. inputs, "-Wl,--no-whole-archive"];
        return new(steps, prebuilt, "objects.so", output =>
            tools
                .Linker(Toolchain.C)
                .With([
                    .. tools.LinkFlags,
                    "-shared",
                    "-o",
                    output,
                    .. steps.Select(step => step.Object),
                    .. whole,
                    .. LibraryFlags(program),
                ]));
    }

    private static bool HasExtension(string path, string extension) => path.EndsWith(extension, StringComparison.Ordinal);

    private static CompileStep Step(ToolCommand compiler, string source, string output, bool isGenerated) =>
        new(source, output, compiler.With("-c", source, "-o", output), isGenerated);

    private static IEnumerable<CompileStep> OwnSources(IrProgram program, ToolSettings tools) =>
        program.Objects.Where(path => HasExtension(path, ".c")).Select((path, i) =>
            Step(tools.CompilerOfObjects(), Path.GetFullPath(path), $"object-{i}-{Identifiers.Clean(Path.GetFileName(path))}.o", false));

    private static ImmutableArray<string> Prebuilt(IrProgram program) =>
        [.. program.Objects.Where(path => !HasExtension(path, ".c")).Select(Path.GetFullPath)];

    private static IEnumerable<string> LibraryFlags(IrProgram program) =>
        program
            .Libraries.Select(library => library.AsSpan().ContainsAny('/', '\\') ? Path.GetFullPath(library) : "-l" + library)
            .Append("-lm");
}
