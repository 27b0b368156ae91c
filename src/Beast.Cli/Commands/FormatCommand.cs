using Beast.Analyzers;
using Beast.Cli.Reporting;

namespace Beast.Cli.Commands;

internal sealed class FormatCommand : BeastCommand
{
    private readonly Argument<string> _path;
    private readonly Option<bool> _check;

    public FormatCommand()
        : base("fmt", "Format source files in place.")
    {
        _path = ProjectPath();
        _check = Switch("--check", "Change nothing; print the differences, and fail if there are any.");
    }

    protected override int Execute(ParseResult line)
    {
        var project = new Workspace().OpenProject(line.GetValue(_path) ?? ".");
        using var output = Terminal.Output();
        var differs = false;
        foreach (var tree in project.Compilation.SyntaxTrees)
        {
            var formatted = Formatter.Format(tree);
            if (formatted.ContentEquals(tree.GetText()))
                continue;

            differs |= line.GetValue(_check);
            if (line.GetValue(_check))
                DiffReport.Write(output, tree, formatted);
            else
                Workspace.WriteFile(tree.FilePath, formatted);
        }

        var problems = project.GetParseDiagnostics();
        using var error = Terminal.Error();
        TextReport.Write(error, problems);
        return differs ? ExitCode.Findings : ExitCode.Of(problems);
    }
}
