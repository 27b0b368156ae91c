namespace Beast.Semantics.Binding;

/// <summary>How the decorators before a statement want it treated.</summary>
internal readonly record struct StatementMode(bool IsCtime = false, bool KeepsScope = false, string? Label = null);

/// <summary>Binds a statement by its kind. In the immediate stage, binding a statement runs it.</summary>
internal readonly struct StatementBinder(Binder binder)
{
    public void Bind(StatementSyntax syntax, StatementMode mode = default)
    {
        if (StackGuard.IsLow)
        {
            StackGuard.Continue((statements: this, syntax, mode), static s => s.statements.Bind(s.syntax, s.mode));
            return;
        }
        binder.Listener?.Entering(syntax, binder);
        if (binder.Stage == Stage.Immediate && syntax is ExpressionStatementSyntax { ContainsDiagnostics: true })
            new JumpBinder(binder).GiveUp(syntax.Ordinal);
        else if (binder.Stage != Stage.Immediate || !new DeferredRuns(binder).TryRun(syntax, mode))
            Dispatch(syntax, mode);
    }

    public void BindAll(SyntaxList<StatementSyntax> statements)
    {
        foreach (var statement in statements)
        {
            if (binder.Flow.Leaving != Leaving.No || (binder.NeedsStaging && binder.Listener is null))
                break;
            Bind(statement);
        }
    }

    /// <summary>Binds the body of a statement, which is a scope even without braces.</summary>
    public BoundBlock BindScoped(StatementSyntax syntax)
    {
        var outer = binder.Block.Open();
        BindInPlace(syntax);
        return binder.Block.Close(outer, syntax.Ordinal);
    }

    /// <summary>Binds a statement, or those of a block, into the open block.</summary>
    public void BindInPlace(StatementSyntax syntax)
    {
        if (syntax is not BlockSyntax block)
        {
            Bind(syntax);
            return;
        }
        binder.Listener?.Entering(block, binder);
        BindAll(block.Statements);
        binder.Listener?.Leaving(block, binder);
    }

    public void BindBody(StatementSyntax syntax, StatementMode mode)
    {
        if (mode.KeepsScope)
            BindInPlace(syntax);
        else
            binder.Block.Add(BindScoped(syntax));
    }

    /// <summary>
    /// Binds code that runs only if a run-time condition says so. It starts with the mirror made right for its first line.
    /// </summary>
    public BoundBlock BindBranch(StatementSyntax syntax, int? joinsFrom = null)
    {
        using var branch = EnterBranch();
        var outer = binder.Block.Open();
        if (joinsFrom is { } mark)
            binder.Block.Join(mark, syntax.Ordinal);
        BindInPlace(syntax);
        return binder.Block.Close(outer, syntax.Ordinal);
    }

    public RuntimeBranch EnterBranch() => new(binder);

    /// <summary>Binds an expression whose value is not used, and runs it or keeps it.</summary>
    public Expr BindEffect(ExpressionSyntax syntax)
    {
        if (binder.Stage == Stage.Runtime && binder.HasCtimeVariables && !binder.Is2017
            && new CtimeStatements(binder).TryRun(syntax) is { } ran)
            return ran;
        binder.Flow.DiscardedAt = syntax.Ordinal;
        var effect = binder.Values.Settle(binder.Expressions.Bind(syntax));
        if (binder.Stage == Stage.Immediate)
            new CtimeStatements(binder).Spoil(syntax, effect);
        Perform(effect);
        return effect;
    }

    public void Perform(Expr effect)
    {
        if (binder.Stage == Stage.Immediate)
        {
            binder.Evaluator.Execute(effect);
            return;
        }
        if (binder.Stage == Stage.Runtime && !effect.Type.IsVoid && !binder.AllowsCtimeTypes && binder.Db.IsCtimeOnly(effect.Type))
            effect = binder.Evaluator.Evaluate(effect);
        if (effect is BoundCall call && call.Function.Has(Modifiers.NoReturn))
            binder.Flow.IsReachable = false;
        if (effect is not BoundConstant)
            binder.Block.Add(new BoundExpressionStatement(effect.At, binder.Block.Complete(effect)));
    }

    public void Dispatch(StatementSyntax syntax, StatementMode mode)
    {
        switch (syntax)
        {
            case ExpressionStatementSyntax statement:
                BindEffect(statement.Expression);
                break;
            case DeclarationStatementSyntax statement:
                binder.Variables.BindDeclaration(statement.Declaration);
                break;
            case BlockSyntax:
                BindBody(syntax, mode);
                break;
            case IfStatementSyntax statement:
                new IfBinder(binder).Bind(statement, mode);
                break;
            case ReturnStatementSyntax statement:
                new JumpBinder(binder).Return(statement.Expression, statement.Ordinal);
                break;
            case WhileStatementSyntax or DoStatementSyntax or ForStatementSyntax or ForEachStatementSyntax:
                new LoopBinder(binder).Bind(syntax, mode);
                break;
            case SwitchStatementSyntax statement:
                new SwitchBinder(binder).Bind(statement, mode);
                break;
            case BreakStatementSyntax statement:
                new JumpBinder(binder).Jump(statement.Label, isContinue: false, statement.Ordinal);
                break;
            case ContinueStatementSyntax statement:
                new JumpBinder(binder).Jump(statement.Label, isContinue: true, statement.Ordinal);
                break;
            case DecoratedStatementSyntax statement:
                BindDecorated(statement);
                break;
            case DeleteStatementSyntax statement:
                BindDelete(statement);
                break;
            case ThrowStatementSyntax statement:
                new TryBinder(binder).Throw(statement);
                break;
            case TryStatementSyntax statement:
                new TryBinder(binder).Bind(statement);
                break;
            case UnpackStatementSyntax statement:
                new Unpacking(binder).Bind(statement);
                break;
            case ConstantizeStatementSyntax statement:
                binder.Variables.Constantize(statement.Name);
                break;
        }
    }

    private void BindDecorated(DecoratedStatementSyntax syntax)
    {
        var statement = syntax.Statement;
        var target = statement switch
        {
            WhileStatementSyntax or DoStatementSyntax or ForStatementSyntax or ForEachStatementSyntax => DecoratorTarget.Loop,
            BlockSyntax or IfStatementSyntax or SwitchStatementSyntax => DecoratorTarget.Block,
            _ => DecoratorTarget.Statement,
        };
        var modifiers = new DecoratorChecker(binder).Check(syntax.Decorators, target);
        var label = BuiltInDecorators.Find(syntax.Decorators, Modifiers.Label)?.ArgumentList?.Arguments is { Count: 1 } names
            ? (names[0] as IdentifierNameSyntax)?.Identifier.Text
            : null;
        var mode = new StatementMode((modifiers & Modifiers.Ctime) != 0, (modifiers & Modifiers.NoScope) != 0, label);
        if (mode.KeepsScope && statement is not BlockSyntax && binder.Stage != Stage.Immediate)
        {
            binder.NeedsStaging |= binder.Stage == Stage.Deferred;
            if (!mode.IsCtime && binder.Stage == Stage.Runtime)
                binder.Error(
                    Descriptors.InvalidDecoration,
                    syntax.Ordinal,
                    "@noscope needs @ctime here, since which declarations exist cannot wait for run time");
        }

        if (!mode.IsCtime || binder.Stage != Stage.Runtime || (target != DecoratorTarget.Statement && statement is not BlockSyntax))
        {
            Bind(statement, mode);
            return;
        }
        var wasReachable = binder.Flow.IsReachable;
        binder.Flow.Push(TargetKind.CtimeBlock);
        using (binder.In(Stage.Immediate))
            Bind(statement, mode with { IsCtime = false });
        binder.Flow.Pop();
        if (binder.Flow.Leaving == Leaving.Abort && binder.Flow.LeavingTo?.Kind == TargetKind.CtimeBlock)
            binder.Flow.Leave(Leaving.No);
        binder.Flow.IsReachable = wasReachable && binder.Flow.Leaving == Leaving.No;
    }

    private void BindDelete(DeleteStatementSyntax syntax)
    {
        var reference = binder.Values.Settle(binder.Expressions.Bind(syntax.Expression));
        if (reference.Type is not ReferenceType && !reference.IsError)
        {
            var hint = reference.Type.IsPointer ? "; 'free' releases a pointer's memory" : "";
            reference = binder.Error(
                Descriptors.ReferenceTypeRequired,
                syntax.Expression.Ordinal,
                $"'delete' takes a reference, and this is {reference.Type}{hint}");
        }
        else if (binder.Stage == Stage.Runtime && !reference.IsError && Access.IsStoredInCtimeData(reference))
        {
            reference = binder.Access.ReportProtected(syntax.Ordinal);
        }
        binder.Access.CheckDestructor(reference.Type.Referent, syntax.Ordinal);
        Perform(reference.IsError ? reference : new BoundDelete(syntax.Ordinal, reference));
    }

    /// <summary>The extent of code under a run-time condition.</summary>
    internal readonly struct RuntimeBranch : IDisposable
    {
        private readonly Flow _flow;
        private readonly long? _outerAge;

        public RuntimeBranch(Binder binder)
        {
            (_flow, _outerAge) = (binder.Flow, binder.Flow.BranchAge);
            _flow.RuntimeDepth++;
            if (binder.Stage == Stage.Runtime && binder.HasCtimeVariables)
                _flow.BranchAge = binder.Evaluator.Machine.Age;
        }

        public void Dispose()
        {
            _flow.RuntimeDepth--;
            _flow.BranchAge = _outerAge;
        }
    }
}
