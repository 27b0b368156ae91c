namespace Beast.Semantics.Binding;

/// <summary>Binds <c>throw</c> and <c>try</c>.</summary>
internal readonly struct TryBinder(Binder binder)
{
    private static NamedType ErrorType => Library.Type(LibraryClass.Error);

    public void Throw(ThrowStatementSyntax syntax)
    {
        var (flow, at) = (binder.Flow, syntax.Ordinal);
        if (syntax.Expression is null && flow.Rethrow is { } rethrow)
        {
            rethrow(at);
        }
        else
        {
            var value = syntax.Expression is null
                ? binder.Construction.Construct(ErrorType, [], at)
                : binder.Expressions.BindValue(syntax.Expression);
            value = RequireError(value.Type, at) ? binder.Construction.Initialize(value.Type, value) : new BoundError(at);
            Raise(
                value.IsError ? value : binder.Conversions.Convert(new BoundNew(at, value.Type.Reference(), value), ErrorType.Reference()),
                at);
        }
        flow.IsReachable = false;
    }

    public void Bind(TryStatementSyntax syntax)
    {
        var (flow, finalizers) = (binder.Flow, binder.Flow.Finalizers);
        if (syntax.Finally is not null)
            flow.Finalizers = [.. finalizers, syntax.Finally.Block];
        if (binder.Stage == Stage.Immediate)
            Run(syntax, finalizers);
        else
            Keep(syntax, finalizers);
    }

    private void Raise(Expr error, int at)
    {
        if (binder.Stage == Stage.Immediate)
            binder.Evaluator.Execute(new BoundThrow(at, error));
        else
            binder.Block.Add(new BoundThrow(at, binder.Block.Complete(error)));
    }

    private bool RequireError(BeastType type, int at)
    {
        if (type.IsError || binder.Db.DerivesFrom(type, ErrorType))
            return !type.IsError;
        if (binder.Db.HasFaultyBase(type))
            return false;
        binder.Error(
            Descriptors.TypeMismatch,
            at,
            $"Only an Error, or a class derived from it, can be thrown and handled, and this is {type}");
        return false;
    }

    /// <summary>The class of errors that a handler takes.</summary>
    private BeastType Taken(ExceptClauseSyntax handler) =>
        handler.Declaration is not { } declaration ? ErrorType
        : binder.Types.Bind(declaration.Type).Referent is var type && RequireError(type, declaration.Ordinal) ? type
        : PrimitiveType.Error;

    private void Keep(TryStatementSyntax syntax, Seq<BlockSyntax> outerFinalizers)
    {
        var (flow, blocks, at) = (binder.Flow, binder.Block, syntax.Ordinal);
        var (mark, wasReachable, outerRethrow) = (blocks.Synchronize(at), flow.IsReachable, flow.Rethrow);
        var body = binder.Statements.BindScoped(syntax.Block);
        // An error may skip a jump in the body, so the compiler cannot follow that jump.
        if (flow.Leaving is Leaving.Break or Leaving.Continue or Leaving.Return)
            flow.Leave(Leaving.No);
        var completes = flow.IsReachable;
        List<BoundHandler> handlers = [];
        foreach (var handler in syntax.Handlers)
        {
            using var branch = binder.Statements.EnterBranch();
            var outer = blocks.Open();
            blocks.Join(mark, handler.Ordinal);
            flow.IsReachable = wasReachable;
            flow.Rethrow = place => blocks.Add(new BoundThrow(place, null));
            var variable = handler.Declaration is null
                ? null
                : new Local(handler.Declaration.Identifier.Text, Taken(handler).Reference(), handler.Declaration.Ordinal)
                {
                    IsDeferred = binder.Stage == Stage.Deferred,
                };
            if (variable is { Name.Length: > 0 })
                binder.Variables.Name(
                    variable.Name,
                    variable.At,
                    variable.Type.IsError ? new BoundError(variable.At) : new BoundLocal(variable.At, variable, Mutable: false));
            binder.Statements.BindInPlace(handler.Block);
            handlers.Add(new BoundHandler(handler.Ordinal, variable, blocks.Close(outer, handler.Block.Ordinal)));
            completes |= flow.IsReachable;
        }
        (flow.Rethrow, flow.Finalizers, flow.IsReachable) = (outerRethrow, outerFinalizers, wasReachable);

        BoundBlock? finalizer = null;
        if (syntax.Finally is { } clause)
        {
            flow.Push(TargetKind.Finally);
            var outer = blocks.Open();
            blocks.Join(mark, clause.Ordinal);
            binder.Statements.BindInPlace(clause.Block);
            finalizer = blocks.Close(outer, clause.Block.Ordinal);
            flow.Pop();
        }
        flow.IsReachable &= completes;
        blocks.Add(new BoundTry(at, body, [.. handlers], finalizer));
        blocks.Join(mark, at);
    }

    private void Run(TryStatementSyntax syntax, Seq<BlockSyntax> outerFinalizers)
    {
        var (flow, couldCatch) = (binder.Flow, binder.Flow.CanCatch);
        flow.CanCatch = true;
        binder.Statements.BindBody(syntax.Block, default);
        if (flow.Leaving == Leaving.Throw)
            Handle(syntax, flow.Thrown!);
        flow.Finalizers = outerFinalizers;
        if (syntax.Finally is { } clause && flow.Leaving != Leaving.Abort)
        {
            var (how, target, pending) = (flow.Leaving, flow.LeavingTo, flow.Thrown);
            flow.Leave(Leaving.No);
            flow.Push(TargetKind.Finally);
            binder.Statements.BindBody(clause.Block, default);
            flow.Pop();
            if (flow.Leaving == Leaving.No)
            {
                flow.Leave(how, target);
                flow.Thrown = pending;
            }
        }
        flow.CanCatch = couldCatch;
        if (flow.Leaving == Leaving.Throw && !couldCatch)
        {
            flow.Leave(Leaving.No);
            binder.Evaluator.Fail(flow.Thrown!, syntax.Ordinal);
            new JumpBinder(binder).GiveUp(syntax.Ordinal);
        }
    }

    private void Handle(TryStatementSyntax syntax, Hatching.Fault fault)
    {
        var (flow, at, outerRethrow) = (binder.Flow, syntax.Ordinal, binder.Flow.Rethrow);
        flow.Leave(Leaving.No);
        var error = binder.Evaluator.Pointer(fault.Value, ErrorType.Reference(), at);
        foreach (var handler in syntax.Handlers)
        {
            var type = Taken(handler);
            var cast = new BoundDynamicCast(at, type.Reference(), error);
            if (type.IsError || binder.Evaluator.Test(MemberBinder.IsNull(cast, at)) != Verdict.No)
                continue;
            var outer = binder.Block.Open();
            if (handler.Declaration is { Identifier.Text.Length: > 0 } declaration)
                binder.Variables.Declare(declaration.Identifier.Text, cast.Type, cast, declaration.Ordinal);
            flow.Rethrow = _ => Resume(flow, fault);
            binder.Statements.BindInPlace(handler.Block);
            flow.Rethrow = outerRethrow;
            binder.Block.Close(outer, at);
            if (flow.Leaving != Leaving.Throw || !ReferenceEquals(flow.Thrown, fault))
                binder.Evaluator.Execute(new BoundDelete(at, error));
            return;
        }
        Resume(flow, fault);
    }

    private static void Resume(Flow flow, Hatching.Fault fault)
    {
        flow.Thrown = fault;
        flow.Leave(Leaving.Throw);
    }
}
