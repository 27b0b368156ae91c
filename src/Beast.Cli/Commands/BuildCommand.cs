using Beast.Cli.Native;
using Beast.Emit.C;

namespace Beast.Cli.Commands;

internal sealed class BuildCommand : ProjectCommand
{
    private readonly Option<string> _output;
    private readonly Option<string> _backend;
    private readonly Option<bool> _release;
    private readonly Option<bool> _unchecked;

    public BuildCommand()
        : base("build", "Build a native executable, or a static library with its header.")
    {
        _output = Output("FILE", "The file to build.");
        _backend = Choice("--backend", "The language to build through; by default, C.", "c", "cpp");
        _release = Switch("--release", "Optimise.");
        _unchecked = Unchecked();
    }

    protected override int Execute(ParseResult line)
    {
        var project = CreateWorkspace(line, runtimeChecks: !line.GetValue(_unchecked)).OpenProject(PathOf(line));
        if (Compile(line, project) is not { } program)
            return ExitCode.Findings;

        var output = Path.GetFullPath(line.GetValue(_output) ?? DefaultOutput(project));
        if (Directory.Exists(output))
            throw new UsageException($"'{output}' is a folder. Name the file to build with -o, or with \"targetFilename\" in beast.json.");
        if (Workspace.IsSourcePath(output) || Path.GetFileName(output) == ProjectConfiguration.FileName
            || program.Objects.Contains(output) || project.Compilation.SyntaxTrees.Any(tree => tree.FilePath == output))
        {
            throw new UsageException($"'{output}' would be a source file. Name another file to build with -o.");
        }

        var backend = line.GetValue(_backend) ?? "c";
        var builder = new NativeBuilder(
            Backends.Emitter(backend, new NativeEmitOptions()),
            new NativeBuildOptions { Release = line.GetValue(_release) });
        using var session = new NativeSession();
        var work = KeptWorkFolder(project, $"{project.Compilation.Name}-{backend}{(line.GetValue(_release) ? "-release" : "")}")
            ?? session.TemporaryFolder;
        var result = Terminal.WithStatus($"Building {Terminal.ShortPath(output)}", () =>
            builder.Build(program, output, work, session.Cancellation));
        return result.Diagnostics() is { IsEmpty: false } failure ? Report(line, failure, Terminal.Error) : ExitCode.Success;
    }

    private static string DefaultOutput(Project project)
    {
        var configuration = project.Configuration;
        var name = project.Compilation.Name;
        if (!Path.HasExtension(name))
            name =
                configuration.Options.OutputKind == OutputKind.Library ? $"lib{name}.a"
                : OperatingSystem.IsWindows() ? $"{name}.exe"
                : name;
        var isLoneFile = configuration.Options.PreferredEntryPath is not null;
        return Path.Combine(configuration.OutputDirectory ?? (isLoneFile ? Environment.CurrentDirectory : project.Directory), name);
    }

    /// <summary>Where objects stay for the next build. A lone file, and a project that cannot be written to, keep nothing.</summary>
    private static string? KeptWorkFolder(Project project, string variant)
    {
        if (project.Configuration.Options.PreferredEntryPath is not null)
            return null;
        try
        {
            var root = Directory
                .CreateDirectory(Path.Combine(project.Configuration.OutputDirectory ?? project.Directory, ".beast"))
                .FullName;
            File.WriteAllText(Path.Combine(root, ".gitignore"), "*\n");
            return Path.Combine(root, Path.GetFileName(variant));
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
