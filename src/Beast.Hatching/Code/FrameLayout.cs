using Beast.Ir;

namespace Beast.Hatching.Code;

/// <summary>Gives each local a register, which holds its value or, if it must be in memory, the pointer to it.</summary>
internal sealed class FrameLayout
{
    private readonly int[] _registers;
    private readonly bool[] _isInMemory;
    private readonly bool[] _isDeclared;
    private readonly bool[] _isUsed;
    private readonly int _firstTemporary;

    public FrameLayout(IrFunction function, CodeWriter writer)
    {
        var locals = function.Locals;
        (_registers, _isInMemory, _isDeclared, _isUsed) = (
            new int[locals.Length],
            new bool[locals.Length],
            new bool[locals.Length],
            new bool[locals.Length]);
        Action<IrExpression> noteUse = NoteUse;
        IrWalk.Statements(function.Body, statement =>
        {
            if (statement is IrDeclare declare)
                _isDeclared[declare.Local.Index] = true;
            IrWalk.Expressions(statement, noteUse);
        });

        Arrivals = new int[function.ParameterCount];
        for (var i = 0; i < Arrivals.Length; i++)
            Arrivals[i] = writer.NewValue(locals[i].Type.Scalar);
        writer.Code.ParameterCount = writer.Code.RegisterCount;
        for (var i = 0; i < locals.Length; i++)
        {
            HasMemory |= _isInMemory[i];
            _registers[i] =
                _isInMemory[i] ? writer.NewValue(IrScalarKind.Pointer)
                : i < Arrivals.Length ? Arrivals[i]
                : writer.NewValue(locals[i].Type.Scalar);
        }
        _firstTemporary = writer.Code.RegisterCount;
    }

    /// <summary>The register in which each parameter arrives.</summary>
    public int[] Arrivals { get; }

    public bool HasMemory { get; }

    public int RegisterOf(IrLocal local) => _registers[local.Index];

    public bool IsInMemory(IrLocal local) => _isInMemory[local.Index];

    public bool LivesThroughCall(IrLocal local) => _isUsed[local.Index] && !_isDeclared[local.Index];

    public bool IsTemporary(int register) => register >= _firstTemporary;

    private void NoteUse(IrExpression expression)
    {
        if (expression is IrAddressOf { Place: IrLocal addressed })
            _isInMemory[addressed.Index] = true;
        else if (expression is IrLocal local)
        {
            _isUsed[local.Index] = true;
            _isInMemory[local.Index] |= local.Type.Scalar == IrScalarKind.None;
        }
    }
}
