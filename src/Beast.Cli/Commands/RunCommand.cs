using Beast.Cli.Native;
using Beast.Emit.C;
using Beast.Hatching;
using Beast.Ir;

namespace Beast.Cli.Commands;

internal sealed class RunCommand : ProjectCommand
{
    private readonly string[] _arguments;
    private readonly Option<string> _backend;

    public RunCommand(string[] arguments)
        : base("run", "Run a program. Its arguments follow '--', as in: beast run tool.be -- input.txt")
    {
        _arguments = arguments;
        _backend = Choice("--backend", "What runs it; by default the engine, which needs no C compiler.", "engine", "c", "cpp");
    }

    protected override int Execute(ParseResult line)
    {
        var project = CreateWorkspace(line).OpenProject(PathOf(line));
        if (project.Configuration.Options.OutputKind == OutputKind.Library && project.IsLoaded)
            throw new UsageException("This project is a library, which cannot be run. Try 'beast build'.");
        if (Compile(line, project) is not { } program)
            return ExitCode.Findings;

        BrokenPipe.EndsProcess();
        if (line.GetValue(_backend) is "c" or "cpp")
            return RunNatively(line, program);
        return program.Objects.IsEmpty && !program.Libraries.Any(library => library.EndsWith(".a", StringComparison.Ordinal))
            ? Engine.Run(program, new EngineOptions { Arguments = [.. _arguments] })
            : RunWithObjects(line, program);
    }

    private int RunNatively(ParseResult line, IrProgram program)
    {
        using var session = new NativeSession();
        var builder = new NativeBuilder(Backends.Emitter(line.GetValue(_backend), new NativeEmitOptions { SingleUnit = true }));
        var executable = Path.Combine(session.TemporaryFolder, OperatingSystem.IsWindows() ? "program.exe" : "program");
        var result = builder.Build(program, executable, Path.Combine(session.TemporaryFolder, "work"), session.Cancellation);
        return result.Diagnostics() is { IsEmpty: false } failure
            ? Report(line, failure, Terminal.Error)
            : session.Run(executable, _arguments);
    }

    private int RunWithObjects(ParseResult line, IrProgram program)
    {
        using var session = new NativeSession();
        var result = new NativeBuilder().LinkObjects(program, session.TemporaryFolder, session.Cancellation);
        if (result.Diagnostics() is { IsEmpty: false } failure)
            return Report(line, failure, Terminal.Error);

        session.EndOnInterrupt();
        return Engine.Run(program, new EngineOptions { Arguments = [.. _arguments], NativeLibraries = [result.OutputPath] });
    }
}
