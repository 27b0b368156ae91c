namespace Beast.Semantics;

/// <summary>A symbol that a name or call might have meant.</summary>
public sealed class Candidate
{
    internal Candidate(ISymbol symbol, string? reason) => (Symbol, Reason) = (symbol, reason);

    /// <summary>The symbol.</summary>
    public ISymbol Symbol { get; }

    /// <summary>Why it does not fit; null if nothing spoke against it.</summary>
    public string? Reason { get; }
}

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
