namespace Beast.Emit.C;

/// <summary>How a <see cref="NativeEmitter"/> lays out its output.</summary>
public sealed record NativeEmitOptions
{
    /// <summary>Whether the whole program goes into one file, rather than one for each module.</summary>
    public bool SingleUnit { get; init; }

    /// <summary>Whether to write <c>#line</c> directives, which let a debugger step through the Beast source.</summary>
    public bool LineDirectives { get; init; } = true;
}
