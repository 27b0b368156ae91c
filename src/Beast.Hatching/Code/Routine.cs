using Beast.Hatching.Execution;
using Beast.Ir;

namespace Beast.Hatching.Code;

/// <summary>How compiled code calls any function. Arguments after the fourth are in <see cref="Runtime.Arguments"/>.</summary>
internal delegate long Entry(int depth, long first, long second, long third, long fourth);

/// <summary>A function as one machine knows it, from its bare name to its compiled code.</summary>
internal sealed class Routine(Runtime runtime, IrName name)
{
    public const int RegisterArguments = 4;

    /// <summary>Null until the host has given the function.</summary>
    public RegisterCode? Code;

    /// <summary>The calls and loop rounds that it has spent in the interpreter.</summary>
    public long Heat;

    public Jit.CompiledCode? Compiled;

    /// <summary>Set once compiled code may call it.</summary>
    public Entry? Entry;

    public IrName Name => name;

    public bool IsMissing { get; set; }

    /// <summary>The way in for a function that is not compiled, or whose compiled code found too little stack.</summary>
    public long Interpret(int depth, long first, long second, long third, long fourth)
    {
        var arguments = runtime.Arguments;
        (arguments[0], arguments[1], arguments[2], arguments[3]) = (first, second, third, fourth);
        return runtime.Interpreter.Call(this, depth);
    }
}
