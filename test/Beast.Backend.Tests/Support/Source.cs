using Beast.Semantics;
using Beast.Syntax;
using Beast.Workspaces;

namespace Beast.Backend.Tests;

/// <summary>Compiles Beast for a test, which fails if there are errors.</summary>
internal static class Source
{
    public static IrProgram Compile(string text, OutputKind kind = OutputKind.Program, string path = "test.be") =>
        Compilation.Create("test", [SyntaxTree.ParseText(text, path)], new CompilationOptions { OutputKind = kind }).Lower();

    public static IrProgram Sample(string name) => Open(Path.Combine(CaseFiles.RepositoryRoot, "samples", name));

    public static IrProgram Open(string path) => new Workspace().OpenProject(path).Compilation.Lower();
}
