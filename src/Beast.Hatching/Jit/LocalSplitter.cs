using Beast.Hatching.Code;
using Beast.Ir;

namespace Beast.Hatching.Jit;

/// <summary>
/// Replaces a local in memory by one register for each of its parts, if its address is used for nothing but reaching them.
/// </summary>
internal sealed class LocalSplitter(Unit unit)
{
    private const int MaxParts = 24;

    private readonly Local?[] _locals = new Local?[unit.RegisterCount];

    /// <summary>Tells whether it split any.</summary>
    public bool Split()
    {
        unit.Number();
        var definitions = unit.FindDefinitions(out _);
        foreach (var declaration in unit.Code.Where(instruction => instruction.Op == Op.Declare))
            _locals[declaration.A] = new Local(declaration) { Escapes = definitions[declaration.A] != declaration };
        unit.Code.ForEach(NoteUses);
        if (!_locals.Any(local => local is { Escapes: false }))
            return false;

        var code = new List<Instruction>(unit.Code.Count);
        foreach (var instruction in unit.Code)
            Rewrite(instruction, code);
        unit.Code = code;
        return true;
    }

    private Local? SplitLocal(int register) => register != Instruction.None && _locals[register] is { Escapes: false } local ? local : null;

    private void NoteUses(Instruction instruction)
    {
        if (instruction.Op is Op.Declare or Op.Release)
            return;
        if (instruction.Op is not (Op.Load or Op.Store))
        {
            Unit.ForEachOperand(instruction, Escape);
            return;
        }
        if (instruction.Op == Op.Store)
            Escape(instruction.C);
        if (SplitLocal(instruction.B) is { } local && !local.TryAccess(instruction))
            local.Escapes = true;
    }

    private void Escape(int register) => _locals[register]?.Escapes = true;

    private void Rewrite(Instruction instruction, List<Instruction> code)
    {
        switch (instruction.Op)
        {
            case Op.Declare when SplitLocal(instruction.A) is { } local:
                foreach (var part in local.Parts)
                    code.Add(new Instruction(Op.Clear) { A = RegisterOf(local, part) });
                return;
            case Op.Declare:
                instruction.B = NearestInMemory(instruction.B);
                break;
            case Op.Release:
                instruction.B = NearestInMemory(instruction.B);
                var tops = (instruction.Operand as List<int> ?? [instruction.C]).Where(top => top < _locals.Length).Select(NearestInMemory);
                var remaining = tops.Where(top => top != instruction.B && _locals[top] is not null).Distinct().ToList();
                if (remaining.Count == 0)
                    return;
                (instruction.C, instruction.Operand) = (remaining[0], remaining);
                break;
            case Op.Load when SplitLocal(instruction.B) is { } local:
                instruction = new Instruction(Op.Move) { A = instruction.A, B = RegisterOf(local, local.PartAt(instruction.Value)!) };
                break;
            case Op.Store when SplitLocal(instruction.B) is { } local:
                instruction = new Instruction(Op.Move) { A = RegisterOf(local, local.PartAt(instruction.Value)!), B = instruction.C };
                break;
        }
        code.Add(instruction);
    }

    private int NearestInMemory(int register)
    {
        while (SplitLocal(register) is { } local)
            register = local.Declaration.B;
        return register;
    }

    private int RegisterOf(Local local, Instruction part)
    {
        if (part.A != Instruction.None)
            return part.A;
        part.A = unit.NewRegister(part.Kind.IsFloat());
        if (unit.EntryLoop is { } loop && local.Declaration.IsAliveAt(loop))
            unit.EntryLoads[part.A] = part;
        return part.A;
    }

    private sealed class Local(Instruction declaration)
    {
        public Instruction Declaration => declaration;

        public bool Escapes { get; set; }

        /// <summary>Each part, as the instruction that would load it from memory.</summary>
        public List<Instruction> Parts { get; } = [];

        public Instruction? PartAt(long offset) => Parts.Find(part => part.Value == offset);

        /// <summary>Fails for an access that would fault, or that reads the bytes as another type: those need real memory.</summary>
        public bool TryAccess(Instruction access)
        {
            var (start, end) = (access.Value, access.Value + access.Kind.ByteCount());
            if (!declaration.Covers(access))
                return false;
            if (Parts.Find(part => part.Value < end && start < part.Value + part.Kind.ByteCount()) is { } overlapping)
                return overlapping.Value == start && overlapping.Kind == access.Kind;
            Parts.Add(new Instruction(Op.Load) { B = declaration.A, Value = start, Kind = access.Kind, Site = access.Site });
            return Parts.Count <= MaxParts;
        }
    }
}
