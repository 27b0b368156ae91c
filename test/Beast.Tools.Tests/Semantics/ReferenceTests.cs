namespace Beast.Tools.Tests.Semantics;

public sealed class ReferenceTests
{
    [Theory]
    [InlineData("Int ¦g", 2)]
    [InlineData("Int ¦n )", 2)]
    [InlineData("Int ¦sum", 3)]
    [InlineData("class ¦C", 2)]
    public void ASymbolOfAnEarlierSnapshotStandsForItsSuccessor(string excerpt, int count)
    {
        var source = new Source("class C { } Int g( Int n ) { C c; Int sum = n; return sum + sum; } Int f() = g( 1 );");
        var tree = source.Model.SyntaxTree;
        var edited = tree.WithChangedText(tree.GetText().Replace(new TextSpan(source.At("¦C c"), 0), "print( 1 ); "));
        var next = source.Compilation.ReplaceSyntaxTree(tree, edited);

        var references = SymbolFinder.FindReferences(next, source.Symbol(excerpt));
        Assert.Equal(Enumerable.Repeat(edited, count), references.Select(at => at.SourceTree));
        Assert.Equal(count, Renamer.RenameSymbol(next, source.Symbol(excerpt), "other").Changes.Length);
    }

    [Fact]
    public void UsesAreFoundInEveryInstance()
    {
        var source = new Source("""
            class A { Void go() { } } class B { Void go() { /*b*/ } } Void rare() { }
            Void run( auto x ) { x.go(); @ctime if( x.#type == B ) rare(); }
            class Box( Type T ) { T item; Void open() { item.go(); } }
            Void f() { run( A() ); run( B() ); Box( A )().open(); Box( B )().open(); }
            """);
        Assert.Equal([source.At("¦go() { /*b"), source.At("x.¦go"), source.At("item.¦go")], Starts("¦go() { /*b"));
        Assert.Equal([source.At("Void ¦rare"), source.At(") ¦rare")], Starts("Void ¦rare"));
        Assert.Equal(2, Renamer.RenameSymbol(source.Compilation, source.Symbol("Void ¦rare"), "seldom").Changes.Length);

        IEnumerable<int> Starts(string excerpt) =>
            SymbolFinder.FindReferences(source.Compilation, source.Symbol(excerpt)).Select(at => at.SourceSpan.Start);
    }

    [Fact]
    public void AGetterIsRenamedWithItsSetter()
    {
        const string Text = "class C { @property Int size() = 1; @property Void size!( Int n ) { } } Void f( C! c ) { c.size += 1; }";
        var source = new Source(Text);
        var changes = Renamer.RenameSymbol(source.Compilation, source.Symbol("Int ¦size"), "width").Changes;
        Assert.Equal(
            Text.Replace("size", "width", StringComparison.Ordinal),
            SourceText.From(Text).WithChanges(changes.Select(edit => edit.Change)).ToString());
    }
}
