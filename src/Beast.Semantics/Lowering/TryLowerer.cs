namespace Beast.Semantics.Lowering;

/// <summary>Lowers <c>throw</c> and <c>try</c>. An error lives on the heap, and whoever stops it releases it.</summary>
internal sealed class TryLowerer(FunctionLowerer function)
{
    private readonly IrBuilder code = function.Code;
    private readonly Cleanups cleanups = function.Cleanups;

    /// <summary>The error that the innermost handler took.</summary>
    private IrLocal? handled;

    public void Lower(Stmt statement)
    {
        if (statement is BoundTry attempt)
        {
            if (attempt.Finally is null)
                LowerHandlers(attempt);
            else
                LowerFinally(attempt);
            return;
        }
        var made = ((BoundThrow)statement).Error;
        var error = made is null ? handled! : function.Statements.WholeValue(made);
        code.At = statement.At;
        if (made is null)
            code.Call(Library.Runtime("retainError"), IrPrimitiveType.Void, error);
        code.Mentions.Add(new Mention(MentionKind.Throw, statement.At));
        code.Add(new IrThrow(code.Site, error, isRethrow: made is null));
    }

    private void Release(IrLocal error) => code.Call(Library.Runtime("releaseError"), IrPrimitiveType.Void, error);

    private void LowerHandlers(BoundTry attempt)
    {
        if (attempt.Handlers.Count == 0)
        {
            function.Statements.Lower(attempt.Body);
            return;
        }
        var (error, done) = (code.NewLocal(IrPointerType.Untyped, "error"), new Label());
        function.Statements.Scope(done, () => code.Add(new IrTry(code.SiteOf(attempt.At), function.Statements.Body(attempt.Body), error, code.Nested(() =>
        {
            foreach (var handler in attempt.Handlers)
                LowerHandler(handler, error, done);
            code.Add(new IrThrow(code.SiteOf(attempt.At), error, isRethrow: true));
        }))));
    }

    private void LowerHandler(BoundHandler handler, IrLocal error, Label done)
    {
        code.At = handler.At;
        var (root, taken) = (Library.Type(LibraryClass.Error), handler.Variable?.Type.Referent);
        function.HasFailed |= taken is { IsError: true };
        var reference = taken is null || taken == root || taken.IsError ? error : function.Objects.DynamicCast(error, root, taken);
        code.If(code.IsSet(reference), () =>
        {
            var (depth, outer) = (cleanups.Depth, handled);
            handled = error;
            if (handler.Variable is { } variable)
            {
                function.Bind(variable, code.NewLocal(function.TypeOf(variable.Type), variable.Name is { Length: > 0 } name ? name : null));
                code.Assign(function.PlaceOf(variable), reference);
            }
            cleanups.Push(code.Nested(() => Release(error)));
            function.Statements.Lower(handler.Body);
            cleanups.Jump(done);
            cleanups.PopTo(depth);
            handled = outer;
        });
    }

    private void LowerFinally(BoundTry attempt)
    {
        var (site, selector, pending) = (code.Site, code.NewLocal(IrPrimitiveType.Int32, "exit"), code.NewLocal(IrPointerType.Untyped, "pending"));
        code.Assign(selector, IrBuilder.Int(0));
        code.Assign(pending, IrBuilder.Null);
        var (start, depth) = (code.Current.Count, cleanups.Depth);
        var detour = cleanups.PushDetour(selector);
        code.Add(new IrTry(site, code.Nested(() => LowerHandlers(attempt)), pending, []));
        cleanups.PopTo(depth);
        code.Enclose(start, detour.Exits.Count > 0 ? detour.Label : null);
        IrExpression Took(int exit) => code.Compare(IrBinaryOperator.Equal, selector, IrBuilder.Int(exit + 1));

        function.Statements.Scope(null, () =>
        {
            // An error from the block replaces the pending one, or the result that was about to be returned.
            cleanups.Push(code.Nested(() =>
            {
                code.If(code.IsSet(pending), () => Release(pending));
                for (var i = 0; i < detour.Exits.Count && function.ResultPlace is not null; i++)
                {
                    if (detour.Exits[i].Returns)
                        code.If(Took(i), () => function.Objects.Destroy(function.ResultPlace, function.ResultType));
                }
            }), onlyOnError: true);
            function.Statements.Lower(attempt.Finally);
        });
        code.If(code.IsSet(pending), () => code.Add(new IrThrow(site, pending, isRethrow: true)));
        for (var i = 0; i < detour.Exits.Count; i++)
            code.If(Took(i), detour.Exits[i].GoOn);
    }
}
