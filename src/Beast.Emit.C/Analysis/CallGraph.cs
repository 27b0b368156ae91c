using Beast.Ir;

namespace Beast.Emit.C.Analysis;

/// <summary>Who may call whom. A call through a pointer may reach any function of its shape whose address is taken.</summary>
internal sealed class CallGraph
{
    private readonly Dictionary<IrName, References> _references = [];
    private readonly Dictionary<object, List<IrFunction>> _callers = [];
    private readonly HashSet<IrName> _addressed = [];

    public CallGraph(IEnumerable<IrFunction> functions)
    {
        var data = new HashSet<IrData>();
        var pending = new Stack<References>();
        foreach (var function in functions)
        {
            var own = _references[function.Name] = new References(function.Body);
            foreach (var callee in own.Called.Concat<object>(own.IndirectShapes))
                (_callers.GetValueOrDefault(callee) ?? (_callers[callee] = [])).Add(function);
            for (pending.Push(own); pending.TryPop(out var next);)
            {
                _addressed.UnionWith(next.Addressed);
                foreach (var reached in next.Data.Where(data.Add))
                    pending.Push(new References(reached));
            }
        }
    }

    public References ReferencesOf(IrName function) => _references[function];

    public bool IsAddressed(IrName function) => _addressed.Contains(function);

    /// <summary>
    /// Fills a set with the functions that have a property, and the shapes of those among them that are called through
    /// pointers. The test may read the set: a function is tested again whenever something that it calls has joined.
    /// </summary>
    public void Spread(HashSet<object> members, IEnumerable<IrFunction> seeds, Func<IrFunction, bool> test)
    {
        var queue = new Queue<IrFunction>(seeds);
        var queued = queue.ToHashSet();
        while (queue.TryDequeue(out var function))
        {
            queued.Remove(function);
            if (members.Contains(function.Name) || !test(function))
                continue;
            Join(function.Name);
            if (IsAddressed(function.Name))
                Join(References.ShapeOf(function));
        }

        void Join(object member)
        {
            if (!members.Add(member) || !_callers.TryGetValue(member, out var affected))
                return;
            foreach (var caller in affected.Where(queued.Add))
                queue.Enqueue(caller);
        }
    }
}
