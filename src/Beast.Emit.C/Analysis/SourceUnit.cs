using Beast.Ir;

namespace Beast.Emit.C.Analysis;

/// <summary>What one source file defines, and what it uses of the others.</summary>
internal sealed class SourceUnit(string name)
{
    public string Name => name;

    /// <summary>The one file that holds <c>main</c> or the exports, and whatever belongs to no module of the user's.</summary>
    public bool IsMain { get; init; }

    public List<IrFunction> Functions { get; } = [];

    public List<IrData> Data { get; } = [];

    public List<IrGlobal> Globals { get; } = [];

    public List<IrFunction> ImportedFunctions { get; } = [];

    public List<IrData> ImportedData { get; } = [];

    public List<IrGlobal> ImportedGlobals { get; } = [];

    /// <summary>The names of its own that another file uses. The rest is <c>static</c>.</summary>
    public HashSet<object> Shared { get; } = [];
}
