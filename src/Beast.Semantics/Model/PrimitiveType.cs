using System.Numerics;

namespace Beast.Semantics.Model;

/// <summary>A type that the compiler itself provides. There is one instance of each.</summary>
internal sealed class PrimitiveType : BeastType
{
    public static readonly PrimitiveType
        Void = new("Void", IrPrimitiveType.Void),
        Bool = new("Bool", IrPrimitiveType.Bool),
        Char = new("Char", IrPrimitiveType.UInt32),
        Int8 = new("Int8", IrPrimitiveType.Int8, Category.Signed),
        Int16 = new("Int16", IrPrimitiveType.Int16, Category.Signed),
        Int32 = new("Int32", IrPrimitiveType.Int32, Category.Signed),
        Int64 = new("Int64", IrPrimitiveType.Int64, Category.Signed),
        Int128 = new("Int128", IrPrimitiveType.Int128, Category.Signed),
        UInt8 = new("UInt8", IrPrimitiveType.UInt8, Category.Unsigned),
        UInt16 = new("UInt16", IrPrimitiveType.UInt16, Category.Unsigned),
        UInt32 = new("UInt32", IrPrimitiveType.UInt32, Category.Unsigned),
        UInt64 = new("UInt64", IrPrimitiveType.UInt64, Category.Unsigned),
        UInt128 = new("UInt128", IrPrimitiveType.UInt128, Category.Unsigned),
        Float32 = new("Float32", IrPrimitiveType.Float32, Category.Float),
        Float64 = new("Float64", IrPrimitiveType.Float64, Category.Float),
        Pointer = new("Pointer", IrPointerType.Untyped),
        Null = new("null", IrPointerType.Untyped),
        Type = new("Type", IrPointerType.Untyped),
        Symbol = new("Symbol", IrPointerType.Untyped),
        Function = new("Function", IrPointerType.Untyped);

    /// <summary>Stands in a declared type until a value decides it.</summary>
    public static readonly PrimitiveType Auto = new("auto", IrPrimitiveType.Void);

    /// <summary>The type of an expression that is no value yet, such as an overloadset or a <c>:name</c>.</summary>
    public static readonly PrimitiveType Unresolved = new("unresolved", IrPrimitiveType.Void);

    /// <summary>The type of something faulty, about which nothing more is said.</summary>
    public static readonly PrimitiveType Error = new("?", IrPrimitiveType.Int32);

    private readonly string _name;
    private readonly Category _category;

    private PrimitiveType(string name, IrType ir, Category category = Category.Other)
        : base(name.GetHashCode(StringComparison.Ordinal)) => (_name, Ir, _category) = (name, ir, category);

    private enum Category
    {
        Other,
        Signed,
        Unsigned,
        Float,
    }

    public IrType Ir { get; }

    public int Bits => (int)Ir.Size * 8;

    public bool IsSigned => _category == Category.Signed;

    public override bool IsInteger => _category is Category.Signed or Category.Unsigned;

    public override bool IsFloat => _category == Category.Float;

    public BigInteger Min => IsSigned ? -(BigInteger.One << (Bits - 1)) : BigInteger.Zero;

    public BigInteger Max => (BigInteger.One << (IsSigned ? Bits - 1 : Bits)) - 1;

    /// <summary>Whether this number type has exactly that value.</summary>
    public bool Holds(BigInteger value)
    {
        if (IsInteger)
            return IsSigned ? value.GetBitLength() < Bits : value.Sign >= 0 && value.GetBitLength() <= Bits;
        var nearest = this == Float32 ? (float)value : (double)value;
        return double.IsFinite(nearest) && new BigInteger(nearest) == value;
    }

    /// <summary>Whether this number type has every value of another.</summary>
    public bool Holds(PrimitiveType source) => (source._category, _category) switch
    {
        (Category.Other, _) or (_, Category.Other) => false,
        (Category.Float, not Category.Float) or (Category.Signed, Category.Unsigned) => false,
        (not Category.Float, Category.Float) => source.Bits * 2 <= Bits,
        _ => source._category == _category ? source.Bits <= Bits : source.Bits < Bits,
    };

    protected override bool HasStructureOf(Id other) => false;

    protected override string Describe() => _name;

    protected override string Spell() => _name;
}
