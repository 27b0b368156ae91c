using System.Text;
using Beast.Hatching;

namespace Beast.Semantics.CompileTime;

/// <summary>Serves a machine from the queries, so that every function that runs is something the running query has read.</summary>
internal sealed class MachineHost(Evaluator root) : IMachineHost
{
    private const int MaxOutputs = 1000;

    private (Evaluator Evaluator, IrSite Site) _running = (root, default);
    private int _outputs;

    private QueryContext Db => root.Binder.Db;

    public static MachineOptions OptionsFor(CompilationOptions options) => new()
    {
        IsCompileTime = true,
        MaxRecursion = options.MaxRecursion,
        MaxSteps = options.MaxCtimeSteps,
        MaxMemory = options.MaxCtimeMemory,
        Tier = options.CompileTimeTier,
    };

    public (Evaluator, IrSite) Enter(Evaluator evaluator, IrSite site)
    {
        (var outer, _running) = (_running, (evaluator, site));
        return outer;
    }

    public void Leave((Evaluator, IrSite) outer) => _running = outer;

    public IrFunction? GetFunction(IrName name)
    {
        var function = (Entity)name;
        var code = Db.CodeOf(function);
        // A function that only a virtual call or a cleanup leads to has no use that would get its errors reported.
        if (code is null)
            Db.Findings.Add(new Use(function, _running.Site));
        return code?.Ir;
    }

    public Outcome Answer(Machine machine, object request, ReadOnlySpan<ulong> arguments)
    {
        var call = (Request: (HostRequest)request, _running.Evaluator, Addresses: arguments.ToArray());
        return new(
            0,
            StackGuard.IsLow
                ? StackGuard.Continue(call, static c => c.Request.Answer(c.Evaluator, c.Addresses))
                : call.Request.Answer(call.Evaluator, call.Addresses));
    }

    public void WriteAtCompileTime(ReadOnlySpan<byte> text, ImmutableArray<CallFrame> stack)
    {
        if (++_outputs > MaxOutputs + 1)
            return;
        var message =
            _outputs > MaxOutputs
                ? $"… further output after these {MaxOutputs} lines is not shown"
                : Encoding.UTF8.GetString(text.EndsWith("\n"u8) ? text[..^1] : text);
        Db.Report(
            Descriptors.CtimeOutput,
            FaultReporter.UserFrames(stack).Select(frame => frame.Site).DefaultIfEmpty(_running.Site).First(),
            message);
    }
}
