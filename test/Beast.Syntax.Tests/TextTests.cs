using System.Text;

namespace Beast.Syntax.Tests;

public sealed class TextTests
{
    private const string Program = "// žluťoučký\nVoid main() {\n\tprint( \"😀\" );\n}\n";

    public static TheoryData<int, bool, string> Variants()
    {
        var data = new TheoryData<int, bool, string>();
        foreach (var lineEnd in new[] { "\n", "\r\n", "\r" })
        {
            data.Add(65001, false, lineEnd);
            foreach (var codePage in new[] { 65001, 1200, 1201 })
                data.Add(codePage, true, lineEnd);
        }

        return data;
    }

    [Theory]
    [MemberData(nameof(Variants))]
    public void EveryEncodingAndLineEndGivesTheSameProgram(int codePage, bool hasMark, string lineEnd)
    {
        var encoding = Encoding.GetEncoding(codePage);
        byte[] bytes = [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(Program.Replace("\n", lineEnd))];
        var text = SourceText.From(bytes);

        Assert.True(SyntaxTree.ParseText(text).IsEquivalentTo(SyntaxTree.ParseText(Program)));
        Assert.Equal(Program.Split('\n'), text.Lines.Select(line => line.ToString()));
        Assert.Equal(bytes, text.Replace(new TextSpan(0, 1), "/").ToBytes());
    }

    [Fact]
    public void BytesOfALegacyCodePageSurviveInAComment()
    {
        byte[] bytes = [.. "// caf"u8, 0xE9, 0xF0, 0x9F, .. "\nInt x;"u8];
        var text = SourceText.From(bytes);
        Assert.Empty(SyntaxTree.ParseText(text).GetDiagnostics());
        Assert.Equal(bytes, text.ToBytes());
    }

    [Fact]
    public void AByteOrderMarkInAStringIsIgnoredAtTheStartOnly()
    {
        Assert.Empty(SyntaxTree.ParseText("\uFEFFInt x;").GetDiagnostics());
        Assert.Single(SyntaxTree.ParseText("Int x;\n\uFEFFInt x;").GetDiagnostics());
    }

    [Fact]
    public void EditsAgreeWithAString()
    {
        var random = new Random(1);
        var expected = new string('x', 10_000);
        var text = SourceText.From(expected);
        for (var round = 0; round < 1200; round++)
        {
            var span = new TextSpan(random.Next(expected.Length - 3), random.Next(3));
            var inserted = random.GetString("ab\r\n", random.Next(4));
            var old = text;
            text = text.Replace(span, inserted);
            expected = expected[..span.Start] + inserted + expected[span.End..];
            Assert.Equal(expected, old.WithChanges(text.GetTextChanges(old)).ToString());
            Assert.Equal(expected.Replace("\r\n", "\n").Count(c => c is '\r' or '\n') + 1, text.Lines.Count);
        }
    }

    [Fact]
    public void AnEditCopiesNoWholeText()
    {
        var tree = SyntaxTree.ParseText(string.Concat(Enumerable.Repeat($"Void f() {{ /* {new string('x', 2000)} */ g( 1 ); }}\n", 500)));
        var edit = new TextSpan(tree.ToString().IndexOf('1', tree.Length / 2), 1);
        var before = GC.GetAllocatedBytesForCurrentThread();
        tree.WithChangedText(tree.GetText().Replace(edit, "2"));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, tree.Length / 8);
    }

    [Fact]
    public void OverlappingChangesAreRefused() =>
        Assert.Throws<ArgumentException>(() =>
            SourceText.From("abcd").WithChanges(new TextChange(new(0, 2), ""), new TextChange(new(1, 2), "")));
}
