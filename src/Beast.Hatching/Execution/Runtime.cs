using Beast.Hatching.Code;
using Beast.Hatching.Foreign;
using Beast.Hatching.Jit;
using Beast.Hatching.Memory;
using Beast.Hatching.Services;
using Beast.Ir;

namespace Beast.Hatching.Execution;

/// <summary>The state that the interpreter, compiled code and services share. Compiled code reads the fields directly.</summary>
internal sealed class Runtime : IDisposable
{
    public readonly Heap Heap;
    public readonly CheckedMemory Memory;
    public readonly CallStack Calls;

    /// <summary>The arguments of the call or service that is starting.</summary>
    public long[] Arguments = new long[8];

    /// <summary>The upper half of the latest 128-bit result.</summary>
    public long High;

    /// <summary>The pointer to the error that is unwinding, or 0.</summary>
    public long Error;

    /// <summary>The steps left until <see cref="Refuel"/> must look at the limit and at cancellation.</summary>
    public long Fuel;

    /// <summary>The routines and services that compiled code uses.</summary>
    public object[] Constants = [];

    private const long FuelSlice = 1 << 16;

    private readonly Dictionary<IrName, Routine> _routines = [];
    private readonly Dictionary<IrFunction, Routine> _entryRoutines = [];
    private IrFunction? _latestEntry;
    private Routine? _latestRoutine;
    private long _fuelGranted;
    private bool _isRunning;

    public Runtime(Machine machine, IMachineHost host, MachineOptions options, CancellationToken cancellationToken)
    {
        (Machine, Host, Options, CancellationToken) = (machine, host, options, cancellationToken);
        Heap = new Heap(options.MaxMemory, hasMarks: options.IsCompileTime || options.Libraries is not null);
        Memory = new CheckedMemory(Heap, NoteFenceBreach) { Foreign = options.Libraries is null ? null : new ForeignPointers(Heap) };
        Statics = new StaticMemory(Heap);
        Calls = new CallStack(options.MaxRecursion);
        Interpreter = new Interpreter(this);
        Tiering = new Tiering(this);
    }

    public Machine Machine { get; }

    public IMachineHost Host { get; }

    public MachineOptions Options { get; }

    public CancellationToken CancellationToken { get; set; }

    public StaticMemory Statics { get; }

    public Interpreter Interpreter { get; }

    public Tiering Tiering { get; }

    public ThrowLog Throws => field ??= new ThrowLog(Heap);

    public ImmutableArray<CallFrame> FenceBreach { get; private set; }

    public long Steps => _fuelGranted - Fuel;

    /// <summary>Whether anything depends on steps being counted.</summary>
    public bool CountsSteps => Options.MaxSteps != long.MaxValue || CancellationToken.CanBeCanceled;

    /// <summary>The native stack must not be low.</summary>
    public Outcome Evaluate(IrFunction function, ReadOnlySpan<ulong> arguments)
    {
        var (wasRunning, position, stackLimit, topLocal, topRegister) = (
            _isRunning,
            Calls.Position,
            Calls.StackLimit,
            Heap.TopLocal,
            Interpreter.TopRegister);
        var depth = wasRunning ? Calls.CallFromPosition() : 0;
        if (!wasRunning)
            (_fuelGranted, FenceBreach) = (Fuel = Math.Min(FuelSlice, Options.MaxSteps), default);
        _isRunning = true;
        Calls.Discount(wasRunning ? 1 : 0);
        Calls.ReserveNativeStack();
        Routine? routine = null;
        try
        {
            routine = function == _latestEntry ? _latestRoutine! : EntryRoutineOf(function);
            for (var i = 0; i < arguments.Length; i++)
                Arguments[i] = Words.FromHost(function.Locals[i].Type.Scalar, arguments[i]);
            var result = Interpreter.Call(routine, depth);
            return Error == 0
                ? new Outcome(Words.ToHost(function.ReturnType.Scalar, result))
                : new Outcome(
                    0,
                    new Fault(FaultKind.Thrown, "an error was thrown and not caught", Throws.StackOf((ulong)Error), (ulong)Error));
        }
        catch (FaultException fault)
        {
            var stack =
                !fault.Stack.IsDefault ? fault.Stack
                : routine is null ? [new CallFrame(function.Name, function.Site)]
                : Calls.Capture();
            return new Outcome(0, new Fault(fault.Kind, fault.Message, stack, fault.Value));
        }
        finally
        {
            Heap.PopLocals(topLocal);
            Calls.Discount(wasRunning ? -1 : 0);
            (_isRunning, Error, Calls.Position, Calls.StackLimit, Interpreter.TopRegister) = (
                wasRunning,
                0,
                position,
                stackLimit,
                topRegister);
        }
    }

    public Routine RoutineOf(IrName name)
    {
        if (!_routines.TryGetValue(name, out var routine))
            _routines[name] = routine = new Routine(this, name);
        return routine;
    }

    /// <summary>The target of an indirect call.</summary>
    public Routine RoutineAt(ulong pointer)
    {
        if (Statics.FindSymbol(pointer) is not { Address: IrFunctionAddress address } symbol)
            throw pointer == 0
                ? Faults.NullReference()
                : new FaultException(FaultKind.InvalidPointer, "invalid pointer: it does not point to a function");
        if (symbol.Routine is null)
        {
            symbol.Routine = RoutineOf(address.Function);
            symbol.Routine.Entry ??= symbol.Routine.Interpret;
        }
        return symbol.Routine;
    }

    /// <summary>Asks the host for a function, once.</summary>
    public RegisterCode? Fetch(Routine routine)
    {
        if (routine.Code is null && !routine.IsMissing)
        {
            var function = Host.GetFunction(routine.Name);
            routine.IsMissing = function is null;
            routine.Code = function is null ? null : FunctionTranslator.Translate(this, function);
        }
        return routine.Code;
    }

    public void ReserveArguments(int count)
    {
        if (count > Arguments.Length)
            Array.Resize(ref Arguments, count);
    }

    /// <summary>Called, with the position set, by the step that took the fuel below zero.</summary>
    public void Refuel()
    {
        CancellationToken.ThrowIfCancellationRequested();
        var slice = Math.Min(FuelSlice, Options.MaxSteps - _fuelGranted);
        if (slice <= 0)
        {
            Fuel = 0;
            throw new FaultException(FaultKind.StepLimit, $"the code takes more than {Options.MaxSteps} loop rounds and calls");
        }
        _fuelGranted += slice;
        Fuel += slice;
    }

    public void Dispose() => Heap.Dispose();

    // An entry is often a thunk that shares its name with others, so it is known by reference.
    private Routine EntryRoutineOf(IrFunction function)
    {
        if (!_entryRoutines.TryGetValue(function, out var routine))
            _entryRoutines[function] = routine = new Routine(this, function.Name) { Code = FunctionTranslator.Translate(this, function) };
        (_latestEntry, _latestRoutine) = (function, routine);
        return routine;
    }

    private void NoteFenceBreach()
    {
        if (FenceBreach.IsDefault)
            FenceBreach = Calls.Capture();
    }
}
