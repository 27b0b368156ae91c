namespace Beast.Semantics.Queries;

/// <summary>What a query tells the walk that gathers diagnostics, beside its value.</summary>
internal abstract record Finding(IrSite Site);

/// <summary>A diagnostic whose place is not resolved yet.</summary>
internal sealed record Problem(DiagnosticDescriptor Descriptor, IrSite Site, string Message) : Finding(Site)
{
    public Seq<Note> Notes { get; init; } = [];

    public Repair? Repair { get; init; }

    /// <summary>What to look for when it is reported. A query that read every name in sight would depend on them all.</summary>
    public NameAdvice? Advice { get; init; }

    public bool IsError => Descriptor.DefaultSeverity == DiagnosticSeverity.Error;

    /// <summary>Whether it is a bare name that is unknown, which is a mistake whatever the arguments of the instance are.</summary>
    public bool IsTypo => Advice is { Container: null };
}

/// <summary>A use of an instance, which is checked only because it is used.</summary>
internal sealed record Use(Entity Instance, IrSite Site) : Finding(Site);

internal sealed record Note(string Message, IrSite Site = default);

/// <summary>An unknown name, and where a similar one would be: in the container if there is one, or else around the context.</summary>
internal sealed record NameAdvice(string Name, Entity Context, Seq<string> Locals, Entity? Container, string Prefix);

/// <summary>An edit that would cure a problem.</summary>
internal sealed record Repair(string Title, RepairKind Kind, IrSite Site, string Text);

internal enum RepairKind
{
    Replace,
    Append,
    MarkMutating,
    AddImport,
    OrderDecorators,
}
