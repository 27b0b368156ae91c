namespace Beast.Workspaces;

/// <summary>A source file with what it imports, a folder of sources, or what a <c>beast.json</c> describes, at one moment.</summary>
public sealed class Project
{
    internal Project(
        string directory,
        ProjectConfiguration configuration,
        Compilation compilation,
        ImmutableArray<Diagnostic> loadDiagnostics
    ) => (Directory, Configuration, Compilation, LoadDiagnostics) = (directory, configuration, compilation, loadDiagnostics);

    /// <summary>The folder of the <c>beast.json</c> or of the source file, or the folder that was given.</summary>
    public string Directory { get; }

    /// <summary>The settings, with defaults and overrides filled in.</summary>
    public ProjectConfiguration Configuration { get; }

    /// <summary>The compilation. It has no trees if the <c>beast.json</c> has errors.</summary>
    public Compilation Compilation { get; }

    /// <summary>What is wrong with the <c>beast.json</c> and the folders.</summary>
    public ImmutableArray<Diagnostic> LoadDiagnostics { get; }

    /// <summary>Whether the project loaded without errors.</summary>
    public bool IsLoaded => LoadDiagnostics.IsEmpty || LoadDiagnostics.All(diagnostic => diagnostic.Severity != DiagnosticSeverity.Error);

    /// <summary>Gives <see cref="LoadDiagnostics"/> and the syntax errors of the project's own files.</summary>
    public ImmutableArray<Diagnostic> GetParseDiagnostics() =>
        [.. LoadDiagnostics, .. Compilation.SyntaxTrees.SelectMany(tree => tree.GetDiagnostics())];

    /// <summary>Gives <see cref="LoadDiagnostics"/> and, if the project loaded, those of its compilation.</summary>
    public ImmutableArray<Diagnostic> GetDiagnostics(CancellationToken cancellationToken = default) =>
        IsLoaded ? LoadDiagnostics.AddRange(Compilation.GetDiagnostics(cancellationToken)) : LoadDiagnostics;
}

/// <summary>Settings that win over those of a <c>beast.json</c>.</summary>
public sealed record ProjectOverrides
{
    /// <summary>Program or library.</summary>
    public OutputKind? OutputKind { get; init; }

    /// <summary>The language version.</summary>
    public LanguageVersion? LanguageVersion { get; init; }

    /// <summary>Flags to add to the project's.</summary>
    public ImmutableArray<string> Flags { get; init; } = [];

    /// <summary>Whether null references and indices are checked at run time.</summary>
    public bool RuntimeChecks { get; init; } = true;
}
