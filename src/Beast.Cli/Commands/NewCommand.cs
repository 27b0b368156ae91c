namespace Beast.Cli.Commands;

internal sealed class NewCommand : BeastCommand
{
    private const string ProjectFile = """
        {
        	"sourceDirectories": [ "src" ],
        	"outputDirectory": "out"
        }

        """;

    private const string MainModule = """
        module main;

        Void main() {
        	writeln( "Hello, world!" );
        }

        """;

    private readonly Argument<string> _name;

    public NewCommand()
        : base("new", "Make a starter project.") => _name = Positional("NAME", "The project's folder, which must be new or empty.");

    protected override int Execute(ParseResult line)
    {
        var folder = line.GetRequiredValue(_name);
        if (File.Exists(folder) || (Directory.Exists(folder) && Directory.EnumerateFileSystemEntries(folder).Any()))
            throw new UsageException($"'{folder}' exists already, and is not an empty folder.");

        Directory.CreateDirectory(Path.Combine(folder, "src"));
        Workspace.WriteFile(Path.Combine(folder, ProjectConfiguration.FileName), SourceText.From(ProjectFile));
        Workspace.WriteFile(Path.Combine(folder, "src", "main.be"), SourceText.From(MainModule));
        Workspace.WriteFile(Path.Combine(folder, ".gitignore"), SourceText.From("/out/\n"));
        using var output = Terminal.Output();
        output.WriteLine($"Made {Terminal.Printable(folder)}. Try 'beast run' in it.");
        return ExitCode.Success;
    }
}
