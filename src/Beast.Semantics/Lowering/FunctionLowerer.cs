namespace Beast.Semantics.Lowering;

/// <summary>
/// Lowers one function, and holds what its collaborators share. In the IR, room for an aggregate result comes first, then
/// <c>this</c>, then the parameters; the callee destroys those that are passed by value.
/// </summary>
internal sealed class FunctionLowerer
{
    private readonly Dictionary<Local, IrPlace> _places = [];
    private readonly Dictionary<Local, IrLocal> _liveFlags = [];

    public FunctionLowerer(QueryContext db, Entity function)
    {
        (Db, Function, Code) = (db, function, new IrBuilder(function));
        Cleanups = new Cleanups(Code);
        Temporaries = new Temporaries(this);
        Mirrors = new MirrorLowerer(this);
        Statements = new StatementLowerer(this);
    }

    public QueryContext Db { get; }

    public Entity Function { get; }

    public IrBuilder Code { get; }

    public Cleanups Cleanups { get; }

    public Temporaries Temporaries { get; }

    public MirrorLowerer Mirrors { get; }

    public StatementLowerer Statements { get; }

    public ExpressionLowerer Expressions => new(this);

    public ObjectLowerer Objects => new(this);

    public BeastType ResultType { get; private set; } = PrimitiveType.Void;

    public IrPlace? ResultPlace { get; private set; }

    /// <summary>In a piece of compile-time code, the parameter that points to each variable of the machine's.</summary>
    public Dictionary<CtimeVariable, IrLocal>? MachineVariables { get; private set; }

    /// <summary>Set when the code turns out to depend on something faulty.</summary>
    public bool HasFailed { get; set; }

    public static LoweredFunction? Lower(QueryContext db, Entity function)
    {
        var lowerer = new FunctionLowerer(db, function);
        if (function.Role is Role.VirtualThunk or Role.Abstract)
            return lowerer.LowerVirtualThunk();
        return db.WholeBodyOf(function) is { IsFaulty: false } body ? lowerer.Lower(body) : null;
    }

    /// <summary>Makes a function of a piece of compile-time code, and gives the arguments to run it with.</summary>
    public static (IrFunction Thunk, ulong[] Arguments)? LowerThunk(QueryContext db, Entity subject, Stmt code)
    {
        var lowerer = new FunctionLowerer(db, subject.Derive(Role.Generated, label: subject.Identifier)) { MachineVariables = [] };
        List<ulong> arguments = [];
        foreach (var node in code.DescendantsAndSelf())
        {
            if (node is BoundCtimeVariable { Variable: var variable } && !lowerer.MachineVariables.ContainsKey(variable))
            {
                lowerer.MachineVariables.Add(variable, lowerer.Code.NewLocal(IrPointerType.Untyped));
                arguments.Add(variable.Address);
            }
        }
        lowerer.Statements.Lower(code);
        return lowerer.HasFailed ? null : (lowerer.Code.Finish(IrPrimitiveType.Void, arguments.Count), [.. arguments]);
    }

    public IrType TypeOf(BeastType type) => type.IsAggregate ? LayoutOf(type).Ir : Check(type).Db.IrTypeOf(type);

    /// <summary>The type as it is passed and returned.</summary>
    public IrType PassedAs(BeastType type) => type.IsAggregate ? Layouts.PointerTo(type) : TypeOf(type);

    public Layout LayoutOf(BeastType type)
    {
        var layout = Db.LayoutOf(type);
        HasFailed |= layout.IsFaulty;
        return layout;
    }

    public IrPlace PlaceOf(Local local) => _places.TryGetValue(local, out var place) ? place : Failed(local.Type);

    public IrLocal? LiveFlagOf(Local local) => _liveFlags.GetValueOrDefault(local);

    public void Bind(Local local, IrPlace place) => _places[local] = place;

    /// <summary>Makes the open scope destroy a local, which holds its value unless <paramref name="isLive"/> says otherwise.</summary>
    public void Own(Local local, bool isLive = true)
    {
        if (local.IsTakenApart || Db.DestructorOf(local.Type) is null)
            return;
        var flag = local.IsConditional ? _liveFlags[local] = Code.Save(IrBuilder.Bool(isLive)) : null;
        Cleanups.Push(Objects.Destruction(_places[local], local.Type, flag), owner: local);
    }

    public IrLocal Failed(BeastType type)
    {
        HasFailed = true;
        return Code.NewLocal(type is PrimitiveType { Ir.Size: 0 } ? IrPrimitiveType.Int32 : TypeOf(type));
    }

    private FunctionLowerer Check(BeastType type)
    {
        HasFailed |= type.IsError;
        return this;
    }

    private LoweredFunction? Lower(FunctionBody body)
    {
        ResultType = Db.ResultOf(Function);
        var room = ResultType.IsAggregate ? Code.NewLocal(PassedAs(ResultType)) : null;
        ResultPlace = room is null ? null : Code.Target(TypeOf(ResultType), room);
        foreach (var parameter in body.Parameters)
        {
            var passed = Code.NewLocal(PassedAs(parameter.Type), parameter.Name);
            Bind(parameter, parameter.Type.IsAggregate ? Code.Target(TypeOf(parameter.Type), passed) : passed);
        }

        if (Function.IsDestructor && Function.Role == Role.Declared)
            Code.Add(
                new IrTry(
                    Code.Site,
                    Code.Nested(() => LowerBody(body)),
                    Code.NewLocal(IrPointerType.Untyped),
                    Code.Nested(TrapInDestructor)));
        else
            LowerBody(body);
        var ir = Code.Finish(room is null ? TypeOf(ResultType) : IrPrimitiveType.Void, body.Parameters.Count + (room is null ? 0 : 1));
        return HasFailed ? null : new LoweredFunction(ir, Code.Mentions);
    }

    private void LowerBody(FunctionBody body)
    {
        foreach (var parameter in body.Parameters)
            Own(parameter);
        Statements.LowerInPlace(body.Block);
        Cleanups.PopTo(0);
    }

    private void TrapInDestructor()
    {
        Code.At = 0;
        Code.Trap(IrTrapKind.Panic, $"an error left the destructor of {Function.Owner}");
    }

    private LoweredFunction? LowerVirtualThunk()
    {
        var (target, result) = (Function.Target!, Db.ResultOf(Function));
        List<IrExpression> arguments = result.IsAggregate ? [Code.NewLocal(PassedAs(result))] : [];
        arguments.Add(IrBuilder.Bytes(Code.NewLocal(IrPointerType.Untyped, Names.This), IrBuilder.Long(Function.Index)));
        foreach (var parameter in Db.SignatureOf(target).Parameters.Where(parameter => parameter.IsRuntime))
            arguments.Add(Code.NewLocal(PassedAs(parameter.Type), parameter.Name));
        var returned = result.IsAggregate ? IrPrimitiveType.Void : TypeOf(result);
        if (Function.Role == Role.Abstract)
        {
            Code.Trap(IrTrapKind.Panic, $"the abstract function {target} was called while its object was constructed or destroyed");
        }
        else
        {
            var value = Code.Call(target, returned, [.. arguments]);
            Objects.Shift(value, Db.ResultShift(target, Function.Declaration.In(Function.Owner)));
            Code.Add(new IrReturn(Code.Site, value));
        }
        return HasFailed ? null : new LoweredFunction(Code.Finish(returned, arguments.Count), Code.Mentions);
    }
}
