namespace Beast.Semantics.Lowering;

/// <summary>Lowers <c>throw</c> and <c>try</c>. An error lives on the heap, and whoever stops it releases it.</summary>
internal sealed class TryLowerer(FunctionLowerer function)
{
    private readonly IrBuilder _code = function.Code;
    private readonly Cleanups _cleanups = function.Cleanups;

    /// <summary>The error that the innermost handler took.</summary>
    private IrLocal? _handled;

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
        var error = made is null ? _handled! : function.Statements.WholeValue(made);
        _code.At = statement.At;
        if (made is null)
            _code.Call(Library.Runtime("retainError"), IrPrimitiveType.Void, error);
        _code.Mentions.Add(new Mention(MentionKind.Throw, statement.At));
        _code.Add(new IrThrow(_code.Site, error, isRethrow: made is null));
    }

    private void Release(IrLocal error) => _code.Call(Library.Runtime("releaseError"), IrPrimitiveType.Void, error);

    private void LowerHandlers(BoundTry attempt)
    {
        if (attempt.Handlers.Count == 0)
        {
            function.Statements.Lower(attempt.Body);
            return;
        }
        var (error, done) = (_code.NewLocal(IrPointerType.Untyped, "error"), new Label());
        function.Statements.Scope(done, () => _code.Add(
                new IrTry(
                    _code.SiteOf(attempt.At),
                    function.Statements.Body(attempt.Body),
                    error,
                    _code.Nested(() =>
                    {
                        foreach (var handler in attempt.Handlers)
                            LowerHandler(handler, error, done);
                        _code.Add(new IrThrow(_code.SiteOf(attempt.At), error, isRethrow: true));
                    }))));
    }

    private void LowerHandler(BoundHandler handler, IrLocal error, Label done)
    {
        _code.At = handler.At;
        var (root, taken) = (Library.Type(LibraryClass.Error), handler.Variable?.Type.Referent);
        function.HasFailed |= taken is { IsError: true };
        var reference = taken is null || taken == root || taken.IsError ? error : function.Objects.DynamicCast(error, root, taken);
        _code.If(_code.IsSet(reference), () =>
        {
            var (depth, outer) = (_cleanups.Depth, _handled);
            _handled = error;
            if (handler.Variable is { } variable)
            {
                function.Bind(
                    variable,
                    _code.NewLocal(function.TypeOf(variable.Type), variable.Name is { Length: > 0 } name ? name : null));
                _code.Assign(function.PlaceOf(variable), reference);
            }
            _cleanups.Push(_code.Nested(() => Release(error)));
            function.Statements.Lower(handler.Body);
            _cleanups.Jump(done);
            _cleanups.PopTo(depth);
            _handled = outer;
        });
    }

    private void LowerFinally(BoundTry attempt)
    {
        var (site, selector, pending) = (
            _code.Site,
            _code.NewLocal(IrPrimitiveType.Int32, "exit"),
            _code.NewLocal(IrPointerType.Untyped, "pending"));
        _code.Assign(selector, IrBuilder.Int(0));
        _code.Assign(pending, IrBuilder.Null);
        var (start, depth) = (_code.Current.Count, _cleanups.Depth);
        var detour = _cleanups.PushDetour(selector);
        _code.Add(new IrTry(site, _code.Nested(() => LowerHandlers(attempt)), pending, []));
        _cleanups.PopTo(depth);
        _code.Enclose(start, detour.Exits.Count > 0 ? detour.Label : null);
        IrExpression Took(int exit) => _code.Compare(IrBinaryOperator.Equal, selector, IrBuilder.Int(exit + 1));

        function.Statements.Scope(null, () =>
        {
            // An error from the block replaces the pending one, or the result that was about to be returned.
            _cleanups.Push(_code.Nested(() =>
            {
                _code.If(_code.IsSet(pending), () => Release(pending));
                for (var i = 0; i < detour.Exits.Count && function.ResultPlace is not null; i++)
                {
                    if (detour.Exits[i].Returns)
                        _code.If(Took(i), () => function.Objects.Destroy(function.ResultPlace, function.ResultType));
                }
            }), onlyOnError: true);
            function.Statements.Lower(attempt.Finally);
        });
        _code.If(_code.IsSet(pending), () => _code.Add(new IrThrow(site, pending, isRethrow: true)));
        for (var i = 0; i < detour.Exits.Count; i++)
            _code.If(Took(i), detour.Exits[i].GoOn);
    }
}
