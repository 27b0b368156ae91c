using System.Runtime.CompilerServices;
using Beast.Hatching.Code;
using Beast.Hatching.Memory;
using Beast.Hatching.Services;
using Beast.Ir;

namespace Beast.Hatching.Execution;

/// <summary>Runs register code. Its calls use no native stack, and it hands hot functions and loops to compiled code.</summary>
internal sealed unsafe class Interpreter(Runtime runtime)
{
    private long[] _registers = [];
    private Frame[] _frames = new Frame[4];

    /// <summary>The first register that no open call uses.</summary>
    public int TopRegister { get; set; }

    /// <summary>Calls a routine with <see cref="Runtime.Arguments"/>.</summary>
    public long Call(Routine routine, int depth)
    {
        var arguments = runtime.Arguments;
        if (Prepare(routine, depth) is { } compiled)
            return compiled(depth, arguments[0], arguments[1], arguments[2], arguments[3]);
        return Run(routine, depth);
    }

    private static ref long At(ref long frame, int register) => ref Unsafe.Add(ref frame, register);

    private static ref double FloatAt(ref long frame, int register) => ref Unsafe.As<long, double>(ref Unsafe.Add(ref frame, register));

    private long Run(Routine routine, int depth)
    {
        var entryDepth = depth;
        var start = Open(routine);
        ref var r = ref _registers[start];
        var next = routine.Code!.First.Next;
        long result;
        while (true)
        {
            var i = next;
            next = i.Next;
            switch (i.Op)
            {
                case Op.Label: continue;
                case Op.Constant or Op.Clear: At(ref r, i.A) = i.Value; continue;
                case Op.Move: At(ref r, i.A) = At(ref r, i.B); continue;
                case Op.Field: At(ref r, i.A) = At(ref r, i.B) + i.Value; continue;
                case Op.Offset: At(ref r, i.A) = At(ref r, i.B) + (At(ref r, i.C) * i.Value); continue;
                case Op.StrictOffset: At(ref r, i.A) = (long)Pointers.Move((ulong)At(ref r, i.B), At(ref r, i.C), i.Value); continue;
                case Op.Add: At(ref r, i.A) = i.Wrap(At(ref r, i.B) + At(ref r, i.C)); continue;
                case Op.Subtract: At(ref r, i.A) = i.Wrap(At(ref r, i.B) - At(ref r, i.C)); continue;
                case Op.Multiply: At(ref r, i.A) = i.Wrap(At(ref r, i.B) * At(ref r, i.C)); continue;
                case Op.And: At(ref r, i.A) = At(ref r, i.B) & At(ref r, i.C); continue;
                case Op.Or: At(ref r, i.A) = At(ref r, i.B) | At(ref r, i.C); continue;
                case Op.Xor: At(ref r, i.A) = At(ref r, i.B) ^ At(ref r, i.C); continue;
                case Op.ShiftLeft: At(ref r, i.A) = i.Wrap(At(ref r, i.B) << (int)At(ref r, i.C)); continue;
                case Op.ShiftRight: At(ref r, i.A) = At(ref r, i.B) >> (int)At(ref r, i.C); continue;
                case Op.ShiftRightUnsigned: At(ref r, i.A) = At(ref r, i.B) >>> (int)At(ref r, i.C); continue;
                case Op.Narrow: At(ref r, i.A) = i.Wrap(At(ref r, i.B)); continue;
                case Op.Equal: At(ref r, i.A) = Words.Of(At(ref r, i.B) == At(ref r, i.C)); continue;
                case Op.NotEqual: At(ref r, i.A) = Words.Of(At(ref r, i.B) != At(ref r, i.C)); continue;
                case Op.Less: At(ref r, i.A) = Words.Of(At(ref r, i.B) < At(ref r, i.C)); continue;
                case Op.LessOrEqual: At(ref r, i.A) = Words.Of(At(ref r, i.B) <= At(ref r, i.C)); continue;
                case Op.Below: At(ref r, i.A) = Words.Of((ulong)At(ref r, i.B) < (ulong)At(ref r, i.C)); continue;
                case Op.BelowOrEqual: At(ref r, i.A) = Words.Of((ulong)At(ref r, i.B) <= (ulong)At(ref r, i.C)); continue;
                case Op.FloatAdd: FloatAt(ref r, i.A) = FloatAt(ref r, i.B) + FloatAt(ref r, i.C); continue;
                case Op.FloatSubtract: FloatAt(ref r, i.A) = FloatAt(ref r, i.B) - FloatAt(ref r, i.C); continue;
                case Op.FloatMultiply: FloatAt(ref r, i.A) = FloatAt(ref r, i.B) * FloatAt(ref r, i.C); continue;
                case Op.FloatDivide: FloatAt(ref r, i.A) = FloatAt(ref r, i.B) / FloatAt(ref r, i.C); continue;
                case Op.FloatNegate: FloatAt(ref r, i.A) = -FloatAt(ref r, i.B); continue;
                case Op.FloatEqual: At(ref r, i.A) = Words.Of(FloatAt(ref r, i.B) == FloatAt(ref r, i.C)); continue;
                case Op.FloatLess: At(ref r, i.A) = Words.Of(FloatAt(ref r, i.B) < FloatAt(ref r, i.C)); continue;
                case Op.FloatLessOrEqual: At(ref r, i.A) = Words.Of(FloatAt(ref r, i.B) <= FloatAt(ref r, i.C)); continue;
                case Op.Sqrt: FloatAt(ref r, i.A) = Math.Sqrt(FloatAt(ref r, i.B)); continue;
                case Op.RoundToSingle: FloatAt(ref r, i.A) = (float)FloatAt(ref r, i.B); continue;
                case Op.IntegerToFloat: FloatAt(ref r, i.A) = At(ref r, i.B); continue;
                case Op.GetHigh: At(ref r, i.A) = runtime.High; continue;
                case Op.SetHigh: runtime.High = At(ref r, i.B); continue;
                case Op.TopLocal: At(ref r, i.A) = (long)runtime.Heap.TopLocal; continue;
                case Op.Release: runtime.Heap.PopLocals((ulong)At(ref r, i.B)); continue;
                case Op.Catch: (At(ref r, i.A), runtime.Error) = (runtime.Error, 0); continue;
                case Op.Raise: runtime.Error = At(ref r, i.B); continue;
                case Op.Divide or Op.Remainder: At(ref r, i.A) = Divide(i, At(ref r, i.B), At(ref r, i.C), depth); continue;
                case Op.Load or Op.Store or Op.Copy or Op.CheckNull or Op.Declare or Op.Allocate or Op.Free:
                    UseMemory(i, ref r, depth);
                    continue;

                case Op.Jump: next = i.Target!; continue;
                case Op.JumpIfTrue when At(ref r, i.B) != 0:
                case Op.JumpIfFalse when At(ref r, i.B) == 0:
                case Op.JumpIfEqual when At(ref r, i.B) == At(ref r, i.C):
                case Op.JumpIfNotEqual when At(ref r, i.B) != At(ref r, i.C):
                case Op.JumpIfLess when At(ref r, i.B) < At(ref r, i.C):
                case Op.JumpIfLessOrEqual when At(ref r, i.B) <= At(ref r, i.C):
                case Op.JumpIfBelow when (ulong)At(ref r, i.B) < (ulong)At(ref r, i.C):
                case Op.JumpIfBelowOrEqual when (ulong)At(ref r, i.B) <= (ulong)At(ref r, i.C):
                    next = i.Target!.Next;
                    continue;

                case Op.Serve or Op.Fail:
                    runtime.Calls.At(depth, i.Site!);
                    result = ((Service)i.Operand!)(runtime, PassArguments(i, ref r));
                    break;

                case Op.Call:
                    var callee = BeginCall(i, ref r, depth);
                    if (Prepare(callee, depth + 1) is { } compiled)
                    {
                        var arguments = runtime.Arguments;
                        result = compiled(depth + 1, arguments[0], arguments[1], arguments[2], arguments[3]);
                        break;
                    }
                    Suspend(depth++, new Frame(routine, i, start));
                    (routine, start, next) = (callee, Open(callee), callee.Code!.First.Next);
                    r = ref _registers[start];
                    continue;

                case Op.Loop:
                    if (++routine.Heat < runtime.Tiering.LoopThreshold || !TryFinishCompiled(routine, i, depth, start, out result))
                    {
                        Step(i, depth);
                        continue;
                    }
                    goto Returned;

                case Op.Return or Op.Unwind:
                    result = i.B == Instruction.None ? 0 : At(ref r, i.B);
                Returned:
                    TopRegister = start;
                    if (depth == entryDepth)
                        return result;
                    (routine, i, start) = _frames[--depth];
                    break;

                default: continue;
            }

            // A call has ended, and may have moved the registers.
            r = ref _registers[start];
            next = runtime.Error != 0 && i.Target is { } landing ? landing : i.Next;
            if (i.A != Instruction.None && next == i.Next)
                At(ref r, i.A) = result;
        }
    }

