using Beast.Emit.C.Text;
using Beast.Emit.C.Writing;
using Beast.Ir;

namespace Beast.Emit.C.Analysis;

/// <summary>Everything that is decided for the whole program before any file is written.</summary>
internal sealed class ProgramPlan
{
    private readonly Dictionary<IrName, IrFunction> _functions;

    public ProgramPlan(IrProgram program, Dialect dialect, NativeEmitOptions options, CancellationToken cancellationToken)
    {
        (Program, Dialect, Options) = (program, dialect, options);
        FileStem = Identifiers.Clean(program.Name);
        Errors = new ErrorFlow(program);
        cancellationToken.ThrowIfCancellationRequested();
        var pruned = program.Functions.Select(Errors.Prune).ToList();
        _functions = pruned.ToDictionary(function => function.Name);
        Graph = new CallGraph(pruned);
        Blame = new Blame(pruned, Graph);
        cancellationToken.ThrowIfCancellationRequested();

        // No module's file has a dash in its name.
        var main = new SourceUnit(options.SingleUnit ? FileStem : "beast-main") { IsMain = true };
        Units = new Partitioner(_functions, Graph, main, options.SingleUnit).Partition(Roots());
        var externs = pruned.SelectMany(function => Graph.ReferencesOf(function.Name).Externs);
        Types = new TypeCatalog(pruned, externs.Concat(program.Exports.Select(export => export.Signature)));
        Symbols = new SymbolTable(this);
    }

    public IrProgram Program { get; }

    public Dialect Dialect { get; }

    public NativeEmitOptions Options { get; }

    public string FileStem { get; }

    /// <summary>What sets a library's own symbols apart. Several may be linked into one program, with modules in common.</summary>
    public string SymbolPrefix => Program.EntryPoint is null ? FileStem + "_" : "";

    public ErrorFlow Errors { get; }

    public CallGraph Graph { get; }

    public Blame Blame { get; }

    /// <summary>The main unit comes last.</summary>
    public List<SourceUnit> Units { get; }

    public TypeCatalog Types { get; }

    public SymbolTable Symbols { get; }

    /// <summary>The variables of the runtime that the files written so far use. The main unit defines them.</summary>
    public HashSet<string> RuntimeState { get; } = [];

    /// <summary>Whether an error can reach a caller outside the program.</summary>
    public bool ExportsThrow =>
        Program.Exports.Any(export => Errors.CanThrow(export.Function)) || (Program.Initializer is { } start && Errors.CanThrow(start));

    /// <summary>A variable may have the same name as the function that constructs it.</summary>
    public static object KeyOf(IrGlobal global) => Tuple.Create(global.Name);

    public IrFunction GetFunction(IrName name) => _functions[name];

    private IEnumerable<IrName> Roots()
    {
        IrName?[] roots = [Program.EntryPoint, .. Program.Exports.Select(export => export.Function)];
        if (!Program.Exports.IsEmpty)
            roots = [.. roots, Program.Initializer, Program.Finalizer];
        if (ExportsThrow)
            roots = [.. roots, Program.DescribeError, Dialect.HasExceptions ? Program.ReleaseError : null];
        return roots.OfType<IrName>();
    }
}
