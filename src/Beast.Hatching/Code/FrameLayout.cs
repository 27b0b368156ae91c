using Beast.Ir;

namespace Beast.Hatching.Code;

/// <summary>Gives each local a register, which holds its value or, if it must be in memory, the pointer to it.</summary>
internal sealed class FrameLayout
{
    private readonly int[] registers;
    private readonly bool[] isInMemory;
    private readonly bool[] isDeclared;
    private readonly bool[] isUsed;
    private readonly int firstTemporary;

    public FrameLayout(IrFunction function, CodeWriter writer)
    {
        var locals = function.Locals;
        (registers, isInMemory, isDeclared, isUsed) = (new int[locals.Length], new bool[locals.Length], new bool[locals.Length], new bool[locals.Length]);
        Action<IrExpression> noteUse = NoteUse;
        IrWalk.Statements(function.Body, statement =>
        {
            if (statement is IrDeclare declare)
                isDeclared[declare.Local.Index] = true;
            IrWalk.Expressions(statement, noteUse);
        });

        Arrivals = new int[function.ParameterCount];
        for (var i = 0; i < Arrivals.Length; i++)
            Arrivals[i] = writer.NewValue(locals[i].Type.Scalar);
        writer.Code.ParameterCount = writer.Code.RegisterCount;
        for (var i = 0; i < locals.Length; i++)
        {
            HasMemory |= isInMemory[i];
            registers[i] = isInMemory[i] ? writer.NewValue(IrScalarKind.Pointer) : i < Arrivals.Length ? Arrivals[i] : writer.NewValue(locals[i].Type.Scalar);
        }
        firstTemporary = writer.Code.RegisterCount;
    }

    /// <summary>The register in which each parameter arrives.</summary>
    public int[] Arrivals { get; }

    public bool HasMemory { get; }

    public int RegisterOf(IrLocal local) => registers[local.Index];

    public bool IsInMemory(IrLocal local) => isInMemory[local.Index];

    public bool LivesThroughCall(IrLocal local) => isUsed[local.Index] && !isDeclared[local.Index];

    public bool IsTemporary(int register) => register >= firstTemporary;

    private void NoteUse(IrExpression expression)
    {
        if (expression is IrAddressOf { Place: IrLocal addressed })
            isInMemory[addressed.Index] = true;
        else if (expression is IrLocal local)
        {
            isUsed[local.Index] = true;
            isInMemory[local.Index] |= local.Type.Scalar == IrScalarKind.None;
        }
    }
}