    private void Step(Instruction instruction, int depth)
    {
        if (--runtime.Fuel >= 0)
            return;
        runtime.Calls.At(depth, instruction.Site!);
        runtime.Refuel();
    }

    private long[] PassArguments(Instruction call, ref long frame)
    {
        var (sources, arguments) = (call.Arguments, runtime.Arguments);
        for (var i = 0; i < sources.Length; i++)
            arguments[i] = At(ref frame, sources[i]);
        return arguments;
    }

    private Routine BeginCall(Instruction call, ref long frame, int depth)
    {
        Step(call, depth);
        PassArguments(call, ref frame);
        runtime.Calls.Callers[depth] = call.Site!.Id;
        if (call.Operand is Routine known)
            return known;
        runtime.Calls.At(depth, call.Site);
        return runtime.RoutineAt((ulong)At(ref frame, call.B));
    }

    /// <summary>Makes sure that a routine can run at a depth, and gives its compiled code if that should run.</summary>
    private Entry? Prepare(Routine routine, int depth)
    {
        if (!runtime.Calls.TryReach(depth))
        {
            runtime.Calls.AtCallerOf(depth);
            throw new FaultException(FaultKind.RecursionLimit, $"stack overflow: calls nest more than {runtime.Options.MaxRecursion} deep");
        }
        if (routine.Code is null)
        {
            runtime.Calls.AtCallerOf(depth);
            _ = runtime.Fetch(routine) ?? throw new FaultException(FaultKind.Abandoned, $"'{routine.Name.DisplayName}' cannot be compiled");
        }
        return ++routine.Heat < runtime.Tiering.CallThreshold ? null : runtime.Tiering.EntryOf(routine, depth);
    }

