using Beast.Hatching.Foreign;
using Beast.Hatching.Services;

namespace Beast.Hatching;

internal sealed record MachineOptions
{
    /// <summary>Whether static variables are out of reach, output goes to the host, and forged pointers are noticed.</summary>
    public bool IsCompileTime { get; init; }

    public int MaxRecursion { get; init; } = 10_000;

    /// <summary>The loop rounds and calls that one evaluation may take.</summary>
    public long MaxSteps { get; init; } = long.MaxValue;

    public long MaxMemory { get; init; } = long.MaxValue;

    public ExecutionTier Tier { get; init; }

    /// <summary>Whether the host has every function at hand, so that the JIT may ask for one before it is called.</summary>
    public bool HasWholeProgram { get; init; }

    /// <summary>Whether an error that leaves a run needs the stack of its throw.</summary>
    public bool RecordsThrows { get; init; } = true;

    /// <summary>The streams, files and clock. Without it, using them is <see cref="FaultKind.RuntimeFunction"/>.</summary>
    public IWorld? World { get; init; }

    /// <summary>What of <see cref="World"/> the code may use beside the standard streams and the clock.</summary>
    public Permissions Permissions { get; init; }

    /// <summary>Finds C functions. Without it, calling one is <see cref="FaultKind.RuntimeFunction"/>.</summary>
    public ForeignLibraries? Libraries { get; init; }

    /// <summary>The C functions that the host answers itself, by symbol. They need no <see cref="Libraries"/>.</summary>
    public Func<string, Code.Service?>? HostFunctions { get; init; }
}

[Flags]
internal enum Permissions
{
    None = 0,
    Files = 1,
    Environment = 2,
    Exit = 4,
    All = Files | Environment | Exit,
}

/// <summary>Guards the allocations that were made before <see cref="Machine.Age"/> had a value. The default guards none.</summary>
/// <param name="Age">That value.</param>
/// <param name="IsFatal">Whether changing one is a fault, or only noted in <see cref="Machine.FenceBreach"/>.</param>
internal readonly record struct WriteFence(long Age, bool IsFatal);
