namespace Beast.Semantics.Binding;

/// <summary>A <c>@static</c> variable of a function, with the code that constructs it before <c>main</c>.</summary>
internal sealed record StaticLocal(Entity Variable, VariableShape Shape, BoundBlock Initializer);

internal readonly struct StaticLocals(Binder binder)
{
    public void Declare(BeastType declared, VariableDeclaratorSyntax declarator, Modifiers modifiers)
    {
        var (name, at, flow) = (declarator.Identifier.Text, declarator.Ordinal, binder.Flow);
        var isCtime = (modifiers & Modifiers.Ctime) != 0 || binder.Stage != Stage.Runtime;
        var mayBeCtime = declared.Referent == PrimitiveType.Auto || (modifiers & Modifiers.AutoCtime) != 0;
        var earlier = flow.Statics.Count(other => other.Variable.Index == at);
        var variable = binder.Subject.Derive(Role.StaticLocal, at, earlier == 0 ? name : $"{name}#{earlier}");

        var outer = binder.Block.Open();
        Expr value;
        using (binder.In(isCtime && binder.Stage == Stage.Runtime ? Stage.Immediate : binder.Stage))
        {
            FreezeVariablesIn(declarator);
            (declared, value) = binder.Initializers.Bind(declared, declarator);
        }
        isCtime |= mayBeCtime && binder.Db.IsCtimeOnly(declared);
        Expr meaning = new BoundError(at);
        if (!declared.IsError && binder.Initializers.CheckStatic(name, declared, isCtime, at))
            meaning = isCtime ? Constant(variable, value, at) : Variable(variable, declared, value, at);
        var initializer = binder.Block.Close(outer, at);
        if (meaning is BoundStatic)
            flow.Statics.Add(new StaticLocal(variable, new(meaning.Type, meaning.IsMutable, false), initializer));
        binder.Variables.Name(name, at, meaning);
    }

    /// <summary>
    /// The initialiser runs before any call, so it gets the compile-time variables' values rather than a call's mirror of them.
    /// </summary>
    private void FreezeVariablesIn(VariableDeclaratorSyntax declarator)
    {
        foreach (var name in binder.HasCtimeVariables && binder.Stage == Stage.Runtime
                ? declarator.DescendantNodes().OfType<IdentifierNameSyntax>()
                : [])
        {
            if (binder.Scope.Find(name.Identifier.Text) is { Meaning: BoundCtimeVariable variable } local
                && binder.Evaluator.TryEvaluateArgument(variable) is BoundConstant value)
                binder.Scope.Shadow(local.Name, local.At, value with { IsVariable = true });
        }
    }

    private Expr Constant(Entity variable, Expr value, int at) =>
        binder.Evaluator.Freeze(value, variable) is { } frozen
            ? new BoundConstant(at, value.Type, frozen) { IsVariable = true }
            : new BoundError(at);

    private Expr Variable(Entity variable, BeastType declared, Expr value, int at)
    {
        if (CtimeKnowledge.FindOuterLocal(value) is { } local)
            return binder.Error(
                Descriptors.ValueNotCtime,
                local.At,
                $"'{variable.Identifier}' is constructed before 'main', so it cannot use what only a call has");
        var place = new BoundStatic(0, declared.Plain, variable, declared is MutableType || binder.Is2017);
        binder.Statements.Perform(value.IsError ? value : new BoundInitialize(at, place, Lifetimes.ForEver(value)));
        return place with { At = at };
    }
}
