using Beast.Scripting.Bridge;

namespace Beast.Scripting;

/// <summary>What a script may do, and what its host offers it. Each <c>With</c> method gives a changed copy.</summary>
public sealed class ScriptOptions
{
    private ScriptOptions()
    {
    }

    /// <summary>No permissions, no input, the process's output, and limits of 200,000,000 steps, 256 MiB and 10,000 calls.</summary>
    public static ScriptOptions Default { get; } = new();

    /// <summary>The loop rounds and calls that one call into the script, or one piece of its compile-time code, may take.</summary>
    public long MaxSteps { get; private set; } = 200_000_000;

    /// <summary>The bytes that its variables and heap may hold at once.</summary>
    public long MaxMemory { get; private set; } = 256 << 20;

    /// <summary>How deep its calls may nest.</summary>
    public int MaxRecursion { get; private set; } = 10_000;

    /// <summary>What it may reach outside its own memory and streams.</summary>
    public ScriptPermissions Permissions { get; private set; }

    /// <summary>The name of its source in diagnostics and stacks.</summary>
    public string Path { get; private set; } = "script.be";

    internal Stream Input { get; private set; } = Stream.Null;

    internal Stream? Output { get; private set; }

    internal Stream? Error { get; private set; }

    internal ImmutableArray<HostFunction> Functions { get; private set; } = [];

    /// <summary>Sets <see cref="MaxSteps"/>.</summary>
    public ScriptOptions WithMaxSteps(long steps) => With(copy => copy.MaxSteps = Positive(steps, nameof(steps)));

    /// <summary>Sets <see cref="MaxMemory"/>.</summary>
    public ScriptOptions WithMaxMemory(long bytes) => With(copy => copy.MaxMemory = Positive(bytes, nameof(bytes)));

    /// <summary>Sets <see cref="MaxRecursion"/>.</summary>
    public ScriptOptions WithMaxRecursion(int depth) => With(copy => copy.MaxRecursion = (int)Positive(depth, nameof(depth)));

    /// <summary>Sets <see cref="Permissions"/>.</summary>
    public ScriptOptions WithPermissions(ScriptPermissions permissions) => With(copy => copy.Permissions = permissions);

    /// <summary>Sets <see cref="Path"/>.</summary>
    public ScriptOptions WithPath(string path) => With(copy => copy.Path = path ?? throw new ArgumentNullException(nameof(path)));

    /// <summary>Gives the script a standard input.</summary>
    public ScriptOptions WithInput(Stream input) => With(copy => copy.Input = Usable(input, isInput: true, nameof(input)));

    /// <summary>Redirects its standard output, which is flushed whenever control returns to the host.</summary>
    public ScriptOptions WithOutput(Stream output) => With(copy => copy.Output = Usable(output, isInput: false, nameof(output)));

    /// <summary>Redirects its standard error.</summary>
    public ScriptOptions WithError(Stream error) => With(copy => copy.Error = Usable(error, isInput: false, nameof(error)));

    /// <summary>
    /// Lets the script call a .NET function. An enum or class in its signature must be declared by the script under the same name.
    /// It replaces an earlier function with that name and those parameter types.
    /// </summary>
    /// <exception cref="ArgumentException">The name is no identifier, or a type in the signature cannot cross.</exception>
    public ScriptOptions WithFunction(string name, Delegate function)
    {
        var added = new HostFunction(name, function);
        return With(copy => copy.Functions = Functions.RemoveAll(added.HasSignatureOf).Add(added));
    }

    private static Stream Usable(Stream stream, bool isInput, string name)
    {
        ArgumentNullException.ThrowIfNull(stream, name);
        return (isInput ? stream.CanRead : stream.CanWrite)
            ? stream
            : throw new ArgumentException($"The stream cannot be {(isInput ? "read" : "written")}.", name);
    }

    private static long Positive(long value, string name)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(value, name);
        return value;
    }

    private ScriptOptions With(Action<ScriptOptions> change)
    {
        var copy = (ScriptOptions)MemberwiseClone();
        change(copy);
        return copy;
    }
}

/// <summary>What a host can allow a script. Using anything else is a <see cref="ScriptTrapException"/>.</summary>
[Flags]
public enum ScriptPermissions
{
    /// <summary>Nothing but its streams, the clock and the host's functions.</summary>
    None = 0,
    /// <summary>Reading, writing and removing files.</summary>
    Files = 1,
    /// <summary>Reading environment variables.</summary>
    Environment = 2,
    /// <summary>Calling <c>exit</c>, which ends the call with a <see cref="ScriptExitException"/> and never the process.</summary>
    Exit = 4,
    /// <summary>Calling C through <c>@extern</c>. C is not checked, so such a script can do whatever the process can.</summary>
    Extern = 8,
}
