using System.Text.Json;

namespace Beast.Tools.Tests.Workspaces;

public sealed class ProjectTests
{
    private readonly Workspace _workspace = new();

    [Fact]
    public void EveryKeyIsRead()
    {
        using var folder = new Folder("""
            --- beast.json
            {
                // Comments and trailing commas are fine.
                "sourceDirectories": [ "." ], "includeDirectories": [ "vendor" ], "sourceFiles": [ ".extra/one.be" ],
                "entryModule": "a.b", "targetFilename": "app", "outputDirectory": "out", "kind": "library", "languageVersion": 2017,
                "flags": [ "fast" ], "libraries": [ "m", "lib/x.a" ], "objects": [ "x.c" ], "analyzers": [ "rules.dll" ],
                "targets": [ { "flags": [ "fast", "given" ], "libraries": [ "z" ] }, { "flags": [ "slow" ], "objects": [ "no.o" ] }, ],
                "maxRecursion": 1, "maxCtimeSteps": 2e10, "maxCtimeMemory": 3, "maxUnroll": 4, "maxInstances": 5, "maxInstantiationDepth": 6,
            }
            --- a/b.beast
            --- vendor/unused.be
            --- .extra/one.be
            """);
        var project = new Workspace(new ProjectOverrides { Flags = ["given"] }).OpenProject(folder.Root);
        var (configuration, options) = (project.Configuration, project.Compilation.Options);

        Assert.Empty(project.LoadDiagnostics);
        Assert.Equal([folder["a/b.beast"], folder[".extra/one.be"]], project.Compilation.SyntaxTrees.Select(tree => tree.FilePath));
        Assert.Equal(
            ("app", folder["out"], folder["rules.dll"]),
            (configuration.TargetFilename, configuration.OutputDirectory, configuration.Analyzers.Single()));
        Assert.Equal(
            ("a.b", OutputKind.Library, LanguageVersion.Beast2017),
            (options.EntryModule, options.OutputKind, options.LanguageVersion));
        Assert.Equal(
            ["fast", "given", "m", folder["lib/x.a"], "z", folder["x.c"]],
            options.Flags.Concat(options.Libraries).Concat(options.Objects));
        Assert.Equal(
            [1, 20_000_000_000, 3, 4, 5, 6],
            new long[]
            {
                options.MaxRecursion,
                options.MaxCtimeSteps,
                options.MaxCtimeMemory,
                options.MaxUnroll,
                options.MaxInstances,
                options.MaxInstantiationDepth,
            });
    }

    [Theory]
    [InlineData("{\n\"é\": 1 }", "2:1", "the keys are")]
    [InlineData("{ \"flags\": [ \"é\" ], \"sourceDirectorys\": [] }", "1:21", "did you mean 'sourceDirectories'")]
    [InlineData("{ \"flags\": \"a\" }", "1:12", "list of strings")]
    [InlineData("{ \"flags\": [ 1 ] }", "1:14", "string")]
    [InlineData("{ \"kind\": \"app\" }", "1:11", "\"program\" or \"library\"")]
    [InlineData("{ \"maxUnroll\": -1 }", "1:16", "whole number")]
    [InlineData("{ \"maxUnroll\": 1e99 }", "1:16", "whole number")]
    [InlineData("{ \"entryModule\": \"a/b.be\" }", "1:18", "name of a module")]
    [InlineData("{ \"sourceDirectories\": [ \"nope\" ] }", "1:26", "no folder 'nope'")]
    [InlineData("{ \"sourceFiles\": [ \"a\\u0000\" ] }", "1:20", "string")]
    [InlineData("{ \"targets\": [ { \"flag\": [] } ] }", "1:18", "'flags'")]
    [InlineData("{ \"flags\": [], \"flags\": [] }", "1:16", "twice")]
    [InlineData("[]", "1:1", "object")]
    [InlineData("{\n\t\"kind\" \"library\" }", "2:9", "not valid JSON")]
    [InlineData("{} {}", "1:4", "not valid JSON")]
    [InlineData("", "1:1", "empty")]
    public void ABadProjectFileSaysWhereAndWhy(string json, string place, string reason)
    {
        using var folder = new Folder("Void main() { }");
        folder.Write("beast.json", json);
        var diagnostic = Assert.Single(_workspace.OpenProject(folder.Root).GetDiagnostics());
        Assert.Equal(("invalidProjectConfiguration", $"{folder["beast.json"]}:{place}"), (diagnostic.Id, diagnostic.Location.ToString()));
        Assert.Contains(reason, diagnostic.GetMessage());
    }

