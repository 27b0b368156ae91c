using System.Runtime.CompilerServices;
using Beast.Hatching.Execution;
using Beast.Hatching.Memory;
using Beast.Hatching.Services;
using Beast.Ir;

namespace Beast.Hatching.Foreign;

/// <summary>One call to a C function: checks and translates its arguments, and brings the result back.</summary>
internal sealed unsafe class ForeignCall(IrForeignSignature signature)
{
    private readonly byte[]?[] _copies = new byte[signature.ParameterTypes.Length][];
    private ForeignStub? _stub;

    public long Invoke(Runtime runtime, long[] words)
    {
        var libraries = runtime.Options.Libraries ?? throw Faults.Refused(runtime.Options, $"call the C function '{signature.Symbol}'");
        _stub ??= ForeignStubs.Build(signature, libraries.Find(signature.Symbol));
        var (memory, pointers) = (runtime.Memory, runtime.Memory.Foreign!);
        var returnsStruct = signature.ReturnType is IrStructType;

        // The stub takes the address of each argument, and of the result.
        var scalars = stackalloc long[(signature.ParameterTypes.Length + 1) * 2];
        var addresses = stackalloc void*[signature.ParameterTypes.Length];
        var word = returnsStruct ? 1 : 0;
        for (var i = 0; i < signature.ParameterTypes.Length; i++, word++)
        {
            var type = signature.ParameterTypes[i];
            var (scalar, pointer) = ((nint)(scalars + 2 + (2 * i)), (ulong)words[word]);
            addresses[i] = (void*)scalar;
            if (type is IrStructType)
                memory.Copy((ulong)(addresses[i] = Room(i, type.Size)) | Pointers.ForeignBit, pointer, type.Size);
            else if (type is IrPointerType)
                *(ulong*)scalar =
                    pointers.ToNative(pointer) is var address && address == 0 && pointer != 0 ? throw memory.Explain(pointer, 1) : address;
            else
                Words.Store(type.Scalar, (byte*)scalar, words[word]);
            if (type.Scalar.IsWide())
                ((long*)scalar)[1] = words[++word];
        }

        runtime.Options.World?.FlushOutput();
        fixed (byte* result = returnsStruct ? memory.WriteBytes((ulong)words[0], signature.ReturnType.Size) : new Span<byte>(scalars, 16))
            _stub(addresses, result);
        libraries.FlushStreams();

        runtime.High = scalars[1];
        var kind = signature.ReturnType.Scalar;
        return kind == IrScalarKind.Pointer ? (long)pointers.FromNative((ulong)scalars[0]) : Words.Load(kind, (byte*)scalars);
    }

    // An object that is passed by value is translated in a copy, so that C is not shown the original.
    private void* Room(int parameter, long size) =>
        Unsafe.AsPointer(ref (_copies[parameter] ??= GC.AllocateArray<byte>((int)size, pinned: true))[0]);
}
