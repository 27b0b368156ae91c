using Beast.Semantics.Inspection;

namespace Beast.Semantics.Hatched;

/// <summary>
/// The meanings of the nodes in one round of an unrolled loop, or outside all loops, with the rounds of the loops inside.
/// </summary>
internal sealed class TracedRound(TracedRound? outer)
{
    public TracedRound? Outer => outer;

    public Recording Nodes { get; } = new(ImmutableDictionary<int, int>.Empty);

    public Dictionary<int, List<TracedRound>> Loops { get; } = [];

    /// <summary>The expressions that ran at compile time.</summary>
    public HashSet<int> Executed { get; } = [];
}

/// <summary>Hears every round of a body, and the value that each compile-time variable has where run-time code reads it.</summary>
internal sealed class Trace : IBindingListener
{
    private Binder? _binder;

    public TracedRound Now { get; private set; } = new(null);

    public void Bound(int at, Expr meaning)
    {
        if (_binder?.Stage is Stage.Immediate or Stage.Deferred)
        {
            Now.Executed.Add(at);
        }
        else
        {
            Now.Executed.Remove(at);
            if (meaning is BoundCtimeVariable { Variable.IsFaulty: false } read && _binder is not null)
                meaning = new MachineValues(_binder.Db, _binder.Evaluator.Machine).Read(read.Variable, null, at);
        }

        Now.Nodes.Bound(at, meaning);
    }

    public void Converted(Expr source, Expr converted, Rank rank) => Now.Nodes.Converted(source, converted, rank);

    public void Named(int at, Seq<Entity> entities) => Now.Nodes.Named(at, entities);

    public void Named(int at, LocalName local) => Now.Nodes.Named(at, local);

    public void Chosen(int at, Entity function) => Now.Nodes.Chosen(at, function);

    public void Declared(LocalName local) => Now.Nodes.Declared(local);

    public void Expected(int at, BeastType type) => Now.Nodes.Expected(at, type);

    public void Entering(SyntaxNode syntax, Binder binder) => Now.Nodes.Entering(syntax, _binder = binder);

    public void Leaving(SyntaxNode syntax, Binder binder) => Now.Nodes.Leaving(syntax, binder);

    public void Round(int loopAt, bool begins)
    {
        if (begins)
        {
            Now.Loops.TryAdd(loopAt, []);
            Now.Loops[loopAt].Add(Now = new TracedRound(Now));
        }
        else
        {
            Now = Now.Outer!;
        }
    }
}
