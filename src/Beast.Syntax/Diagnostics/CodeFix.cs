namespace Beast.Syntax;

/// <summary>Edits that put a diagnostic right.</summary>
public sealed class CodeFix
{
    private readonly Lazy<ImmutableArray<FileChange>>? _elsewhere;

    /// <summary>Makes a fix from edits of the diagnostic's file.</summary>
    public CodeFix(string title, params TextChange[] changes) => (Title, Changes) = (title, [.. changes]);

    private CodeFix(CodeFix fix, Lazy<ImmutableArray<FileChange>> elsewhere) => (Title, Changes, _elsewhere) = (fix.Title, fix.Changes, elsewhere);

    /// <summary>What the fix does, as a command.</summary>
    public string Title { get; }

    /// <summary>The edits of the diagnostic's file.</summary>
    public ImmutableArray<TextChange> Changes { get; }

    /// <summary>Edits that go with <see cref="Changes"/> and may lie in any file, such as the uses of something renamed.</summary>
    public ImmutableArray<FileChange> RelatedChanges => _elsewhere?.Value ?? [];

    /// <summary>Makes a fix that puts one node in place of another, and keeps the trivia around the old one.</summary>
    public static CodeFix Replace(string title, SyntaxNode oldNode, SyntaxNode newNode) => new(title, new TextChange(oldNode.Span, newNode.ToString()));

    /// <summary>Gives a copy with related changes, which are only searched for once they are needed.</summary>
    public CodeFix WithRelatedChanges(Func<IEnumerable<FileChange>> find) => new(this, new(() => [.. find()], LazyThreadSafetyMode.PublicationOnly));
}

/// <summary>An edit of one file.</summary>
/// <param name="Tree">The file.</param>
/// <param name="Change">The edit.</param>
public sealed record FileChange(SyntaxTree Tree, TextChange Change);
