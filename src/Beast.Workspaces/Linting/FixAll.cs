namespace Beast.Workspaces;

/// <summary>Applies the fixes of many diagnostics.</summary>
public static class FixAll
{
    private const int MaxRounds = 100;

    /// <summary>
    /// Applies the first fix of each diagnostic, leaving those that overlap for the next round, until nothing changes.
    /// Only the compilation's own trees are edited, and no file is written.
    /// </summary>
    /// <returns>The fixed compilation, whose trees are in the same order.</returns>
    public static CompilationWithAnalyzers Apply(CompilationWithAnalyzers analysis, CancellationToken cancellationToken = default)
    {
        for (var round = 0; round < MaxRounds; round++)
        {
            var compilation = analysis.Compilation;
            foreach (var (tree, changes) in Choose(analysis.GetAllDiagnostics(cancellationToken), [.. compilation.SyntaxTrees]))
            {
                if (tree.GetText().WithChanges(changes) is var text && !text.ContentEquals(tree.GetText()))
                    compilation = compilation.ReplaceSyntaxTree(tree, tree.WithChangedText(text, cancellationToken));
            }

            if (compilation == analysis.Compilation)
                break;
            analysis = analysis.WithCompilation(compilation);
        }

        return analysis;
    }

    private static Dictionary<SyntaxTree, SortedSet<TextChange>> Choose(
        ImmutableArray<Diagnostic> diagnostics,
        HashSet<SyntaxTree> editable)
    {
        // Changes that touch compare as equal, so the set finds a conflict by looking one up.
        var byPlace = Comparer<TextChange>.Create(
            (left, right) => left.Span.IntersectsWith(right.Span) ? 0 : left.Span.Start.CompareTo(right.Span.Start));
        var chosen = new Dictionary<SyntaxTree, SortedSet<TextChange>>();
        foreach (var diagnostic in diagnostics)
        {
            if (diagnostic is not { Fixes: [var fix, ..], Location.SourceTree: { } tree })
                continue;
            var edits = fix.GetFileChanges(tree).GroupBy(edit => edit.Tree, edit => edit.Change).ToList();
            if (edits.Exists(file =>
                    !editable.Contains(file.Key) || (chosen.TryGetValue(file.Key, out var taken) && file.Any(taken.Contains))))
                continue;

            foreach (var file in edits)
            {
                chosen.TryAdd(file.Key, new SortedSet<TextChange>(byPlace));
                chosen[file.Key].UnionWith(JoinTouching(file));
            }
        }

        return chosen;
    }

    private static List<TextChange> JoinTouching(IEnumerable<TextChange> changes)
    {
        var joined = new List<TextChange>();
        foreach (var change in changes.OrderBy(change => change.Span.Start).ThenBy(change => change.Span.End))
        {
            if (joined is [.., var last] && last.Span.End == change.Span.Start)
                joined[^1] = new TextChange(TextSpan.FromBounds(last.Span.Start, change.Span.End), last.NewText + change.NewText);
            else
                joined.Add(change);
        }

        return joined;
    }
}
