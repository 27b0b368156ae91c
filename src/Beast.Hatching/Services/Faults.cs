using Beast.Hatching.Code;
using Beast.Hatching.Memory;
using Beast.Ir;

namespace Beast.Hatching.Services;

/// <summary>The faults that code raises itself, and the services that raise them.</summary>
internal static class Faults
{
    public static readonly Service RequireOneAllocation = static (_, x) =>
        Pointers.IdOf((ulong)x[0]) == Pointers.IdOf((ulong)x[1])
            ? 0
            : throw new FaultException(
                FaultKind.InvalidPointer,
                "invalid pointer: pointers into different allocations have no order and no distance");

    public static FaultException NullReference() => new(FaultKind.NullPointer, IrTrapText.NullReference);

    public static FaultException ZeroDivisor() => new(FaultKind.Trap, IrTrapText.ZeroDivisor);

    public static FaultException Refused(MachineOptions options, string what) =>
        new(
            FaultKind.RuntimeFunction,
            options.IsCompileTime ? $"compile-time code cannot {what}" : $"the host does not allow the code to {what}");

    public static Service RuntimeValue(IrName variable) =>
        (_, _) => throw new FaultException(FaultKind.RuntimeValue, $"'{variable.DisplayName}' exists only at run time");

    public static Service Trap(IrTrapKind kind) => (runtime, x) =>
    {
        var (heading, message) = (IrTrapText.Heading(kind), runtime.Memory.ReadText((ulong)x[0], x[1]));
        var fault = kind switch
        {
            IrTrapKind.Assertion => FaultKind.AssertionFailed,
            IrTrapKind.NullReference => FaultKind.NullPointer,
            IrTrapKind.NoReturn => FaultKind.NoReturn,
            _ => FaultKind.Trap,
        };
        throw new FaultException(fault, heading.Length > 0 && message.Length > 0 ? $"{heading}: {message}" : heading + message);
    };

    public static Service Throw(bool isRethrow) => (runtime, x) =>
    {
        var error = (ulong)x[0];
        if (error == 0)
            throw NullReference();
        if (runtime.Options.RecordsThrows && (!isRethrow || runtime.Throws.StackOf(error).IsEmpty))
            runtime.Throws.Add(error, runtime.Calls.Capture());
        runtime.Error = x[0];
        return 0;
    };
}
