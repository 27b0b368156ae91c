namespace Beast.Semantics.Binding;

/// <summary>
/// Binds <c>break</c>, <c>continue</c> and <c>return</c>. One that no run-time condition guards also steers the compiler.
/// </summary>
internal readonly struct JumpBinder(Binder binder)
{
    public void Jump(SyntaxToken labelToken, bool isContinue, int at)
    {
        var (flow, keyword) = (binder.Flow, isContinue ? "continue" : "break");
        var label = labelToken.Kind == SyntaxKind.None ? null : labelToken.Text;
        var (target, leavesCtimeBlock) = (flow.Target, false);
        for (; target is not null; target = target.Outer)
        {
            if (Crosses(target, keyword, at))
                return;
            leavesCtimeBlock |= target.Kind == TargetKind.CtimeBlock;
            if (label is null
                    ? target.Kind == TargetKind.Loop || (target.Kind == TargetKind.Switch && !isContinue)
                    : target.Break.Name == label)
                break;
        }
        var isCertain = target is { IsUnrolled: true } && target.RuntimeDepth == flow.RuntimeDepth;
        if (target is null || (leavesCtimeBlock && !isCertain))
        {
            binder.Error(
                Descriptors.NothingToBreakOrContinue,
                at,
                target is not null ? $"Compile-time code cannot '{keyword}' a run-time loop"
                    : label is null ? $"There is no loop to '{keyword}'"
                    : $"No enclosing loop has '@label( {label} )'");
            return;
        }

        var destination = isContinue ? target.Continue : target.Break;
        if (binder.Stage != Stage.Immediate || leavesCtimeBlock)
        {
            binder.Block.Synchronize(at);
            binder.Block.Add(new BoundJump(at, destination, isContinue));
            destination.IsUsed = true;
        }
        target.IsBroken |= flow.IsReachable && !isContinue;
        target.IsContinued |= flow.IsReachable && isContinue;
        flow.IsReachable = false;
        if (isCertain)
            flow.Leave(isContinue ? Leaving.Continue : Leaving.Break, target);
    }

    public void Return(ExpressionSyntax? syntax, int at)
    {
        var flow = binder.Flow;
        JumpTarget? unrolled = null;
        for (var target = flow.Target; target is not null; target = target.Outer)
        {
            flow.HasRefusedReturn |= target.Kind is TargetKind.Finally or TargetKind.CtimeBlock;
            if (Crosses(target, "return", at))
                return;
            if (target.Kind == TargetKind.CtimeBlock)
            {
                binder.Error(Descriptors.InvalidReturn, at, "A @ctime block cannot return from the function around it");
                return;
            }
            unrolled =
                target is { IsUnrolled: true, Kind: TargetKind.Loop } && target.RuntimeDepth == flow.RuntimeDepth ? target : unrolled;
        }

        var value = syntax is null ? null : binder.Expressions.Bind(syntax);
        if (flow.Result.Referent == PrimitiveType.Auto)
        {
            flow.Result =
                value is null ? PrimitiveType.Void
                : binder.Subject.Owner is ClosureType { ExpectedResult: { } expected }
                    ? binder.Construction.Initialize(expected, value).Type
                : binder.Initializers.Deduce(flow.Result, binder.Values.Settle(value), bindsReference: false);
            flow.Leave(Leaving.Abort);
            return;
        }
        var result = Result(value, at);
        if (binder.Stage == Stage.Immediate)
        {
            if (result is not null)
                binder.Evaluator.Execute(result.IsError ? result : new BoundInitialize(at, flow.ResultPlace!, result));
            if (flow.Leaving == Leaving.No)
                flow.Leave(Leaving.Return);
            return;
        }
        binder.Block.Synchronize(at);
        binder.Block.Add(new BoundReturn(at, result is null ? null : binder.Block.Complete(result)));
        flow.IsReachable = false;
        if (unrolled is not null)
            flow.Leave(Leaving.Return, unrolled);
    }

    /// <summary>Goes on after a compile-time decision that could not be made, without a word about what hangs on it.</summary>
    public void GiveUp(int at)
    {
        if (binder.Stage == Stage.Immediate)
        {
            var block = binder.Flow.Target;
            while (block is not null && block.Kind != TargetKind.CtimeBlock)
                block = block.Outer;
            if (binder.Flow.Leaving == Leaving.No)
                binder.Flow.Leave(Leaving.Abort, block);
            return;
        }
        binder.Block.Add(new BoundExpressionStatement(at, new BoundError(at)));
        binder.Flow.IsReachable = false;
        if (binder.Flow.Result.Referent == PrimitiveType.Auto)
        {
            binder.Flow.Result = PrimitiveType.Error;
            binder.Flow.Leave(Leaving.Abort);
        }
    }

    private bool Crosses(JumpTarget target, string keyword, int at)
    {
        if (target.Kind == TargetKind.Finally)
            binder.Error(Descriptors.InvalidReturn, at, $"'{keyword}' cannot leave a 'finally'");
        binder.NeedsStaging |= target.Kind == TargetKind.Deferred;
        return target.Kind is TargetKind.Finally or TargetKind.Deferred;
    }

    private Expr? Result(Expr? value, int at)
    {
        var type = binder.Flow.Result;
        if (value is null)
            return type.IsVoid || type.IsError
                ? null
                : binder.Error(Descriptors.MissingReturnExpression, at, $"The function returns {type}, so 'return' needs a value");
        if (type.IsVoid)
        {
            value = binder.Values.Settle(value);
            if (!value.Type.IsVoid && !value.IsError)
                return binder.Error(Descriptors.NoMatchingOverload, value.At, $"The function returns nothing, and this is {value.Type}");
            binder.Statements.Perform(value);
            return null;
        }
        if (value.Type == type && type.IsAggregate && !binder.Is2017 && Moved(value) is { } moved)
            return moved;
        var result = binder.Construction.Initialize(type, value);
        return type is ReferenceType && !result.IsError && !binder.Subject.IsLibrary && Dangles(result) is { } what
            ? binder.Error(
                Descriptors.DanglingReference,
                value.At,
                $"This refers to {what}, which ends when the function returns; return a value, or make it with 'new'")
            : result;
    }

    private Expr? Moved(Expr value)
    {
        var name = (value as BoundLocal)?.Local.Name ?? (value as BoundCtimeVariable)?.Variable.Name;
        if (name is null
            || binder.Flow.Finalizers.Any(block =>
                block.DescendantNodes().Any(node => node is IdentifierNameSyntax used && used.Identifier.Text == name)))
            return null;
        if (value is BoundLocal { Local: var local })
        {
            if (binder.Flow.Finalizers is [.., var finalizer] && IsHandledInScope(finalizer, local) && binder.Db.IsCopyable(local.Type))
                return null;

            // A 'finally' may replace the return with an error, so the scope must know whether the local is still there.
            local.IsConditional |= binder.Flow.Finalizers.Count > 0;
            binder.Flow.HasMoves |= binder.Flow.Finalizers.Count > 0;
            return new BoundMove(value.At, local);
        }
        if (binder.Stage != Stage.Immediate || value is not BoundCtimeVariable { Variable: { IsBorrowed: false } variable })
            return null;
        variable.IsMoved = true;
        return new BoundCopy(value.At, value);
    }

    /// <summary>Whether the function may go on with the local in scope, should the block throw.</summary>
    private static bool IsHandledInScope(BlockSyntax finalizer, Local local) =>
        finalizer
            .Ancestors()
            .TakeWhile(outer => outer.Ordinal > local.At)
            .Any(outer => outer is TryStatementSyntax { Handlers.Count: > 0 } attempt && attempt.Block.Encloses(finalizer));

    private string? Dangles(Expr reference)
    {
        while (reference is BoundConvert { Operand.Type: ReferenceType } or BoundUpcast)
            reference = (Expr)reference.Children()[0]!;
        return binder.Values.Dereference(reference).Root() switch
        {
            BoundLocal { Local: var local } => $"the {(local.IsParameter ? "parameter" : "local")} '{local.Name}'",
            BoundCtimeVariable { Variable.IsBorrowed: false } local => $"the local '{local.Variable.Name}'",
            { IsPlace: false } and not BoundConstant => "a temporary",
            _ => null,
        };
    }
}
