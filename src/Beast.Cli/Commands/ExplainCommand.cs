using Beast.Analyzers;
using Beast.Cli.Reporting;

namespace Beast.Cli.Commands;

internal sealed class ExplainCommand : BeastCommand
{
    private readonly Argument<string> _id;

    public ExplainCommand()
        : base("explain", "Explain a diagnostic or rule.") =>
        _id = Positional("ID", "Its id, such as unknownIdentifier. Without one, all are listed.", isOptional: true);

    protected override int Execute(ParseResult line)
    {
        var all = DiagnosticDescriptor
            .Compiler.Concat(StyleRules.All.SelectMany(rule => rule.SupportedDiagnostics))
            .OrderBy(known => known.Id, StringComparer.Ordinal)
            .ToList();
        using var output = Terminal.Output();
        if (line.GetValue(_id) is not { } id)
        {
            foreach (var known in all)
                output.WriteLine($"{known.Id,-28} {known.Title}");
            return ExitCode.Success;
        }

        var descriptor = all.Find(known => known.Id.Equals(id, StringComparison.OrdinalIgnoreCase))
            ?? throw new UsageException($"There is no diagnostic '{id}'. 'beast explain' lists them all.");
        output.WriteLine($"{output.Styled("1", descriptor.Id)} ({descriptor.DefaultSeverity.Word()}): {descriptor.Title}");
        output.WriteLine();
        output.WriteLine(descriptor.Description);
        if (descriptor.Example != "")
        {
            output.WriteLine();
            foreach (var example in descriptor.Example.Split('\n'))
                output.WriteLine($"    {example}".TrimEnd());
        }

        return ExitCode.Success;
    }
}
