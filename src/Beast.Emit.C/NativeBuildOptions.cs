namespace Beast.Emit.C;

/// <summary>How a <see cref="NativeBuilder"/> runs the native tools.</summary>
public sealed record NativeBuildOptions
{
    /// <summary>Whether to optimise. Otherwise the program is built quickly, with debugging information.</summary>
    public bool Release { get; init; }

    /// <summary>
    /// Values that take the place of the environment's <c>CC</c>, <c>CXX</c>, <c>AR</c>, <c>CFLAGS</c>, <c>CXXFLAGS</c> and <c>LDFLAGS</c>.
    /// </summary>
    public ImmutableDictionary<string, string> Variables { get; init; } = ImmutableDictionary<string, string>.Empty;
}
