using Beast.Hatching.Execution;
using Beast.Ir;

namespace Beast.Hatching.Code;

/// <summary>Appends the instructions of one function, each with the site that is current.</summary>
internal sealed class CodeWriter(Runtime runtime, IrName function)
{
    private Site? _latest;

    public RegisterCode Code { get; } = new();

    public IrSite Source { get; set; }

    public static Instruction NewLabel() => new(Op.Label);

    /// <summary>One register, or the first of two for a 128-bit integer.</summary>
    public int NewValue(IrScalarKind kind)
    {
        var register = Code.NewRegister(kind.IsFloat());
        if (kind.IsWide())
            Code.NewRegister();
        return register;
    }

    public void Place(Instruction label) => Code.Add(label);

    public Instruction Emit(Op op, int a = Instruction.None, int b = Instruction.None, int c = Instruction.None, long value = 0) =>
        Code.Add(new Instruction(op) { A = a, B = b, C = c, Value = value });

    /// <summary>Emits an instruction that may fault, at a site of its own or else the statement's.</summary>
    public Instruction EmitAt(
        IrSite source,
        Op op,
        int a = Instruction.None,
        int b = Instruction.None,
        int c = Instruction.None,
        long value = 0)
    {
        var instruction = Emit(op, a, b, c, value);
        instruction.Site = SiteOf(source);
        return instruction;
    }

    public Site SiteOf(IrSite source)
    {
        source = source.IsNone ? Source : source;
        if (_latest is null || _latest.Source.Ordinal != source.Ordinal || !ReferenceEquals(_latest.Source.Declaration, source.Declaration))
            _latest = runtime.Calls.NewSite(function, source, null);
        return _latest;
    }

    public int Compute(Op op, int b, int c = Instruction.None, long value = 0) => Emit(op, Code.NewRegister(), b, c, value).A;

    public int ComputeWrapping(Op op, IrScalarKind kind, int b, int c = Instruction.None) =>
        Emit(op, Code.NewRegister(), b, c).Wrapping(kind).A;

    public int ComputeFloat(Op op, int b, int c = Instruction.None) => Emit(op, Code.NewRegister(isFloat: true), b, c).A;

    public int Constant(long value, bool isFloat = false) => Emit(Op.Constant, Code.NewRegister(isFloat), value: value).A;

    public void Jump(Instruction target, Op op = Op.Jump, int b = Instruction.None, int c = Instruction.None) =>
        Emit(op, b: b, c: c).Target = target;

    /// <summary>Emits a call or a service, and gives the register of its result.</summary>
    public int Invoke(
        Op op,
        object? operand,
        IrScalarKind result,
        int[] arguments,
        IrSite source = default,
        Instruction? onError = null,
        int target = Instruction.None)
    {
        runtime.ReserveArguments(arguments.Length);
        var register = result == IrScalarKind.None ? Instruction.None : NewValue(result);
        var instruction = EmitAt(source, op, register, target);
        (instruction.Operand, instruction.Arguments, instruction.Target) = (operand, arguments, onError);
        if (result.IsWide())
            Emit(Op.GetHigh, register + 1);
        return register;
    }

    public int Serve(Service service, IrScalarKind result, int[] arguments, IrSite source = default) =>
        Invoke(Op.Serve, service, result, arguments, source);

    public void Fail(Service service, int[] arguments, IrSite source = default) =>
        Invoke(Op.Fail, service, IrScalarKind.None, arguments, source);
}
