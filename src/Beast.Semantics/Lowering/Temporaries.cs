namespace Beast.Semantics.Lowering;

/// <summary>Gives temporaries their room, and has them destroyed at the end of their statement.</summary>
internal sealed class Temporaries(FunctionLowerer function)
{
    private readonly IrBuilder _code = function.Code;

    /// <summary>The list of the statement. When another is current, the code runs only under a condition.</summary>
    private List<IrStatement> _statement = function.Code.Current;

    public Extent Begin()
    {
        var extent = new Extent(_statement, _code.Current.Count, function.Cleanups.Depth);
        _statement = _code.Current;
        return extent;
    }

    public void End(Extent extent)
    {
        function.Cleanups.PopTo(extent.Depth);
        _code.Enclose(extent.Start);
        _statement = extent.Outer;
    }

    /// <summary>Ends the statement, but lets its temporaries live to the end of the enclosing scope.</summary>
    public void LeaveToScope(Extent extent) => _statement = extent.Outer;

    /// <summary>Ends the temporaries of a whole expression, and gives its value, which outlives them.</summary>
    public IrExpression End(Extent extent, IrExpression value)
    {
        if (_code.Current.FindIndex(extent.Start, static added => added is IrDeclare or IrOnError) >= 0)
            value = _code.Save(value);
        End(extent);
        return value;
    }

    public IrLocal Room(IrType type)
    {
        var room = _code.NewLocal(type);
        _statement.Add(new IrDeclare(_code.Site, room));
        return room;
    }

    public IrLocal Materialize(Expr value)
    {
        var room = Room(function.TypeOf(value.Type));
        function.Expressions.Into(value, room);
        if (function.Db.DestructorOf(value.Type) is not null)
            function.Cleanups.Push(
                function.Objects.Destruction(room, value.Type, _code.Current == _statement ? null : Raise()),
                region: _statement);
        return room;
    }

    /// <summary>Has an error run the cleanup until the flag that it gives is lowered, which hands the object on.</summary>
    public IrLocal Guard(Action cleanup)
    {
        var flag = Raise();
        function.Cleanups.Push(_code.Nested(() => _code.If(flag, cleanup)), onlyOnError: true, region: _statement);
        return flag;
    }

    public IrLocal? Guard(IrPlace place, BeastType type) =>
        function.Db.DestructorOf(type) is null ? null : Guard(() => function.Objects.Destroy(place, type));

    public void Release(IEnumerable<IrLocal?>? flags)
    {
        foreach (var flag in flags?.OfType<IrLocal>() ?? [])
            _code.Assign(flag, IrBuilder.Bool(false));
    }

    /// <summary>Whether evaluating it surely throws nothing, judged by its first few levels.</summary>
    public static bool IsQuiet(Expr value, int depth = 4) =>
        value switch
        {
            BoundConstant or BoundLocal or BoundMove or BoundStatic or BoundCtimeVariable => true,
            BoundField
            or BoundBase
            or BoundDereference
            or BoundAddress
            or BoundCopy
            or BoundConvert
            or BoundUnary
            or BoundBinary
            or BoundAggregate => depth > 0 && value.Children().All(child => IsQuiet((Expr)child!, depth - 1)),
            _ => false,
        };

    private IrLocal Raise()
    {
        var flag = _code.NewLocal(IrPrimitiveType.Bool);
        if (_code.Current != _statement)
            _statement.Add(new IrAssign(_code.Site, flag, IrBuilder.Bool(false)));
        _code.Assign(flag, IrBuilder.Bool(true));
        return flag;
    }

    internal readonly record struct Extent(List<IrStatement> Outer, int Start, int Depth);
}
