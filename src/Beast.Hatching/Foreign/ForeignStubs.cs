using System.Reflection;
using System.Reflection.Emit;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Beast.Ir;

namespace Beast.Hatching.Foreign;

internal unsafe delegate void ForeignStub(void** arguments, void* result);

/// <summary>Generates the code that calls a C function. .NET knows the platform's convention once each struct has a twin.</summary>
internal sealed class ForeignStubs
{
    /// <summary>Every convention passes a larger value in memory, whatever its fields are.</summary>
    private const int LargestWithShape = 64;

    private readonly ModuleBuilder _module = AssemblyBuilder
        .DefineDynamicAssembly(new AssemblyName("Beast.Foreign"), AssemblyBuilderAccess.RunAndCollect)
        .DefineDynamicModule("Beast.Foreign");

    private int _twinCount;

    public static ForeignStub Build(IrForeignSignature signature, nint function) =>
        RuntimeFeature.IsDynamicCodeSupported
            ? new ForeignStubs().Generate(signature, function)
            : throw new FaultException(
                FaultKind.RuntimeFunction,
                $"calling the C function '{signature.Symbol}' needs a .NET runtime that can generate code");

    /// <summary>An aggregate that holds just one other is passed as that one is. What is left nests no deeper than it has bytes.</summary>
    public static IrType Unwrapped(IrType type)
    {
        while (OnlyPartOf(type) is IrStructType or IrArrayType)
            type = OnlyPartOf(type)!;
        return type;
    }

    private static IrType? OnlyPartOf(IrType type) => type switch
    {
        IrStructType { Fields: [var only] } => only.Type,
        IrArrayType { Length: 1 } array => array.Element,
        _ => null,
    };

    private static void LoadArgument(ILGenerator il, int index, Type twin)
    {
        il.Emit(OpCodes.Ldarg_0);
        il.Emit(OpCodes.Ldc_I4, index * nint.Size);
        il.Emit(OpCodes.Add);
        il.Emit(OpCodes.Ldind_I);
        il.Emit(OpCodes.Ldobj, twin);
    }

    private ForeignStub Generate(IrForeignSignature signature, nint function)
    {
        var (result, parameters) = (TwinOf(signature.ReturnType), new List<Type>());
        var padded = StackPadding.Find(signature).ToList();
        var owner = _module.DefineType("Stub", TypeAttributes.Public);
        var il = owner
            .DefineMethod("Call", MethodAttributes.Public | MethodAttributes.Static, typeof(void), [typeof(void**), typeof(void*)])
            .GetILGenerator();
        if (result != typeof(void))
            il.Emit(OpCodes.Ldarg_1);
        for (var i = 0; i < signature.ParameterTypes.Length; i++)
        {
            var twin = TwinOf(signature.ParameterTypes[i]);
            if (!padded.Contains(i))
            {
                LoadArgument(il, i, twin);
                parameters.Add(twin);
                continue;
            }

            // Padding of its own could be given a register, so it goes into one struct with the argument.
            var wrapper = il.DeclareLocal(Struct([typeof(long), twin]));
            il.Emit(OpCodes.Ldloca, wrapper);
            LoadArgument(il, i, twin);
            il.Emit(OpCodes.Stfld, wrapper.LocalType.GetField("field1")!);
            il.Emit(OpCodes.Ldloc, wrapper);
            parameters.Add(wrapper.LocalType);
        }
        il.Emit(OpCodes.Ldc_I8, function);
        il.Emit(OpCodes.Conv_I);
        il.EmitCalli(OpCodes.Calli, CallingConvention.Cdecl, result, [.. parameters]);
        if (result != typeof(void))
            il.Emit(OpCodes.Stobj, result);
        il.Emit(OpCodes.Ret);
        return owner.CreateType().GetMethod("Call")!.CreateDelegate<ForeignStub>();
    }

    private Type TwinOf(IrType type) => Unwrapped(type) switch
    {
        { Size: > LargestWithShape } or IrStructType { Fields.IsEmpty: true } => Struct([typeof(byte)], type.Size),
        IrStructType composite => Struct([.. composite.Fields.Select(field => TwinOf(field.Type))], composite.Size),
        IrArrayType array => Struct([.. Enumerable.Repeat(TwinOf(array.Element), (int)array.Length)], array.Size),
        _ => type.Scalar switch
        {
            IrScalarKind.None => typeof(void),
            IrScalarKind.Bool or IrScalarKind.UInt8 => typeof(byte),
            IrScalarKind.Int8 => typeof(sbyte),
            IrScalarKind.Int16 => typeof(short),
            IrScalarKind.UInt16 => typeof(ushort),
            IrScalarKind.Int32 or IrScalarKind.UInt32 => typeof(int),
            IrScalarKind.Int128 or IrScalarKind.UInt128 => Struct([typeof(long), typeof(long)]),
            IrScalarKind.Float32 => typeof(float),
            IrScalarKind.Float64 => typeof(double),
            _ => typeof(long),
        },
    };

    private Type Struct(Type[] fields, long size = 0)
    {
        var attributes = TypeAttributes.Public | TypeAttributes.Sealed | TypeAttributes.SequentialLayout;
        var twin = _module.DefineType($"Struct{_twinCount++}", attributes, typeof(ValueType), (int)size);
        for (var i = 0; i < fields.Length; i++)
            twin.DefineField($"field{i}", fields[i], FieldAttributes.Public);
        return twin.CreateType();
    }
}
