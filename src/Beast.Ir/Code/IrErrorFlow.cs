namespace Beast.Ir;

/// <summary>Starts unwinding. Back ends carry the pointer and never look behind it.</summary>
public sealed class IrThrow : IrStatement
{
    internal IrThrow(IrSite site, IrExpression error, bool isRethrow)
        : base(site) => (Error, IsRethrow) = (error, isRethrow);

    /// <summary>A pointer to the error object.</summary>
    public IrExpression Error { get; }

    /// <summary>Whether the object was thrown before, so that its first place is the one to report.</summary>
    public bool IsRethrow { get; }
}

/// <summary>Stops any error that leaves its body.</summary>
public sealed class IrTry : IrStatement
{
    internal IrTry(IrSite site, ImmutableArray<IrStatement> body, IrLocal error, ImmutableArray<IrStatement> handler)
        : base(site) => (Body, Error, Handler) = (body, error, handler);

    /// <summary>The guarded statements.</summary>
    public ImmutableArray<IrStatement> Body { get; }

    /// <summary>The local that receives the pointer to the error object.</summary>
    public IrLocal Error { get; }

    /// <summary>What runs after an error; it goes on after this statement unless it jumps or throws.</summary>
    public ImmutableArray<IrStatement> Handler { get; }
}

/// <summary>Opens a cleanup region that lasts to the end of the enclosing list of statements. An error that leaves the region
/// runs the cleanup, latest region first, and unwinds further. Other ways out are spelt out in the code and run nothing.</summary>
public sealed class IrOnError : IrStatement
{
    internal IrOnError(IrSite site, ImmutableArray<IrStatement> cleanup)
        : base(site) => Cleanup = cleanup;

    /// <summary>Statements that no error or jump leaves, though they may throw and catch errors of their own.</summary>
    public ImmutableArray<IrStatement> Cleanup { get; }
}

/// <summary>Ends the program: flushes its output, prints the cause with its place, and exits with code 70.</summary>
public sealed class IrTrap : IrStatement
{
    internal IrTrap(IrSite site, IrTrapKind kind, IrExpression message, IrExpression messageLength)
        : base(site) => (Kind, Message, MessageLength) = (kind, message, messageLength);

    /// <summary>The kind of cause.</summary>
    public IrTrapKind Kind { get; }

    /// <summary>A pointer to UTF-8 text that says more, which may be null if its length is 0.</summary>
    public IrExpression Message { get; }

    /// <summary>The length of the text in bytes, an <c>Int64</c>.</summary>
    public IrExpression MessageLength { get; }
}

/// <summary>Why a program traps.</summary>
public enum IrTrapKind
{
    /// <summary>The message is the whole cause.</summary>
    Panic,
    /// <summary>An assertion failed; the message may be empty.</summary>
    Assertion,
    /// <summary>A reference that must not be null is null.</summary>
    NullReference,
    /// <summary>A function ran off its end without a result.</summary>
    NoReturn,
}
