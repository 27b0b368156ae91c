using System.Globalization;
using System.Numerics;

namespace Beast.Semantics.Model;

/// <summary>An immutable compile-time value, which is read together with its type. Values compare deeply.</summary>
internal abstract record Value
{
    public abstract string Key { get; }

    public abstract string Describe(BeastType type);
}

/// <summary>A number, <c>Bool</c>, <c>Char</c>, enum member or null, as <see cref="IrConstant.Bits"/> holds it.</summary>
internal sealed record Scalar(UInt128 Bits) : Value
{
    public static readonly Scalar Zero = new(UInt128.Zero), One = new(UInt128.One);

    private const int SmallCount = 128;

    private static readonly Scalar[] Small = MakeSmall();

    /// <summary>The name of the enum member, where it is known; it is no part of the value.</summary>
    public string? Name { get; init; }

    public bool IsTrue => Bits != UInt128.Zero;

    public override string Key => Bits.ToString(CultureInfo.InvariantCulture);

    public static Scalar Of(bool value) => value ? One : Zero;

    public static Scalar Of(long value) => value is >= 0 and < SmallCount ? Small[value] : new((UInt128)(Int128)value);

    public static Scalar Of(BigInteger value) =>
        value.GetBitLength() < 64 ? Of((long)value) : new(value.Sign < 0 ? (UInt128)(Int128)value : (UInt128)value);

    public static Scalar Of(double value, PrimitiveType type) =>
        new(type == PrimitiveType.Float32 ? BitConverter.SingleToUInt32Bits((float)value) : BitConverter.DoubleToUInt64Bits(value));

    public BigInteger ToInteger(PrimitiveType type) => type.IsSigned ? (BigInteger)(Int128)Bits : (BigInteger)Bits;

    public double ToFloat(PrimitiveType type) =>
        type == PrimitiveType.Float32 ? BitConverter.UInt32BitsToSingle((uint)Bits) : BitConverter.UInt64BitsToDouble((ulong)Bits);

    public bool Equals(Scalar? other) => other is not null && other.Bits == Bits;

    public override int GetHashCode() => (int)(uint)Bits ^ (int)(uint)(Bits >> 32);

    public override string Describe(BeastType type) => type switch
    {
        PrimitiveType { IsInteger: true } integer => ToInteger(integer).ToString(CultureInfo.InvariantCulture),
        PrimitiveType { IsFloat: true } real => Literals.Float(ToFloat(real), real == PrimitiveType.Float32),
        _ when type == PrimitiveType.Bool => IsTrue ? "true" : "false",
        _ when type == PrimitiveType.Char => Literals.Char((int)(uint)Bits),
        NamedType => Name is null ? $"{(Int128)Bits}.to( {type} )" : $"{type}.{Name}",
        _ => "null",
    };

    private static Scalar[] MakeSmall()
    {
        var values = new Scalar[SmallCount];
        for (var i = 0u; i < values.Length; i++)
            values[i] = new Scalar(i);
        return values;
    }
}

/// <summary>A value of <c>Type</c>, <c>Symbol</c> or bare <c>Function</c>.</summary>
internal sealed record Handle(Id Target) : Value
{
    public override string Key => Target.Key;

    public override string Describe(BeastType type) => Target.DisplayName;
}

/// <summary>A <c>String</c> that is valid UTF-8.</summary>
internal sealed record Text(string Characters) : Value
{
    public override string Key => Literals.String(Characters);

    public override string Describe(BeastType type) => Key;
}

/// <summary>Any other value: the first block of the data, with the heap that it reaches.</summary>
internal sealed record Image(IrData Data) : Value
{
    public override string Key => Data.Name?.Key ?? KeyOf(Data);

    public override string Describe(BeastType type) => type.DisplayName + "(…)";

    private static string KeyOf(IrData data) => Hashing.Digest(string.Join(";", data.Blocks.Select(block =>
        Hashing.Digest(block.Bytes.AsSpan()) + string.Concat(block.Relocations.Select(relocation => $",{relocation.Offset}>{KeyOf(relocation.Target)}")))));

    private static string KeyOf(IrAddress address) => address switch
    {
        IrDataAddress inner => $"{(inner.Data is null ? "" : new Image(inner.Data).Key)}.{inner.Block}+{inner.Offset}",
        IrFunctionAddress function => function.Function.Key,
        _ => ((IrHandle)address).Value.Key,
    };
}
