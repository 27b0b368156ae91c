using Beast.Cli.Native;
using Beast.Emit.C;
using Beast.Ir;

namespace Beast.Cli.Commands;

internal sealed class EmitCommand : ProjectCommand
{
    private readonly Option<string> _target;
    private readonly Option<string> _output;
    private readonly Option<bool> _unchecked;
    private readonly Option<bool> _noLines;

    public EmitCommand()
        : base("emit", "Write a program as C, as C++, as IR, or as the Beast that is left after compile time.")
    {
        _target = Choice("--to", "What to write.", "c", "cpp", "ir", "hatched");
        _target.Required = true;
        _output = Output("DIR", "A folder for the files. Without it, one unit goes to standard output.");
        _unchecked = Unchecked();
        _noLines = Switch("--no-line-directives", "Leave out the #line directives that point back to the Beast source.");
    }

    protected override int Execute(ParseResult line)
    {
        var project = CreateWorkspace(line, runtimeChecks: !line.GetValue(_unchecked)).OpenProject(PathOf(line));
        if (Compile(line, project) is not { } program)
            return ExitCode.Findings;

        var folder = line.GetValue(_output);
        var name = Path.GetFileName(project.Compilation.Name);
        var emitter = Backends.Emitter(
            line.GetValue(_target),
            new NativeEmitOptions { SingleUnit = folder is null, LineDirectives = !line.GetValue(_noLines) });
        var files = line.GetValue(_target) switch
        {
            "ir" => [new EmittedFile($"{name}.ir", IrPrinter.Print(program))],
            "hatched" => [new EmittedFile($"{name}.hatched", project.Compilation.GetHatchedSource())],
            _ => folder is null ? emitter.Emit(program) : new NativeBuilder(emitter).EmitProject(program, folder),
        };

        if (folder is null)
        {
            using var output = Terminal.Output();
            output.Write(files[0].Text);
            return ExitCode.Success;
        }

        foreach (var file in files)
            WriteIfChanged(Path.GetFullPath(Path.Combine(folder, file.Path)), SourceText.From(file.Text));
        return ExitCode.Success;
    }

    // A file that keeps its time stamp is not compiled again by Ninja or Make.
    private static void WriteIfChanged(string path, SourceText text)
    {
        if (File.Exists(path) && File.ReadAllBytes(path).AsSpan().SequenceEqual(text.ToBytes()))
            return;
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        Workspace.WriteFile(path, text);
    }
}
