using Beast.Cli.Reporting;
using Beast.Ir;

namespace Beast.Cli.Commands;

/// <summary>A subcommand that compiles a project and reports diagnostics.</summary>
internal abstract class ProjectCommand : BeastCommand
{
    private readonly Argument<string> _path;
    private readonly Option<string> _language;
    private readonly Option<string[]> _flags;
    private readonly Option<string> _format;

    protected ProjectCommand(string name, string description)
        : base(name, description)
    {
        _path = ProjectPath();
        _language = Choice("--lang", "The language version.", "current", "2017");
        _flags = Repeatable("--flag", "NAME", "Makes #flag( \"NAME\" ) true. Can be repeated.");
        _format = Choice("--format", "How diagnostics are printed; by default, text.", "text", "gnu", "json", "sarif");
    }

    protected Option<bool> Unchecked() => Switch("--unchecked", "Leave out the checks for null references and of indices.");

    protected string PathOf(ParseResult line) => line.GetValue(_path) ?? ".";

    protected Workspace CreateWorkspace(ParseResult line, OutputKind? kind = null, bool runtimeChecks = true) =>
        new(
            new ProjectOverrides
            {
                OutputKind = kind,
                LanguageVersion = line.GetValue(_language) switch
                {
                    null => null,
                    "2017" => LanguageVersion.Beast2017,
                    _ => LanguageVersion.Current,
                },
                Flags = [.. line.GetValue(_flags) ?? []],
                RuntimeChecks = runtimeChecks,
            });

    /// <summary>Reports to standard error, and gives the program unless there are errors.</summary>
    protected IrProgram? Compile(ParseResult line, Project project) =>
        Report(line, project.GetDiagnostics(), Terminal.Error) == ExitCode.Success ? project.Compilation.GetProgram() : null;

    /// <summary>Prints diagnostics in the chosen format, and gives the exit code that they call for.</summary>
    protected int Report(ParseResult line, ImmutableArray<Diagnostic> diagnostics, Func<Terminal> open)
    {
        var format = line.GetValue(_format);
        if (diagnostics.IsEmpty && format != "sarif")
            return ExitCode.Success;

        using var terminal = open();
        Action<Terminal, ImmutableArray<Diagnostic>> write = format switch
        {
            "gnu" => GnuReport.Write,
            "json" => JsonReport.Write,
            "sarif" => SarifReport.Write,
            _ => TextReport.Write,
        };
        write(terminal, diagnostics);
        return ExitCode.Of(diagnostics);
    }
}
