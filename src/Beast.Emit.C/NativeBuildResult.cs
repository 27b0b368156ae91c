namespace Beast.Emit.C;

/// <summary>What came of running the native tools.</summary>
public sealed class NativeBuildResult
{
    internal NativeBuildResult(NativeBuildStatus status, string message, string outputPath, ImmutableArray<string> compiledFiles) =>
        (Status, Message, OutputPath, CompiledFiles) = (status, message, outputPath, compiledFiles);

    /// <summary>Whether it worked.</summary>
    public NativeBuildStatus Status { get; }

    /// <summary>Why it did not, with the failing tool's output; empty on success.</summary>
    public string Message { get; }

    /// <summary>The full path of the output. After a failure, an earlier file there is untouched.</summary>
    public string OutputPath { get; }

    /// <summary>The source files that had to be compiled.</summary>
    public ImmutableArray<string> CompiledFiles { get; }
}

/// <summary>The ways in which a native build ends.</summary>
public enum NativeBuildStatus
{
    /// <summary>The output is in place.</summary>
    Succeeded,
    /// <summary>The compiler or archiver could not be started.</summary>
    ToolNotFound,
    /// <summary>A tool reported an error, or a file could not be written.</summary>
    Failed,
}
