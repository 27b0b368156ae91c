namespace Beast.Syntax;

/// <summary>Recognises a file that is not source text, whose thousands of errors would say nothing.</summary>
internal static class BinaryFile
{
    private const int ManyErrors = 20;

    public static Diagnostic? Diagnose(SyntaxTree tree, ImmutableArray<Diagnostic> diagnostics)
    {
        var text = tree.GetText();
        var strays = diagnostics
            .Where(diagnostic => diagnostic.Descriptor == Descriptors.UnexpectedCharacter && !diagnostic.Location.SourceSpan.IsEmpty)
            .Select(diagnostic => text[diagnostic.Location.SourceSpan.Start])
            .Where(c => char.IsControl(c) || SourceEncoding.IsEscapedByte(c))
            .ToList();
        var isBinary = diagnostics.Length > 1 && strays.Count > 0
            && (text.ToString().Contains('\0') || (diagnostics.Length > ManyErrors && strays.Any(char.IsControl)));
        return isBinary
            ? Diagnostic.Create(
                Descriptors.UnexpectedCharacter,
                tree.GetLocation(default),
                "This is a binary file, not source text; Beast reads UTF-8, or UTF-16 with a byte-order mark")
            : null;
    }
}
