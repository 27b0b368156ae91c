using System.Runtime.InteropServices;

namespace Beast.Semantics.Binding;

internal readonly record struct OpenBlock(int FirstStatement, List<CtimeVariable>? Variables, ScopeMark Scope);

/// <summary>Collects the run-time statements of the open blocks, and ends the compile-time variables that they own.</summary>
internal sealed class BlockBuilder(Binder binder)
{
    /// <summary>Those of all open blocks, with the innermost's from <see cref="_first"/> on.</summary>
    private readonly List<Stmt> _statements = [];
    private int _first;
    private List<CtimeVariable>? _variables;

    public OpenBlock Open()
    {
        var outer = new OpenBlock(_first, _variables, binder.Scope.Enter());
        (_first, _variables) = (_statements.Count, null);
        return outer;
    }

    public BoundBlock Close(OpenBlock outer, int at)
    {
        Synchronize(at);
        for (var i = (_variables?.Count ?? 0) - 1; i >= 0; i--)
            binder.Evaluator.End(_variables![i], at);
        var block = new BoundBlock(at, Take());
        Abandon(outer);
        return block;
    }

    public void Abandon(OpenBlock outer)
    {
        CollectionsMarshal.SetCount(_statements, _first);
        (_first, _variables) = (outer.FirstStatement, outer.Variables);
        binder.Scope.Restore(outer.Scope);
    }

    /// <summary>Takes out what the block holds so far, which stays open.</summary>
    public Seq<Stmt> Take()
    {
        var taken = Seq.Create<Stmt>(CollectionsMarshal.AsSpan(_statements)[_first..]);
        CollectionsMarshal.SetCount(_statements, _first);
        return taken;
    }

    public void Add(Stmt? statement)
    {
        if (statement is not (null or BoundBlock { Statements.Count: 0 }))
            _statements.Add(statement);
    }

    /// <summary>The compile-time variables that end with the open block.</summary>
    public List<CtimeVariable> Variables => _variables ??= [];

    /// <summary>Readies a whole expression of a run-time statement: the compile-time data that it looks at is mirrored first.</summary>
    public Expr Complete(Expr expression)
    {
        if (binder.HasCtimeVariables && binder.Stage == Stage.Runtime)
        {
            binder.Mirror.Expose(expression);
            Synchronize(expression.At);
        }
        return expression;
    }

    /// <summary>Brings the mirror up to date, and gives a mark from which a later join or loop can tell what changed.</summary>
    public int Synchronize(int at)
    {
        if (!binder.HasCtimeVariables)
            return 0;
        if (binder.Stage == Stage.Runtime)
            Add(binder.Mirror.Commit(at));
        return binder.Mirror.Version;
    }

    /// <summary>At a place that control may reach from any line since the mark, makes the mirror right for this one.</summary>
    public void Join(int mark, int at)
    {
        if (binder.HasCtimeVariables && binder.Stage == Stage.Runtime)
            Add(binder.Mirror.Join(mark, at));
    }

    /// <summary>For the way back to the mark's line.</summary>
    public Stmt? Rewind(int mark, int at) =>
        binder.HasCtimeVariables && binder.Stage == Stage.Runtime ? binder.Mirror.Rewind(mark, at) : null;
}
