using Beast.Ir;

namespace Beast.Hatching;

/// <summary>
/// What a machine needs from whoever runs it. Any call may run other machines, and an exception from one passes through whole.
/// </summary>
internal interface IMachineHost
{
    /// <summary>
    /// Asked at most once per machine and function, and only when a call to it really runs: the question is a recorded
    /// dependency, and asking early could close a loop that the program does not have. Null is <see cref="FaultKind.Abandoned"/>.
    /// </summary>
    IrFunction? GetFunction(IrName name);

    /// <summary>
    /// Answers an <see cref="IrHostCall"/>. It may run more code on the same machine, and may give that code's error or fault back.
    /// </summary>
    Outcome Answer(Machine machine, object request, ReadOnlySpan<ulong> arguments);

    /// <summary>Takes what compile-time code writes to standard output or error, with the calls that led there, innermost first.</summary>
    void WriteAtCompileTime(ReadOnlySpan<byte> text, ImmutableArray<CallFrame> stack);
}
