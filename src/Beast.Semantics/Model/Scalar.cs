using System.Buffers.Binary;
using System.Globalization;
using System.Numerics;

namespace Beast.Semantics.Model;

/// <summary>
/// A number, <c>Bool</c>, <c>Char</c>, enum member or null, as <see cref="IrConstant.Bits"/> holds it. It comes in halves, since
/// ReadyToRun compiles no method that mentions a 128-bit integer.
/// </summary>
internal sealed record Scalar(ulong Low, ulong High = 0) : Value
{
    private static readonly Scalar[] Small = MakeSmall(128);

    public static Scalar Zero => Small[0];

    /// <summary>The name of the enum member, where it is known; it is no part of the value.</summary>
    public string? Name { get; init; }

    public bool IsTrue => (Low | High) != 0;

    public long AsInt64 => (long)Low;

    public override string Key => ToInteger(isSigned: false).ToString(CultureInfo.InvariantCulture);

    public static Scalar Of(bool value) => Small[value ? 1 : 0];

    public static Scalar Of(long value) => (ulong)value < (ulong)Small.Length ? Small[value] : new((ulong)value, (ulong)(value >> 63));

    public static Scalar Of(BigInteger value) =>
        value.GetBitLength() < 64 ? Of((long)value) : new((ulong)(value & ulong.MaxValue), (ulong)((value >> 64) & ulong.MaxValue));

    public static Scalar Of(double value, PrimitiveType type) =>
        new(type == PrimitiveType.Float32 ? BitConverter.SingleToUInt32Bits((float)value) : BitConverter.DoubleToUInt64Bits(value));

    /// <summary>Reads one as it lies in memory.</summary>
    public static Scalar Read(ReadOnlySpan<byte> bytes, PrimitiveType type)
    {
        var size = type.Bits / 8;
        Span<byte> wide = stackalloc byte[16];
        wide.Fill(type.IsSigned && bytes[size - 1] >= 0x80 ? byte.MaxValue : (byte)0);
        bytes[..size].CopyTo(wide);
        return new(BinaryPrimitives.ReadUInt64LittleEndian(wide), BinaryPrimitives.ReadUInt64LittleEndian(wide[8..]));
    }

    /// <summary>Writes as many of its bytes as there is room for.</summary>
    public void Write(Span<byte> room)
    {
        Span<byte> wide = stackalloc byte[16];
        BinaryPrimitives.WriteUInt64LittleEndian(wide, Low);
        BinaryPrimitives.WriteUInt64LittleEndian(wide[8..], High);
        wide[..room.Length].CopyTo(room);
    }

    /// <summary>Whether it is an index into so many elements.</summary>
    public bool IsBelow(long count) => High == 0 && Low < (ulong)count;

    public BigInteger ToInteger(PrimitiveType type) => ToInteger(type.IsSigned);

    public double ToFloat(PrimitiveType type) =>
        type == PrimitiveType.Float32 ? BitConverter.UInt32BitsToSingle((uint)Low) : BitConverter.UInt64BitsToDouble(Low);

    public IrConstant ToIr(IrType type) => new(type, Low, High);

    public bool Equals(Scalar? other) => other is not null && other.Low == Low && other.High == High;

    public override int GetHashCode() => Low.GetHashCode();

    public override string Describe(BeastType type) => type switch
    {
        PrimitiveType { IsInteger: true } integer => ToInteger(integer).ToString(CultureInfo.InvariantCulture),
        PrimitiveType { IsFloat: true } real => Literals.Float(ToFloat(real), real == PrimitiveType.Float32),
        _ when type == PrimitiveType.Bool => IsTrue ? "true" : "false",
        _ when type == PrimitiveType.Char => Literals.Char((int)Low),
        NamedType => Name is null ? $"{ToInteger(isSigned: true).ToString(CultureInfo.InvariantCulture)}.to( {type} )" : $"{type}.{Name}",
        _ => "null",
    };

    private static Scalar[] MakeSmall(int count)
    {
        var values = new Scalar[count];
        for (var i = 0u; i < count; i++)
            values[i] = new Scalar(i);
        return values;
    }

    private BigInteger ToInteger(bool isSigned) => High == 0 ? Low : ((isSigned ? (BigInteger)(long)High : High) << 64) + Low;
}