    private bool TryFinishCompiled(Routine routine, Instruction loop, int depth, int start, out long result)
    {
        result = 0;
        if (runtime.Tiering.EntryAt(routine, loop, depth) is not { } entry)
            return false;
        fixed (long* frame = &_registers[start])
            result = entry(depth, (long)frame, 0, 0, 0);

        // Compiled code never releases the locals that it keeps in registers, but the interpreter had given them memory.
        if (routine.Code!.First.Next is { Op: Op.TopLocal, A: var callerLocal })
            runtime.Heap.PopLocals((ulong)_registers[start + callerLocal]);
        return true;
    }

    private int Open(Routine routine)
    {
        var (code, start) = (routine.Code!, TopRegister);
        TopRegister += code.RegisterCount;
        if (TopRegister >= _registers.Length)
            GrowRegisters();
        var arguments = runtime.Arguments;
        for (var i = 0; i < code.ParameterCount; i++)
            _registers[start + i] = arguments[i];
        return start;
    }

    private void GrowRegisters()
    {
        const int MaxRegisters = 1 << 27;
        if (TopRegister >= MaxRegisters)
            throw new FaultException(FaultKind.RecursionLimit, "stack overflow: the open calls have too many variables");
        Array.Resize(ref _registers, Math.Min((TopRegister * 2) + 16, MaxRegisters));
    }

    private void Suspend(int depth, Frame frame)
    {
        if (depth >= _frames.Length)
        {
            var grown = new Frame[depth * 2];
            Array.Copy(_frames, grown, _frames.Length);
            _frames = grown;
        }
        _frames[depth] = frame;
    }

    private long Divide(Instruction i, long dividend, long divisor, int depth)
    {
        if (divisor == 0)
        {
            runtime.Calls.At(depth, i.Site!);
            throw Faults.ZeroDivisor();
        }
        if (i.Sign == 0)
            return (long)(i.Op == Op.Divide ? (ulong)dividend / (ulong)divisor : (ulong)dividend % (ulong)divisor);
        if (divisor == -1)
            return i.Op == Op.Divide ? i.Wrap(-dividend) : 0;
        return i.Op == Op.Divide ? dividend / divisor : dividend % divisor;
    }

    private void UseMemory(Instruction i, ref long r, int depth)
    {
        runtime.Calls.At(depth, i.Site!);
        var (memory, b) = (runtime.Memory, (ulong)At(ref r, i.B));
        switch (i.Op)
        {
            case Op.Load when i.Kind == IrScalarKind.Pointer: At(ref r, i.A) = (long)memory.LoadPointer(b + (ulong)i.Value); break;
            case Op.Load: At(ref r, i.A) = Words.Load(i.Kind, memory.Read(b + (ulong)i.Value, i.Kind.ByteCount())); break;
            case Op.Store when i.Kind == IrScalarKind.Pointer: memory.StorePointer(b + (ulong)i.Value, (ulong)At(ref r, i.C)); break;
            case Op.Store: Words.Store(i.Kind, memory.Write(b + (ulong)i.Value, i.Kind.ByteCount()), At(ref r, i.C)); break;
            case Op.Copy: memory.Copy(b, (ulong)At(ref r, i.C), i.Value); break;
            case Op.Declare: At(ref r, i.A) = (long)runtime.Heap.PushLocal(i.Value); break;
            case Op.Allocate: At(ref r, i.A) = (long)runtime.Heap.Allocate((long)b); break;
            case Op.Free: memory.Free(b); break;
            case Op.CheckNull when b == 0: throw Faults.NullReference();
        }
    }

    private readonly record struct Frame(Routine Routine, Instruction Call, int Start);
}
