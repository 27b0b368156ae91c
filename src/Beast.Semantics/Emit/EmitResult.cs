namespace Beast.Semantics;

/// <summary>What <see cref="Compilation.Emit"/> gave.</summary>
public sealed class EmitResult
{
    internal EmitResult(bool success, ImmutableArray<Diagnostic> diagnostics, ImmutableArray<EmittedFile> files) =>
        (Success, Diagnostics, Files) = (success, diagnostics, files);

    /// <summary>Whether the compilation has no errors, so that there are files.</summary>
    public bool Success { get; }

    /// <summary>All diagnostics of the compilation.</summary>
    public ImmutableArray<Diagnostic> Diagnostics { get; }

    /// <summary>The files that the emitter made.</summary>
    public ImmutableArray<EmittedFile> Files { get; }
}
