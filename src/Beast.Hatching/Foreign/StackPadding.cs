using System.Runtime.InteropServices;
using Beast.Ir;

namespace Beast.Hatching.Foreign;

/// <summary>
/// .NET passes nothing that is aligned to 16 bytes. This follows the System V convention of x64 to find the arguments that
/// would lie on the stack 8 bytes too early.
/// </summary>
internal static class StackPadding
{
    private const int LargestInRegisters = 16;

    /// <summary>The parameters that need 8 bytes of padding before them.</summary>
    public static IEnumerable<int> Find(IrForeignSignature signature)
    {
        if (RuntimeInformation.ProcessArchitecture != Architecture.X64 || OperatingSystem.IsWindows())
            yield break;
        var (freeIntegers, freeFloats, stack) = (signature.ReturnType.Size > LargestInRegisters ? 5 : 6, 8, 0L);
        foreach (var (index, type) in signature.ParameterTypes.Index())
        {
            var words = (type.Size + 7) / 8;
            if (type.Size <= LargestInRegisters)
            {
                var integers = IntegerWords(type, 0).Distinct().Count();
                if (integers <= freeIntegers && words - integers <= freeFloats)
                {
                    (freeIntegers, freeFloats) = (freeIntegers - integers, freeFloats - ((int)words - integers));
                    continue;
                }
            }
            if (stack % type.Alignment != 0)
            {
                stack += 8;
                yield return index;
            }
            stack += words * 8;
        }
    }

    private static IEnumerable<long> IntegerWords(IrType type, long offset) => ForeignStubs.Unwrapped(type) switch
    {
        IrStructType { Fields.IsEmpty: false } composite =>
            composite.Fields.SelectMany(field => IntegerWords(field.Type, offset + field.Offset)),
        IrArrayType array =>
            Enumerable.Range(0, (int)array.Length).SelectMany(i => IntegerWords(array.Element, offset + (i * array.Element.Size))),
        _ => type.Scalar.IsFloat() ? [] : [offset / 8, (offset + type.Size - 1) / 8],
    };
}
