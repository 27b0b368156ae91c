namespace Beast.Workspaces.Linting;

/// <summary>Picks and applies fixes that do not touch each other. A fix is the array of its edits.</summary>
internal static class FixBatch
{
    // Changes that touch compare as equal, so a set finds a conflict by looking one up.
    private static readonly Comparer<TextChange> ByPlace = Comparer<TextChange>.Create(
        (left, right) => left.Span.IntersectsWith(right.Span) ? 0 : left.Span.Start.CompareTo(right.Span.Start));

    public static FileChange[][] Choose(IEnumerable<Diagnostic> diagnostics, Compilation compilation)
    {
        var taken = compilation.SyntaxTrees.ToDictionary(tree => tree, _ => new SortedSet<TextChange>(ByPlace));
        var chosen = new List<FileChange[]>();
        foreach (var diagnostic in diagnostics)
        {
            if (diagnostic is not { Fixes: [var fix, ..], Location.SourceTree: { } tree })
                continue;
            var edits = fix.GetFileChanges(tree).GroupBy(edit => edit.Tree).SelectMany(JoinTouching).ToArray();
            if (edits.Any(edit => !taken.TryGetValue(edit.Tree, out var places) || places.Contains(edit.Change)))
                continue;

            foreach (var edit in edits)
                taken[edit.Tree].Add(edit.Change);
            chosen.Add(edits);
        }

        return [.. chosen];
    }

    public static Compilation Apply(Compilation compilation, IEnumerable<FileChange[]> fixes, CancellationToken cancellation)
    {
        foreach (var file in fixes.SelectMany(edits => edits).GroupBy(edit => edit.Tree, edit => edit.Change))
        {
            if (file.Key.GetText().WithChanges(file) is var text && !text.ContentEquals(file.Key.GetText()))
                compilation = compilation.ReplaceSyntaxTree(file.Key, file.Key.WithChangedText(text, cancellation));
        }

        return compilation;
    }

    private static IEnumerable<FileChange> JoinTouching(IGrouping<SyntaxTree, FileChange> file)
    {
        var joined = new List<TextChange>();
        foreach (var change in file.Select(edit => edit.Change).OrderBy(change => change.Span.Start).ThenBy(change => change.Span.End))
        {
            if (joined is [.., var last] && last.Span.End == change.Span.Start)
                joined[^1] = new TextChange(TextSpan.FromBounds(last.Span.Start, change.Span.End), last.NewText + change.NewText);
            else
                joined.Add(change);
        }

        return joined.Select(change => new FileChange(file.Key, change));
    }
}
