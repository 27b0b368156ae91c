using Beast.Emit.C.Driver;
using Beast.Ir;
using Beast.Semantics;

namespace Beast.Emit.C;

/// <summary>Builds executables and static libraries with the system's compiler. It passes arguments without a shell.</summary>
/// <param name="emitter">Decides between C and C++; null for C.</param>
/// <param name="options">How to run the tools.</param>
public sealed class NativeBuilder(NativeEmitter? emitter = null, NativeBuildOptions? options = null)
{
    private readonly NativeEmitter _emitter = emitter ?? new CEmitter();
    private readonly NativeBuildOptions _options = options ?? new NativeBuildOptions();

    /// <summary>Builds a program, or a static library with its header beside it. The output is replaced in one step.</summary>
    /// <param name="program">What to build.</param>
    /// <param name="outputPath">The executable or library.</param>
    /// <param name="workDirectory">Where sources and objects go. A later build there compiles only the files that changed.</param>
    /// <param name="cancellationToken">Stops the tools.</param>
    public NativeBuildResult Build(
        IrProgram program,
        string outputPath,
        string workDirectory,
        CancellationToken cancellationToken = default)
    {
        var files = _emitter.Emit(program, cancellationToken);
        return new BuildRun(workDirectory, outputPath, cancellationToken).Run(CreatePlan(program, files), files);
    }

    /// <summary>
    /// The sources, with a <c>build.ninja</c> and a <c>compile_commands.json</c> for the directory that the caller will write them to.
    /// </summary>
    /// <exception cref="IOException">The directory has a file of the same name as one of the sources, which was not generated.</exception>
    public ImmutableArray<EmittedFile> EmitProject(IrProgram program, string directory, CancellationToken cancellationToken = default)
    {
        var files = _emitter.Emit(program, cancellationToken);
        GeneratedFiles.RequireRoom(files, directory);
        var plan = CreatePlan(program, files);
        return [.. files, ProjectFiles.Ninja(plan), ProjectFiles.CompileCommands(plan, Path.GetFullPath(directory))];
    }

    /// <summary>Links a program's own objects and C sources into a shared library, which the engine can load.</summary>
    public NativeBuildResult LinkObjects(IrProgram program, string workDirectory, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(program);
        var plan = BuildPlan.ForSharedObjects(program, new ToolSettings(_options));
        return new BuildRun(workDirectory, Path.Combine(workDirectory, plan.DefaultOutput), cancellationToken).Run(plan, []);
    }

    private BuildPlan CreatePlan(IrProgram program, ImmutableArray<EmittedFile> files) =>
        BuildPlan.ForProgram(program, files, _emitter.Dialect, new ToolSettings(_options));
}
