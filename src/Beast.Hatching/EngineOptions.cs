namespace Beast.Hatching;

/// <summary>The surroundings of a program that <see cref="Engine"/> runs.</summary>
public sealed record EngineOptions
{
    /// <summary>Its standard input; null for that of this process.</summary>
    public Stream? Input { get; init; }

    /// <summary>Its standard output; null for that of this process.</summary>
    public Stream? Output { get; init; }

    /// <summary>Its standard error; null for that of this process.</summary>
    public Stream? Error { get; init; }

    /// <summary>Its command line, without its own name.</summary>
    public ImmutableArray<string> Arguments { get; init; } = [];

    /// <summary>How to run its code.</summary>
    public ExecutionTier Tier { get; init; }

    /// <summary>
    /// The paths of shared libraries to search for C functions before the program's own. The engine cannot load object
    /// files, so a program that has some needs them linked into such a library.
    /// </summary>
    public ImmutableArray<string> NativeLibraries { get; init; } = [];
}
