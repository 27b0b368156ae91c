using Beast.Hatching.Code;
using Beast.Hatching.Execution;
using Beast.Ir;

namespace Beast.Hatching.Jit;

/// <summary>Copies a function with its small callees in place, since .NET never inlines one dynamic method into another.</summary>
internal sealed class Inliner(Runtime runtime, Routine root)
{
    private const int Tiny = 40;
    private const int Small = 260;
    private const int MaxDepth = 12;
    private const int MaxFieldsToCopy = 12;

    // Past about these sizes, before optimisation, .NET gives up optimising the method.
    private const int SmallBudget = 2_000;
    private const int TinyBudget = 4_000;

    private readonly Unit _unit = new(root.Code!);
    private readonly List<Routine> _open = [];

    public Unit Expand(Instruction? entryLoop)
    {
        var copy = new Copy(_unit, root.Code!, null);
        Append(root, copy, null, isInLoop: entryLoop is null);
        _unit.EntryLoop = entryLoop is null ? null : copy.LabelOf(entryLoop);
        return _unit;
    }

    private static bool TryListScalars(IrType type, long offset, List<IrField> scalars)
    {
        if (type is IrStructType composite)
            return type.Size <= MaxFieldsToCopy * 8
                && !StackGuard.IsLow
                && composite.Fields.All(field => TryListScalars(field.Type, offset + field.Offset, scalars));
        scalars.Add(new IrField("", type, offset));
        return type.Scalar != IrScalarKind.None && !type.Scalar.IsWide() && scalars.Count <= MaxFieldsToCopy;
    }

    /// <summary>Whether the code goes straight on to a trap or a throw, as code that builds their message does.</summary>
    private static bool LeadsToFailure(Instruction instruction)
    {
        while (instruction.Op < Op.Label && instruction.Operand is not Routine { Code.Returns: false })
            instruction = instruction.Next;
        return instruction.Op is Op.Fail or Op.Call;
    }

    private void Append(Routine routine, Copy copy, Instruction? call, bool isInLoop)
    {
        _open.Add(routine);
        var end = new Instruction(Op.Label);
        Instruction? loopEnd = null;
        for (var source = routine.Code!.First.Next; source is not null; source = source.Next)
        {
            loopEnd = source == loopEnd ? null : loopEnd ?? (source.Op == Op.Loop ? source.Target : null);
            var instruction = copy.Of(source, runtime.Calls);
            if (call is not null && source.Op is Op.Return or Op.Unwind)
            {
                if (instruction.B != Instruction.None && call.A != Instruction.None)
                    _unit.Code.Add(new Instruction(Op.Move) { A = call.A, B = instruction.B });
                _unit.Code.Add(new Instruction(Op.Jump) { Target = source.Op == Op.Return ? end : call.Target });
            }
            else if (source is { Op: Op.Call, Operand: Routine callee } && ShouldInline(source, callee, isInLoop || loopEnd is not null))
                Inline(instruction, callee, isInLoop || loopEnd is not null);
            else if (source.Op != Op.Copy || !TryCopyFields(instruction))
                _unit.Code.Add(instruction);
        }
        _unit.Code.Add(end);
        _open.RemoveAt(_open.Count - 1);
    }

    private bool ShouldInline(Instruction call, Routine callee, bool isInLoop)
    {
        var code = runtime.Options.HasWholeProgram ? runtime.Fetch(callee) : callee.Code;
        if (code is not { Returns: true }
            || _open.Count > MaxDepth
            || _open.Contains(callee)
            || code.ParameterCount != call.Arguments.Length)
            return false;
        var size = _unit.Code.Count + code.Size;
        return code.Size <= Tiny
            ? size <= TinyBudget
            : code.Size <= Small && size <= SmallBudget && isInLoop && IsRunOften(callee) && !LeadsToFailure(call);
    }

    // A callee that the interpreter seldom met, while this function grew hot, is a slow path such as growing a list.
    private bool IsRunOften(Routine callee) => callee.Compiled is not null || callee.Heat * 64 >= Math.Min(root.Heat, 4_000);

    private void Inline(Instruction call, Routine callee, bool isInLoop)
    {
        var copy = new Copy(_unit, callee.Code!, call.Site);
        _unit.InlineDepth = Math.Max(_unit.InlineDepth, call.Site!.InlineDepth + 1);
        if (runtime.CountsSteps)
            _unit.Code.Add(new Instruction(Op.Step) { Site = call.Site });
        for (var i = 0; i < call.Arguments.Length; i++)
            _unit.Code.Add(new Instruction(Op.Move) { A = copy.RegisterOf(i), B = call.Arguments[i] });
        Append(callee, copy, call, isInLoop);
    }

    // A copy that goes field by field lets either side be split into registers.
    private bool TryCopyFields(Instruction copy)
    {
        var scalars = new List<IrField>();
        if (!TryListScalars((IrType)copy.Operand!, 0, scalars))
            return false;
        var values = scalars.ConvertAll(scalar => _unit.NewRegister(scalar.Type.Scalar.IsFloat()));
        for (var i = 0; i < scalars.Count; i++)
            _unit.Code.Add(
                new Instruction(Op.Load)
                {
                    A = values[i],
                    B = copy.C,
                    Value = scalars[i].Offset,
                    Kind = scalars[i].Type.Scalar,
                    Site = copy.Site,
                });
        for (var i = 0; i < scalars.Count; i++)
            _unit.Code.Add(
                new Instruction(Op.Store)
                {
                    B = copy.B,
                    C = values[i],
                    Value = scalars[i].Offset,
                    Kind = scalars[i].Type.Scalar,
                    Site = copy.Site,
                });
        return true;
    }

    /// <summary>One copy of a function's code, with registers, labels and sites of its own.</summary>
    private sealed class Copy
    {
        private readonly Dictionary<Instruction, Instruction> _labels = [];
        private readonly int _firstRegister;
        private readonly Site? _caller;

        public Copy(Unit unit, RegisterCode code, Site? caller)
        {
            (_firstRegister, _caller) = (unit.RegisterCount, caller);
            for (var register = 0; register < code.RegisterCount; register++)
                unit.NewRegister(code.HoldsFloat(register));
        }

        public int RegisterOf(int register) => register == Instruction.None ? register : register + _firstRegister;

        public Instruction LabelOf(Instruction label) => _labels.TryGetValue(label, out var known) ? known : _labels[label] = label.Clone();

        public Instruction Of(Instruction source, CallStack calls)
        {
            var copy = source.Op is Op.Label or Op.Loop ? LabelOf(source) : source.Clone();
            (copy.A, copy.B, copy.C) = (RegisterOf(source.A), RegisterOf(source.B), RegisterOf(source.C));
            copy.Arguments = Array.ConvertAll(source.Arguments, RegisterOf);
            copy.Target = source.Target is null ? null : LabelOf(source.Target);
            if (source.Operand is List<int> registers)
                copy.Operand = registers.ConvertAll(RegisterOf);
            if (_caller is not null && source.Site is { } site)
                copy.Site = calls.NewSite(site.Function, site.Source, _caller);
            return copy;
        }
    }
}
