using Beast.Emit.C.Text;
using Beast.Ir;

namespace Beast.Emit.C.Analysis;

/// <summary>
/// Shares out what is reachable among the files. Each of the user's modules gets one. Library code and unnamed data are
/// copied into every file that uses them, as C++ does with templates: they can be inlined there, and an edit stays in its file.
/// </summary>
internal sealed class Partitioner(Dictionary<IrName, IrFunction> functions, CallGraph graph, SourceUnit main, bool isSingleUnit)
{
    private readonly Dictionary<string, SourceUnit> _modules = [];
    private readonly NameScope _fileNames = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<(SourceUnit, object)> _known = [];
    private readonly Queue<(SourceUnit, References)> _pending = new();

    public List<SourceUnit> Partition(IEnumerable<IrName> roots)
    {
        foreach (var root in roots)
            UseFunction(main, root);
        while (_pending.TryDequeue(out var item))
        {
            var (unit, references) = item;
            foreach (var function in references.Called.Concat(references.Addressed))
                UseFunction(unit, function);
            foreach (var data in references.Data)
                UseData(unit, data);
            foreach (var global in references.Globals)
                UseGlobal(unit, global);
        }
        return [.. _modules.Values.OrderBy(unit => unit.Name, StringComparer.Ordinal), main];
    }

    private SourceUnit HomeOf(IrName name)
    {
        if (isSingleUnit || name.IsLibrary)
            return main;
        return _modules.GetValueOrDefault(name.ModuleName)
            ?? (
                _modules[name.ModuleName] = new SourceUnit(
                    _fileNames.Claim(string.Join('.', name.ModuleName.Split('.').Select(Identifiers.Clean)))));
    }

    private void UseFunction(SourceUnit user, IrName name)
    {
        var home = name.IsLibrary ? user : HomeOf(name);
        if (Imports(user, home, name))
            user.ImportedFunctions.Add(functions[name]);
        if (!_known.Add((home, name)))
            return;
        home.Functions.Add(functions[name]);
        _pending.Enqueue((home, graph.ReferencesOf(name)));
    }

    private void UseData(SourceUnit user, IrData data)
    {
        var home = data.Name is null ? user : HomeOf(data.Name);
        if (Imports(user, home, data))
            user.ImportedData.Add(data);
        if (!_known.Add((home, data)))
            return;
        home.Data.Add(data);
        _pending.Enqueue((home, new References(data)));
    }

    private void UseGlobal(SourceUnit user, IrGlobal global)
    {
        var (home, key) = (HomeOf(global.Name), ProgramPlan.KeyOf(global));
        if (Imports(user, home, key))
            user.ImportedGlobals.Add(global);
        if (_known.Add((home, key)))
            home.Globals.Add(global);
    }

    private bool Imports(SourceUnit user, SourceUnit home, object key)
    {
        if (user == home)
            return false;
        home.Shared.Add(key);
        return _known.Add((user, key));
    }
}
