using Beast.Semantics.Checking;
using Beast.Semantics.Hatched;
using Beast.Semantics.Inspection;
using Beast.Semantics.Lowering;
using Beast.Semantics.Symbols;

namespace Beast.Semantics;

/// <summary>
/// An immutable set of modules with its options. Nothing is bound until it is asked for, and a compilation that is made
/// from this one reuses all that the change does not touch. It may be used from several threads at once.
/// </summary>
public sealed class Compilation
{
    private readonly CheckRecord? _earlierCheck;
    private Checked? _result;

    private Compilation(string name, ImmutableArray<SyntaxTree> trees, CompilationOptions options, Compilation? earlier)
    {
        var predecessor = earlier?.Snapshot;
        (Name, SyntaxTrees) = (name, trees);
        var keepsNames = predecessor?.Options.SourceDirectories.SequenceEqual(options.SourceDirectories) == true;
        var memos = predecessor?.Options.BindsLike(options) == true ? predecessor.Memos.Fork() : new MemoTable();
        _earlierCheck = predecessor?.Options.BindsLike(options) == true ? earlier!._result?.Walk.Record ?? earlier._earlierCheck : null;
        Snapshot = new Snapshot(options, new ModuleSet(trees, options, keepsNames ? predecessor!.Modules : null), memos);
    }

    /// <summary>The name of the program or library.</summary>
    public string Name { get; }

    /// <summary>The settings.</summary>
    public CompilationOptions Options => Snapshot.Options;

    /// <summary>The trees that it was given, without those that the resolver loads.</summary>
    public ImmutableArray<SyntaxTree> SyntaxTrees { get; }

    /// <summary>The work done so far.</summary>
    public CompilationStatistics Statistics => new(Snapshot.Memos);

    /// <summary>The names of the standard library's modules that can be imported.</summary>
    public static ImmutableArray<string> StandardModuleNames =>
        [.. StandardLibrary.ModuleNames.Where(name => name.Split('.').Length == 2 && name != StandardLibrary.Prelude)];

    /// <summary>The modules of its trees, and then those that they import through the resolver.</summary>
    public ImmutableArray<IModuleSymbol> Modules =>
        [.. Index.Modules.Select(module => new ModuleSymbol(this, module.Declaration.In(null)))];

    internal Snapshot Snapshot { get; }

    internal CompilationIndex Index => field ??= new CompilationIndex(this);

    /// <summary>Makes a compilation in which each tree is one module.</summary>
    public static Compilation Create(string name, IEnumerable<SyntaxTree> syntaxTrees, CompilationOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(name);
        var trees = Valid([.. Require.NotNull(syntaxTrees)], nameof(syntaxTrees));
        return new(name, trees, options?.Validate(nameof(options)) ?? new CompilationOptions(), null);
    }

    /// <summary>A compilation that has these trees too.</summary>
    public Compilation AddSyntaxTrees(params IEnumerable<SyntaxTree> syntaxTrees) =>
        new(Name, Valid(SyntaxTrees.AddRange(Require.NotNull(syntaxTrees)), nameof(syntaxTrees)), Options, this);

    /// <summary>A compilation without these trees.</summary>
    public Compilation RemoveSyntaxTrees(params IEnumerable<SyntaxTree> syntaxTrees)
    {
        var removed = Require.NoNulls(syntaxTrees).ToHashSet();
        var kept = SyntaxTrees.RemoveAll(removed.Contains);
        return kept.Length + removed.Count == SyntaxTrees.Length ? new(Name, kept, Options, this) : throw NotOurs(nameof(syntaxTrees));
    }

    /// <summary>A compilation that has one tree in the place of another, as after an edit.</summary>
    public Compilation ReplaceSyntaxTree(SyntaxTree oldTree, SyntaxTree newTree) =>
        SyntaxTrees.IndexOf(Require.NotNull(oldTree)) is >= 0 and var index
            ? new(Name, Valid(SyntaxTrees.SetItem(index, newTree), nameof(newTree)), Options, this)
            : throw NotOurs(nameof(oldTree));

    /// <summary>A compilation with other settings, which also asks the resolver anew.</summary>
    public Compilation WithOptions(CompilationOptions options) =>
        new(Name, SyntaxTrees, Require.NotNull(options).Validate(nameof(options)), this);

    /// <summary>All diagnostics, syntax errors included, by file and position.</summary>
    public ImmutableArray<Diagnostic> GetDiagnostics(CancellationToken cancellationToken = default) => Check(cancellationToken).Diagnostics;

