namespace Beast.Ir;

/// <summary>An address that is fixed before the program runs. Later versions may add kinds.</summary>
public abstract record IrAddress
{
    private protected IrAddress()
    {
    }
}

/// <summary>The address of a function.</summary>
public sealed record IrFunctionAddress : IrAddress
{
    internal IrFunctionAddress(IrName function) => Function = function;

    /// <summary>The function.</summary>
    public IrName Function { get; }
}

/// <summary>An address within static data.</summary>
public sealed record IrDataAddress : IrAddress
{
    internal IrDataAddress(IrData? data, int block, long offset) => (Data, Block, Offset) = (data, block, offset);

    /// <summary>The data; null, in a relocation, for the data that holds the relocation.</summary>
    public IrData? Data { get; internal init; }

    /// <summary>The index of the block.</summary>
    public int Block { get; }

    /// <summary>The distance in bytes from the start of the block.</summary>
    public long Offset { get; internal init; }
}

/// <summary>
/// A value of the compiler's own, such as a type, which code can only copy and compare. Equal values have
/// one address. Where one is left in data that run-time code reaches, a back end emits null.
/// </summary>
internal sealed record IrHandle(IrName Value) : IrAddress;
