using Beast.LanguageServer;

namespace Beast.Cli.Commands;

internal sealed class LspCommand : BeastCommand
{
    public LspCommand()
        : base("lsp", "Serve an editor over the Language Server Protocol.") =>
        Switch("--stdio", "Use the standard streams, which is all that it does; some editors pass this.");

    protected override int Execute(ParseResult line)
    {
        // Whatever an analyzer prints must stay out of the protocol.
        Console.SetOut(Console.Error);
        return Server.RunAsync(Console.OpenStandardInput(), Console.OpenStandardOutput()).GetAwaiter().GetResult();
    }
}
