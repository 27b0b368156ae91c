namespace Beast.Syntax.Tests;

public sealed class MisuseTests
{
    private readonly SyntaxTree _tree = SyntaxTree.ParseText("Void f() { g( 1 ); }");

    private BlockSyntax Block => _tree.GetRoot().DescendantNodes().OfType<BlockSyntax>().Single();

    [Fact]
    public void APlaceMustBeInTheText()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => _tree.GetText()[_tree.Length]);
        Assert.Throws<ArgumentOutOfRangeException>(() => _tree.GetLocation(new TextSpan(_tree.Length, 1)));
        Assert.Throws<ArgumentOutOfRangeException>(() => new TextSpan(int.MaxValue, 2));
    }

    [Fact]
    public void DefaultStructsAreEmptyOrRefused()
    {
        Assert.Equal("", default(TextLine).ToString());
        Assert.Throws<ArgumentNullException>(() => _tree.GetText().WithChanges(default(TextChange)));
        Assert.Contains("absent", Assert.Throws<ArgumentException>(() => Block.ReplaceToken(default, Block.OpenBraceToken)).Message);
    }

    [Fact]
    public void AListHoldsNoNullAndReplacesOnlyItsOwn()
    {
        var other = SyntaxFactory.ParseStatement("h();");
        Assert.Throws<ArgumentNullException>(() => Block.Statements.Add(null!));
        Assert.Throws<ArgumentNullException>(() => SyntaxFactory.List([other, null!]));
        Assert.Throws<ArgumentException>("nodeInList", () => Block.Statements.Replace(other, other));
        Assert.Throws<InvalidOperationException>(() => _tree.GetRoot().ReplaceNodes([Block], (_, _) => null!));
    }
}
