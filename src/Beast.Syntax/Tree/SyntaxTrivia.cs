using System.Collections;
using Beast.Syntax.Lexing;

namespace Beast.Syntax;

/// <summary>A run of whitespace, a line end, a comment or skipped text.</summary>
public readonly record struct SyntaxTrivia
{
    private readonly string? _text;

    internal SyntaxTrivia(SyntaxKind kind, string text, SyntaxToken token = default, int position = 0) =>
        (Kind, _text, Token, SpanStart) = (kind, text, token, position);

    /// <summary>What kind of trivia this is.</summary>
    public SyntaxKind Kind { get; }

    /// <summary>The token that owns the trivia.</summary>
    public SyntaxToken Token { get; }

    /// <summary>The start of <see cref="Span"/>.</summary>
    public int SpanStart { get; }

    /// <summary>Its place.</summary>
    public TextSpan Span => new(SpanStart, ToString().Length);

    /// <summary>Tells whether the trivia is of a kind.</summary>
    public bool IsKind(SyntaxKind kind) => Kind == kind;

    /// <summary>Gives its place in its tree.</summary>
    public Location GetLocation() => Token.SyntaxTree is { } tree ? Location.Create(tree, Span) : Location.None;

    /// <summary>Gives its text.</summary>
    public override string ToString() => _text ?? "";
}

/// <summary>The trivia on one side of a token.</summary>
public readonly struct SyntaxTriviaList : IReadOnlyList<SyntaxTrivia>
{
    private readonly List<SyntaxTrivia>? _items;

    private SyntaxTriviaList(List<SyntaxTrivia> items) => _items = items;

    /// <inheritdoc/>
    public int Count => _items?.Count ?? 0;

    /// <inheritdoc/>
    public SyntaxTrivia this[int index] => (_items ?? [])[index];

    /// <inheritdoc/>
    public IEnumerator<SyntaxTrivia> GetEnumerator() => (_items ?? Enumerable.Empty<SyntaxTrivia>()).GetEnumerator();

    /// <summary>Gives the text of all the trivia.</summary>
    public override string ToString() => string.Concat(this);

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal static SyntaxTriviaList Split(SyntaxToken token, string text, int position)
    {
        var items = new List<SyntaxTrivia>();
        for (var end = 0; end < text.Length;)
        {
            var start = end;
            var kind = TriviaScanner.Next(text, ref end);
            items.Add(new SyntaxTrivia(kind, text[start..end], token, position + start));
        }

        return new SyntaxTriviaList(items);
    }
}
