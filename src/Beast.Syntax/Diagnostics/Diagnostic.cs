using System.Globalization;

namespace Beast.Syntax;

/// <summary>An error, warning or remark about a place in the source.</summary>
public sealed class Diagnostic : IEquatable<Diagnostic>
{
    private readonly string _message;
    private readonly DiagnosticNote[] _notes;
    private readonly CodeFix[] _fixes;

    private Diagnostic(
        DiagnosticDescriptor descriptor,
        DiagnosticSeverity severity,
        Location location,
        string message,
        DiagnosticNote[] notes,
        CodeFix[] fixes) => (Descriptor, Severity, Location, _message, _notes, _fixes) = (descriptor, severity, location, message, notes, fixes);

    /// <summary>What all diagnostics of this id have in common.</summary>
    public DiagnosticDescriptor Descriptor { get; }

    /// <summary>The stable name of the problem.</summary>
    public string Id => Descriptor.Id;

    /// <summary>How much it matters.</summary>
    public DiagnosticSeverity Severity { get; }

    /// <summary>Where it is, or <see cref="Location.None"/>.</summary>
    public Location Location { get; }

    /// <summary>Further explanations, each perhaps with a place of its own.</summary>
    public ImmutableArray<DiagnosticNote> Notes => ImmutableArray.Create(_notes);

    /// <summary>Alternative ways to put it right, the best first.</summary>
    public ImmutableArray<CodeFix> Fixes => ImmutableArray.Create(_fixes);

    /// <summary>Makes a diagnostic, whose message is the descriptor's format filled with the arguments.</summary>
    public static Diagnostic Create(DiagnosticDescriptor descriptor, Location? location, params object?[] messageArgs)
    {
        ArgumentNullException.ThrowIfNull(descriptor);
        var message = messageArgs is { Length: > 0 }
            ? string.Format(CultureInfo.InvariantCulture, descriptor.MessageFormat, messageArgs)
            : descriptor.MessageFormat;
        return new Diagnostic(descriptor, descriptor.DefaultSeverity, location ?? Location.None, message, [], []);
    }

    /// <summary>Gives the message.</summary>
    public string GetMessage() => _message;

    /// <summary>Gives a copy with one more note.</summary>
    public Diagnostic WithNote(string message, Location? location = null) =>
        new(Descriptor, Severity, Location, _message, [.. _notes, new(Require.NotNull(message), location ?? Location.None)], _fixes);

    /// <summary>Gives a copy with one more fix.</summary>
    public Diagnostic WithFix(CodeFix fix) => new(Descriptor, Severity, Location, _message, _notes, [.. _fixes, Require.NotNull(fix)]);

    /// <summary>Gives a copy with another severity.</summary>
    public Diagnostic WithSeverity(DiagnosticSeverity severity) => new(Descriptor, severity, Location, _message, _notes, _fixes);

    /// <summary>Compares id, severity, location and message.</summary>
    public bool Equals(Diagnostic? other) =>
        other is not null && Id == other.Id && Severity == other.Severity && _message == other._message && Location.Equals(other.Location);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Diagnostic);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Id, _message, Location);

    /// <summary>Gives <c>file:line:column: severity: message [id]</c>.</summary>
    public override string ToString() =>
        $"{(Location == Location.None ? "" : $"{Location}: ")}{Severity.ToString().ToLowerInvariant()}: {_message} [{Id}]";

    /// <summary>The same finding in another text, to which its fixes do not apply.</summary>
    internal Diagnostic MoveTo(Location location, IEnumerable<DiagnosticNote> notes) =>
        new(Descriptor, Severity, location, _message, [.. notes], []);
}

/// <summary>A further explanation of a diagnostic.</summary>
public sealed record DiagnosticNote
{
    internal DiagnosticNote(string message, Location location) => (Message, Location) = (message, location);

    /// <summary>The explanation.</summary>
    public string Message { get; }

    /// <summary>The place that it is about, or <see cref="Location.None"/>.</summary>
    public Location Location { get; }
}
