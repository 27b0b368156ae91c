using System.Text;
using Beast.Hatching;
using Beast.Hatching.Foreign;
using Beast.Hatching.Services;
using Beast.Ir;

namespace Beast.Scripting.Bridge;

/// <summary>The machine of one script. It takes one call at a time, and turns faults into exceptions.</summary>
internal sealed class Session : IDisposable
{
    private const int MaxErrorText = 64 << 10;

    private readonly Turn _turn = new();
    private readonly ScriptProgram _program;
    private readonly SystemWorld _world;
    private readonly ForeignLibraries? _libraries;
    private readonly ValueStack _values;
    private readonly Machine _machine;
    private readonly ulong _errorText;
    private int _openCalls;
    private bool _isDisposed;

    private Session(ScriptProgram program, ScriptOptions options)
    {
        _program = program;
        _world = new SystemWorld(new EngineOptions { Input = options.Input, Output = options.Output, Error = options.Error });
        _libraries = options.Permissions.HasFlag(ScriptPermissions.Extern) ? new ForeignLibraries([], program.Ir) : null;
        _values = new ValueStack(options.Functions, CallHost);
        var machineOptions = new MachineOptions
        {
            // Only a machine that counts steps watches for cancellation.
            MaxSteps = Math.Min(options.MaxSteps, long.MaxValue - 1),
            MaxMemory = options.MaxMemory,
            MaxRecursion = options.MaxRecursion,
            HasWholeProgram = true,
            World = _world,
            Permissions = (Permissions)options.Permissions & Permissions.All,
            Libraries = _libraries,
            HostFunctions = _values.FindService,
        };
        _machine = new Machine(new ProgramHost(program.Ir), machineOptions, CancellationToken.None);
        _errorText = _machine.AllocateUncounted(MaxErrorText);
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
        using var hold = _turn.Take(cancellationToken);
        var height = _values.Height;
        try
        {
            _values.PushAll(arguments);
            Run(_program.Export(callable.Symbol), [], cancellationToken);
            return _values.Height > height ? _values.Pop() : null;
        }
        finally
        {
            _values.Height = height;
        }
    }

    public ulong Run(IrFunction function, ReadOnlySpan<ulong> arguments, CancellationToken cancellationToken)
    {
        using var hold = _turn.Take(cancellationToken);
        ThrowIfDisposed();
        cancellationToken.ThrowIfCancellationRequested();
        var outer = _machine.CancellationToken;
        if (cancellationToken.CanBeCanceled)
            _machine.CancellationToken = cancellationToken;
        _openCalls++;
        try
        {
            var (value, fault) = _machine.Run(function, arguments);
            return fault is null ? value : throw ExceptionOf(fault);
        }
        finally
        {
            _openCalls--;
            if (cancellationToken.CanBeCanceled)
                _machine.CancellationToken = outer;
            _world.FlushOutput();
        }
    }

    public void ThrowIfDisposed() => ObjectDisposedException.ThrowIf(_isDisposed, typeof(BeastScript));

    public void Dispose()
    {
        using var hold = _turn.Take(CancellationToken.None);
        if (_isDisposed)
            return;
        if (_openCalls > 0)
            throw new InvalidOperationException("A script cannot be disposed of by a function that it is calling.");
        try
        {
            // As with any Dispose, a failure here must not hide an exception that is on its way.
            if (_program.Ir.Finalizer is { } finalizer)
                _machine.Run(_program.Ir.GetFunction(finalizer), []);
        }
        finally
        {
            Free();
        }
    }

    private object? CallHost(HostFunction function, object?[] arguments)
    {
        _world.FlushOutput();
        using var hold = _turn.Borrow();
        return function.Invoke(arguments);
    }

    private void Free()
    {
        _isDisposed = true;
        _world.Dispose();
        _machine.Dispose();
        _libraries?.Dispose();
    }

    private ScriptException ExceptionOf(Fault fault) =>
        fault.Kind switch
        {
            FaultKind.Thrown => Describe(fault.Value, _program.Frames(fault.Stack)),
            FaultKind.StepLimit or FaultKind.MemoryLimit or FaultKind.RecursionLimit => new ScriptLimitException(
                fault.Message,
                _program.Frames(fault.Stack)),
            FaultKind.Exited => new ScriptExitException((int)fault.Value, _program.Frames(fault.Stack)),
            _ => new ScriptTrapException(fault.Message, _program.Frames(fault.Stack)),
        };

    private ScriptException Describe(ulong error, ImmutableArray<ScriptFrame> frames)
    {
        var length = _machine.Run(_program.Ir.GetFunction(_program.Ir.DescribeError!), [error, _errorText, MaxErrorText]);
        var text = new byte[Math.Min(length.Value, MaxErrorText)];
        _machine.TryRead(_errorText, text);
        var code = length.Fault is null ? _machine.Run(_program.Ir.GetFunction(_program.Ir.ReleaseError!), [error]) : length;
        return code.Fault is null or { Kind: FaultKind.Thrown }
            ? new ScriptErrorException(Encoding.UTF8.GetString(text), (int)code.Value, frames)
            : ExceptionOf(code.Fault);
    }
}
