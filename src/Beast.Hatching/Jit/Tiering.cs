using System.Runtime.CompilerServices;
using Beast.Hatching.Code;
using Beast.Hatching.Execution;
using Beast.Ir;

namespace Beast.Hatching.Jit;

/// <summary>Decides when code is compiled, and whether compiled code has the room to run.</summary>
internal sealed class Tiering
{
    public readonly long CallThreshold;
    public readonly long LoopThreshold;

    // Compiling a function costs about as much as interpreting this many calls or rounds.
    private const long Hot = 4_000;

    // The first compilation also loads the code generator, which a short evaluation never earns back.
    private const long WorthStarting = 60_000;

    // Entering an inner loop from the side makes worse code, so it waits for the outermost loop to come round.
    private const long InnerLoopPatience = 200_000;

    private readonly Runtime _runtime;
    private long _waited;

    public Tiering(Runtime runtime)
    {
        _runtime = runtime;
        var tier = RuntimeFeature.IsDynamicCodeCompiled ? runtime.Options.Tier : ExecutionTier.Interpreter;
        CallThreshold = tier switch { ExecutionTier.Interpreter => long.MaxValue, ExecutionTier.Compiled => 0, _ => Hot };
        LoopThreshold = tier == ExecutionTier.Interpreter ? long.MaxValue : Hot;
        _waited = tier == ExecutionTier.Compiled ? WorthStarting : 0;
    }

    private JitCompiler Compiler => field ??= new JitCompiler(_runtime);

    public Entry? EntryOf(Routine routine, int depth)
    {
        if (routine.Compiled is null)
        {
            if (++_waited < WorthStarting)
                return null;
            routine.Compiled = Compile(routine, null);
            routine.Entry = routine.Compiled.Entry ?? routine.Entry;
        }
        return Admit(routine.Compiled, depth);
    }

    /// <summary>Code that takes over a running call at the head of a loop. Its first argument is the address of the registers.</summary>
    public Entry? EntryAt(Routine routine, Instruction loop, int depth)
    {
        if (loop.Operand is null)
        {
            if (++_waited < WorthStarting || (loop.Value > 0 && routine.Heat < InnerLoopPatience))
                return null;
            loop.Operand = Compile(routine, loop);
        }
        return Admit((CompiledCode)loop.Operand, depth);
    }

    // .NET's own compiler needs more stack than a small thread may have left.
    private CompiledCode Compile(Routine routine, Instruction? loop) =>
        StackGuard.Continue(Compiler, compiler => compiler.Compile(routine, loop));

    // Near the recursion limit the interpreter takes over, since inlined calls do not check it.
    private Entry? Admit(CompiledCode code, int depth) =>
        code.Entry is not null && _runtime.Calls.TryReach(depth + code.InlineDepth) && _runtime.Calls.TryReserveNativeStack()
            ? code.Entry
            : null;
}
