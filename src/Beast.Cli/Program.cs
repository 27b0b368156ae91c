using Beast.Cli;
using Beast.Cli.Commands;

// What follows `--` is the program's, and must not be read as options.
var split = Array.IndexOf(args, "--");
var (own, passed) = split >= 0 && args[0] == "run" ? (args[..split], args[(split + 1)..]) : (args, []);

BeastCommand[] commands =
[
    new RunCommand(passed),
    new CheckCommand(),
    new BuildCommand(),
    new EmitCommand(),
    new LintCommand(),
    new FormatCommand(),
    new NewCommand(),
    new TreeCommand(),
    new ExplainCommand(),
    new LspCommand(),
];
var root = new RootCommand("""
    The compiler and tools of the Beast language. For example:
      beast new hello
      beast run hello
      beast build hello --release
    """);
foreach (var command in commands)
    root.Subcommands.Add(command);

var parsed = root.Parse(own.Length == 0 ? ["--help"] : own, new ParserConfiguration { ResponseFileTokenReplacer = null });
if (parsed.Errors.Count > 0)
{
    var help = parsed.CommandResult.Command is BeastCommand known ? $"beast {known.Name} --help" : "beast --help";
    return Terminal.Fail($"{parsed.Errors[^1].Message.Replace("\n\t", " ")} See '{help}'.");
}

try
{
    return parsed.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null });
}
catch (OperationCanceledException)
{
    return ExitCode.Interrupted;
}
catch (Exception exception) when (exception is UsageException or IOException or UnauthorizedAccessException)
{
    return Terminal.Fail(exception.Message);
}