    [Fact]
    public void NoMutationOfAProjectFileThrows()
    {
        // It names no folder to search, since a mutation could turn that into any folder of the machine.
        const string Json =
            """{ "libraries": [ "a/b" ], /* é */ "kind": "library", "maxUnroll": 10, "targets": [ { "flags": [ "\u00e9" ], "objects": [ "a" ] } ] }""";
        using var folder = new Folder("Int a;");
        var random = new Random(1);
        for (var round = 0; round < 2000; round++)
        {
            var span = new TextSpan(random.Next(Json.Length - 2), random.Next(3));
            _workspace.SetText(
                folder["beast.json"],
                SourceText.From(Json).Replace(span, random.GetString("{}[]\":,/*\\ud80-e9\n\r\0é\uDC80", random.Next(3))));
            Assert.All(_workspace.OpenProject(folder.Root).LoadDiagnostics, diagnostic =>
                Assert.Equal(folder["beast.json"], diagnostic.Location.GetLineSpan().Path));
        }
    }

    [Fact]
    public void TheEditorsSchemaHasTheSameKeys()
    {
        using var folder = new Folder("--- beast.json\n{ \"?\": 0 }");
        using var schema = JsonDocument.Parse(
            File.ReadAllText(Path.Combine(CaseFiles.RepositoryRoot, "editors/vscode/schemas/beast.schema.json")));
        var keys = schema.RootElement.GetProperty("properties").EnumerateObject().Select(key => key.Name).Where(key => key != "$schema");
        Assert.EndsWith($"the keys are {string.Join(", ", keys)}", _workspace.OpenProject(folder.Root).LoadDiagnostics[0].GetMessage());
    }

    [Fact]
    public void AFileLoadsWhatItImportsFromAboveItsPackageAndFollowsItsChanges()
    {
        using var folder = new Folder("--- app/start.be\nmodule app.start; import lib; Void main() { f(); }\n--- broken.be\nInt (");
        Assert.Equal("moduleNotFound", Open().GetDiagnostics()[0].Id);

        folder.Write("lib.be", "Void f() { }");
        var sound = Open();
        Assert.Empty(sound.GetDiagnostics());
        Assert.Same(sound, Open());

        folder.Write("lib.be", "Void g() { }");
        Assert.Equal("unknownIdentifier", Assert.Single(Open().GetDiagnostics()).Id);
        Assert.Empty(sound.GetDiagnostics());

        _workspace.SetText(folder["lib.be"], SourceText.From("Int f() = 1;"));
        Assert.Empty(Open().GetDiagnostics());

        Project Open() => _workspace.OpenProject(folder["app/start.be"]);
    }

    [Fact]
    public void AnOpenProjectFollowsANewTargetName()
    {
        using var folder = new Folder("Void main() { }");
        foreach (var name in (string[])["first", "second"])
        {
            _workspace.SetText(folder["beast.json"], SourceText.From($$"""{ "targetFilename": "{{name}}" }"""));
            Assert.Equal(name, _workspace.OpenProject(folder.Root).Compilation.Name);
        }
    }

    [Fact]
    public void LinksAreFollowedButNeverInALoop()
    {
        using var folder = new Folder("--- src/a.be\n--- common/b.be");
        Directory.CreateSymbolicLink(folder["src/self"], ".");
        Directory.CreateSymbolicLink(folder["src/up"], "..");
        Directory.CreateSymbolicLink(folder["src/lib"], "../common");
        Directory.CreateSymbolicLink(folder["common/again"], ".");
        Assert.Equal(
            [folder["src/a.be"], folder["src/lib/b.be"]],
            _workspace.OpenProject(folder["src"]).Compilation.SyntaxTrees.Select(tree => tree.FilePath));
    }

    [Fact]
    public void WritingKeepsLinksAndLeavesNothingBehind()
    {
        using var folder = new Folder("old");
        File.CreateSymbolicLink(folder["link.be"], "main.be");
        Workspace.WriteFile(folder["link.be"], SourceText.From("new"));
        Assert.Equal(
            ("new", "main.be", 2),
            (folder.Read("main.be"), new FileInfo(folder["link.be"]).LinkTarget, Directory.GetFiles(folder.Root).Length));
    }
}
