using Beast.Ir;

namespace Beast.Emit.C.Analysis;

/// <summary>
/// A trap in library or generated code is reported at the user's call, so such code must be told where that is: by a
/// last parameter, or through a variable if its address is taken and its shape must stay as it is.
/// </summary>
internal sealed class Blame
{
    private readonly HashSet<object> _blamesCaller = [];
    private readonly CallGraph _graph;

    public Blame(IEnumerable<IrFunction> functions, CallGraph graph)
    {
        _graph = graph;
        graph.Spread(_blamesCaller, functions.Where(function => graph.ReferencesOf(function.Name).HasTrap), HasNoSource);
    }

    public static bool HasNoSource(IrFunction function) => function.Name.IsLibrary || function.Site.IsNone;

    public bool TakesSiteParameter(IrName function) => _blamesCaller.Contains(function) && !_graph.IsAddressed(function);

    public bool ReadsSiteVariable(IrName function) => _blamesCaller.Contains(function) && _graph.IsAddressed(function);

    public bool ReadsSiteVariable(IrIndirectCall call) => _blamesCaller.Contains(References.ShapeOf(call));
}
