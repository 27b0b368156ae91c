namespace Beast.Tests;

public sealed class InternalErrorTests
{
    [Fact]
    public void AFailureInOneFunctionAsksForAReportAndTheRestIsChecked()
    {
        // No parser makes parentheses without an expression, so the binder trips over them.
        var root = SyntaxTree.ParseText("Int broken() = ( 1 ); Int other() = missing;").GetRoot();
        var sound = root.DescendantNodes().OfType<ParenthesizedExpressionSyntax>().Single();
        var corrupt = sound.Green.WithSlots([sound.Green.GetSlot(0), null, sound.Green.GetSlot(2)]).CreateRed();
        var tree = SyntaxTree.Create(root.ReplaceNode(sound, corrupt), "test.be");

        var diagnostics = Compilation.Create("test", [tree], new CompilationOptions { OutputKind = OutputKind.Library }).GetDiagnostics();

        Assert.Equal(["internalError", "unknownIdentifier"], diagnostics.Select(diagnostic => diagnostic.Id));
        Assert.Contains("'broken'; please report", diagnostics[0].GetMessage(), StringComparison.Ordinal);
    }
}
