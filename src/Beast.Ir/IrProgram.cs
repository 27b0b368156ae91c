namespace Beast.Ir;

/// <summary>A whole program or library: the functions that can be reached, in an order that is the same on every run.</summary>
public sealed class IrProgram
{
    private readonly Dictionary<IrName, IrFunction> _functionsByName;
    private readonly Func<IrSite, IrLocation?> _locate;

    internal IrProgram(string name, ImmutableArray<IrFunction> functions, Func<IrSite, IrLocation?> locate)
    {
        (Name, Functions, _locate) = (name, functions, locate);
        _functionsByName = functions.ToDictionary(function => function.Name);
    }

    /// <summary>The name of the compilation.</summary>
    public string Name { get; }

    /// <summary>Every function that the entry point, the exports or static data lead to.</summary>
    public ImmutableArray<IrFunction> Functions { get; }

    /// <summary>
    /// For a program, the function <c>() → Int32</c> that constructs the statics, runs <c>main</c>, reports an uncaught
    /// error, destroys the statics and gives the exit code. It never throws. Null for a library.
    /// </summary>
    public IrName? EntryPoint { get; internal init; }

    /// <summary>
    /// For a library with static variables, the function <c>()</c> that constructs them, to run once before any export. It may throw.
    /// </summary>
    public IrName? Initializer { get; internal init; }

    /// <summary>The function <c>()</c> that destroys what <see cref="Initializer"/> constructed, to run when the process ends.</summary>
    public IrName? Finalizer { get; internal init; }

    /// <summary>The functions that C can call.</summary>
    public ImmutableArray<IrExport> Exports { get; internal init; } = [];

    /// <summary>
    /// For a library whose exports may throw, the function <c>(error, buffer, Int64 capacity) → Int64</c>, which gives the
    /// whole length of the text <c>Name: message</c> and copies what fits.
    /// </summary>
    public IrName? DescribeError { get; internal init; }

    /// <summary>
    /// Beside <see cref="DescribeError"/>, the function <c>(error) → Int32</c> that destroys and frees an error and gives its code.
    /// </summary>
    public IrName? ReleaseError { get; internal init; }

    /// <summary>The native libraries that it needs, each a name as for <c>-l</c> or a path.</summary>
    public ImmutableArray<string> Libraries { get; internal init; } = [];

    /// <summary>The paths of the object files, archives and C sources that it is linked with.</summary>
    public ImmutableArray<string> Objects { get; internal init; } = [];

    /// <summary>The function of that name, which code or data of this program must have named.</summary>
    public IrFunction GetFunction(IrName name) => _functionsByName[name];

    /// <summary>The line that a site stands for, or null for generated code.</summary>
    public IrLocation? Locate(IrSite site) => site.IsNone ? null : _locate(site);
}
