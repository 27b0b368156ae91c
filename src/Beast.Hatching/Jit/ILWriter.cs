using System.Reflection;
using System.Reflection.Emit;
using Beast.Hatching.Code;
using Beast.Hatching.Execution;

namespace Beast.Hatching.Jit;

/// <summary>Writes the IL of a method whose arguments are the <see cref="Runtime"/> and then those of an <see cref="Entry"/>.</summary>
internal sealed class ILWriter(ILGenerator il, Unit unit)
{
    private const BindingFlags Members = BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static;

    private readonly LocalBuilder?[] _registers = new LocalBuilder?[unit.RegisterCount];
    private readonly Instruction?[] _definitions = unit.FindDefinitions(out _);
    private readonly List<Action> _coldPaths = [];

    public ILGenerator IL => il;

    /// <summary>The value of a register that only ever holds one constant. Such a register needs no IL local.</summary>
    public long? ConstantIn(int register) => _definitions[register] is { Op: Op.Constant } constant ? constant.Value : null;

    public void Emit(params ReadOnlySpan<OpCode> codes)
    {
        foreach (var code in codes)
            il.Emit(code);
    }

    public void Int32(int value) => il.Emit(OpCodes.Ldc_I4, value);

    public void Int64(long value)
    {
        if (value != (int)value)
        {
            il.Emit(OpCodes.Ldc_I8, value);
            return;
        }
        Int32((int)value);
        il.Emit(OpCodes.Conv_I8);
    }

    public void Constant(long bits, bool isFloat)
    {
        if (isFloat)
            il.Emit(OpCodes.Ldc_R8, BitConverter.Int64BitsToDouble(bits));
        else
            Int64(bits);
    }

    public void Load(int register)
    {
        if (ConstantIn(register) is { } value)
            Constant(value, unit.HoldsFloat(register));
        else
            Load(LocalOf(register));
    }

    public void Store(int register) => Store(LocalOf(register));

    public void Load(LocalBuilder local) => il.Emit(OpCodes.Ldloc, local);

    public void Store(LocalBuilder local) => il.Emit(OpCodes.Stloc, local);

    /// <summary>Loads a register as the 64 bits in which calls pass it.</summary>
    public void LoadWord(int register)
    {
        Load(register);
        if (unit.HoldsFloat(register))
            Call(typeof(BitConverter), nameof(BitConverter.DoubleToInt64Bits));
    }

    public void StoreWord(int register)
    {
        if (unit.HoldsFloat(register))
            Call(typeof(BitConverter), nameof(BitConverter.Int64BitsToDouble));
        Store(register);
    }

    public void Call(Type owner, string method) => il.Emit(OpCodes.Call, owner.GetMethod(method, Members)!);

    public void LoadField(Type owner, string field) => il.Emit(OpCodes.Ldfld, owner.GetField(field, Members)!);

    public void StoreField(Type owner, string field) => il.Emit(OpCodes.Stfld, owner.GetField(field, Members)!);

    public void LoadState(string field)
    {
        il.Emit(OpCodes.Ldarg_0);
        LoadField(typeof(Runtime), field);
    }

    /// <summary>Loads the depth of the running call, plus a number.</summary>
    public void LoadDepth(int extra)
    {
        il.Emit(OpCodes.Ldarg_1);
        if (extra == 0)
            return;
        Int32(extra);
        il.Emit(OpCodes.Add);
    }

    /// <summary>Does what <see cref="CallStack.At"/> does.</summary>
    public void SetPosition(Site site) => SetPosition(() => Int64(site.Id));

    public void SetPosition(Action loadSiteId)
    {
        LoadState(nameof(Runtime.Calls));
        Emit(OpCodes.Ldarg_1, OpCodes.Conv_U8);
        Int32(32);
        Emit(OpCodes.Shl);
        loadSiteId();
        Emit(OpCodes.Or);
        StoreField(typeof(CallStack), nameof(CallStack.Position));
    }

    /// <summary>A label for code that goes after the body, out of the way.</summary>
    public Label Cold(Action write)
    {
        var label = il.DefineLabel();
        _coldPaths.Add(() =>
        {
            il.MarkLabel(label);
            write();
        });
        return label;
    }

    /// <summary>A label for code that throws what a method of <see cref="Services.Faults"/> makes.</summary>
    public Label Fault(Site site, string factory) => Cold(() =>
    {
        SetPosition(site);
        Call(typeof(Services.Faults), factory);
        Emit(OpCodes.Throw);
    });

    public void WriteColdPaths()
    {
        for (var i = 0; i < _coldPaths.Count; i++)
            _coldPaths[i]();
    }

    private LocalBuilder LocalOf(int register) =>
        _registers[register] ??= il.DeclareLocal(unit.HoldsFloat(register) ? typeof(double) : typeof(long));
}
