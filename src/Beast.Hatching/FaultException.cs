namespace Beast.Hatching;

/// <summary>Leaves the running code for <see cref="Machine.Run"/>, which adds the stack and gives it as a <see cref="Fault"/>.</summary>
internal sealed class FaultException(FaultKind kind, string message, ulong value = 0) : Exception(message)
{
    public FaultException(Fault fault)
        : this(fault.Kind, fault.Message, fault.Value) => Stack = fault.Stack;

    public FaultKind Kind => kind;

    public ulong Value => value;

    /// <summary>Set if the fault came from a nested run, which saw deeper frames.</summary>
    public ImmutableArray<CallFrame> Stack { get; }
}
