using Beast.Hatching.Code;
using Beast.Ir;

namespace Beast.Hatching.Services;

internal static class HostCalls
{
    public static Service Of(IrHostCall call) => (runtime, words) =>
    {
        var arguments = new ulong[call.Arguments.Length];
        for (var i = 0; i < arguments.Length; i++)
            arguments[i] = Words.ToHost(call.Arguments[i].Type.Scalar, words[i]);
        var (value, fault) = runtime.Host.Answer(runtime.Machine, call.Request, arguments);
        if (fault is null)
            return Words.FromHost(call.Result?.Type.Scalar ?? IrScalarKind.None, value);
        if (fault.Stack.IsDefaultOrEmpty)
            fault = fault with { Stack = runtime.Calls.Capture() };
        if (fault.Kind != FaultKind.Thrown)
            throw new FaultException(fault);
        runtime.Throws.Add(fault.Value, fault.Stack);
        runtime.Error = (long)fault.Value;
        return 0;
    };
}
