namespace Beast.Semantics.Binding;

/// <summary>Why the statements that follow are not compiled.</summary>
internal enum Leaving
{
    No,
    Break,
    Continue,
    Return,
    Throw,
    /// <summary>Compile-time code failed, or the binder has what it came for.</summary>
    Abort,
}

internal enum TargetKind
{
    Loop,
    Switch,
    /// <summary>No jump may leave it.</summary>
    Finally,
    /// <summary>Only a jump that happens at compile time may leave it.</summary>
    CtimeBlock,
    /// <summary>A jump that leaves it shows that it cannot run on its own.</summary>
    Deferred,
}

/// <summary>An enclosing statement that a jump goes to or must not cross.</summary>
internal sealed class JumpTarget(TargetKind kind, string? name, JumpTarget? outer, int runtimeDepth)
{
    public TargetKind Kind { get; } = kind;

    public Label Break { get; } = new(name);

    public Label Continue { get; } = new(name);

    public JumpTarget? Outer { get; } = outer;

    public int RuntimeDepth { get; } = runtimeDepth;

    /// <summary>Whether the compiler itself runs it, round by round.</summary>
    public bool IsUnrolled { get; init; }

    public bool IsBroken { get; set; }

    public bool IsContinued { get; set; }
}

/// <summary>Where the binder is in the control flow of a function.</summary>
internal sealed class Flow
{
    public bool IsReachable { get; set; } = true;

    /// <summary>How many run-time branches and loops enclose this line.</summary>
    public int RuntimeDepth { get; set; }

    /// <summary>The machine's age when the innermost of them began: older memory belongs outside it.</summary>
    public long? BranchAge { get; set; }

    public JumpTarget? Target { get; set; }

    public Leaving Leaving { get; private set; }

    public JumpTarget? LeavingTo { get; private set; }

    /// <summary>The error that is unwinding through immediate code, or that its handler took.</summary>
    public Hatching.Fault? Thrown { get; set; }

    /// <summary>Whether immediate code is within a <c>try</c> or a call, so that an error need not be the end.</summary>
    public bool CanCatch { get; set; }

    public int UnrolledRounds { get; set; }

    /// <summary>The result type, or while it is being inferred, the pattern with <c>auto</c>.</summary>
    public BeastType Result { get; set; } = PrimitiveType.Void;

    /// <summary>Where a function that runs statement by statement puts its result.</summary>
    public Expr? ResultPlace { get; set; }

    /// <summary>The handler that a bare <c>throw</c> would rethrow for, as a way to throw its error again.</summary>
    public Action<int>? Rethrow { get; set; }

    /// <summary>The <c>finally</c> blocks that a <c>return</c> here would run.</summary>
    public Seq<BlockSyntax> Finalizers { get; set; } = [];

    /// <summary>The ordinal of the expression whose value nobody uses.</summary>
    public int DiscardedAt { get; set; } = -1;

    /// <summary>Whether a <c>return</c> was refused, so that nothing is said about a missing one.</summary>
    public bool HasRefusedReturn { get; set; }

    public bool HasMoves { get; set; }

    public ObjectParts? Parts { get; set; }

    public List<StaticLocal> Statics => field ??= [];

    public void Leave(Leaving how, JumpTarget? target = null) => (Leaving, LeavingTo) = (how, target);

    public JumpTarget Push(TargetKind kind, string? name = null, bool isUnrolled = false) =>
        Target = new JumpTarget(kind, name, Target, RuntimeDepth) { IsUnrolled = isUnrolled };

    public void Pop() => Target = Target!.Outer;
}
