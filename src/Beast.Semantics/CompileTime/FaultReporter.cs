using Beast.Hatching;

namespace Beast.Semantics.CompileTime;

/// <summary>Turns a fault into a diagnostic at the innermost line of the user's own code, with the calls that led there.</summary>
internal readonly struct FaultReporter(Evaluator evaluator)
{
    public static IEnumerable<CallFrame> UserFrames(ImmutableArray<CallFrame> stack) =>
        stack.Where(frame =>
            frame.Site.Declaration is { IsLibrary: false }
            && frame.Function
                is not Entity { Role: not (Role.Declared or Role.Lambda or Role.Initializer or Role.Defaults or Role.Generated) });

    public void Report(Fault fault, int at)
    {
        var options = evaluator.Binder.Db.Options;
        var cause = fault.Message.Length == 0 ? "" : char.ToUpperInvariant(fault.Message[0]) + fault.Message[1..];
        var (descriptor, message) = fault.Kind switch
        {
            FaultKind.Abandoned => (null, ""),
            FaultKind.Thrown => (Descriptors.CtimeException, $"Uncaught at compile time: {Describe(fault.Value, at)}"),
            FaultKind.NullPointer => (Descriptors.NullPointer, cause),
            FaultKind.InvalidPointer => (Descriptors.InvalidPointer, cause),
            FaultKind.ProtectedMemory => (Descriptors.ProtectedMemory, cause),
            FaultKind.AssertionFailed => (Descriptors.CtAssertFail, cause),
            FaultKind.NoReturn when evaluator.Binder.Is2017 => (Descriptors.NoReturnExit, cause),
            FaultKind.RuntimeValue when fault.Stack is [{ Function.IsLibrary: true }, ..] => (Descriptors.FunctionNotCtime,
                "This uses input or output, which exist only at run time"),
            FaultKind.RuntimeValue => (Descriptors.ValueNotCtime, cause),
            FaultKind.RuntimeFunction => (Descriptors.FunctionNotCtime, cause),
            FaultKind.RecursionLimit => (Descriptors.CtStackOverflow,
                $"Compile-time calls nest more than {options.MaxRecursion} deep; the limit is maxRecursion"),
            FaultKind.StepLimit => (Descriptors.CtimeLimit,
                $"One evaluation takes more than {options.MaxCtimeSteps} loop rounds and calls; the limit is maxCtimeSteps"),
            FaultKind.MemoryLimit => (Descriptors.CtimeLimit,
                $"Compile-time code holds more than {options.MaxCtimeMemory} bytes; the limit is maxCtimeMemory"),
            _ => ((DiagnosticDescriptor?)Descriptors.CtimeTrap, cause),
        };
        if (descriptor is not null)
            Add(descriptor, message, fault.Stack, at);
    }

    public void WarnOfBranch(int at) =>
        evaluator.Binder.Report(
            Descriptors.CtimeInRuntimeBranch,
            at,
            "This changes a @ctime variable within a run-time branch or loop; "
            + "the change holds for all later lines, whichever way the program goes");

    private void Add(DiagnosticDescriptor descriptor, string message, ImmutableArray<CallFrame> stack, int at)
    {
        var frames = UserFrames(stack).ToList();
        List<Note> calls = [];
        for (var i = 1; i < frames.Count; i++)
            calls.Add(new Note($"in '{frames[i - 1].Function.DisplayName}', called here at compile time", frames[i].Site));
        evaluator.Binder.Findings.Add(
            new Problem(descriptor, frames.Count > 0 ? frames[0].Site : evaluator.Binder.Site(at), message) { Notes = Notes.Shorten(calls) });
    }

    private string Describe(ulong error, int at)
    {
        var binder = evaluator.Binder;
        var mark = binder.Findings.Mark;
        using var stage = binder.In(Stage.Immediate);
        var text = evaluator.Evaluate(
            binder.Calls.CallRuntime(at, "describeError", [evaluator.Pointer(error, Library.Type(LibraryClass.Error).Reference(), at)]));
        binder.Findings.DropSince(mark);
        return ((text as BoundConstant)?.Value as Text)?.Characters ?? "an error";
    }
}
