using Beast.Ir;

namespace Beast.Hatching;

/// <summary>The host of a whole program, which has every function at hand and no compiler to ask.</summary>
internal sealed class ProgramHost(IrProgram program) : IMachineHost
{
    public IrFunction GetFunction(IrName name) => program.GetFunction(name);

    public Outcome Answer(Machine machine, object request, ReadOnlySpan<ulong> arguments) =>
        new(0, new Fault(FaultKind.RuntimeFunction, IrTrapText.NeedsHost, []));

    public void WriteAtCompileTime(ReadOnlySpan<byte> text, ImmutableArray<CallFrame> stack) =>
        throw new InvalidOperationException("A whole program never runs at compile time.");
}
