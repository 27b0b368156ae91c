using System.Reflection.Emit;
using Beast.Hatching.Code;
using Beast.Hatching.Memory;
using Beast.Hatching.Services;
using Beast.Ir;

namespace Beast.Hatching.Jit;

/// <summary>The IL for instructions that compute a value from registers. It leaves the value on the stack.</summary>
internal sealed class ArithmeticCompiler(ILWriter writer)
{
    public void Compute(Instruction i)
    {
        if (i.Op is Op.Divide or Op.Remainder)
        {
            Divide(i);
            return;
        }
        writer.Load(i.B);
        if (i.C != Instruction.None)
            writer.Load(i.C);
        switch (i.Op)
        {
            case Op.Move: break;
            case Op.Field: writer.Int64(i.Value); writer.Emit(OpCodes.Add); break;
            case Op.Offset: writer.Int64(i.Value); writer.Emit(OpCodes.Mul, OpCodes.Add); break;
            case Op.StrictOffset: writer.Int64(i.Value); writer.Call(typeof(Pointers), nameof(Pointers.Move)); break;
            case Op.Add: writer.Emit(OpCodes.Add); Wrap(i.Kind); break;
            case Op.Subtract: writer.Emit(OpCodes.Sub); Wrap(i.Kind); break;
            case Op.Multiply: writer.Emit(OpCodes.Mul); Wrap(i.Kind); break;
            case Op.And: writer.Emit(OpCodes.And); break;
            case Op.Or: writer.Emit(OpCodes.Or); break;
            case Op.Xor: writer.Emit(OpCodes.Xor); break;
            case Op.ShiftLeft: Shift(OpCodes.Shl); Wrap(i.Kind); break;
            case Op.ShiftRight: Shift(OpCodes.Shr); break;
            case Op.ShiftRightUnsigned: Shift(OpCodes.Shr_Un); break;
            case Op.Narrow: Wrap(i.Kind); break;
            case Op.Equal or Op.FloatEqual: writer.Emit(OpCodes.Ceq, OpCodes.Conv_U8); break;
            case Op.Less or Op.FloatLess: writer.Emit(OpCodes.Clt, OpCodes.Conv_U8); break;
            case Op.Below: writer.Emit(OpCodes.Clt_Un, OpCodes.Conv_U8); break;
            case Op.NotEqual: Not(OpCodes.Ceq); break;
            case Op.LessOrEqual: Not(OpCodes.Cgt); break;
            case Op.BelowOrEqual or Op.FloatLessOrEqual: Not(OpCodes.Cgt_Un); break;
            case Op.FloatAdd: writer.Emit(OpCodes.Add); break;
            case Op.FloatSubtract: writer.Emit(OpCodes.Sub); break;
            case Op.FloatMultiply: writer.Emit(OpCodes.Mul); break;
            case Op.FloatDivide: writer.Emit(OpCodes.Div); break;
            case Op.FloatNegate: writer.Emit(OpCodes.Neg); break;
            case Op.Sqrt: writer.Call(typeof(Math), nameof(Math.Sqrt)); break;
            case Op.RoundToSingle: writer.Emit(OpCodes.Conv_R4, OpCodes.Conv_R8); break;
            case Op.IntegerToFloat: writer.Emit(OpCodes.Conv_R8); break;
            default: throw new ArgumentOutOfRangeException(nameof(i), i.Op, "The instruction is no arithmetic.");
        }
    }

    private void Not(OpCode comparison) => writer.Emit(comparison, OpCodes.Ldc_I4_0, OpCodes.Ceq, OpCodes.Conv_U8);

    private void Shift(OpCode shift)
    {
        writer.Emit(OpCodes.Conv_I4);
        writer.Int32(63);
        writer.Emit(OpCodes.And, shift);
    }

    private void Wrap(IrScalarKind kind)
    {
        switch (kind)
        {
            case IrScalarKind.Int8: writer.Emit(OpCodes.Conv_I1, OpCodes.Conv_I8); break;
            case IrScalarKind.Int16: writer.Emit(OpCodes.Conv_I2, OpCodes.Conv_I8); break;
            case IrScalarKind.Int32: writer.Emit(OpCodes.Conv_I4, OpCodes.Conv_I8); break;
            case IrScalarKind.UInt8 or IrScalarKind.Bool: writer.Emit(OpCodes.Conv_U1, OpCodes.Conv_U8); break;
            case IrScalarKind.UInt16: writer.Emit(OpCodes.Conv_U2, OpCodes.Conv_U8); break;
            case IrScalarKind.UInt32: writer.Emit(OpCodes.Conv_U4, OpCodes.Conv_U8); break;
        }
    }

    private void Divide(Instruction i)
    {
        var (il, isSigned, divisor) = (writer.IL, i.Kind.IsSigned(), writer.ConstantIn(i.C));
        var (ordinary, end) = (il.DefineLabel(), il.DefineLabel());
        if (divisor is null or 0)
        {
            writer.Load(i.C);
            il.Emit(OpCodes.Brfalse, writer.Fault(i.Site!, nameof(Faults.ZeroDivisor)));
        }
        if (isSigned && divisor is null or -1)
        {
            // .NET throws where the least value is divided by -1.
            writer.Load(i.C);
            writer.Int64(-1);
            il.Emit(OpCodes.Bne_Un, ordinary);
            writer.Load(i.B);
            writer.Int64(i.Op == Op.Divide ? -1 : 0);
            writer.Emit(OpCodes.Mul);
            Wrap(i.Kind);
            il.Emit(OpCodes.Br, end);
        }
        il.MarkLabel(ordinary);
        foreach (var operand in (ReadOnlySpan<int>)[i.B, i.C])
        {
            writer.Load(operand);
            if (i.Kind.ByteCount() < 8)
                writer.Emit(OpCodes.Conv_I4);
        }
        writer.Emit(i.Op == Op.Divide ? (isSigned ? OpCodes.Div : OpCodes.Div_Un) : (isSigned ? OpCodes.Rem : OpCodes.Rem_Un));
        writer.Emit(isSigned ? OpCodes.Conv_I8 : OpCodes.Conv_U8);
        il.MarkLabel(end);
    }
}
