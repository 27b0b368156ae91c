namespace Beast.Workspaces;

/// <summary>What a <c>beast.json</c> says. All paths are full ones.</summary>
public sealed record ProjectConfiguration
{
    /// <summary>The name of a project file.</summary>
    public const string FileName = "beast.json";

    /// <summary>Folders all of whose sources are compiled.</summary>
    public ImmutableArray<string> SourceDirectories { get; init; } = [];

    /// <summary>Folders whose modules are loaded when they are imported.</summary>
    public ImmutableArray<string> IncludeDirectories { get; init; } = [];

    /// <summary>Single files to compile.</summary>
    public ImmutableArray<string> SourceFiles { get; init; } = [];

    /// <summary>The name of what is built.</summary>
    public string? TargetFilename { get; init; }

    /// <summary>The folder for what is built.</summary>
    public string? OutputDirectory { get; init; }

    /// <summary>Assemblies that hold analyzers.</summary>
    public ImmutableArray<string> Analyzers { get; init; } = [];

    /// <summary>The settings that go to the compiler, with those of the active targets added.</summary>
    public CompilationOptions Options { get; init; } = new();
}
