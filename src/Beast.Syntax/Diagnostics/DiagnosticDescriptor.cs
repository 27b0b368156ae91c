namespace Beast.Syntax;

/// <summary>How much a diagnostic matters.</summary>
public enum DiagnosticSeverity
{
    /// <summary>A suggestion.</summary>
    Hint,

    /// <summary>Something worth knowing.</summary>
    Info,

    /// <summary>Probably a mistake, but the program compiles.</summary>
    Warning,

    /// <summary>The program does not compile.</summary>
    Error,
}

/// <summary>What all diagnostics of one id have in common.</summary>
/// <param name="id">The stable name, in camel case.</param>
/// <param name="defaultSeverity">The severity, unless it is configured.</param>
/// <param name="messageFormat">A composite format string for the message.</param>
public sealed class DiagnosticDescriptor(string id, DiagnosticSeverity defaultSeverity, string messageFormat)
{
    /// <summary>The descriptors of everything that the compiler itself reports.</summary>
    public static ImmutableArray<DiagnosticDescriptor> Compiler => [.. Descriptors.All];

    /// <summary>The stable name, in camel case.</summary>
    public string Id { get; } = Require.NotNull(id);

    /// <summary>The severity, unless it is configured.</summary>
    public DiagnosticSeverity DefaultSeverity { get; } = defaultSeverity;

    /// <summary>A composite format string for the message.</summary>
    public string MessageFormat { get; } = Require.NotNull(messageFormat);

    /// <summary>The problem in a few words.</summary>
    public string Title { get; init; } = id;

    /// <summary>What causes the diagnostic and what to do about it.</summary>
    public string Description { get; init; } = "";

    /// <summary>Source text that causes the diagnostic.</summary>
    public string Example { get; init; } = "";

    /// <inheritdoc/>
    public override string ToString() => Id;
}
