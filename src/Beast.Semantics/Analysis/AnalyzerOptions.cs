namespace Beast.Semantics;

/// <summary>Settings of rules for each file, as an <c>.editorconfig</c> has them. This class itself has none.</summary>
public class AnalyzerOptions
{
    /// <summary>
    /// Gives the value of a key for a file, or null. <c>beast_diagnostic.ID.severity</c> sets a severity. The answers must never change.
    /// </summary>
    public virtual string? GetValue(SyntaxTree tree, string key) => null;
}
