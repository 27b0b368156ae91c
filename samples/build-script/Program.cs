// Checks, lints and builds a project: dotnet run --project samples/build-script -- samples/lisp out/lisp
using Beast.Analyzers;
using Beast.Emit.C;
using Beast.Semantics;
using Beast.Workspaces;

if (args is not [var path, var output] || !Path.Exists(path))
{
    Console.Error.WriteLine("Give the path of a Beast file or project, and of the executable to build.");
    return 2;
}

var project = new Workspace().OpenProject(path);
foreach (var diagnostic in project.GetDiagnostics().Concat(project.Compilation.WithAnalyzers(StyleRules.All).GetAnalyzerDiagnostics()))
    Console.Error.WriteLine(diagnostic);
if (!project.IsLoaded || project.Compilation.GetProgram() is not { } program)
    return 1;

var built = new NativeBuilder(new CEmitter(), new NativeBuildOptions { Release = true }).Build(
    program,
    output,
    workDirectory: output + ".work");
Console.WriteLine(
    built.Status == NativeBuildStatus.Succeeded ? $"Built {built.OutputPath}; compiled {built.CompiledFiles.Length} files." : built.Message);
return built.Status == NativeBuildStatus.Succeeded ? 0 : 1;
