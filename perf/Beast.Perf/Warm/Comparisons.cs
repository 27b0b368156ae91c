using System.Diagnostics;
using Beast.Analyzers;
using Beast.Semantics;
using Beast.Syntax;
using BenchmarkDotNet.Attributes;
using CSharp = Microsoft.CodeAnalysis.CSharp;
using Their = Microsoft.CodeAnalysis;

namespace Beast.Perf.Warm;

/// <summary>The same work done by us and by a peer, on the synthetic program of 100,000 lines.</summary>
public abstract class Comparison
{
    private static readonly TimeSpan WarmUp = TimeSpan.FromSeconds(4);
    private static readonly HashSet<(Type, string)> Warmed = [];
    private static readonly SyntheticProgram Program = new(100_000);
    private static readonly Their.MetadataReference[] References =
    [
        .. new[] { typeof(object).Assembly, typeof(Console).Assembly, System.Reflection.Assembly.Load("System.Runtime") }.Select(assembly =>
            Their.MetadataReference.CreateFromFile(assembly.Location)),
    ];

    private int _edits;

    protected static string BeastSource { get; } = Program.Beast;

    protected static string CSharpSource { get; } = Program.CSharp;

    [GlobalSetup(Target = nameof(Ours))]
    public void WarmOurs() => Warm(Ours);

    [GlobalSetup(Target = nameof(Peer))]
    public void WarmPeer() => Warm(Peer);

    [Benchmark]
    public object Ours() => RunOurs();

    [Benchmark(Baseline = true)]
    public object Peer() => RunPeer();

    protected static Compilation Checked(Compilation compilation) =>
        compilation.GetDiagnostics() is [var first, ..] ? throw new InvalidOperationException(first.ToString()) : compilation;

    protected static Their.Compilation Checked(Their.Compilation compilation) =>
        compilation.GetDiagnostics().FirstOrDefault(found => found.Severity == Their.DiagnosticSeverity.Error) is { } error
            ? throw new InvalidOperationException(error.ToString())
            : compilation;

    protected static Compilation ParseBeast() => Compilation.Create("main", [SyntaxTree.ParseText(BeastSource, "main.be")]);

    protected static Compilation CompileBeast() => Checked(ParseBeast());

    protected static Their.Compilation CompileCSharp() =>
        Checked(CSharp.CSharpCompilation.Create("main", [CSharp.CSharpSyntaxTree.ParseText(CSharpSource)], References));

    /// <summary>Changes one digit in a body in the middle of the file.</summary>
    protected SyntaxTree Edit(SyntaxTree tree) =>
        tree.WithChangedText(tree.GetText().Replace(new TextSpan(SyntheticProgram.EditPosition(BeastSource), 1), NextDigit()));

    protected Their.SyntaxTree Edit(Their.SyntaxTree tree) =>
        tree.WithChangedText(tree.GetText().Replace(SyntheticProgram.EditPosition(CSharpSource), 1, NextDigit()));

    protected abstract object RunOurs();

    protected abstract object RunPeer();

    private void Warm(Func<object> work)
    {
        if (!Warmed.Add((GetType(), work.Method.Name)))
            return;
        for (var watch = Stopwatch.StartNew(); watch.Elapsed < WarmUp;)
            work();
    }

    private string NextDigit() => ((char)('2' + (_edits++ % 8))).ToString();
}

public class Parse : Comparison
{
    protected override object RunOurs() => SyntaxTree.ParseText(BeastSource).GetRoot();

    protected override object RunPeer() => CSharp.CSharpSyntaxTree.ParseText(CSharpSource).GetRoot();
}

public class Reparse : Comparison
{
    private SyntaxTree? _ours;
    private Their.SyntaxTree? _theirs;

    protected override object RunOurs() => _ours = Edit(_ours ?? SyntaxTree.ParseText(BeastSource));

    protected override object RunPeer() => _theirs = Edit(_theirs ?? CSharp.CSharpSyntaxTree.ParseText(CSharpSource));
}

public class Check : Comparison
{
    protected override object RunOurs() => CompileBeast();

    protected override object RunPeer() => CompileCSharp();
}

public class Recheck : Comparison
{
    private Compilation? _ours;
    private Their.Compilation? _theirs;

    protected override object RunOurs()
    {
        var tree = (_ours ??= CompileBeast()).SyntaxTrees[0];
        return _ours = Checked(_ours.ReplaceSyntaxTree(tree, Edit(tree)));
    }

    protected override object RunPeer()
    {
        var tree = (_theirs ??= CompileCSharp()).SyntaxTrees.Single();
        return _theirs = Checked(_theirs.ReplaceSyntaxTree(tree, Edit(tree)));
    }
}

public class Lint : Comparison
{
    /// <summary>
    /// It gives the compilation, as its peer does. The last result lives through the next run, so unlike results would start
    /// the two sides from unlike heaps.
    /// </summary>
    protected override object RunOurs()
    {
        var analysis = ParseBeast().WithAnalyzers(StyleRules.All);
        analysis.GetAllDiagnostics();
        return analysis;
    }

    protected override object RunPeer() => CompileBeast();
}
