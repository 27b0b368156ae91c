namespace Beast.Semantics.Model;

/// <summary>An immutable compile-time value, which is read together with its type. Values compare deeply.</summary>
internal abstract record Value
{
    public abstract string Key { get; }

    public abstract string Describe(BeastType type);
}

/// <summary>A value of <c>Type</c>, <c>Symbol</c> or bare <c>Function</c>.</summary>
internal sealed record Handle(Id Target) : Value
{
    public override string Key => Target.Key;

    public override string Describe(BeastType type) => Target.DisplayName;
}

/// <summary>A <c>String</c> that is valid UTF-8.</summary>
internal sealed record Text(string Characters) : Value
{
    public override string Key => Literals.String(Characters);

    public override string Describe(BeastType type) => Key;
}

/// <summary>Any other value: the first block of the data, with the heap that it reaches.</summary>
internal sealed record Image(IrData Data) : Value
{
    public override string Key => Data.Name?.Key ?? KeyOf(Data);

    public override string Describe(BeastType type) => type.DisplayName + "(…)";

    private static string KeyOf(IrData data) =>
        Hashing.Digest(
            string.Join(
                ";",
                data.Blocks.Select(block =>
                    Hashing.Digest(block.Bytes.AsSpan())
                    + string.Concat(block.Relocations.Select(relocation => $",{relocation.Offset}>{KeyOf(relocation.Target)}")))));

    private static string KeyOf(IrAddress address) => address switch
    {
        IrDataAddress inner => $"{(inner.Data is null ? "" : new Image(inner.Data).Key)}.{inner.Block}+{inner.Offset}",
        IrFunctionAddress function => function.Function.Key,
        _ => ((IrHandle)address).Value.Key,
    };
}
