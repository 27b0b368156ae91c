using Beast.Syntax.Parsing;

namespace Beast.Syntax;

/// <summary>The syntax of one file. Any text parses, and the tree gives it back exactly.</summary>
public sealed class SyntaxTree
{
    private readonly SyntaxNode _root;
    private readonly bool _isParsed;
    private SourceText? _text;

    internal SyntaxTree(SyntaxNode root, SourceText? text, string path) =>
        (_root, _text, FilePath, _isParsed) = (root, text, path, text is not null);

    /// <summary>The path that diagnostics name. The compiler never opens it.</summary>
    public string FilePath { get; }

    /// <summary>The length of the text.</summary>
    public int Length => _root.Green.FullWidth;

    /// <summary>False for the tree of a node that stands alone.</summary>
    internal bool IsFile => _root is CompilationUnitSyntax;

    /// <summary>Parses a file.</summary>
    public static SyntaxTree ParseText(string text, string path = "", CancellationToken cancellationToken = default) =>
        ParseText(SourceText.From(text), path, cancellationToken);

    /// <summary>Parses a file.</summary>
    public static SyntaxTree ParseText(SourceText text, string path = "", CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(text);
        return Create(new Parser(text, reuse: null, cancellationToken).ParseCompilationUnit(), text, path);
    }

    /// <summary>Makes a tree from a root that was built or rewritten.</summary>
    public static SyntaxTree Create(CompilationUnitSyntax root, string path = "") =>
        Create(Require.NotNull(root).Green, text: null, path);

    /// <summary>Gives the root.</summary>
    /// <exception cref="InvalidOperationException">The tree is that of a lone expression, statement or declaration.</exception>
    public CompilationUnitSyntax GetRoot() =>
        _root as CompilationUnitSyntax ?? throw new InvalidOperationException($"The tree holds a lone {_root.Kind}, not a file.");

    /// <summary>Gives the text.</summary>
    public SourceText GetText() => _text ??= SourceText.From(_root.ToFullString());

    /// <summary>Gives the syntax errors, in source order. A file that is not text at all gets just one.</summary>
    public ImmutableArray<Diagnostic> GetDiagnostics()
    {
        if (!_root.ContainsDiagnostics)
            return [];
        var diagnostics = GetDiagnostics(_root.Green, 0);
        return BinaryFile.Diagnose(this, diagnostics) is { } single ? [single] : diagnostics;
    }

    /// <summary>Parses a new version of the text, reusing the declarations and statements that the change did not touch.</summary>
    public SyntaxTree WithChangedText(SourceText newText, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(newText);

        // Nodes that were put together by hand need not be what their text parses to.
        if (!_isParsed)
            return ParseText(newText, FilePath, cancellationToken);

        var (span, newLength) = newText.GetChangeRange(GetText());
        return Create(
            new Parser(newText, new NodeReuse(_root.Green, span, newLength), cancellationToken).ParseCompilationUnit(),
            newText,
            FilePath);
    }

    /// <summary>Gives the same syntax under another path.</summary>
    public SyntaxTree WithFilePath(string path) => Create(_root.Green, _isParsed ? _text : null, path);

    /// <summary>Turns a span into lines and characters.</summary>
    public FileLinePositionSpan GetLineSpan(TextSpan span) =>
        new(FilePath, GetText().Lines.GetLinePosition(span.Start), GetText().Lines.GetLinePosition(span.End));

    /// <summary>Gives the location of a span.</summary>
    public Location GetLocation(TextSpan span) => Location.Create(this, span);

    /// <summary>Tells whether two trees have the same structure and tokens, trivia aside.</summary>
    public bool IsEquivalentTo(SyntaxTree tree) => _root.IsEquivalentTo(Require.NotNull(tree)._root);

    /// <summary>Gives the text.</summary>
    public override string ToString() => GetText().ToString();

    internal ImmutableArray<Diagnostic> GetDiagnostics(GreenNode node, int position) =>
    [
        .. node.Tokens(GreenFlags.ContainsDiagnostics)
            .SelectMany(found => found.Token.Errors!.Select(error => error.ToDiagnostic(this, position + found.Offset)))
            .OrderBy(diagnostic => diagnostic.Location.SourceSpan.Start),
    ];

    private static SyntaxTree Create(GreenNode green, SourceText? text, string path)
    {
        var root = green.CreateRed();
        var tree = new SyntaxTree(root, text, path ?? "");
        root.AttachTo(tree);
        return tree;
    }
}
