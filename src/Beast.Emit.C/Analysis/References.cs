using Beast.Ir;

namespace Beast.Emit.C.Analysis;

/// <summary>What one function or one piece of data names, in order and without repeats.</summary>
internal sealed class References
{
    private readonly HashSet<object> _seen = [];

    public References(ImmutableArray<IrStatement> body)
    {
        Action<IrExpression> noteExpression = Note;
        IrWalk.Statements(body, statement =>
        {
            Note(statement);
            IrWalk.Expressions(statement, noteExpression);
        });
    }

    public References(IrData data)
    {
        foreach (var relocation in data.Blocks.SelectMany(block => block.Relocations))
            Note(relocation.Target);
    }

    public List<IrName> Called { get; } = [];

    public List<IrName> Addressed { get; } = [];

    public List<IrData> Data { get; } = [];

    public List<IrGlobal> Globals { get; } = [];

    public List<IrForeignSignature> Externs { get; } = [];

    /// <summary>The shapes of the functions that it calls through pointers.</summary>
    public HashSet<string> IndirectShapes { get; } = [];

    public bool HasThrow { get; private set; }

    public bool HasTrap { get; private set; }

    /// <summary>Text that a call through a pointer shares with every function that it could reach.</summary>
    public static string ShapeOf(IrIndirectCall call) => Shape(call.ReturnType, call.Arguments);

    public static string ShapeOf(IrFunction function) => Shape(function.ReturnType, function.Locals.Take(function.ParameterCount));

    public static bool CanTrap(IrBinary binary) =>
        binary.Operator is IrBinaryOperator.Divide or IrBinaryOperator.Remainder && binary.Type.Scalar.IsInteger()
        && (binary.Right is not IrConstant divisor || divisor.Bits == 0 || divisor.Bits == UInt128.MaxValue);

    public static bool CanTrap(IrDereference dereference) =>
        dereference is { ChecksNull: true, Address: not IrAddressOf { Place: IrLocal or IrGlobal } };

    private static string Shape(IrType result, IEnumerable<IrExpression> arguments) =>
        $"{result.Scalar}({string.Join(',', arguments.Select(argument => argument.Type.Scalar))})";

    private void Note(IrStatement statement)
    {
        switch (statement)
        {
            case IrCall call when _seen.Add(call.Function): Called.Add(call.Function); break;
            case IrIndirectCall call: IndirectShapes.Add(ShapeOf(call)); break;
            case IrExternCall call when _seen.Add(call.Function): Externs.Add(call.Function); break;
            case IrThrow: HasThrow = true; break;
            case IrTrap or IrHostCall: HasTrap = true; break;
        }
    }

    private void Note(IrExpression expression)
    {
        switch (expression)
        {
            case IrStaticAddress address: Note(address.Address); break;
            case IrGlobal global when _seen.Add(ProgramPlan.KeyOf(global)): Globals.Add(global); break;
            case IrBinary binary: HasTrap |= CanTrap(binary); break;
            case IrDereference dereference: HasTrap |= CanTrap(dereference); break;
        }
    }

    private void Note(IrAddress address)
    {
        if (address is IrFunctionAddress function && _seen.Add(address))
            Addressed.Add(function.Function);
        else if (address is IrDataAddress { Data: { } data } && _seen.Add(data))
            Data.Add(data);
    }
}
