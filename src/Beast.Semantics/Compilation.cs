using Beast.Semantics.Checking;
using Beast.Semantics.Lowering;

namespace Beast.Semantics;

/// <summary>
/// An immutable set of modules with its options. Nothing is bound until it is asked for, and a compilation that is made
/// from this one reuses all that the change does not touch. It may be used from several threads at once.
/// </summary>
public sealed class Compilation
{
    private Checked? result;

    private Compilation(string name, ImmutableArray<SyntaxTree> trees, CompilationOptions options, Snapshot? predecessor)
    {
        (Name, SyntaxTrees) = (name, trees);
        var keepsNames = predecessor?.Options.SourceDirectories.SequenceEqual(options.SourceDirectories) == true;
        var memos = predecessor?.Options.BindsLike(options) == true ? predecessor.Memos.Fork() : new MemoTable();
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

    internal Snapshot Snapshot { get; }

    /// <summary>Makes a compilation in which each tree is one module.</summary>
    public static Compilation Create(string name, IEnumerable<SyntaxTree> syntaxTrees, CompilationOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(name);
        return new(name, Distinct([.. syntaxTrees], nameof(syntaxTrees)), options ?? new CompilationOptions(), null);
    }

    /// <summary>A compilation that has these trees too.</summary>
    public Compilation AddSyntaxTrees(params IEnumerable<SyntaxTree> syntaxTrees) => new(Name, Distinct(SyntaxTrees.AddRange(syntaxTrees), nameof(syntaxTrees)), Options, Snapshot);

    /// <summary>A compilation without these trees.</summary>
    public Compilation RemoveSyntaxTrees(params IEnumerable<SyntaxTree> syntaxTrees)
    {
        var removed = syntaxTrees.ToHashSet();
        var kept = SyntaxTrees.RemoveAll(removed.Contains);
        return kept.Length + removed.Count == SyntaxTrees.Length ? new(Name, kept, Options, Snapshot) : throw NotOurs(nameof(syntaxTrees));
    }

    /// <summary>A compilation that has one tree in the place of another, as after an edit.</summary>
    public Compilation ReplaceSyntaxTree(SyntaxTree oldTree, SyntaxTree newTree) =>
        SyntaxTrees.IndexOf(oldTree) is >= 0 and var index ? new(Name, Distinct(SyntaxTrees.SetItem(index, newTree), nameof(newTree)), Options, Snapshot) : throw NotOurs(nameof(oldTree));

    /// <summary>A compilation with other settings, which also asks the resolver anew.</summary>
    public Compilation WithOptions(CompilationOptions options) => new(Name, SyntaxTrees, options ?? throw new ArgumentNullException(nameof(options)), Snapshot);

    /// <summary>All diagnostics, syntax errors included, by file and position.</summary>
    public ImmutableArray<Diagnostic> GetDiagnostics(CancellationToken cancellationToken = default) => Check(cancellationToken).Diagnostics;

    /// <summary>The diagnostics in one tree, also those that arise only when other modules use its generics or run its functions.</summary>
    public ImmutableArray<Diagnostic> GetDiagnostics(SyntaxTree syntaxTree, CancellationToken cancellationToken = default) =>
        GetDiagnostics(cancellationToken).RemoveAll(diagnostic => diagnostic.Location.SourceTree != syntaxTree);

    /// <summary>The lowered program, which the engine runs and emitters read; or null if there are errors.</summary>
    public IrProgram? GetProgram(CancellationToken cancellationToken = default) => Lower(cancellationToken).Program;

    /// <summary>Has an emitter make its files, unless there are errors.</summary>
    public EmitResult Emit(Emitter emitter, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(emitter);
        var (program, diagnostics) = Lower(cancellationToken);
        return new EmitResult(program is not null, diagnostics, program is null ? [] : emitter.Emit(program, cancellationToken));
    }

    internal Checked Check(CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        if (result is null)
        {
            var db = Snapshot.Open(cancellationToken);
            var check = new ProgramCheck(db);
            Interlocked.CompareExchange(ref result, new Checked(check, new DiagnosticBuilder(db, check).Build()), null);
        }
        return result;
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
        var within = new ProgramCheck(db, [builder.Obstacle!]);
        within.Problems.Add((InternalErrors.Of(builder.Obstacle!, null), null));
        return (null, diagnostics.AddRange(new DiagnosticBuilder(db, within).Build()));
    }

    private static ImmutableArray<SyntaxTree> Distinct(ImmutableArray<SyntaxTree> trees, string parameter) =>
        trees.Contains(null!) ? throw new ArgumentNullException(parameter)
        : trees.Distinct().Count() < trees.Length ? throw new ArgumentException("A tree can be in a compilation only once.", parameter)
        : trees;

    private static ArgumentException NotOurs(string parameter) => new("The tree is not part of this compilation.", parameter);

    internal sealed record Checked(ProgramCheck Walk, ImmutableArray<Diagnostic> Diagnostics);
}
