using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Beast.Tools.Tests.Analyzers;

public sealed class DiagnosticPageTests
{
    private static readonly DiagnosticDescriptor[] Rules =
    [
        .. StyleRules.All.SelectMany(rule => rule.SupportedDiagnostics).OrderBy(rule => rule.Id, StringComparer.OrdinalIgnoreCase),
    ];
    private static readonly DiagnosticDescriptor[] All = [.. DiagnosticDescriptor.Compiler, .. Rules];
    private static readonly string[] FromNativeBuilds = ["missingNativeSymbol", "nativeBuildFailed"];

    /// <summary>Source that causes <c>internalError</c> would be a fault to mend, so its test corrupts a tree instead.</summary>
    public static TheoryData<string> FromSource() =>
        [.. All.Select(descriptor => descriptor.Id).Except([.. FromNativeBuilds, "analyzerFailed", "internalError"])];

    [Theory]
    [MemberData(nameof(FromSource))]
    public void TheExampleCausesItsDiagnosticAndNoOtherError(string id)
    {
        using var folder = Open(id);
        var project = new Workspace(
            new ProjectOverrides { OutputKind = id == "missingEntryPoint" ? OutputKind.Program : OutputKind.Library }).OpenProject(folder.Root);
        ImmutableArray<Diagnostic> diagnostics =
        [
            .. project.GetDiagnostics(),
            .. project.Compilation.WithAnalyzers(StyleRules.All).GetAnalyzerDiagnostics(),
        ];

        Assert.Contains(id, diagnostics.Select(diagnostic => diagnostic.Id));
        Assert.DoesNotContain(diagnostics, other =>
            other.Id != id && (other.Severity == DiagnosticSeverity.Error || other.Id == "analyzerFailed"));
    }

    [NativeFact]
    public void TheExamplesOfNativeBuildsCauseTheirDiagnostics() => Assert.All(FromNativeBuilds, id =>
    {
        using var folder = Open(id);
        Assert.Contains($"[{id}]", folder.Beast("build").Error);
    });

    [Fact]
    public void TheExampleOfAFailingRuleCausesItsDiagnostic()
    {
        var rule = new AdHocRule(
            context => context.RegisterSyntaxTreeAction((file, tree) => throw new InvalidOperationException("Out of ideas")));
        var diagnostic = Assert.Single(
            Compilation.Create("test", [SyntaxTree.ParseText("")]).WithAnalyzers([rule]).GetAnalyzerDiagnostics());

        Assert.Equal(("analyzerFailed", rule.Source), (diagnostic.Id, $"context => {diagnostic.Descriptor.Example}"));
    }

    [Fact]
    public void EveryEntryIsExplained() => Assert.All(All, descriptor => Assert.NotEqual("", descriptor.Description));

    /// <summary>With the variable UPDATE_DOCS set, this writes the page.</summary>
    [Fact]
    public void ThePageIsCurrent()
    {
        var page = $"""
            # Diagnostics

            An id is stable; the wording of a message may improve. `beast explain ID` prints an entry. In an example, a line `--- path` begins a file, and `«…»` describes text that cannot be shown.

            This page is made from `src/Beast.Syntax/Diagnostics.def` and the rules: `UPDATE_DOCS=1 dotnet test --filter ThePageIsCurrent`.

            ## The compiler

            {string.Join('\n', DiagnosticDescriptor.Compiler.Select(Entry))}
            ## The rules of `beast lint`

            {string.Join('\n', Rules.Select(Entry))}
            """;
        var path = Path.Combine(CaseFiles.RepositoryRoot, "docs", "diagnostics.md");
        if (Environment.GetEnvironmentVariable("UPDATE_DOCS") is not null)
            File.WriteAllText(path, page);
        Assert.Equal(page, File.ReadAllText(path));
    }

    private static Folder Open(string id)
    {
        var example = All.Single(descriptor => descriptor.Id == id).Example + "\n";
        var folder = new Folder(
            Regex.Replace(example, @"«(\d+) times (.)»", many => new string(
                many.Groups[2].Value[0],
                int.Parse(many.Groups[1].Value, CultureInfo.InvariantCulture))));
        if (Regex.Match(example, "«byte (..)»") is { Success: true } raw)
            File.WriteAllText(
                folder["main.be"],
                example.Replace(raw.Value, $"{(char)Convert.ToByte(raw.Groups[1].Value, 16)}"),
                Encoding.Latin1);
        return folder;
    }

    private static string Entry(DiagnosticDescriptor descriptor) =>
        $"### {descriptor.Id}\n\n**{descriptor.DefaultSeverity}: {descriptor.Title}.** {descriptor.Description}\n{(descriptor.Example == "" ? "" : $"\n```text\n{descriptor.Example}\n```\n")}";
}
