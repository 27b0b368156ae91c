namespace Beast.Semantics;

/// <summary>A symbol that a name or call might have meant.</summary>
/// <param name="Symbol">The symbol.</param>
/// <param name="Reason">Why it does not fit; null if nothing spoke against it.</param>
public sealed record Candidate(ISymbol Symbol, string? Reason);

/// <summary>What a name, call or operator stands for.</summary>
public readonly struct SymbolInfo
{
    private readonly ImmutableArray<Candidate> _candidates;

    internal SymbolInfo(ISymbol? symbol, ImmutableArray<Candidate> candidates) => (Symbol, _candidates) = (symbol, candidates);

    /// <summary>The symbol, if it is exactly one.</summary>
    public ISymbol? Symbol { get; }

    /// <summary>Otherwise, what was considered, and why each failed.</summary>
    public ImmutableArray<Candidate> Candidates => _candidates.IsDefault ? [] : _candidates;

    /// <summary>The symbols of <see cref="Candidates"/>.</summary>
    public ImmutableArray<ISymbol> CandidateSymbols => [.. Candidates.Select(candidate => candidate.Symbol)];
}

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
/// <param name="Type">Its own type, without an outer <c>!</c>; null if it has none or is faulty.</param>
/// <param name="ConvertedType">Its type after the implicit conversion at its place of use.</param>
/// <param name="Conversion">That conversion.</param>
public readonly record struct TypeInfo(ITypeSymbol? Type, ITypeSymbol? ConvertedType, ConversionKind Conversion);

/// <summary>A value that may be absent, told apart from one that is null.</summary>
/// <param name="HasValue">Whether there is one.</param>
/// <param name="Value">The value.</param>
public readonly record struct ConstantValue(bool HasValue, object? Value);
