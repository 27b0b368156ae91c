namespace Beast.Cli.Commands;

/// <summary>A subcommand, which declares its options as it is made and reads them when it runs.</summary>
internal abstract class BeastCommand : Command
{
    protected BeastCommand(string name, string description)
        : base(name, description) => SetAction(Execute);

    protected abstract int Execute(ParseResult line);

    protected Option<bool> Switch(string name, string description) =>
        Register(new Option<bool>(name) { Description = description, Arity = ArgumentArity.Zero });

    protected Option<string> Choice(string name, string description, params string[] values) =>
        Register(new Option<string>(name) { Description = description }.AcceptOnlyFromAmong(values));

    protected Option<string[]> Repeatable(string name, string value, string description) =>
        Register(new Option<string[]>(name) { Description = description, HelpName = value });

    protected Option<string> Output(string value, string description) =>
        Register(new Option<string>("--output", "-o") { Description = description, HelpName = value });

    protected Argument<string> ProjectPath() =>
        Positional("PATH", "A source file, a project folder or a beast.json; by default the current folder.", isOptional: true);

    protected Argument<string> Positional(string name, string description, bool isOptional = false)
    {
        var argument = new Argument<string>(name)
        {
            Description = description,
            Arity = isOptional ? ArgumentArity.ZeroOrOne : ArgumentArity.ExactlyOne,
        };
        argument.Validators.Add(result =>
        {
            if (result.Tokens is [{ Value: "" }])
                result.AddError($"{name} is empty.");
            else if (result.Tokens is [{ Value: ['-', ..] word }] && !Path.Exists(word))
                result.AddError($"Unknown option '{word}'.");
        });
        Arguments.Add(argument);
        return argument;
    }

    private T Register<T>(T option)
        where T : Option
    {
        Options.Add(option);
        return option;
    }
}
