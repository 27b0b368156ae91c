namespace Beast.Semantics.Bound;

internal sealed record BoundBlock(int At, Seq<Stmt> Statements) : Stmt(At)
{
    /// <summary>The label that a jump names to go to the end of the block.</summary>
    public Label? Exit { get; init; }
}

internal sealed record BoundExpressionStatement(int At, Expr Expression) : Stmt(At);

internal sealed record BoundDeclaration(int At, Local Local, Expr Value) : Stmt(At)
{
    /// <summary>Whether the temporaries of its value live as long as the variable, which may lead into them.</summary>
    public bool KeepsTemporaries { get; init; }
}

/// <summary>Puts a variable that an expression declares into the enclosing block.</summary>
internal sealed record BoundReservation(int At, Local Local) : Stmt(At);

internal sealed record BoundIf(int At, Expr Condition, Stmt Then, Stmt? Else) : Stmt(At);

/// <summary>
/// Each round runs the prelude, tests the condition, and runs the body and the step; a <c>do</c> loop tests after the step
/// instead. What the prelude declares lives for one round.
/// </summary>
internal sealed record BoundLoop(int At, Label Break, Label Continue, Seq<Stmt> Prelude, Expr? Condition, Stmt Body, Stmt? Step, Stmt? Else)
    : Stmt(At)
{
    public bool TestsLast { get; init; }

    /// <summary>What runs before each round but the first.</summary>
    public Stmt? Repeat { get; init; }
}

/// <summary>Runs the first section whose condition holds. A section without one comes last.</summary>
internal sealed record BoundSwitch(int At, Label Break, Seq<BoundSection> Sections) : Stmt(At);

internal sealed record BoundSection(int At, Expr? Condition, Stmt Body) : BoundNode(At);

internal sealed record BoundJump(int At, Label Target, bool IsContinue) : Stmt(At);

internal sealed record BoundReturn(int At, Expr? Value) : Stmt(At);

/// <summary>Throws an object made by <c>new</c>, or with none, the one that the enclosing handler took.</summary>
internal sealed record BoundThrow(int At, Expr? Error) : Stmt(At);

internal sealed record BoundTry(int At, Stmt Body, Seq<BoundHandler> Handlers, Stmt? Finally) : Stmt(At);

/// <summary>Takes the errors that the variable can refer to, or with no variable, all.</summary>
internal sealed record BoundHandler(int At, Local? Variable, Stmt Body) : BoundNode(At);

/// <summary>Runs an expression that cannot throw when the block is left, or only when an error leaves it.</summary>
internal sealed record BoundDefer(int At, Expr Cleanup, bool OnlyOnError, Local? Guard = null) : Stmt(At);

internal sealed record BoundTrap(int At, IrTrapKind Kind, string Message) : Stmt(At);

/// <summary>Brings the run-time mirror of compile-time data up to this line.</summary>
internal sealed record BoundSync(int At, Seq<MirrorWrite> Writes) : Stmt(At);
