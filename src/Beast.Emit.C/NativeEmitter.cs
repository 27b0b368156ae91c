using Beast.Emit.C.Analysis;
using Beast.Emit.C.Writing;
using Beast.Ir;
using Beast.Semantics;

namespace Beast.Emit.C;

/// <summary>An emitter of the C family, whose output <see cref="NativeBuilder"/> can build.</summary>
public abstract class NativeEmitter : Emitter
{
    private protected NativeEmitter(Dialect dialect, NativeEmitOptions? options) =>
        (Dialect, Options) = (dialect, options ?? new NativeEmitOptions());

    /// <summary>How it lays out its output.</summary>
    public NativeEmitOptions Options { get; }

    internal Dialect Dialect { get; }

    /// <summary>Gives the source files, each of which compiles by itself, and then the headers of a library.</summary>
    public sealed override ImmutableArray<EmittedFile> Emit(IrProgram program, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(program);
        var plan = new ProgramPlan(program, Dialect, Options, cancellationToken);
        var files = ImmutableArray.CreateBuilder<EmittedFile>();
        foreach (var unit in plan.Units)
        {
            cancellationToken.ThrowIfCancellationRequested();
            files.Add(new EmittedFile(unit.Name + Dialect.SourceExtension, UnitWriter.Write(plan, unit)));
        }
        if (program.EntryPoint is null)
            files.AddRange(Dialect.Headers(plan));
        return files.ToImmutable();
    }
}
