namespace Beast.Syntax;

/// <summary>Edits that put a diagnostic right.</summary>
public sealed class CodeFix
{
    private readonly ImmutableArray<FileChange> _otherChanges;

    /// <summary>Makes a fix from edits of the diagnostic's file.</summary>
    public CodeFix(string title, params TextChange[] changes)
        : this(title, [.. Require.NotNull(changes)], [])
    {
    }

    private CodeFix(string title, ImmutableArray<TextChange> changes, ImmutableArray<FileChange> others) =>
        (Title, Changes, _otherChanges) = (Require.NotNull(title), changes, others);

    /// <summary>What the fix does, as a command.</summary>
    public string Title { get; }

    /// <summary>The edits of the diagnostic's file. A fix may have more in other files: <see cref="GetFileChanges"/> gives all.</summary>
    public ImmutableArray<TextChange> Changes { get; }

    /// <summary>Makes a fix that puts one node in place of another, and keeps the trivia around the old one.</summary>
    public static CodeFix Replace(string title, SyntaxNode oldNode, SyntaxNode newNode) =>
        new(title, new TextChange(Require.NotNull(oldNode).Span, Require.NotNull(newNode).ToString()));

    /// <summary>Makes a fix that reaches several files, for a diagnostic in <paramref name="tree"/>.</summary>
    public static CodeFix Create(string title, SyntaxTree tree, IEnumerable<FileChange> changes)
    {
        ArgumentNullException.ThrowIfNull(tree);
        var isOwn = Require.NoNulls(changes).ToLookup(edit => edit.Tree == tree);
        return new CodeFix(title, [.. isOwn[true].Select(edit => edit.Change)], [.. isOwn[false]]);
    }

    /// <summary>Gives the edits of all files, which must be applied together, for a diagnostic in <paramref name="tree"/>.</summary>
    public ImmutableArray<FileChange> GetFileChanges(SyntaxTree tree) =>
        [.. Changes.Select(change => new FileChange(Require.NotNull(tree), change)), .. _otherChanges];
}

/// <summary>An edit of one file.</summary>
/// <param name="Tree">The file.</param>
/// <param name="Change">The edit.</param>
public sealed record FileChange(SyntaxTree Tree, TextChange Change);
