namespace Beast.Semantics.Bound;

/// <summary>An expression that is no value yet. None is left in a bound body.</summary>
internal abstract record BoundUnresolved(int At) : Expr(At, PrimitiveType.Unresolved);

/// <summary>An overloadset of functions or decorators, with the instance that it was reached through.</summary>
internal sealed record BoundGroup(int At, Seq<Entity> Members, Expr? Receiver) : BoundUnresolved(At)
{
    /// <summary>Whether a class's name stood before it, which turns virtual dispatch off.</summary>
    public bool IsQualified { get; init; }

    /// <summary>Whether these are members of a built-in type, which take the receiver as their first argument.</summary>
    public bool PassesReceiver { get; init; }

    public string Name => Members[0].Identifier;

    public bool IsProperty => Members[0].Has(Modifiers.Property);
}

/// <summary>The first parts of a qualified name, with the module that they spell, if they do.</summary>
internal sealed record BoundModule(int At, string Path, Declaration? Module) : BoundUnresolved(At);

internal sealed record BoundPack(int At, Seq<Expr> Elements) : BoundUnresolved(At)
{
    /// <summary>
    /// The type of all its elements, if they are compile-time values of a declared type. As a value it is then a list, not a tuple.
    /// </summary>
    public BeastType? ElementType { get; init; }
}

/// <summary>An element that is read by one operator of its container and written by another, as a property is.</summary>
internal sealed record BoundIndexer(int At, Expr Receiver, Seq<Expr> Arguments) : BoundUnresolved(At);

/// <summary>A field named without an instance, which only reflection can use.</summary>
internal sealed record BoundFieldName(int At, Entity Field) : BoundUnresolved(At);

/// <summary>An integer literal that no built-in type holds, though what is computed from it may fit one.</summary>
internal sealed record BoundHugeLiteral(int At, System.Numerics.BigInteger Number) : BoundUnresolved(At);

/// <summary>A function of the compiler's own, such as <c>select</c>.</summary>
internal sealed record BoundBuiltIn(int At, string Name) : BoundUnresolved(At);

/// <summary>
/// An expression that wants to know the expected type. Its operands are bound already, so trying it for several
/// candidates repeats no work and no side effect.
/// </summary>
/// <param name="At">The ordinal of its syntax.</param>
/// <param name="Resolve">Gives its meaning for an expected type, or for none; the result need not have that type.</param>
/// <param name="HasOwnType">Whether it has a meaning without an expected type.</param>
internal sealed record BoundPending(int At, Func<BeastType?, Expr> Resolve, bool HasOwnType) : BoundUnresolved(At)
{
    public List<Attempt> Attempts { get; } = [];

    /// <summary>The elements, if it is an array literal.</summary>
    public Seq<Expr>? Elements { get; init; }

    /// <summary>The key and the value, if it is an association.</summary>
    public Seq<Expr>? Pair { get; init; }

    public Attempt? AttemptFor(BeastType? expected) => Attempts.Find(attempt => attempt.Expected == expected);

    public sealed record Attempt(BeastType? Expected, Expr Result, Finding[] Findings)
    {
        /// <summary>Whether the binder's listener knows what it found within the expression.</summary>
        public bool IsHeard { get; set; }
    }
}
