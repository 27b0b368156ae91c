namespace Beast.Semantics.Binding;

/// <summary>Puts <c>this</c> and the parameters in scope.</summary>
internal readonly struct ParameterScope(Binder binder)
{
    public Local DeclareThis()
    {
        var function = binder.Subject;
        var self = new Local(Names.This, function.Owner!.Reference(binder.Db.IsMutating(function)), 0)
        {
            IsParameter = true,
            IsDeferred = binder.Stage == Stage.Deferred,
        };
        SetThis(new BoundLocal(0, self, Mutable: false));
        return self;
    }

    public void SetThis(Expr reference)
    {
        if (binder.Subject is { Role: Role.Lambda, Owner: ClosureType closure })
            new LambdaBinder(binder).Restore(closure, new BoundDereference(0, closure, reference, Mutable: false, ChecksNull: false));
        else
            binder.Scope.This = reference;
    }

    /// <summary>Names the parameters, and gives the variables of the run-time ones.</summary>
    /// <param name="signature">The parameters.</param>
    /// <param name="storage">Gives the place of each run-time parameter in turn, if they have one already.</param>
    /// <param name="copiesArguments">Whether a mutable compile-time parameter becomes a variable, as it does in the body.</param>
    public List<Local> Declare(Signature signature, Func<Parameter, Expr>? storage = null, bool copiesArguments = false)
    {
        List<Local> locals = new(signature.Parameters.Count + 1);
        List<Expr>? packed = null;
        var packAt = 0;
        foreach (var parameter in signature.Parameters)
        {
            var meaning = Meaning(parameter, out var local, storage);
            if (local is not null)
                locals.Add(local);
            if (copiesArguments
                && parameter is { Kind: ParameterKind.CompileTime, IsMutable: true, IsInPack: false }
                && binder.Stage != Stage.Deferred)
            {
                using (binder.In(Stage.Immediate))
                    meaning = binder.Variables.Hidden(binder.Construction.Initialize(parameter.Type, meaning));
            }
            binder.NeedsStaging |=
                copiesArguments && parameter is { Kind: ParameterKind.CompileTime, IsMutable: true } && binder.Stage == Stage.Deferred;
            packAt = parameter.At;
            if (parameter.IsInPack)
                (packed ??= []).Add(meaning);
            else if (parameter.Name.Length > 0)
                Name(parameter.Name, parameter.At, meaning);
        }
        foreach (var pack in signature.Packs)
            Name(pack, packAt, new BoundPack(packAt, packed is null ? [] : [.. packed]) { ElementType = signature.PackElement });
        return locals;
    }

    public Expr Meaning(Parameter parameter, out Local? local, Func<Parameter, Expr>? storage = null)
    {
        local = null;
        if (parameter.Type.IsError)
            return new BoundError(parameter.At);
        if (!parameter.IsRuntime)
            return new BoundConstant(parameter.At, parameter.Type, parameter.Value!) { IsVariable = true };
        local = storage is not null ? null : new Local(parameter.Name, parameter.Type, parameter.At)
        {
            IsParameter = true,
            IsElement = binder.Subject.Role == Role.Lambda && !parameter.IsView,
            IsDeferred = binder.Stage == Stage.Deferred,
        };
        var place = storage?.Invoke(parameter) ?? new BoundLocal(parameter.At, local!, parameter.IsMutable);
        return parameter.IsView
            ? new BoundDereference(parameter.At, parameter.Type.Referent, place, Mutable: binder.Is2017, ChecksNull: false)
            : place;
    }

    private void Name(string name, int at, Expr meaning)
    {
        var local = binder.Scope.Add(name, at, meaning);
        binder.Listener?.Declared(local);
    }
}
