using System.Reflection.Emit;
using Beast.Hatching.Code;
using Beast.Hatching.Execution;
using Beast.Hatching.Memory;
using Beast.Hatching.Services;

namespace Beast.Hatching.Jit;

/// <summary>Turns an optimised unit into a dynamic method: its entry, its jumps and its calls.</summary>
internal sealed class MethodCompiler
{
    private const short FirstArgument = 2;

    private readonly Runtime runtime;
    private readonly ConstantPool constants;
    private readonly Routine routine;
    private readonly Unit unit;
    private readonly DynamicMethod method;
    private readonly ILGenerator il;
    private readonly ILWriter writer;
    private readonly ArithmeticCompiler arithmetic;
    private readonly AccessCompiler access;
    private readonly Dictionary<Instruction, Label> labels = [];
    private readonly LocalBuilder result;

    public MethodCompiler(Runtime runtime, ConstantPool constants, Routine routine, Unit unit)
    {
        (this.runtime, this.constants, this.routine, this.unit) = (runtime, constants, routine, unit);
        Type[] parameters = [typeof(Runtime), typeof(int), typeof(long), typeof(long), typeof(long), typeof(long)];
        method = new DynamicMethod(routine.Name.Identifier, typeof(long), parameters, typeof(Runtime), skipVisibility: true) { InitLocals = false };
        il = method.GetILGenerator();
        writer = new ILWriter(il, unit);
        arithmetic = new ArithmeticCompiler(writer);
        access = new AccessCompiler(runtime, writer);
        result = il.DeclareLocal(typeof(long));
    }

    public CompiledCode Compile()
    {
        // The writer has seen every definition by now, so it cannot mistake a variable for a constant.
        if (unit.EntryLoop is not null)
            unit.Code = unit.ReachableFrom(unit.EntryLoop);
        foreach (var target in unit.Code.Select(instruction => instruction.Branch).Append(unit.EntryLoop))
        {
            if (target is not null && !labels.ContainsKey(target))
                labels[target] = il.DefineLabel();
        }
        if (unit.EntryLoop is { } loop)
            EnterAtLoop(loop);
        else
            Enter();
        unit.Code.ForEach(Compile);
        writer.Emit(OpCodes.Ldnull, OpCodes.Throw);
        writer.WriteColdPaths();
        return new CompiledCode(method.CreateDelegate<Entry>(runtime), method, unit.InlineDepth);
    }

    private void Enter()
    {
        var interpret = writer.Cold(() =>
        {
            LoadConstant(routine);
            for (short argument = 1; argument < FirstArgument + Routine.RegisterArguments; argument++)
                il.Emit(OpCodes.Ldarg, argument);
            writer.Call(typeof(Routine), nameof(Routine.Interpret));
            writer.Emit(OpCodes.Ret);
        });
        if (unit.InlineDepth > 0 || unit.Code.Exists(instruction => instruction.Op is Op.Call or Op.Serve))
        {
            il.Emit(OpCodes.Ldloca, il.DeclareLocal(typeof(long)));
            writer.Emit(OpCodes.Conv_U);
            writer.LoadState(nameof(Runtime.Calls));
            writer.LoadField(typeof(CallStack), nameof(CallStack.StackLimit));
            il.Emit(OpCodes.Blt_Un, interpret);
        }
        writer.LoadDepth(unit.InlineDepth);
        writer.LoadState(nameof(Runtime.Calls));
        writer.LoadField(typeof(CallStack), nameof(CallStack.DepthLimit));
        il.Emit(OpCodes.Bge, interpret);

        for (var i = 0; i < unit.Original.ParameterCount; i++)
        {
            if (i < Routine.RegisterArguments)
                il.Emit(OpCodes.Ldarg, (short)(FirstArgument + i));
            else
            {
                LoadArgumentSlot(i);
                writer.Emit(OpCodes.Ldelem_I8);
            }
            writer.StoreWord(i);
        }
    }

    private void EnterAtLoop(Instruction loop)
    {
        var uses = unit.CountUses();
        foreach (var load in unit.EntryLoads.Values)
            uses[load.B]++;
        unit.EntryLocals.ForEach(local => uses[local.A]++);
        for (var register = 0; register < unit.Original.RegisterCount; register++)
        {
            if (uses[register] == 0 || writer.ConstantIn(register) is not null)
                continue;
            il.Emit(OpCodes.Ldarg, FirstArgument);
            writer.Int64(register * 8L);
            writer.Emit(OpCodes.Add, OpCodes.Conv_U, unit.HoldsFloat(register) ? OpCodes.Ldind_R8 : OpCodes.Ldind_I8);
            writer.Store(register);
        }
        foreach (var load in unit.EntryLoads.Values.Where(load => uses[load.A] > 0))
            Compile(load);
        unit.EntryLocals.ForEach(access.Pin);
        Jump(OpCodes.Br, loop);
    }

