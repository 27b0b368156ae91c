namespace Beast.Semantics;

/// <summary>How a value gets the type that its place of use asks for.</summary>
public enum ConversionKind
{
    /// <summary>It has that type.</summary>
    Identity,

    /// <summary>A reference to it is taken, or followed.</summary>
    Reference,

    /// <summary>It took its meaning from that type, as <c>:name</c> does.</summary>
    Inferred,

    /// <summary>It is used as one of its bases.</summary>
    Base,

    /// <summary>It is widened, or goes through <c>#implicitCast</c> or a conversion of the library.</summary>
    Implicit,
}

/// <summary>The type of an expression. That of an expression which names a type is <c>Type</c>.</summary>
public readonly struct TypeInfo
{
    internal TypeInfo(ITypeSymbol? type, ITypeSymbol? convertedType, ConversionKind conversion) =>
        (Type, ConvertedType, Conversion) = (type, convertedType, conversion);

    /// <summary>Its own type, without an outer <c>!</c>; null if it has none or is faulty.</summary>
    public ITypeSymbol? Type { get; }

    /// <summary>Its type after the implicit conversion at its place of use.</summary>
    public ITypeSymbol? ConvertedType { get; }

    /// <summary>That conversion.</summary>
    public ConversionKind Conversion { get; }
}
