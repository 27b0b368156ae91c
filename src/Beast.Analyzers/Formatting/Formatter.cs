using Beast.Analyzers.Formatting;

namespace Beast.Analyzers;

/// <summary>
/// Lays out source in the usual style: tabs, spaces inside parentheses and around operators, braces and decorators on the line
/// of what they belong to. It changes whitespace only, keeps all other line breaks, and leaves a file with syntax errors alone.
/// </summary>
public static class Formatter
{
    /// <summary>Gives the formatted text, in the encoding and with the line ends of the original.</summary>
    public static SourceText Format(SyntaxTree tree, CancellationToken cancellationToken = default) =>
        tree.GetText().WithChanges(GetChanges(tree, span: null, cancellationToken));

    /// <summary>Gives the edits that format a file, or only those that touch a span of it.</summary>
    public static ImmutableArray<TextChange> GetChanges(
        SyntaxTree tree,
        TextSpan? span = null,
        CancellationToken cancellationToken = default)
    {
        var root = tree.GetRoot();
        var parts = root.ContainsDiagnostics ? [] : root.ChildNodes().Append(root);
        var changes = parts.SelectMany(part => LayoutScanner.Scan(part, cancellationToken)).Select(flaw => flaw.Change);
        return [.. changes.Where(change => span?.IntersectsWith(change.Span) ?? true)];
    }
}
