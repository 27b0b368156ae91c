using Beast.Hatching.Code;

namespace Beast.Hatching.Jit;

/// <summary>
/// Does what .NET cannot do for us, because it sees only checked pointers: follows addresses through the copies that
/// inlining leaves, so that locals can move from memory to registers.
/// </summary>
internal static class Optimizer
{
    private const int MaxRounds = 6;

    public static void Run(Unit unit)
    {
        RemoveUnreachable(unit);
        var round = 0;
        do
        {
            ForwardCopies(unit);
            RemoveUnused(unit);
        }
        while (++round < MaxRounds && new LocalSplitter(unit).Split());
        MarkSafeAccesses(unit);
    }

    // An access within a local's bounds and scope cannot fail.
    private static void MarkSafeAccesses(Unit unit)
    {
        unit.Number();
        var definitions = unit.FindDefinitions(out _);
        foreach (var access in unit.Code)
        {
            if (access.Op is Op.Load or Op.Store && definitions[access.B] is { Op: Op.Declare } local && local.Covers(access))
                access.Operand = local;
        }
        if (unit.EntryLoop is { } loop)
            unit.EntryLocals.AddRange(unit.Code.Where(local => local.Op == Op.Declare && local.IsAliveAt(loop)));
    }

    private static void RemoveUnreachable(Unit unit)
    {
        unit.Code = unit.ReachableFrom(unit.Code[0]);
        unit.Number();
        unit.Code = unit.Code.FindAll(jump => jump.Op != Op.Jump || !OnlyLabelsBetween(unit, jump, jump.Target!));
    }

    private static bool OnlyLabelsBetween(Unit unit, Instruction from, Instruction to)
    {
        var index = from.Index + 1;
        while (index < to.Index && unit.Code[index].Op == Op.Label)
            index++;
        return index == to.Index;
    }

    /// <summary>
    /// A register that is set once, from another that is set once, can be replaced by that one. The IR reads no variable
    /// before setting it, so each such definition comes before all its uses.
    /// </summary>
    private static void ForwardCopies(Unit unit)
    {
        unit.Number();
        var definitions = unit.FindDefinitions(out var isStable);
        int[] origins = [.. Enumerable.Range(0, unit.RegisterCount)], roots = [.. origins];
        long[] distances = new long[unit.RegisterCount], offsets = new long[unit.RegisterCount];
        foreach (var instruction in unit.Code)
        {
            if (instruction is not { Op: Op.Move or Op.Field, A: var register, B: var source }
                || definitions[register] != instruction
                || !isStable[source])
                continue;
            (origins[register], distances[register]) = (origins[source], distances[source] + instruction.Value);

            // The interpreter ran the calls before the loop without inlining, so it has no value for a callee's register.
            if (!(instruction.Index < unit.EntryLoop?.Index))
                (roots[register], offsets[register]) = (roots[source], offsets[source] + instruction.Value);
            else if (!unit.IsHandedOver(register) || unit.IsHandedOver(origins[register]))
                (roots[register], offsets[register]) = (origins[register], distances[register]);
        }

        foreach (var instruction in unit.Code)
        {
            if (instruction.Op is Op.Load or Op.Store or Op.Field)
                (instruction.B, instruction.Value) = (roots[instruction.B], instruction.Value + offsets[instruction.B]);
            else if (instruction.Op == Op.CheckNull
                && definitions[roots[instruction.B]] is { Op: Op.Declare } or { Op: Op.Constant, Value: not 0 })
                (instruction.Op, instruction.B) = (Op.Label, Instruction.None);
            else
                instruction.B = Forward(instruction.B);
            instruction.C = Forward(instruction.C);
            instruction.Arguments = Array.ConvertAll(instruction.Arguments, Forward);
        }

        int Forward(int register) => register != Instruction.None && offsets[register] == 0 ? roots[register] : register;
    }

    private static void RemoveUnused(Unit unit)
    {
        var uses = unit.CountUses();
        Action<int> forget = register => uses[register]--;
        var kept = new List<Instruction>(unit.Code.Count);
        for (var i = unit.Code.Count - 1; i >= 0; i--)
        {
            var instruction = unit.Code[i];
            if (instruction.IsPure && uses[instruction.A] == 0)
                Unit.ForEachOperand(instruction, forget);
            else
                kept.Add(instruction);
        }
        kept.Reverse();
        unit.Code = kept;
    }
}
