namespace Beast.Semantics.Lowering;

/// <summary>
/// Makes the functions that run around a program's own: they construct and destroy the statics, and report an uncaught error.
/// </summary>
internal sealed class StartupLowerer(QueryContext db, Declaration module, List<Entity> statics, bool canThrow)
{
    public LoweredFunction EntryPoint(Entity main)
    {
        var lowerer = Begin("#start");
        var code = lowerer.Code;
        var (status, built, error) = (
            code.NewLocal(IrPrimitiveType.Int32, "status"),
            code.NewLocal(IrPrimitiveType.Int32, "built"),
            code.NewLocal(IrPointerType.Untyped, "error"));
        code.Assign(status, IrBuilder.Int(0));
        void Run()
        {
            Construct(code, canThrow ? built : null);
            if (CallMain(lowerer, main) is { } result)
                code.Assign(status, result);
        }

        if (!canThrow)
        {
            Run();
            Destroy(lowerer, null);
        }
        else
        {
            code.Assign(built, IrBuilder.Int(0));
            code.Assign(error, IrBuilder.Null);
            code.Add(new IrTry(default, code.Nested(Run), error, []));
            Destroy(lowerer, built);
            code.If(code.IsSet(error), () =>
                code.Assign(status, code.Call(Library.Runtime("reportUncaught"), IrPrimitiveType.Int32, error)!));
        }
        code.Add(new IrReturn(default, status));
        return new LoweredFunction(code.Finish(IrPrimitiveType.Int32, 0), code.Mentions);
    }

    public LoweredFunction Initializer()
    {
        var code = Begin("#initialize").Code;
        Construct(code, null);
        return new LoweredFunction(code.Finish(IrPrimitiveType.Void, 0), code.Mentions);
    }

    public LoweredFunction Finalizer()
    {
        var lowerer = Begin("#finalize");
        Destroy(lowerer, null);
        return new LoweredFunction(lowerer.Code.Finish(IrPrimitiveType.Void, 0), lowerer.Code.Mentions);
    }

    private FunctionLowerer Begin(string name) => new(db, module.In(null).Derive(Role.Generated, label: name)) { Code = { At = -1 } };

    private void Construct(IrBuilder code, IrLocal? built)
    {
        for (var i = 0; i < statics.Count; i++)
        {
            code.Call(statics[i].Initializer(), IrPrimitiveType.Void);
            if (built is not null && NeedsDestruction(statics[i]))
                code.Assign(built, IrBuilder.Int(i + 1));
        }
    }

    private void Destroy(FunctionLowerer lowerer, IrLocal? built)
    {
        var code = lowerer.Code;
        for (var i = statics.Count - 1; i >= 0; i--)
        {
            if (!NeedsDestruction(statics[i]))
                continue;
            var type = db.VariableOf(statics[i]).Type;
            var destruction = lowerer.Objects.Destruction(new IrGlobal(lowerer.TypeOf(type), statics[i], default), type, null);
            if (built is null)
                code.Current.AddRange(destruction);
            else
                code.Add(new IrIf(default, code.Compare(IrBinaryOperator.Greater, built, IrBuilder.Int(i)), destruction, []));
        }
    }

    private bool NeedsDestruction(Entity variable) =>
        !db.Is2017(variable.Declaration) && db.DestructorOf(db.VariableOf(variable).Type) is not null;

    private IrLocal? CallMain(FunctionLowerer lowerer, Entity main)
    {
        var (code, result) = (lowerer.Code, db.IrTypeOf(db.ResultOf(main)));
        if (db.SignatureOf(main).Parameters is not [{ Type: var parameter }])
            return code.Call(main, result);
        var arguments = code.NewLocal(lowerer.TypeOf(parameter.Referent), "args");
        code.Call(Library.Runtime("programArguments"), IrPrimitiveType.Void, IrBuilder.AddressOf(arguments));
        var status = code.Call(main, result, IrBuilder.AddressOf(arguments));
        if (parameter is ReferenceType)
            lowerer.Objects.Destroy(arguments, parameter.Referent);
        return status;
    }
}