    /// <summary>The diagnostics in one tree, also those that arise only when other modules use its generics or run its functions.</summary>
    public ImmutableArray<Diagnostic> GetDiagnostics(SyntaxTree syntaxTree, CancellationToken cancellationToken = default)
    {
        var own = GetSemanticModel(syntaxTree).SyntaxTree;
        return GetDiagnostics(cancellationToken).RemoveAll(diagnostic => diagnostic.Location.SourceTree != own);
    }

    /// <summary>The model of one of its trees, of an imported module, or of a file of the standard library.</summary>
    public SemanticModel GetSemanticModel(SyntaxTree syntaxTree) => Index.ModelOf(Require.NotNull(syntaxTree));

    /// <summary>The <c>main</c> at which a program starts; null for a library, and if there is not exactly one.</summary>
    public IFunctionSymbol? GetEntryPoint(CancellationToken cancellationToken = default) =>
        EntryPoints.Find(Snapshot.Open(cancellationToken), out _) is { } main ? new FunctionSymbol(this, main) : null;

    /// <summary>What its modules, classes and enums declare under a name, in source order.</summary>
    public ImmutableArray<ISymbol> GetSymbolsWithName(string name, CancellationToken cancellationToken = default) =>
        Index.Find(Require.NotNull(name).Equals, cancellationToken);

    /// <summary>What its modules, classes and enums declare under the names that a predicate accepts, in source order.</summary>
    public ImmutableArray<ISymbol> GetSymbolsWithName(Func<string, bool> predicate, CancellationToken cancellationToken = default) =>
        Index.Find(Require.NotNull(predicate), cancellationToken);

    /// <summary>
    /// The instances that the program uses of a generic function, a lambda, a parametric class or one of its functions, in a fixed order.
    /// </summary>
    public ImmutableArray<ISymbol> GetInstances(ISymbol generic, CancellationToken cancellationToken = default) =>
        Index.InstancesOf(this.Adopt(generic), cancellationToken);

    /// <summary>The lowered program, which the engine runs and emitters read; or null if there are errors.</summary>
    public IrProgram? GetProgram(CancellationToken cancellationToken = default) => Lower(cancellationToken).Program;

    /// <summary>
    /// The Beast that is left after compile time, for people to read: instances spelt out, loops unrolled and values in place. Empty if
    /// there are errors.
    /// </summary>
    public string GetHatchedSource(CancellationToken cancellationToken = default)
    {
        var (check, diagnostics) = Check(cancellationToken);
        return diagnostics.Any(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)
            ? ""
            : new HatchedProgram(this, Snapshot.Open(cancellationToken), check).Write();
    }

    /// <summary>Has an emitter make its files, unless there are errors.</summary>
    public EmitResult Emit(Emitter emitter, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(emitter);
        var (program, diagnostics) = Lower(cancellationToken);
        var files = program is null ? [] : emitter.Emit(program, cancellationToken);
        return files.IsDefault
            ? throw new InvalidOperationException($"{emitter.GetType().Name} gave a default array instead of its files.")
            : new EmitResult(program is not null, diagnostics, files);
    }

    internal Checked Check(CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        if (_result is null)
        {
            var db = Snapshot.Open(cancellationToken);
            var check = new ProgramCheck(db, _earlierCheck);
            Interlocked.CompareExchange(ref _result, new Checked(check, new DiagnosticBuilder(db, check).Build()), null);
        }
        return _result;
    }

    private (IrProgram? Program, ImmutableArray<Diagnostic> Diagnostics) Lower(CancellationToken cancellationToken)
    {
        var (check, diagnostics) = Check(cancellationToken);
        if (diagnostics.Any(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error))
            return (null, diagnostics);
        var db = Snapshot.Open(cancellationToken);
        var builder = new ProgramBuilder(db, check);
        if (builder.Build(Name) is { } program)
            return (program, diagnostics);
        var within = new ProgramCheck(db, roots: [builder.Obstacle!]);
        within.Problems.Add((InternalErrors.Of(builder.Obstacle!, null), null));
        return (null, diagnostics.AddRange(new DiagnosticBuilder(db, within).Build()));
    }

    private static ImmutableArray<SyntaxTree> Valid(ImmutableArray<SyntaxTree> trees, string parameter) =>
        trees.Contains(null!) ? throw new ArgumentNullException(parameter)
        : trees.Any(tree => !tree.IsFile) ? throw new ArgumentException("A tree must hold a whole file, not a lone node.", parameter)
        : trees.Distinct().Count() < trees.Length ? throw new ArgumentException("A tree can be in a compilation only once.", parameter)
        : trees;

    private static ArgumentException NotOurs(string parameter) => new("The tree is not part of this compilation.", parameter);

    internal sealed record Checked(ProgramCheck Walk, ImmutableArray<Diagnostic> Diagnostics);
}
