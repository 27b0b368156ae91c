using System.Text;
using Beast.Hatching.Foreign;
using Beast.Hatching.Services;
using Beast.Ir;

namespace Beast.Hatching;

/// <summary>Runs programs in this process, on checked memory, with no C compiler.</summary>
public static class Engine
{
    private const int MaxRecursion = 1_000_000;

    /// <summary>
    /// Runs a program to its end and gives its exit code. A trap prints its place and cause to standard error, and gives 70.
    /// </summary>
    /// <param name="program">The program.</param>
    /// <param name="options">Its streams and arguments.</param>
    /// <param name="cancellationToken">Stops the program. Watching a token that can be cancelled slows tight loops a little.</param>
    /// <exception cref="ArgumentException">The program is a library.</exception>
    public static int Run(IrProgram program, EngineOptions? options = null, CancellationToken cancellationToken = default) =>
        Run(program, options, null, cancellationToken);

    /// <summary>The same, and shows the machine once the program has ended.</summary>
    internal static int Run(IrProgram program, EngineOptions? options, Action<Machine>? inspect, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(program);
        var entryPoint = program.EntryPoint ?? throw new ArgumentException("A library has no entry point to run.", nameof(program));
        options ??= new EngineOptions();
        using var world = new SystemWorld(options);
        using var libraries = CallsC(program) ? new ForeignLibraries(options.NativeLibraries, program) : null;
        var machineOptions = new MachineOptions
        {
            MaxRecursion = MaxRecursion,
            Tier = options.Tier,
            HasWholeProgram = true,
            RecordsThrows = false,
            World = world,
            Permissions = Permissions.All,
            Libraries = libraries,
        };
        using var machine = new Machine(new ProgramHost(program), machineOptions, cancellationToken);
        var (value, fault) = machine.Run(program.GetFunction(entryPoint), []);
        inspect?.Invoke(machine);
        if (fault is null or { Kind: FaultKind.Exited })
            return (int)(fault?.Value ?? value);
        world.Write(2, Encoding.UTF8.GetBytes(Describe(program, fault) + "\n"));
        return IrTrapText.ExitCode;
    }

    private static bool CallsC(IrProgram program)
    {
        var found = false;
        Action<IrStatement> look = statement => found |= statement is IrExternCall;
        foreach (var function in program.Functions)
            IrWalk.Statements(function.Body, look);
        return found;
    }

    private static string Describe(IrProgram program, Fault fault)
    {
        foreach (var frame in fault.Stack)
        {
            if (!frame.Function.IsLibrary && program.Locate(frame.Site) is { } place)
                return $"{place.Path}:{place.Line}: {fault.Message}";
        }
        return fault.Message;
    }
}
