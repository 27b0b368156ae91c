namespace Beast.Semantics.Binding;

/// <summary>Runs, as they are bound, those parts of run-time code that can only be done at compile time.</summary>
internal readonly struct CtimeCalls(Binder binder)
{
    public Expr Stage(BoundCall call, Entity declared, Seq<Expr> arguments)
    {
        if (binder.Stage != Binding.Stage.Runtime)
            return call;
        if (declared.Has(Modifiers.Ctime))
            return Fold(call);
        if (declared.Has(Modifiers.AutoCtime)
            && arguments.All(CtimeKnowledge.IsKnown)
            && (call.Receiver is null || CtimeKnowledge.IsKnown(call.Receiver)))
            return binder.Evaluator.Evaluate(call);
        if (!(declared.IsInstance || declared.Owner?.Origin?.Has(Modifiers.AutoCtime) == true) || !binder.Db.TakesCtimeOnlyValues(declared))
            return call;
        if (call.Type.IsVoid && !binder.AllowsCtimeTypes)
            return binder.Error(
                Descriptors.CtimeOnlyType,
                call.At,
                $"This call of '{declared.Identifier}' takes a value that exists only at compile time; write @ctime before it");
        return Extract(call);
    }

    /// <summary>Folds what is taken out of a compile-time-only value, unless it is such a value too and can wait for its use.</summary>
    public Expr Extract(Expr part) =>
        binder.Stage != Binding.Stage.Runtime || part.IsError || binder.Db.IsCtimeOnly(part.Type)
            ? part
            : Fold(binder.Values.Dereference(part));

    private Expr Fold(Expr expression) =>
        binder.AllowsCtimeTypes && CtimeKnowledge.FindRuntimeValue(expression) is not null
            ? expression
            : binder.Evaluator.Evaluate(expression);
}
