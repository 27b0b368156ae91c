using Beast.Hatching.Execution;
using Beast.Ir;

namespace Beast.Hatching.Code;

/// <summary>An operation that is too rare or too large to have an <see cref="Op"/>. Floats travel as the bits of a double.</summary>
internal delegate long Service(Runtime runtime, long[] arguments);

/// <summary>A link in a chain of register code.</summary>
internal sealed class Instruction(Op op)
{
    public const int None = -1;

    public Op Op = op;
    public IrScalarKind Kind;
    public int A = None;
    public int B = None;
    public int C = None;

    /// <summary>A constant, offset or size; for integer arithmetic, the mask of the result's bits.</summary>
    public long Value;

    /// <summary>For signed arithmetic, the sign bit of the result.</summary>
    public long Sign;

    public Instruction Next = null!;
    public Instruction? Target;
    public Site? Site;
    public int[] Arguments = [];
    public object? Operand;

    /// <summary>Its place in the chain, as the JIT last counted it.</summary>
    public int Index;

    public bool IsPure => Op <= Op.TopLocal;

    public bool FallsThrough => Op < Op.Jump;

    /// <summary>Where else than to the next instruction it may go.</summary>
    public Instruction? Branch => Op is Op.Declare or Op.Loop ? null : Target;

    public long Wrap(long value) => ((value & Value) ^ Sign) - Sign;

    /// <summary>Makes <see cref="Wrap"/> bring a result into the range of a type.</summary>
    public Instruction Wrapping(IrScalarKind kind)
    {
        Kind = kind;
        Value = -1L >>> (64 - kind.BitCount());
        Sign = kind.IsSigned() ? 1L << (kind.BitCount() - 1) : 0;
        return this;
    }

    /// <summary>For a declaration in numbered code, whether another instruction is in its scope.</summary>
    public bool IsAliveAt(Instruction other) => other.Index > Index && other.Index < Target!.Index;

    /// <summary>For a declaration in numbered code, whether a load or store is within its scope and its bytes.</summary>
    public bool Covers(Instruction access) => IsAliveAt(access) && access.Value + access.Kind.ByteCount() <= Value;

    public Instruction Clone() => (Instruction)MemberwiseClone();
}
