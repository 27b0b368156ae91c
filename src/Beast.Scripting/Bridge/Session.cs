using System.Text;
using Beast.Hatching;
using Beast.Hatching.Foreign;
using Beast.Hatching.Services;
using Beast.Ir;

namespace Beast.Scripting.Bridge;

/// <summary>The machine of one script. It takes one call at a time, and turns faults into exceptions.</summary>
internal sealed class Session : IMachineHost, IDisposable
{
    private const int MaxErrorText = 64 << 10;

    private readonly Turn turn = new();
    private readonly ScriptProgram program;
    private readonly SystemWorld world;
    private readonly ForeignLibraries? libraries;
    private readonly ValueStack values;
    private readonly Machine machine;
    private readonly ulong errorText;
    private int openCalls;
    private bool isDisposed;

    private Session(ScriptProgram program, ScriptOptions options)
    {
        this.program = program;
        world = new SystemWorld(new EngineOptions { Input = options.Input, Output = options.Output, Error = options.Error });
        libraries = options.Permissions.HasFlag(ScriptPermissions.Extern) ? new ForeignLibraries([], program.Ir) : null;
        values = new ValueStack(options.Functions, CallHost);
        var machineOptions = new MachineOptions
        {
            // Only a machine that counts steps watches for cancellation.
            MaxSteps = Math.Min(options.MaxSteps, long.MaxValue - 1),
            MaxMemory = options.MaxMemory,
            MaxRecursion = options.MaxRecursion,
            HasWholeProgram = true,
            World = world,
            Permissions = (Permissions)options.Permissions & Permissions.All,
            Libraries = libraries,
            HostFunctions = values.FindService,
        };
        machine = new Machine(this, machineOptions, CancellationToken.None);
        errorText = machine.AllocateUncounted(MaxErrorText);
    }

    public static Session Start(ScriptProgram program, ScriptOptions options, CancellationToken cancellationToken)
    {
        var session = new Session(program, options);
        try
        {
            if (program.Ir.Initializer is { } initializer)
                session.Run(program.Ir.GetFunction(initializer), [], cancellationToken);
            return session;
        }
        catch
        {
            session.Free();
            throw;
        }
    }

    public object? Call(Callable callable, object?[] arguments, CancellationToken cancellationToken)
    {
        using var hold = turn.Take();
        var height = values.Height;
        try
        {
            values.PushAll(arguments);
            Run(program.Export(callable.Symbol), [], cancellationToken);
            return values.Height > height ? values.Pop() : null;
        }
        finally
        {
            values.Height = height;
        }
    }

    public ulong Run(IrFunction function, ReadOnlySpan<ulong> arguments, CancellationToken cancellationToken)
    {
        using var hold = turn.Take();
        ObjectDisposedException.ThrowIf(isDisposed, typeof(BeastScript));
        cancellationToken.ThrowIfCancellationRequested();
        var outer = machine.CancellationToken;
        if (cancellationToken.CanBeCanceled)
            machine.CancellationToken = cancellationToken;
        openCalls++;
        try
        {
            var (value, fault) = machine.Run(function, arguments);
            return fault is null ? value : throw ExceptionOf(fault);
        }
        finally
        {
            openCalls--;
            if (cancellationToken.CanBeCanceled)
                machine.CancellationToken = outer;
            world.FlushOutput();
        }
    }

    public void Dispose()
    {
        using var hold = turn.Take();
        if (isDisposed)
            return;
        if (openCalls > 0)
            throw new InvalidOperationException("A script cannot be disposed of by a function that it is calling.");
        try
        {
            // As with any Dispose, a failure here must not hide an exception that is on its way.
            if (program.Ir.Finalizer is { } finalizer)
                machine.Run(program.Ir.GetFunction(finalizer), []);
        }
        finally
        {
            Free();
        }
    }

    IrFunction IMachineHost.GetFunction(IrName name) => program.Ir.GetFunction(name);

    Outcome IMachineHost.Answer(Machine asking, object request, ReadOnlySpan<ulong> arguments) =>
        new(0, new Fault(FaultKind.RuntimeFunction, "this code can only run at compile time", []));

    void IMachineHost.WriteAtCompileTime(ReadOnlySpan<byte> text, ImmutableArray<CallFrame> stack) =>
        throw new InvalidOperationException("A script never runs at compile time.");

    private object? CallHost(HostFunction function, object?[] arguments)
    {
        world.FlushOutput();
        using var hold = turn.Borrow();
        return function.Invoke(arguments);
    }

    private void Free()
    {
        isDisposed = true;
        world.Dispose();
        machine.Dispose();
        libraries?.Dispose();
    }

    private ScriptException ExceptionOf(Fault fault) => fault.Kind switch
    {
        FaultKind.Thrown => Describe(fault.Value, program.Frames(fault.Stack)),
        FaultKind.StepLimit or FaultKind.MemoryLimit or FaultKind.RecursionLimit => new ScriptLimitException(fault.Message, program.Frames(fault.Stack)),
        FaultKind.Exited => new ScriptExitException((int)fault.Value, program.Frames(fault.Stack)),
        _ => new ScriptTrapException(fault.Message, program.Frames(fault.Stack)),
    };

    private ScriptException Describe(ulong error, ImmutableArray<ScriptFrame> frames)
    {
        var length = machine.Run(program.Ir.GetFunction(program.Ir.DescribeError!), [error, errorText, MaxErrorText]);
        var text = new byte[Math.Min(length.Value, MaxErrorText)];
        machine.TryRead(errorText, text);
        var code = length.Fault is null ? machine.Run(program.Ir.GetFunction(program.Ir.ReleaseError!), [error]) : length;
        return code.Fault is null or { Kind: FaultKind.Thrown } ? new ScriptErrorException(Encoding.UTF8.GetString(text), (int)code.Value, frames) : ExceptionOf(code.Fault);
    }
}
