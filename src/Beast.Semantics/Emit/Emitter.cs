namespace Beast.Semantics;

/// <summary>Turns a lowered program into files. Derive from it to add a back end.</summary>
public abstract class Emitter
{
    /// <summary>Gives the files for a program. It must give the same for the same program, and do no I/O.</summary>
    public abstract ImmutableArray<EmittedFile> Emit(IrProgram program, CancellationToken cancellationToken = default);
}

/// <summary>A file that an emitter made.</summary>
/// <param name="Path">A relative path, with <c>/</c> between its parts.</param>
/// <param name="Text">Its contents.</param>
public sealed record EmittedFile(string Path, string Text);
