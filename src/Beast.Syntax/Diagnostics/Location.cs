namespace Beast.Syntax;

/// <summary>A place in a syntax tree, a place in some other file, or no place.</summary>
public sealed record Location
{
    private readonly string _path;
    private readonly LinePosition _start;
    private readonly LinePosition _end;

    private Location(SyntaxTree? tree, TextSpan span, FileLinePositionSpan lines) =>
        (SourceTree, SourceSpan, _path, _start, _end) = (tree, span, lines.Path ?? "", lines.Start, lines.End);

    /// <summary>No place.</summary>
    public static Location None { get; } = new(null, default, default);

    /// <summary>The tree, if the place is in one.</summary>
    public SyntaxTree? SourceTree { get; }

    /// <summary>The range of the file's text.</summary>
    public TextSpan SourceSpan { get; }

    /// <summary>Whether the place is in a syntax tree.</summary>
    public bool IsInSource => SourceTree is not null;

    /// <summary>Makes a place in a tree.</summary>
    public static Location Create(SyntaxTree syntaxTree, TextSpan textSpan) =>
        new(syntaxTree, Require.Within(textSpan, Require.NotNull(syntaxTree).Length), default);

    /// <summary>Makes a place in a file that is not Beast source, such as <c>beast.json</c>.</summary>
    public static Location Create(string filePath, SourceText text, TextSpan textSpan) =>
        new(
            null,
            Require.Within(textSpan, Require.NotNull(text).Length),
            new FileLinePositionSpan(
                Require.NotNull(filePath),
                text.Lines.GetLinePosition(textSpan.Start),
                text.Lines.GetLinePosition(textSpan.End)));

    /// <summary>Gives the file, lines and characters. The path is empty for <see cref="None"/>.</summary>
    public FileLinePositionSpan GetLineSpan() => SourceTree?.GetLineSpan(SourceSpan) ?? new FileLinePositionSpan(_path, _start, _end);

    /// <summary>Gives <c>file:line:column</c>, counted from 1.</summary>
    public override string ToString()
    {
        var span = GetLineSpan();
        return this == None ? "" : $"{span.Path}:{span.Start.Line + 1}:{span.Start.Character + 1}";
    }
}
