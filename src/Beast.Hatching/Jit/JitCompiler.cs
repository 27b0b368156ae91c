using System.Reflection.Emit;
using Beast.Hatching.Code;
using Beast.Hatching.Execution;

namespace Beast.Hatching.Jit;

/// <summary>A compiled function. It has no entry if the function is too large to compile.</summary>
internal sealed record CompiledCode(Entry? Entry, DynamicMethod? Method, int InlineDepth);

/// <summary>Takes a routine through inlining and optimisation to .NET IL.</summary>
internal sealed class JitCompiler(Runtime runtime)
{
    // A native frame has a slot for each register, and must fit in the stack that CallStack reserves.
    private const int MaxRegisters = 2_000;
    private const int MaxSize = 20_000;

    private readonly ConstantPool _constants = new(runtime);

    public CompiledCode Compile(Routine routine, Instruction? loop)
    {
        if (routine.Code!.Size > MaxSize)
            return new CompiledCode(null, null, 0);
        var unit = new Inliner(runtime, routine).Expand(loop);
        Optimizer.Run(unit);
        return unit.CountRegisters() > MaxRegisters
            ? new CompiledCode(null, null, 0)
            : new MethodCompiler(runtime, _constants, routine, unit).Compile();
    }
}
