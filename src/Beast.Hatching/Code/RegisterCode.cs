namespace Beast.Hatching.Code;

/// <summary>A chain of instructions and its registers: first the parameters, then the variables, then temporaries.</summary>
internal sealed class RegisterCode
{
    private readonly List<bool> _holdsFloat = [];

    public RegisterCode() => Last = First;

    /// <summary>A label that comes before all the code.</summary>
    public Instruction First { get; } = new(Op.Label);

    public Instruction Last { get; private set; }

    /// <summary>How many instructions were added, labels aside.</summary>
    public int Size { get; private set; }

    public int RegisterCount { get; private set; }

    public int ParameterCount { get; set; }

    /// <summary>Whether it can end other than by a fault or an error.</summary>
    public bool Returns { get; private set; }

    public bool HoldsFloat(int register) => _holdsFloat[register];

    public int NewRegister(bool isFloat = false)
    {
        _holdsFloat.Add(isFloat);
        return RegisterCount++;
    }

    public Instruction Add(Instruction instruction)
    {
        Size += instruction.Op == Op.Label ? 0 : 1;
        Returns |= instruction.Op == Op.Return;
        Last.Next = instruction;
        return Last = instruction;
    }
}
