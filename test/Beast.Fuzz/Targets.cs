using Beast.Syntax;
using Beast.Workspaces.Projects;

namespace Beast.Fuzz;

/// <summary>What must hold for any bytes. A breach is an exception.</summary>
internal static class Targets
{
    public static void Parse(byte[] bytes)
    {
        var text = SourceText.From(bytes);
        var tree = SyntaxTree.ParseText(text);
        Require(tree.GetRoot().ToFullString() == text.ToString(), "The tree lost text.");
        Require(
            tree.GetDiagnostics().All(diagnostic => diagnostic.Location.SourceSpan.End <= text.Length),
            "A diagnostic lies outside the text.");
    }

    /// <summary>The first three bytes choose a piece of the rest, and the place that it is copied over.</summary>
    public static void Reparse(byte[] bytes)
    {
        if (bytes is not [var place, var source, var length, .. var rest])
            return;
        var text = SourceText.From(rest);
        TextSpan Piece(int at, int most) => at * text.Length / 256 is var start ? new(start, Math.Min(most, text.Length - start)) : default;
        var changed = text.WithChanges(new TextChange(Piece(place, length % 16), text.ToString(Piece(source, length / 16))));
        var (edited, fresh) = (SyntaxTree.ParseText(text).WithChangedText(changed), SyntaxTree.ParseText(changed));
        var difference = Describe(edited).Append("the end").Zip(Describe(fresh).Append("the end")).FirstOrDefault(pair => pair.First != pair.Second);
        Require(difference == default, $"The edited tree has {difference.First} where a fresh one has {difference.Second}.");
    }

    public static void ReadConfiguration(byte[] bytes)
    {
        var path = Path.Combine(Path.GetTempPath(), "beast.json");
        var text = SourceText.From(bytes);
        var reader = new ConfigurationReader(text, path);
        _ = reader.Read([]);
        Require(
            reader.Diagnostics.All(diagnostic =>
                diagnostic.Id == "invalidProjectConfiguration" && diagnostic.Location.SourceSpan.End <= text.Length),
            "A diagnostic is misplaced.");
    }

    private static IEnumerable<string> Describe(SyntaxTree tree) =>
        tree.GetRoot()
            .DescendantNodesAndSelf()
            .Select(node => $"{node.Kind} {node.FullSpan}")
            .Concat(tree.GetDiagnostics().Select(diagnostic => diagnostic.ToString()));

    private static void Require(bool holds, string breach)
    {
        if (!holds)
            throw new InvalidOperationException(breach);
    }
}
