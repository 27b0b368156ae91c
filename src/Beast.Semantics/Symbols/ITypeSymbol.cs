namespace Beast.Semantics;

/// <summary>The kinds of types. A <c>!</c> does not change the kind.</summary>
public enum TypeKind
{
    /// <summary>A number type, <c>Bool</c> or <c>Char</c>.</summary>
    Primitive,

    /// <summary>A class, with or without its arguments.</summary>
    Class,

    /// <summary>An enum.</summary>
    Enum,

    /// <summary><c>T?</c></summary>
    Reference,

    /// <summary><c>Pointer</c> or <c>Pointer( T )</c>.</summary>
    [System.Diagnostics.CodeAnalysis.SuppressMessage("Naming", "CA1720", Justification = "It is the name of the Beast type.")]
    Pointer,

    /// <summary><c>Void</c></summary>
    Void,

    /// <summary>What could not be worked out, because of an error or for want of an instance.</summary>
    Error,

    /// <summary>Any other, such as <c>Type</c> or the type of a lambda.</summary>
    Other,
}

/// <summary>A type.</summary>
public interface ITypeSymbol : ISymbol
{
    /// <summary>What kind of type it is.</summary>
    TypeKind TypeKind { get; }

    /// <summary>Whether it ends in <c>!</c>.</summary>
    bool IsMutable { get; }

    /// <summary>What a reference or typed pointer leads to, with its <c>!</c>.</summary>
    ITypeSymbol? ReferencedType { get; }

    /// <summary>Its size in bytes, if it has values.</summary>
    long? Size { get; }

    /// <summary>Whether copying it copies bytes and nothing else.</summary>
    bool IsTriviallyCopyable { get; }

    /// <summary>Whether destroying it does nothing.</summary>
    bool IsTriviallyDestructible { get; }

    /// <summary>Its direct bases.</summary>
    ImmutableArray<ITypeSymbol> BaseTypes { get; }

    /// <summary>The arguments of an instance of a parametric class.</summary>
    ImmutableArray<CompileTimeValue> Arguments { get; }

    /// <summary>Gives what a class or enum declares itself, in source order.</summary>
    ImmutableArray<ISymbol> GetMembers();
}
