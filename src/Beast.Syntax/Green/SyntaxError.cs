namespace Beast.Syntax;

/// <summary>
/// A diagnostic as a green token keeps it: offsets count from the start of the token's leading trivia, and may be negative.
/// </summary>
internal sealed record SyntaxError(DiagnosticDescriptor Descriptor, int Offset, int Length, string Message)
{
    public string? FixTitle { get; init; }

    public Edit[] Fix { get; init; } = [];

    public SyntaxError Shift(int distance) =>
        this with { Offset = Offset + distance, Fix = Array.ConvertAll(Fix, edit => edit with { Offset = edit.Offset + distance }) };

    public Diagnostic ToDiagnostic(SyntaxTree tree, int position)
    {
        var diagnostic = Diagnostic.Create(Descriptor, Location.Create(tree, Place(Offset, Length)), Message);
        return FixTitle is null
            ? diagnostic
            : diagnostic.WithFix(
                new CodeFix(FixTitle, Array.ConvertAll(Fix, edit => new TextChange(Place(edit.Offset, edit.Length), edit.NewText))));

        // A rewritten tree may have lost the text around the token.
        TextSpan Place(int offset, int length) =>
            TextSpan.FromBounds(Math.Clamp(position + offset, 0, tree.Length), Math.Clamp(position + offset + length, 0, tree.Length));
    }

    internal sealed record Edit(int Offset, int Length, string NewText);
}
