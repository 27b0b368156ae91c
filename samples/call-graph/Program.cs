// dotnet run --project samples/call-graph -- samples/maze | dot -Tsvg > maze.svg
using Beast.Workspaces;

if (args is not [var path] || !Path.Exists(path))
{
    Console.Error.WriteLine("Give the path of a Beast file or project.");
    return 2;
}

var project = new Workspace().OpenProject(path);
foreach (var diagnostic in project.GetDiagnostics())
    Console.Error.WriteLine(diagnostic);
var result = project.Compilation.Emit(new CallGraphEmitter());
foreach (var file in result.Files)
    Console.Write(file.Text);
return result.Success ? 0 : 1;