    private void Compile(Instruction i)
    {
        switch (i.Op)
        {
            case Op.Constant or Op.Clear when writer.ConstantIn(i.A) is not null: return;
            case Op.Constant or Op.Clear: writer.Constant(i.Value, unit.HoldsFloat(i.A)); break;
            case Op.Load: access.Load(i); break;
            case Op.Store: access.Store(i); break;
            case Op.GetHigh: writer.LoadState(nameof(Runtime.High)); break;
            case Op.SetHigh: SetState(nameof(Runtime.High), () => writer.Load(i.B)); break;
            case Op.Raise: SetState(nameof(Runtime.Error), () => writer.Load(i.B)); break;
            case Op.Catch: writer.LoadState(nameof(Runtime.Error)); SetState(nameof(Runtime.Error), () => writer.Int64(0)); break;
            case Op.CheckNull: writer.Load(i.B); il.Emit(OpCodes.Brfalse, writer.Fault(i.Site!, nameof(Faults.NullReference))); break;
            case Op.TopLocal: writer.LoadState(nameof(Runtime.Heap)); writer.Call(typeof(Heap), "get_" + nameof(Heap.TopLocal)); break;
            case Op.Copy or Op.Declare or Op.Release or Op.Allocate or Op.Free: UseMemory(i); break;
            case Op.Serve or Op.Fail: Serve(i); return;
            case Op.Call: Call(i); return;
            case Op.Step: Step(i); break;
            case Op.Label: Place(i); break;
            case Op.Loop: Place(i); Step(i); break;
            case Op.Jump: Jump(OpCodes.Br, i.Target!); break;
            case >= Op.JumpIfTrue and <= Op.JumpIfBelowOrEqual: Branch(i); break;
            case Op.Return when i.B != Instruction.None: writer.LoadWord(i.B); writer.Emit(OpCodes.Ret); break;
            case Op.Return or Op.Unwind: writer.Int64(0); writer.Emit(OpCodes.Ret); break;
            default: arithmetic.Compute(i); break;
        }
        if (i.A == Instruction.None)
            return;
        writer.Store(i.A);
        access.Forget(i.A);
        if (i.Op == Op.Declare)
            access.Pin(i);
    }

    private void SetState(string field, Action loadValue)
    {
        writer.Emit(OpCodes.Ldarg_0);
        loadValue();
        writer.StoreField(typeof(Runtime), field);
    }

    private void Place(Instruction label)
    {
        if (!labels.TryGetValue(label, out var place))
            return;
        access.RefreshTable();
        access.ForgetViews();
        il.MarkLabel(place);
    }

    private void Jump(OpCode jump, Instruction target)
    {
        access.RefreshTable();
        il.Emit(jump, labels[target]);
    }

    private void Branch(Instruction branch)
    {
        access.RefreshTable();
        writer.Load(branch.B);
        if (branch.C != Instruction.None)
            writer.Load(branch.C);
        var jump = branch.Op switch
        {
            Op.JumpIfTrue => OpCodes.Brtrue,
            Op.JumpIfFalse => OpCodes.Brfalse,
            Op.JumpIfEqual => OpCodes.Beq,
            Op.JumpIfNotEqual => OpCodes.Bne_Un,
            Op.JumpIfLess => OpCodes.Blt,
            Op.JumpIfLessOrEqual => OpCodes.Ble,
            Op.JumpIfBelow => OpCodes.Blt_Un,
            _ => OpCodes.Ble_Un,
        };
        Jump(jump, branch.Target!);
    }

    private void Step(Instruction step)
    {
        if (!runtime.CountsSteps)
            return;
        var resume = il.DefineLabel();
        SetState(nameof(Runtime.Fuel), () =>
        {
            writer.LoadState(nameof(Runtime.Fuel));
            writer.Int64(1);
            writer.Emit(OpCodes.Sub);
        });
        writer.LoadState(nameof(Runtime.Fuel));
        writer.Int64(0);
        il.Emit(OpCodes.Blt, writer.Cold(() =>
        {
            writer.SetPosition(step.Site!);
            writer.Emit(OpCodes.Ldarg_0);
            writer.Call(typeof(Runtime), nameof(Runtime.Refuel));
            il.Emit(OpCodes.Br, resume);
        }));
        il.MarkLabel(resume);
    }

