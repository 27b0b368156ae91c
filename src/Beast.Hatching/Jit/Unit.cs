using Beast.Hatching.Code;

namespace Beast.Hatching.Jit;

/// <summary>The JIT's own copy of a function, with its callees inlined. The function's registers keep their numbers.</summary>
internal sealed class Unit(RegisterCode original)
{
    private readonly List<bool> _holdsFloat = [];

    public RegisterCode Original => original;

    public List<Instruction> Code { get; set; } = [];

    /// <summary>The loop at which the interpreter hands over a running call, if it does.</summary>
    public Instruction? EntryLoop { get; set; }

    /// <summary>For such a call, the registers that take the place of memory that the interpreter has already filled.</summary>
    public Dictionary<int, Instruction> EntryLoads { get; } = [];

    /// <summary>For such a call, the locals that stay in the memory that the interpreter gave them.</summary>
    public List<Instruction> EntryLocals { get; } = [];

    public int InlineDepth { get; set; }

    public int RegisterCount => _holdsFloat.Count;

    public static void ForEachOperand(Instruction instruction, Action<int> visit)
    {
        if (instruction.B != Instruction.None)
            visit(instruction.B);
        if (instruction.C != Instruction.None)
            visit(instruction.C);
        foreach (var argument in instruction.Arguments)
            visit(argument);
    }

    public bool HoldsFloat(int register) => _holdsFloat[register];

    public int NewRegister(bool isFloat)
    {
        _holdsFloat.Add(isFloat);
        return _holdsFloat.Count - 1;
    }

    /// <summary>Whether a register has its value when the interpreter hands over.</summary>
    public bool IsHandedOver(int register) => register < original.RegisterCount || EntryLoads.ContainsKey(register);

    public void Number()
    {
        for (var i = 0; i < Code.Count; i++)
            Code[i].Index = i;
    }

    /// <summary>The instructions that can run after one. Labels stay, since they also mark where scopes end.</summary>
    public List<Instruction> ReachableFrom(Instruction start)
    {
        Number();
        var isReached = new bool[Code.Count];
        var pending = new Stack<int>([start.Index]);
        while (pending.TryPop(out var index))
        {
            for (; index < isReached.Length && !isReached[index]; index++)
            {
                isReached[index] = true;
                if (Code[index].Branch is { } target)
                    pending.Push(target.Index);
                if (!Code[index].FallsThrough)
                    break;
            }
        }
        return Code.FindAll(instruction => isReached[instruction.Index] || instruction.Op == Op.Label);
    }

    /// <summary>For each register, the one instruction that gives it a value; null if there are several or it is a parameter.</summary>
    public Instruction?[] FindDefinitions(out bool[] isStable)
    {
        var definitions = new Instruction?[RegisterCount];
        var counts = new int[RegisterCount];
        counts.AsSpan(0, original.ParameterCount).Fill(1);
        foreach (var instruction in Code)
        {
            if (instruction.A != Instruction.None && instruction.Op != Op.Clear)
                definitions[instruction.A] = counts[instruction.A]++ == 0 ? instruction : null;
        }
        isStable = Array.ConvertAll(counts, count => count == 1);
        return definitions;
    }

    public int[] CountUses()
    {
        var uses = new int[RegisterCount];
        Action<int> count = register => uses[register]++;
        foreach (var instruction in Code)
            ForEachOperand(instruction, count);
        return uses;
    }

    public int CountRegisters() => CountUses().Count(uses => uses > 0);
}
