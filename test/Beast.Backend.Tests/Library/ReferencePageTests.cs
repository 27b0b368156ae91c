namespace Beast.Backend.Tests;

public sealed class ReferencePageTests
{
    [Fact]
    public void EveryPublicMemberIsDocumentedAndThePageIsCurrent()
    {
        var page = new ReferencePage();
        var text = page.Write();
        Assert.True(page.Undocumented.Count == 0, string.Join('\n', page.Undocumented));
        Snapshot.Match("docs/library.md", text);
    }
}
