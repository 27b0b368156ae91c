using Beast.Ir;

namespace Beast.Hatching;

/// <summary>How a run ended. A value holds an integer extended as its sign demands, a float's own bits, or a pointer.</summary>
internal readonly record struct Outcome(ulong Value, Fault? Fault = null);

/// <summary>Why a run stopped, with the calls that were open, innermost first.</summary>
/// <param name="Kind">The kind of cause.</param>
/// <param name="Message">The cause in the user's terms, without a place.</param>
/// <param name="Stack">The first frame's site is the failing operation; each later one's is a call.</param>
/// <param name="Value">The error object of <see cref="FaultKind.Thrown"/>, or the code of <see cref="FaultKind.Exited"/>.</param>
internal sealed record Fault(FaultKind Kind, string Message, ImmutableArray<CallFrame> Stack, ulong Value = 0);

internal readonly record struct CallFrame(IrName Function, IrSite Site);

internal enum FaultKind
{
    /// <summary>A Beast error left the function; the stack is that of its first throw.</summary>
    Thrown,
    NullPointer,
    InvalidPointer,
    ProtectedMemory,
    AssertionFailed,
    Trap,
    NoReturn,
    /// <summary>Compile-time code touched an <see cref="IrGlobal"/>.</summary>
    RuntimeValue,
    /// <summary>The code used input, output, files, the clock, exit or C, which this machine does not allow.</summary>
    RuntimeFunction,
    RecursionLimit,
    StepLimit,
    MemoryLimit,
    Exited,
    /// <summary>The host could not go on, and has reported why.</summary>
    Abandoned,
}
