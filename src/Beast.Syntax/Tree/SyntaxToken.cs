namespace Beast.Syntax;

/// <summary>A word, literal or punctuation, with the trivia around it. The default value stands for an absent token.</summary>
public readonly record struct SyntaxToken
{
    internal SyntaxToken(SyntaxNode? parent, GreenToken? green, int position) => (Parent, Green, Position) = (parent, green, position);

    /// <summary>What kind of token this is; <see cref="SyntaxKind.None"/> for an absent one.</summary>
    public SyntaxKind Kind => Green?.Kind ?? SyntaxKind.None;

    /// <summary>The node that holds the token.</summary>
    public SyntaxNode? Parent { get; }

    /// <summary>The tree that holds the token.</summary>
    public SyntaxTree? SyntaxTree => Parent?.SyntaxTree;

    /// <summary>The token as it is written.</summary>
    public string Text => Green?.Text ?? "";

    /// <summary>The value of a literal, or the text of a word. Null for an invalid literal.</summary>
    public object? Value => Green?.Value;

    /// <summary>The decoded value of a string, and the text of any other token.</summary>
    public string ValueText => Value as string ?? Text;

    /// <summary>Whether the parser made the token up, in place of one that the text lacks.</summary>
    public bool IsMissing => Green?.IsMissing ?? false;

    /// <summary>Whether the token or its trivia is faulty.</summary>
    public bool ContainsDiagnostics => Green?.ContainsDiagnostics ?? false;

    /// <summary>The token's place, without trivia.</summary>
    public TextSpan Span => new(SpanStart, Text.Length);

    /// <summary>The start of <see cref="Span"/>.</summary>
    public int SpanStart => Position + (Green?.LeadingWidth ?? 0);

    /// <summary>The token's place, with trivia.</summary>
    public TextSpan FullSpan => new(Position, Green?.FullWidth ?? 0);

    /// <summary>The trivia before the token that the previous token does not own.</summary>
    public SyntaxTriviaList LeadingTrivia =>
        Green is { LeadingWidth: > 0 } ? SyntaxTriviaList.Split(this, Green.Leading, Position) : default;

    /// <summary>The trivia after the token, up to and including the end of its line.</summary>
    public SyntaxTriviaList TrailingTrivia =>
        Green is { TrailingWidth: > 0 } ? SyntaxTriviaList.Split(this, Green.Trailing, Span.End) : default;

    internal GreenToken? Green { get; }

    internal int Position { get; }

    private GreenToken Present => Green ?? throw new InvalidOperationException("The token is absent.");

    /// <summary>Tells whether the token is of a kind.</summary>
    public bool IsKind(SyntaxKind kind) => Kind == kind;

    /// <summary>Gives the token's place in its tree.</summary>
    public Location GetLocation() => Parent is null ? Location.None : Location.Create(Parent.SyntaxTree, Span);

    /// <summary>Gives the next token that has text, or an absent token.</summary>
    public SyntaxToken GetNextToken()
    {
        var token = this;
        do
        {
            token = token.FindNear(token.FullSpan.End);
        }
        while (token.Green is { Width: 0 });
        return token;
    }

    /// <summary>Gives the previous token that has text, or an absent token.</summary>
    public SyntaxToken GetPreviousToken()
    {
        var token = this;
        do
        {
            token = token.FindNear(token.Position - 1);
        }
        while (token.Green is { Width: 0 });
        return token;
    }

    /// <summary>Gives a copy with other leading trivia.</summary>
    public SyntaxToken WithLeadingTrivia(params IEnumerable<SyntaxTrivia> trivia) =>
        Detached(Present.WithTrivia(string.Concat(Require.NotNull(trivia)), Present.Trailing));

    /// <summary>Gives a copy with other trailing trivia.</summary>
    public SyntaxToken WithTrailingTrivia(params IEnumerable<SyntaxTrivia> trivia) =>
        Detached(Present.WithTrivia(Present.Leading, string.Concat(Require.NotNull(trivia))));

    /// <summary>Gives a copy with the trivia of another token.</summary>
    public SyntaxToken WithTriviaFrom(SyntaxToken token) => Detached(Present.WithTrivia(token.Present.Leading, token.Present.Trailing));

    /// <summary>Gives a copy with more annotations.</summary>
    public SyntaxToken WithAdditionalAnnotations(params IEnumerable<SyntaxAnnotation> annotations) =>
        Detached((GreenToken)Present.WithAnnotations([.. (Present.Annotations ?? []).Union(Require.NoNulls(annotations))]));

    /// <summary>Tells whether the token carries an annotation.</summary>
    public bool HasAnnotation(SyntaxAnnotation annotation) => Green?.Annotations?.Contains(annotation) ?? false;

    /// <summary>Gives <see cref="Text"/>.</summary>
    public override string ToString() => Text;

    /// <summary>Gives the text with its trivia.</summary>
    public string ToFullString() => Green?.FullText ?? "";

    internal static SyntaxToken Detached(GreenToken green) => new(null, green, 0);

    internal SyntaxToken OrNext() => IsMissing ? GetNextToken() : this;

    internal SyntaxToken OrPrevious() => IsMissing ? GetPreviousToken() : this;

    private SyntaxToken FindNear(int position)
    {
        var node = Parent;
        while (node is not null && !node.FullSpan.Contains(position))
            node = node.Parent;
        return node?.FindToken(position) ?? default;
    }
}
