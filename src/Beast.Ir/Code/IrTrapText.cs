namespace Beast.Ir;

/// <summary>The wording of traps, which every back end shares.</summary>
internal static class IrTrapText
{
    public const string ZeroDivisor = "division by zero";
    public const string NullReference = "null reference";
    public const string NeedsHost = "this code can only run at compile time";
    public const int ExitCode = 70;

    /// <summary>What comes before the trap's own message, joined to it by a colon.</summary>
    public static string Heading(IrTrapKind kind) => kind switch
    {
        IrTrapKind.Assertion => "assertion failed",
        IrTrapKind.NullReference => NullReference,
        IrTrapKind.NoReturn => "the function ended without returning a value",
        _ => "",
    };
}