    private void UseMemory(Instruction i)
    {
        if (i.Site is not null)
            writer.SetPosition(i.Site);
        writer.LoadState(i.Op is Op.Copy or Op.Free ? nameof(Runtime.Memory) : nameof(Runtime.Heap));
        switch (i.Op)
        {
            case Op.Copy: writer.Load(i.B); writer.Load(i.C); writer.Int64(i.Value); writer.Call(typeof(CheckedMemory), nameof(CheckedMemory.Copy)); return;
            case Op.Free: writer.Load(i.B); writer.Call(typeof(CheckedMemory), nameof(CheckedMemory.Free)); break;
            case Op.Declare: writer.Int64(i.Value); writer.Call(typeof(Heap), nameof(Heap.PushLocal)); break;
            case Op.Release: writer.Load(i.B); writer.Call(typeof(Heap), nameof(Heap.PopLocals)); break;
            case Op.Allocate: writer.Load(i.B); writer.Call(typeof(Heap), nameof(Heap.Allocate)); break;
        }
        access.ForgetAll();
    }

    private void Serve(Instruction service)
    {
        writer.SetPosition(service.Site!);
        PassInArray(service.Arguments, 0);
        LoadConstant(service.Operand!);
        writer.Emit(OpCodes.Ldarg_0);
        writer.LoadState(nameof(Runtime.Arguments));
        il.Emit(OpCodes.Callvirt, typeof(Service).GetMethod(nameof(Service.Invoke))!);
        if (service.Op == Op.Fail)
            writer.Emit(OpCodes.Pop, OpCodes.Ldnull, OpCodes.Throw);
        else
            FinishCall(service);
    }

    private void Call(Instruction call)
    {
        var site = call.Site!;
        Step(call);
        writer.LoadState(nameof(Runtime.Calls));
        writer.LoadField(typeof(CallStack), nameof(CallStack.Callers));
        writer.LoadDepth(site.InlineDepth);
        writer.Int32(site.Id);
        writer.Emit(OpCodes.Stelem_I4);
        PassInArray(call.Arguments, Routine.RegisterArguments);

        var callee = call.Operand as Routine;
        var direct = callee == routine && unit.EntryLoop is null ? method : callee?.Compiled?.Method;
        if (direct is null)
            LoadEntry(call, callee);
        else
            writer.Emit(OpCodes.Ldarg_0);
        writer.LoadDepth(site.InlineDepth + 1);
        for (var i = 0; i < Routine.RegisterArguments; i++)
        {
            if (i < call.Arguments.Length)
                writer.LoadWord(call.Arguments[i]);
            else
                writer.Int64(0);
        }
        il.Emit(direct is null ? OpCodes.Callvirt : OpCodes.Call, direct ?? typeof(Entry).GetMethod(nameof(Entry.Invoke))!);
        if (callee?.Code is { Returns: false })
        {
            writer.Emit(OpCodes.Pop);
            access.ForgetAll();
            Jump(OpCodes.Br, call.Target!);
        }
        else
            FinishCall(call);
    }

    private void LoadEntry(Instruction call, Routine? callee)
    {
        if (callee is null)
        {
            writer.SetPosition(call.Site!);
            writer.Emit(OpCodes.Ldarg_0);
            writer.Load(call.B);
            writer.Call(typeof(Runtime), nameof(Runtime.RoutineAt));
        }
        else
        {
            callee.Entry ??= callee.Interpret;
            LoadConstant(callee);
        }
        writer.LoadField(typeof(Routine), nameof(Routine.Entry));
    }

    private void FinishCall(Instruction call)
    {
        writer.Store(result);
        access.ForgetAll();
        if (call.Target is { } landing)
        {
            access.RefreshTable();
            writer.LoadState(nameof(Runtime.Error));
            Jump(OpCodes.Brtrue, landing);
        }
        if (call.A == Instruction.None)
            return;
        writer.Load(result);
        writer.StoreWord(call.A);
    }

    private void PassInArray(int[] arguments, int first)
    {
        for (var i = first; i < arguments.Length; i++)
        {
            LoadArgumentSlot(i);
            writer.LoadWord(arguments[i]);
            writer.Emit(OpCodes.Stelem_I8);
        }
    }

    private void LoadArgumentSlot(int index)
    {
        writer.LoadState(nameof(Runtime.Arguments));
        writer.Int32(index);
    }

    // The element is used without a cast: the IL is not verified, and the pool never changes it.
    private void LoadConstant(object constant)
    {
        writer.LoadState(nameof(Runtime.Constants));
        writer.Int32(constants.IndexOf(constant));
        writer.Emit(OpCodes.Ldelem_Ref);
    }
}
