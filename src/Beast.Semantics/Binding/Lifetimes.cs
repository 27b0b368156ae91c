namespace Beast.Semantics.Binding;

/// <summary>Lets a temporary live as long as the reference or slice that is made from it.</summary>
internal readonly struct Lifetimes(Binder binder)
{
    /// <summary>For the value of a static variable: the temporary goes to the heap.</summary>
    public static Expr ForEver(Expr value) => Redirect(value, address => address.Operand.IsPlace
        ? address
        : new BoundConvert(address.At, address.Type, new BoundNew(address.At, address.Operand.Type.Reference(), address.Operand)));

    /// <summary>For the value of a local variable: the temporary becomes a variable of the open block.</summary>
    public Expr Extend(Expr value) => value is BoundAddress or BoundCall ? Redirect(value, Keep) : value;

    /// <summary>Makes variables of the temporaries that a chain of calls and fields goes through.</summary>
    public Expr KeepReceivers(Expr value) => StackGuard.IsLow ? StackGuard.Continue(value, KeepReceivers) : value switch
    {
        BoundField field => field with { Instance = KeepWhole(field.Instance) },
        BoundBase part => part with { Instance = KeepWhole(part.Instance) },
        BoundDereference through => through with { Pointer = KeepReceivers(through.Pointer) },
        BoundAddress address => address with { Operand = KeepWhole(address.Operand) },
        BoundLet let => let with { Value = KeepReceivers(let.Value) },
        BoundCall { Receiver: { } receiver } call => call with { Receiver = KeepReceivers(receiver) },
        _ => value,
    };

    /// <summary>Replaces the address that a reference or slice is made from.</summary>
    private static Expr Redirect(Expr value, Func<BoundAddress, Expr> replace) =>
        value switch
        {
            BoundAddress { Type: ReferenceType } address => replace(address),
            BoundCall
            {
                Function: { IsLibrary: true, Identifier: ArrayLiterals.SliceOver },
                Arguments: [BoundAddress storage, var length]
            } view => view with
            {
                Arguments = [replace(storage), length],
            },
            BoundCall { IsImplicit: true, Receiver: BoundAddress whole } view when view.Type.IsLibraryClass(LibraryClass.Slice) => view with
            {
                Receiver = replace(whole),
            },
            _ => value,
        };

    private Expr Keep(BoundAddress address) => address with { Operand = Keep(address.Operand) };

    private Expr Keep(Expr place) => StackGuard.IsLow ? StackGuard.Continue(place, Keep) : place switch
    {
        BoundField field => field with { Instance = Keep(field.Instance) },
        BoundBase part => part with { Instance = Keep(part.Instance) },
        { IsPlace: false } => binder.Variables.Hidden(place),
        _ => place,
    };

    private Expr KeepWhole(Expr value) => KeepReceivers(value) is var kept && kept.IsPlace ? kept : binder.Variables.Hidden(kept);
}
