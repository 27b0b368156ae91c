using System.Buffers.Binary;
using System.Runtime.InteropServices;
using System.Text;

namespace Beast.Semantics.Lowering;

/// <summary>Writes constants as static data.</summary>
internal static class StaticData
{
    /// <summary>The bytes of a text, and a zero after them.</summary>
    public static IrData Utf8(string text, out int length)
    {
        var bytes = new byte[(length = Encoding.UTF8.GetByteCount(text)) + 1];
        Encoding.UTF8.GetBytes(text, bytes);
        return Plain(null, bytes);
    }

    /// <summary>Data whose first block holds the value.</summary>
    public static IrData Of(Value value, IrType type, Entity? owner) => value switch
    {
        Image image => image.Data,
        Text text => OfWords(owner, [new IrDataAddress(Utf8(text.Characters, out var length), 0, 0), (long)length, 0L]),
        Handle handle => OfWords(owner, [new IrHandle(handle.Target)]),
        _ => OfScalars([(Scalar)value], (int)type.Size, owner),
    };

    public static IrData OfScalars(List<Scalar> values, int size, Entity? owner = null)
    {
        var bytes = new byte[values.Count * size];
        for (var i = 0; i < values.Count; i++)
            values[i].Write(bytes.AsSpan(i * size, size));
        return Plain(owner, bytes);
    }

    /// <summary>Each word is a <see cref="long"/> or an <see cref="IrAddress"/>.</summary>
    public static IrData OfWords(IrName? name, object[] words)
    {
        var bytes = new byte[words.Length * 8];
        var relocations = ImmutableArray.CreateBuilder<IrRelocation>();
        for (var i = 0; i < words.Length; i++)
        {
            if (words[i] is IrAddress address)
                relocations.Add(new IrRelocation(i * 8, address));
            else
                BinaryPrimitives.WriteInt64LittleEndian(bytes.AsSpan(i * 8), (long)words[i]);
        }
        return new IrData(name, [new IrDataBlock(ImmutableCollectionsMarshal.AsImmutableArray(bytes), relocations.ToImmutable())]);
    }

    private static IrData Plain(IrName? name, byte[] bytes) =>
        new(name, [new IrDataBlock(ImmutableCollectionsMarshal.AsImmutableArray(bytes), [])]);
}
