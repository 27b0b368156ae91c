namespace Beast.Workspaces;

/// <summary>What a <c>beast.json</c> says. All paths are full ones.</summary>
public sealed record ProjectConfiguration
{
    /// <summary>The name of a project file.</summary>
    public const string FileName = "beast.json";

    internal ProjectConfiguration()
    {
    }

    /// <summary>Folders all of whose sources are compiled.</summary>
    public ImmutableArray<string> SourceDirectories { get; internal init; } = [];

    /// <summary>Folders whose modules are loaded when they are imported.</summary>
    public ImmutableArray<string> IncludeDirectories { get; internal init; } = [];

    /// <summary>Single files to compile.</summary>
    public ImmutableArray<string> SourceFiles { get; internal init; } = [];

    /// <summary>The name of what is built.</summary>
    public string? TargetFilename { get; internal init; }

    /// <summary>The folder for what is built.</summary>
    public string? OutputDirectory { get; internal init; }

    /// <summary>Assemblies that hold analyzers.</summary>
    public ImmutableArray<string> Analyzers { get; internal init; } = [];

    /// <summary>The settings that go to the compiler, with those of the active targets added.</summary>
    public CompilationOptions Options { get; internal init; } = new();
}
