namespace Beast.Tools.Tests.Analyzers;

public sealed class DiagnosticPageTests
{
    private static readonly DiagnosticDescriptor[] Rules = [.. StyleRules.All.SelectMany(rule => rule.SupportedDiagnostics).OrderBy(rule => rule.Id, StringComparer.OrdinalIgnoreCase)];
    private static readonly DiagnosticDescriptor[] All = [.. DiagnosticDescriptor.Compiler, .. Rules];

    public static TheoryData<string> WithExamples() => [.. All.Where(descriptor => descriptor.Example != "").Select(descriptor => descriptor.Id)];

    [Theory]
    [MemberData(nameof(WithExamples))]
    public void TheExampleCausesItsDiagnosticAndNoOtherError(string id)
    {
        using var folder = new Folder(All.Single(descriptor => descriptor.Id == id).Example + "\n");
        var project = new Workspace(new ProjectOverrides { Kind = id == "missingEntryPoint" ? OutputKind.Program : OutputKind.Library }).OpenProject(folder.Root);
        ImmutableArray<Diagnostic> diagnostics = [.. project.GetDiagnostics(), .. project.Compilation.WithAnalyzers(StyleRules.All).GetAnalyzerDiagnostics()];

        Assert.Contains(id, diagnostics.Select(diagnostic => diagnostic.Id));
        Assert.DoesNotContain(diagnostics, other => other.Id != id && (other.Severity == DiagnosticSeverity.Error || other.Id == "analyzerFailed"));
    }

    [Fact]
    public void OnlyWhatNoShortTextCanCauseLacksAnExample()
    {
        Assert.All(All, descriptor => Assert.NotEqual("", descriptor.Description));
        Assert.Equal(
            ["analyzerFailed", "internalError", "invalidEncoding", "missingNativeSymbol", "nativeBuildFailed", "nestingTooDeep"],
            All.Where(descriptor => descriptor.Example == "").Select(descriptor => descriptor.Id));
    }

    /// <summary>With the variable UPDATE_DOCS set, this writes the page.</summary>
    [Fact]
    public void ThePageIsCurrent()
    {
        var page = $"""
            # Diagnostics

            An id is stable; the wording of a message may improve. `beast explain ID` prints an entry. In an example, a line `--- path` begins a file.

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

    private static string Entry(DiagnosticDescriptor descriptor) =>
        $"### {descriptor.Id}\n\n**{descriptor.DefaultSeverity}: {descriptor.Title}.** {descriptor.Description}\n{(descriptor.Example == "" ? "" : $"\n```text\n{descriptor.Example}\n```\n")}";
}
