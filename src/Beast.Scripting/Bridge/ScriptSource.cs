using Beast.Syntax;

namespace Beast.Scripting.Bridge;

/// <summary>What the host wrote, within the module that is compiled. Diagnostics point into the first, never at generated code.</summary>
internal sealed class ScriptSource
{
    public const string ValueFunction = "scriptValue";

    private readonly SyntaxTree _written;
    private readonly int _offset;

    private ScriptSource(SyntaxTree written, string prefix, string suffix) =>
        (_written, _offset, Text) = (written, prefix.Length, prefix + written + suffix);

    /// <summary>A module that is free of syntax errors, which could swallow what is appended to it.</summary>
    public string Text { get; }

    public int LineCount => _written.GetText().Lines.Count;

    public static ScriptSource OfModule(string source, string path, CancellationToken cancellationToken)
    {
        var module = new ScriptSource(SyntaxTree.ParseText(source, path, cancellationToken), "", "");
        module.ThrowOnErrors(module._written.GetDiagnostics(), module._written);
        return module;
    }

    public static ScriptSource OfExpression(string expression, string path, CancellationToken cancellationToken)
    {
        var written = SyntaxTree.ParseText(expression, path, cancellationToken);
        var alone = SyntaxFactory.ParseExpression(expression);
        new ScriptSource(written, "", "").ThrowOnErrors(alone.GetDiagnostics(), alone.SyntaxTree);

        var module = new ScriptSource(written, $"auto {ValueFunction}() = ", "\n;");
        var wrapped = SyntaxTree.ParseText(module.Text, path, cancellationToken);
        module.ThrowOnErrors(wrapped.GetDiagnostics(), wrapped);
        return module;
    }

    /// <summary>The tree is the one that was compiled, whose text begins with <see cref="Text"/>.</summary>
    public void ThrowOnErrors(ImmutableArray<Diagnostic> diagnostics, SyntaxTree tree)
    {
        if (diagnostics.Any(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error))
            throw Failure(diagnostics, tree);
    }

    public ScriptCompilationException Failure(ImmutableArray<Diagnostic> diagnostics, SyntaxTree tree) =>
        new([.. diagnostics.Select(diagnostic => Map(diagnostic, tree)).Distinct()]);

    private Diagnostic Map(Diagnostic diagnostic, SyntaxTree tree)
    {
        var notes = diagnostic.Notes.Select(note => new DiagnosticNote(note.Message, Map(note.Location, tree) ?? Location.None)).ToList();
        var own = Map(diagnostic.Location, tree);
        var moved = diagnostic.MoveTo(own ?? notes.Find(note => note.Location.SourceTree == _written)?.Location ?? Location.None, notes);
        var fixes = diagnostic.Fixes.Where(fix => _offset == 0 && fix.Changes.All(change => change.Span.End <= _written.Length));
        return fixes.Aggregate(moved, (result, fix) => result.WithFix(fix));
    }

    private Location? Map(Location location, SyntaxTree tree)
    {
        if (location.SourceTree != tree)
            return location;
        var (start, end) = (location.SourceSpan.Start - _offset, location.SourceSpan.End - _offset);
        return start < 0 || start > _written.Length
            ? null
            : _written.GetLocation(TextSpan.FromBounds(start, Math.Min(end, _written.Length)));
    }
}
