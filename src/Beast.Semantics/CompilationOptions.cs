using Beast.Hatching;

namespace Beast.Semantics;

/// <summary>What a compilation makes.</summary>
public enum OutputKind
{
    /// <summary>A program, which needs a <c>main</c>.</summary>
    Program,
    /// <summary>A library, whose <c>@export</c> functions C can call.</summary>
    Library,
}

/// <summary>A version of the language.</summary>
public enum LanguageVersion
{
    /// <summary>The whole language.</summary>
    Current,
    /// <summary>The language of the original compiler, which had no constness and no moves.</summary>
    Beast2017,
}

/// <summary>The settings of a compilation. Change them with a <c>with</c> expression.</summary>
public sealed record CompilationOptions
{
    /// <summary>What the compilation makes; a program by default.</summary>
    public OutputKind OutputKind { get; init; }

    /// <summary>The version that the compilation's own modules are written in.</summary>
    public LanguageVersion LanguageVersion { get; init; }

    /// <summary>The flags for which <c>#flag</c> is true, beside those of the platform.</summary>
    public ImmutableArray<string> Flags { get; init; } = [];

    /// <summary>
    /// A tree is the module that its path spells below the first of these folders that holds it. Below none of them, it is
    /// named by its <c>module</c> line, or else by its file.
    /// </summary>
    public ImmutableArray<string> SourceDirectories { get; init; } = [];

    /// <summary>The module whose <c>main</c> starts the program.</summary>
    public string? EntryModule { get; init; }

    /// <summary>Without an <see cref="EntryModule"/>, the path of the tree whose <c>main</c> is taken if it has one.</summary>
    public string? PreferredEntryPath { get; init; }

    /// <summary>Loads the imported modules that are not among the compilation's trees.</summary>
    public ModuleResolver? ModuleResolver { get; init; }

    /// <summary>Whether native code traps on a null reference and on an index out of range.</summary>
    public bool RuntimeChecks { get; init; } = true;

    /// <summary>Whether function bodies are checked, and rules run, on all cores. The results are the same either way.</summary>
    public bool ConcurrentBuild { get; init; } = true;

    /// <summary>The native libraries that <c>@extern</c> functions come from, each a name as for <c>-l</c> or a path.</summary>
    public ImmutableArray<string> Libraries { get; init; } = [];

    /// <summary>The paths of the object files, archives and C sources that the program is linked with.</summary>
    public ImmutableArray<string> Objects { get; init; } = [];

    /// <summary>How deep compile-time calls may nest.</summary>
    public int MaxRecursion { get; init; } = 10_000;

    /// <summary>How many loop rounds and calls one compile-time evaluation may take.</summary>
    public long MaxCtimeSteps { get; init; } = 200_000_000;

    /// <summary>How many bytes compile-time code may hold.</summary>
    public long MaxCtimeMemory { get; init; } = 1L << 30;

    /// <summary>How many rounds of an outermost loop, with the loops in it, may be compiled one by one.</summary>
    public int MaxUnroll { get; init; } = 100_000;

    /// <summary>How many instances of generic functions and classes there may be.</summary>
    public int MaxInstances { get; init; } = 100_000;

    /// <summary>How deep instances that need further instances may nest.</summary>
    public int MaxInstantiationDepth { get; init; } = 200;

    internal int Threads => ConcurrentBuild ? Environment.ProcessorCount : 1;

    internal ExecutionTier CompileTimeTier { get; init; }

    /// <summary>Whether an imported module of the library is checked whole, as the library's own tests want.</summary>
    internal bool ChecksLibrary { get; init; }

    /// <summary>Whether all settings are equal, lists by their elements.</summary>
    public bool Equals(CompilationOptions? other) =>
        other is not null
        && BindsLike(other)
        && OutputKind == other.OutputKind
        && SourceDirectories.SequenceEqual(other.SourceDirectories)
        && EntryModule == other.EntryModule
        && PreferredEntryPath == other.PreferredEntryPath
        && Equals(ModuleResolver, other.ModuleResolver)
        && ConcurrentBuild == other.ConcurrentBuild
        && Libraries.SequenceEqual(other.Libraries)
        && Objects.SequenceEqual(other.Objects);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(OutputKind, LanguageVersion, EntryModule, Flags.Length);

    internal CompilationOptions Validate(string parameter)
    {
        (string Name, ImmutableArray<string> Items)[] lists =
        [
            (nameof(Flags), Flags), (nameof(SourceDirectories), SourceDirectories),
            (nameof(Libraries), Libraries), (nameof(Objects), Objects),
        ];
        if (Array.Find(lists, list => list.Items.IsDefault || list.Items.Contains(null!)).Name is { } faulty)
            throw new ArgumentException($"{faulty} is a default array, or holds null.", parameter);

        long[] limits = [MaxRecursion, MaxCtimeSteps, MaxCtimeMemory, MaxUnroll, MaxInstances, MaxInstantiationDepth];
        return limits.Min() < 0 ? throw new ArgumentException("A limit cannot be negative.", parameter) : this;
    }

    /// <summary>
    /// Whether every query has the same value under both. The other settings only tell which modules there are, and what is done with them.
    /// </summary>
    internal bool BindsLike(CompilationOptions other) =>
        LanguageVersion == other.LanguageVersion
        && Flags.SequenceEqual(other.Flags)
        && RuntimeChecks == other.RuntimeChecks
        && MaxRecursion == other.MaxRecursion
        && MaxCtimeSteps == other.MaxCtimeSteps
        && MaxCtimeMemory == other.MaxCtimeMemory
        && MaxUnroll == other.MaxUnroll
        && MaxInstances == other.MaxInstances
        && MaxInstantiationDepth == other.MaxInstantiationDepth;
}
