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

    private readonly Runtime _runtime;
    private readonly ConstantPool _constants;
    private readonly Routine _routine;
    private readonly Unit _unit;
    private readonly DynamicMethod _method;
    private readonly ILGenerator _il;
    private readonly ILWriter _writer;
    private readonly ArithmeticCompiler _arithmetic;
    private readonly AccessCompiler _access;
    private readonly Dictionary<Instruction, Label> _labels = [];
    private readonly LocalBuilder _result;

    public MethodCompiler(Runtime runtime, ConstantPool constants, Routine routine, Unit unit)
    {
        (_runtime, _constants, _routine, _unit) = (runtime, constants, routine, unit);
        Type[] parameters = [typeof(Runtime), typeof(int), typeof(long), typeof(long), typeof(long), typeof(long)];
        _method = new DynamicMethod(routine.Name.Identifier, typeof(long), parameters, typeof(Runtime), skipVisibility: true)
        {
            InitLocals = false,
        };
        _il = _method.GetILGenerator();
        _writer = new ILWriter(_il, unit);
        _arithmetic = new ArithmeticCompiler(_writer);
        _access = new AccessCompiler(runtime, _writer);
        _result = _il.DeclareLocal(typeof(long));
    }

    public CompiledCode Compile()
    {
        // The writer has seen every definition by now, so it cannot mistake a variable for a constant.
        if (_unit.EntryLoop is not null)
            _unit.Code = _unit.ReachableFrom(_unit.EntryLoop);
        foreach (var target in _unit.Code.Select(instruction => instruction.Branch).Append(_unit.EntryLoop))
        {
            if (target is not null && !_labels.ContainsKey(target))
                _labels[target] = _il.DefineLabel();
        }
        if (_unit.EntryLoop is { } loop)
            EnterAtLoop(loop);
        else
            Enter();
        _unit.Code.ForEach(Compile);
        _writer.Emit(OpCodes.Ldnull, OpCodes.Throw);
        _writer.WriteColdPaths();
        return new CompiledCode(_method.CreateDelegate<Entry>(_runtime), _method, _unit.InlineDepth);
    }

    private void Enter()
    {
        var interpret = _writer.Cold(() =>
        {
            LoadConstant(_routine);
            for (short argument = 1; argument < FirstArgument + Routine.RegisterArguments; argument++)
                _il.Emit(OpCodes.Ldarg, argument);
            _writer.Call(typeof(Routine), nameof(Routine.Interpret));
            _writer.Emit(OpCodes.Ret);
        });
        if (_unit.InlineDepth > 0 || _unit.Code.Exists(instruction => instruction.Op is Op.Call or Op.Serve))
        {
            _il.Emit(OpCodes.Ldloca, _il.DeclareLocal(typeof(long)));
            _writer.Emit(OpCodes.Conv_U);
            _writer.LoadState(nameof(Runtime.Calls));
            _writer.LoadField(typeof(CallStack), nameof(CallStack.StackLimit));
            _il.Emit(OpCodes.Blt_Un, interpret);
        }
        _writer.LoadDepth(_unit.InlineDepth);
        _writer.LoadState(nameof(Runtime.Calls));
        _writer.LoadField(typeof(CallStack), nameof(CallStack.DepthLimit));
        _il.Emit(OpCodes.Bge, interpret);

        for (var i = 0; i < _unit.Original.ParameterCount; i++)
        {
            if (i < Routine.RegisterArguments)
                _il.Emit(OpCodes.Ldarg, (short)(FirstArgument + i));
            else
            {
                LoadArgumentSlot(i);
                _writer.Emit(OpCodes.Ldelem_I8);
            }
            _writer.StoreWord(i);
        }
    }

    private void EnterAtLoop(Instruction loop)
    {
        var uses = _unit.CountUses();
        foreach (var load in _unit.EntryLoads.Values)
            uses[load.B]++;
        _unit.EntryLocals.ForEach(local => uses[local.A]++);
        for (var register = 0; register < _unit.Original.RegisterCount; register++)
        {
            if (uses[register] == 0 || _writer.ConstantIn(register) is not null)
                continue;
            _il.Emit(OpCodes.Ldarg, FirstArgument);
            _writer.Int64(register * 8L);
            _writer.Emit(OpCodes.Add, OpCodes.Conv_U, _unit.HoldsFloat(register) ? OpCodes.Ldind_R8 : OpCodes.Ldind_I8);
            _writer.Store(register);
        }
        foreach (var load in _unit.EntryLoads.Values.Where(load => uses[load.A] > 0))
            Compile(load);
        _unit.EntryLocals.ForEach(_access.Pin);
        Jump(OpCodes.Br, loop);
    }

    private void Compile(Instruction i)
    {
        switch (i.Op)
        {
            case Op.Constant or Op.Clear when _writer.ConstantIn(i.A) is not null: return;
            case Op.Constant or Op.Clear: _writer.Constant(i.Value, _unit.HoldsFloat(i.A)); break;
            case Op.Load: _access.Load(i); break;
            case Op.Store: _access.Store(i); break;
            case Op.GetHigh: _writer.LoadState(nameof(Runtime.High)); break;
            case Op.SetHigh: SetState(nameof(Runtime.High), () => _writer.Load(i.B)); break;
            case Op.Raise: SetState(nameof(Runtime.Error), () => _writer.Load(i.B)); break;
            case Op.Catch: _writer.LoadState(nameof(Runtime.Error)); SetState(nameof(Runtime.Error), () => _writer.Int64(0)); break;
            case Op.CheckNull: _writer.Load(i.B); _il.Emit(OpCodes.Brfalse, _writer.Fault(i.Site!, nameof(Faults.NullReference))); break;
            case Op.TopLocal: _writer.LoadState(nameof(Runtime.Heap)); _writer.Call(typeof(Heap), "get_" + nameof(Heap.TopLocal)); break;
            case Op.Copy or Op.Declare or Op.Release or Op.Allocate or Op.Free: UseMemory(i); break;
            case Op.Serve or Op.Fail: Serve(i); return;
            case Op.Call: Call(i); return;
            case Op.Step: Step(i); break;
            case Op.Label: Place(i); break;
            case Op.Loop: Place(i); Step(i); break;
            case Op.Jump: Jump(OpCodes.Br, i.Target!); break;
            case >= Op.JumpIfTrue and <= Op.JumpIfBelowOrEqual: Branch(i); break;
            case Op.Return when i.B != Instruction.None: _writer.LoadWord(i.B); _writer.Emit(OpCodes.Ret); break;
            case Op.Return or Op.Unwind: _writer.Int64(0); _writer.Emit(OpCodes.Ret); break;
            default: _arithmetic.Compute(i); break;
        }
        if (i.A == Instruction.None)
            return;
        _writer.Store(i.A);
        _access.Forget(i.A);
        if (i.Op == Op.Declare)
            _access.Pin(i);
    }

    private void SetState(string field, Action loadValue)
    {
        _writer.Emit(OpCodes.Ldarg_0);
        loadValue();
        _writer.StoreField(typeof(Runtime), field);
    }

    private void Place(Instruction label)
    {
        if (!_labels.TryGetValue(label, out var place))
            return;
        _access.RefreshTable();
        _access.ForgetViews();
        _il.MarkLabel(place);
    }

    private void Jump(OpCode jump, Instruction target)
    {
        _access.RefreshTable();
        _il.Emit(jump, _labels[target]);
    }

    private void Branch(Instruction branch)
    {
        _access.RefreshTable();
        _writer.Load(branch.B);
        if (branch.C != Instruction.None)
            _writer.Load(branch.C);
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
        if (!_runtime.CountsSteps)
            return;
        var resume = _il.DefineLabel();
        SetState(nameof(Runtime.Fuel), () =>
        {
            _writer.LoadState(nameof(Runtime.Fuel));
            _writer.Int64(1);
            _writer.Emit(OpCodes.Sub);
        });
        _writer.LoadState(nameof(Runtime.Fuel));
        _writer.Int64(0);
        _il.Emit(OpCodes.Blt, _writer.Cold(() =>
        {
            _writer.SetPosition(step.Site!);
            _writer.Emit(OpCodes.Ldarg_0);
            _writer.Call(typeof(Runtime), nameof(Runtime.Refuel));
            _il.Emit(OpCodes.Br, resume);
        }));
        _il.MarkLabel(resume);
    }

    private void UseMemory(Instruction i)
    {
        if (i.Site is not null)
            _writer.SetPosition(i.Site);
        _writer.LoadState(i.Op is Op.Copy or Op.Free ? nameof(Runtime.Memory) : nameof(Runtime.Heap));
        switch (i.Op)
        {
            case Op.Copy:
                _writer.Load(i.B);
                _writer.Load(i.C);
                _writer.Int64(i.Value);
                _writer.Call(typeof(CheckedMemory), nameof(CheckedMemory.Copy));
                return;
            case Op.Free: _writer.Load(i.B); _writer.Call(typeof(CheckedMemory), nameof(CheckedMemory.Free)); break;
            case Op.Declare: _writer.Int64(i.Value); _writer.Call(typeof(Heap), nameof(Heap.PushLocal)); break;
            case Op.Release: _writer.Load(i.B); _writer.Call(typeof(Heap), nameof(Heap.PopLocals)); break;
            case Op.Allocate: _writer.Load(i.B); _writer.Call(typeof(Heap), nameof(Heap.Allocate)); break;
        }
        _access.ForgetAll();
    }

    private void Serve(Instruction service)
    {
        _writer.SetPosition(service.Site!);
        PassInArray(service.Arguments, 0);
        LoadConstant(service.Operand!);
        _writer.Emit(OpCodes.Ldarg_0);
        _writer.LoadState(nameof(Runtime.Arguments));
        _il.Emit(OpCodes.Callvirt, typeof(Service).GetMethod(nameof(Service.Invoke))!);
        if (service.Op == Op.Fail)
            _writer.Emit(OpCodes.Pop, OpCodes.Ldnull, OpCodes.Throw);
        else
            FinishCall(service);
    }

    private void Call(Instruction call)
    {
        var site = call.Site!;
        Step(call);
        _writer.LoadState(nameof(Runtime.Calls));
        _writer.LoadField(typeof(CallStack), nameof(CallStack.Callers));
        _writer.LoadDepth(site.InlineDepth);
        _writer.Int32(site.Id);
        _writer.Emit(OpCodes.Stelem_I4);
        PassInArray(call.Arguments, Routine.RegisterArguments);

        var callee = call.Operand as Routine;
        var direct = callee == _routine && _unit.EntryLoop is null ? _method : callee?.Compiled?.Method;
        if (direct is null)
            LoadEntry(call, callee);
        else
            _writer.Emit(OpCodes.Ldarg_0);
        _writer.LoadDepth(site.InlineDepth + 1);
        for (var i = 0; i < Routine.RegisterArguments; i++)
        {
            if (i < call.Arguments.Length)
                _writer.LoadWord(call.Arguments[i]);
            else
                _writer.Int64(0);
        }
        _il.Emit(direct is null ? OpCodes.Callvirt : OpCodes.Call, direct ?? typeof(Entry).GetMethod(nameof(Entry.Invoke))!);
        if (callee?.Code is { Returns: false })
        {
            _writer.Emit(OpCodes.Pop);
            _access.ForgetAll();
            Jump(OpCodes.Br, call.Target!);
        }
        else
            FinishCall(call);
    }

    private void LoadEntry(Instruction call, Routine? callee)
    {
        if (callee is null)
        {
            _writer.SetPosition(call.Site!);
            _writer.Emit(OpCodes.Ldarg_0);
            _writer.Load(call.B);
            _writer.Call(typeof(Runtime), nameof(Runtime.RoutineAt));
        }
        else
        {
            callee.Entry ??= callee.Interpret;
            LoadConstant(callee);
        }
        _writer.LoadField(typeof(Routine), nameof(Routine.Entry));
    }

    private void FinishCall(Instruction call)
    {
        _writer.Store(_result);
        _access.ForgetAll();
        if (call.Target is { } landing)
        {
            _access.RefreshTable();
            _writer.LoadState(nameof(Runtime.Error));
            Jump(OpCodes.Brtrue, landing);
        }
        if (call.A == Instruction.None)
            return;
        _writer.Load(_result);
        _writer.StoreWord(call.A);
    }

    private void PassInArray(int[] arguments, int first)
    {
        for (var i = first; i < arguments.Length; i++)
        {
            LoadArgumentSlot(i);
            _writer.LoadWord(arguments[i]);
            _writer.Emit(OpCodes.Stelem_I8);
        }
    }

    private void LoadArgumentSlot(int index)
    {
        _writer.LoadState(nameof(Runtime.Arguments));
        _writer.Int32(index);
    }

    // The element is used without a cast: the IL is not verified, and the pool never changes it.
    private void LoadConstant(object constant)
    {
        _writer.LoadState(nameof(Runtime.Constants));
        _writer.Int32(_constants.IndexOf(constant));
        _writer.Emit(OpCodes.Ldelem_Ref);
    }
}
