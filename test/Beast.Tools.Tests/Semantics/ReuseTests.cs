using System.Runtime.CompilerServices;

namespace Beast.Tools.Tests.Semantics;

/// <summary>Counts the bodies that are bound, and the constants that are evaluated, after each kind of edit.</summary>
public sealed class ReuseTests
{
    private const string Text = """
        Int plain( Int x ) { return x + 1; }
        Int caller() { return plain( 1 ); }
        Int early( Int x ) { return x + 2; }
        @ctime Int folded = early( 1 );
        Int reader() { return folded; }
        auto guess() { return 3; }
        Int64 taker() { return guess(); }
        Void put( Int64 x ) { }
        Void putter() { put( 1 ); }
        """;

    [Theory]
    [InlineData("{ return x + 1; }", "{ /* a comment */\n\n return x + 1; }", 0, 0)]
    [InlineData("{ return x + 2; }", "{ /* in a body that ran */ return x + 2; }", 0, 0)]
    [InlineData("x + 1", "x * 7", 1, 0)]
    [InlineData("x + 2", "x + 5", 2, 1)]
    [InlineData("x + 2", "2 + x", 1, 1)]
    [InlineData("return 3;", "return 4;", 1, 0)]
    [InlineData("return 3;", "return 3.to( Int8 );", 2, 0)]
    [InlineData("Void put(", "Void unrelated() { }\nVoid put(", 1, 0)]
    [InlineData("Void putter(", "Void put( Int x ) { }\nVoid putter(", 2, 0)]
    public void AnEditCostsWhatItTouches(string old, string text, int bodies, int constants)
    {
        var before = new Source(Text).Compilation;
        Assert.Empty(before.GetDiagnostics());

        var after = Edit(before, old, text);
        Assert.Empty(after.GetDiagnostics());
        Assert.Equal((bodies, constants), (after.Statistics.BodiesBound, after.Statistics.ConstantsEvaluated));
    }

    [Fact]
    public void AQuestionBindsNoUnrelatedBody()
    {
        var source = new Source(Text);
        Assert.Equal("plain", source.Symbol("¦plain( 1").Name);
        Assert.Equal((0, 0), (source.Compilation.Statistics.BodiesBound, source.Compilation.Statistics.ConstantsEvaluated));

        Assert.Equal(3, source.Model.GetConstantValue(source.Expression("return ¦folded")).Value);
        Assert.Equal((1, 1), (source.Compilation.Statistics.BodiesBound, source.Compilation.Statistics.ConstantsEvaluated));
    }

    [Fact]
    public void ACancelledQuestionPoisonsNothing()
    {
        var source = new Source(Text);
        var cancelled = new CancellationToken(canceled: true);
        Assert.ThrowsAny<OperationCanceledException>(() => source.Compilation.GetDiagnostics(cancelled));
        Assert.ThrowsAny<OperationCanceledException>(() => source.Model.GetTypeInfo(source.Expression("return ¦folded"), cancelled));
        Assert.Equal("Int32", source.Model.GetTypeInfo(source.Expression("return ¦folded")).Type!.Name);
        Assert.Empty(source.Compilation.GetDiagnostics());
    }

    internal static Compilation Edit(Compilation compilation, string old, string text)
    {
        var tree = compilation.SyntaxTrees[0];
        return compilation.ReplaceSyntaxTree(
            tree,
            tree.WithChangedText(
                tree.GetText().Replace(new TextSpan(tree.ToString().IndexOf(old, StringComparison.Ordinal), old.Length), text)));
    }
}

/// <summary>It measures the whole heap, so nothing else may run beside it.</summary>
[CollectionDefinition(nameof(MemoryTests), DisableParallelization = true)]
[Collection(nameof(MemoryTests))]
public sealed class MemoryTests
{
    [Fact]
    public void AfterAThousandEditsOldSnapshotsAreGoneAndMemoryIsFlat()
    {
        var holder = new StrongBox<Compilation>(new Source("Int pick( @ctime Int n ) = n;\nInt name0() { return pick( 0 ); }").Compilation);
        var old = new List<WeakReference>();
        Type(holder, 0, 200, old);
        var before = GC.GetTotalMemory(forceFullCollection: true);
        Type(holder, 200, 1200, old);

        // Each edit makes a new function and a new instance, whose facts take several kilobytes.
        Assert.InRange(GC.GetTotalMemory(forceFullCollection: true) - before, long.MinValue, 300_000);
        Assert.DoesNotContain(old, snapshot => snapshot.IsAlive);
        Assert.Empty(holder.Value!.GetDiagnostics());
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Type(StrongBox<Compilation> holder, int from, int to, List<WeakReference> old)
    {
        for (var edit = from; edit < to; edit++)
        {
            old.AddRange(edit % 100 == 50 ? [new(holder.Value), new(holder.Value!.SyntaxTrees[0])] : []);
            holder.Value = ReuseTests.Edit(
                holder.Value!,
                $"name{edit}() {{ return pick( {edit} )",
                $"name{edit + 1}() {{ return pick( {edit + 1} )");
            Assert.Empty(holder.Value.GetDiagnostics());
        }
    }
}
