using Beast.Semantics.Checking;

namespace Beast.Semantics.Lowering;

/// <summary>Gathers the functions that a checked program can reach, and puts its static variables in order.</summary>
internal sealed class ProgramBuilder(QueryContext db, ProgramCheck check)
{
    private readonly List<LoweredFunction> _functions = [];
    private readonly HashSet<Entity> _reached = [];
    private readonly HashSet<IrData> _seenData = [];
    private readonly Queue<Entity> _pending = [];
    private readonly List<Entity> _variables = [];
    private bool _canThrow;

    /// <summary>
    /// A function that cannot be part of a program although nothing was reported about it, which is the compiler's fault.
    /// </summary>
    public Entity? Obstacle { get; private set; }

    public IrProgram? Build(string name)
    {
        var main = check.EntryPoint;
        Reach([.. check.Statics.Select(variable => variable.Initializer()), .. check.Exports, .. main is null ? [] : (Entity[])[main]]);
        // The library's variables exist only if the program reaches them, and their constructors may reach more.
        for (var i = 0; i < _variables.Count; i++)
            Reach([
                _variables[i].Initializer(),
                .. db.DestructorOf(db.VariableOf(_variables[i]).Type) is { } destructor ? (Entity[])[destructor] : [],
            ]);

        var startup = new StartupLowerer(
            db,
            main?.Declaration.Module ?? check.Modules.Select(module => module.Declaration).FirstOrDefault() ?? Declaration.BuiltIn,
            OrderStatics(),
            _canThrow);
        var hasExportedErrors = _canThrow && (main is null || check.Exports.Count > 0);
        var entry = main is null ? null : Add(startup.EntryPoint(main));
        var (initializer, finalizer) =
            main is null && _variables.Count > 0 ? (Add(startup.Initializer()), Add(startup.Finalizer())) : (null, null);
        Reach(hasExportedErrors ? [Library.Runtime("copyErrorText"), Library.Runtime("finishError")] : []);
        if (Obstacle is not null)
            return null;

        var sites = new SiteResolver(db.Snapshot);
        return new IrProgram(name, [.. _functions.Select(function => function.Ir)], sites.Locate)
        {
            EntryPoint = entry,
            Initializer = initializer,
            Finalizer = finalizer,
            Exports = [.. check.Exports.Select(export => new IrExport(CallLowerer.ForeignSignature(db, export), export))],
            DescribeError = hasExportedErrors ? Library.Runtime("copyErrorText") : null,
            ReleaseError = hasExportedErrors ? Library.Runtime("finishError") : null,
            Libraries = db.Options.Libraries,
            Objects = db.Options.Objects,
        };
    }

    private IrName Add(LoweredFunction function)
    {
        Include(function);
        Reach([]);
        return function.Ir.Name;
    }

    private void Reach(Entity[] roots)
    {
        Array.ForEach(roots, Enqueue);
        while (_pending.Count > 0)
        {
            Entity[] wave = [.. _pending];
            _pending.Clear();
            var lowered = Workers.Map(db, wave, static (worker, function) => worker.CodeOf(function));
            for (var i = 0; i < wave.Length; i++)
            {
                if (lowered[i] is { } function)
                    Include(function);
                else
                    Obstacle ??= wave[i];
            }
        }
    }

    private void Enqueue(Entity function)
    {
        if (_reached.Add(function))
            _pending.Enqueue(function);
    }

    private void Include(LoweredFunction function)
    {
        _functions.Add(function);
        foreach (var mention in function.Mentions)
        {
            _canThrow |= mention.Kind == MentionKind.Throw;
            if (mention.Kind == MentionKind.HostCall)
                Obstacle ??= (Entity)function.Ir.Name;
            if (mention.Kind is MentionKind.Variable or MentionKind.MutableVariable && _reached.Add(mention.Entity!))
                _variables.Add(mention.Entity!);
            foreach (var callee in Callees(mention, _seenData))
                Enqueue(callee);
        }
    }

    /// <summary>The functions that a mention calls or takes the address of, through any data that was not seen before.</summary>
    private static IEnumerable<Entity> Callees(Mention mention, HashSet<IrData> seen) => mention.Kind switch
    {
        MentionKind.Call => [mention.Entity!],
        MentionKind.Address => FunctionsBehind(mention.Address!, seen),
        _ => [],
    };

    private static IEnumerable<Entity> FunctionsBehind(IrAddress start, HashSet<IrData> seen)
    {
        var addresses = new Queue<IrAddress>([start]);
        while (addresses.TryDequeue(out var address))
        {
            if (address is IrFunctionAddress function)
                yield return (Entity)function.Function;
            foreach (var block in address is IrDataAddress { Data: { } data } && seen.Add(data) ? data.Blocks : [])
            {
                foreach (var relocation in block.Relocations)
                    addresses.Enqueue(relocation.Target);
            }
        }
    }

    /// <summary>
    /// By module and source order, each after those that its initialiser uses, depth first. A cycle is cut where it closes.
    /// </summary>
    private List<Entity> OrderStatics()
    {
        List<Entity> ordered = [];
        HashSet<Entity> started = [];
        var path = new Stack<(Entity Variable, IEnumerator<Entity> Uses)>();
        foreach (var root in _variables.Where(variable => variable.IsLibrary).Concat(check.Statics))
        {
            for (var next = root;
                next is not null || path.Count > 0;
                next = path.TryPeek(out var top) && top.Uses.MoveNext() ? top.Uses.Current : null)
            {
                if (next is null)
                    ordered.Add(path.Pop().Variable);
                else if (started.Add(next))
                    path.Push((next, VariablesUsedBy(next.Initializer()).GetEnumerator()));
            }
        }
        return ordered;
    }

    private IEnumerable<Entity> VariablesUsedBy(Entity initializer)
    {
        HashSet<Entity> visited = [initializer];
        HashSet<IrData> seen = [];
        var calls = new Stack<IEnumerator<Mention>>();
        calls.Push((db.CodeOf(initializer)?.Mentions ?? []).GetEnumerator());
        while (calls.TryPeek(out var mentions))
        {
            if (!mentions.MoveNext())
            {
                calls.Pop();
                continue;
            }
            var mention = mentions.Current;
            if (mention.Kind is MentionKind.Variable or MentionKind.MutableVariable)
                yield return mention.Entity!;
            foreach (var callee in Callees(mention, seen).Where(visited.Add).Reverse())
                calls.Push((db.CodeOf(callee)?.Mentions ?? []).GetEnumerator());
        }
    }
}
