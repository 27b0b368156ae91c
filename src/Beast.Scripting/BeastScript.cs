using Beast.Scripting.Bridge;
using Beast.Syntax;

namespace Beast.Scripting;

/// <summary>
/// Beast code that runs in this process and cannot harm it. A script keeps its static variables between calls. Calls to
/// one script take turns; separate scripts run in parallel.
/// </summary>
public sealed class BeastScript : IDisposable
{
    private readonly ScriptProgram _program;
    private readonly Session _session;

    private BeastScript(ScriptSource source, ScriptOptions options, CancellationToken cancellationToken)
    {
        _program = ScriptProgram.Compile(source, options, cancellationToken);
        _session = Session.Start(_program, options, cancellationToken);
    }

    /// <summary>Compiles a module, which needs no <c>main</c>, and constructs its static variables.</summary>
    /// <exception cref="ScriptException">The source has errors, or constructing a variable failed.</exception>
    public static BeastScript Compile(string source, ScriptOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(source);
        options ??= ScriptOptions.Default;
        return new BeastScript(ScriptSource.OfModule(source, options.Path, cancellationToken), options, cancellationToken);
    }

    /// <summary>Gives the value of one expression.</summary>
    /// <exception cref="ScriptException">It has errors, or failed.</exception>
    /// <exception cref="InvalidCastException">Its value is no <typeparamref name="T"/>.</exception>
    public static T Evaluate<T>(string expression, ScriptOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(expression);
        options ??= ScriptOptions.Default;
        var source = ScriptSource.OfExpression(expression, options.Path, cancellationToken);
        using var script = new BeastScript(source, options, cancellationToken);
        return script.Call<T>(ScriptSource.ValueFunction, [], cancellationToken);
    }

    /// <summary>Calls a function, and gives its result as a number, string, list or dictionary; null for <c>Void</c>.</summary>
    /// <exception cref="ScriptException">The function failed.</exception>
    /// <exception cref="ArgumentException">There is no such function, or the arguments do not fit.</exception>
    public object? Call(string name, params object?[] arguments) => Call<object?>(name, arguments);

    /// <summary>Calls a function, and converts its result.</summary>
    /// <exception cref="InvalidCastException">The result is no <typeparamref name="T"/>.</exception>
    public T Call<T>(string name, params object?[] arguments) =>
        // C# hands over a lone string[] or int[][] as the arguments themselves, though it is meant as one list.
        Call<T>(name, Require.NotNull(arguments).GetType() == typeof(object[]) ? arguments : [arguments], CancellationToken.None);

    /// <summary>The same, and stops with <see cref="OperationCanceledException"/> when asked to.</summary>
    public T Call<T>(string name, object?[] arguments, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(arguments);
        var function = _program.Find(name, [.. arguments.Select(argument => argument?.GetType())]);
        return (T)ValueConverter.Convert(_session.Call(function, arguments, cancellationToken), typeof(T))!;
    }

    /// <summary>A delegate that calls a function. If both have just the same numbers and <c>Bool</c>s, a call allocates nothing.</summary>
    /// <exception cref="ArgumentException">There is no such function with that many parameters, or it has no result to give.</exception>
    public TDelegate GetFunction<TDelegate>(string name)
        where TDelegate : Delegate
    {
        _session.ThrowIfDisposed();
        return DelegateBuilder.Build<TDelegate>(_program, _session, name);
    }

    /// <summary>
    /// Destroys the script's static variables, and frees its memory. A script that is dropped is freed without the first.
    /// </summary>
    public void Dispose() => _session.Dispose();
}
