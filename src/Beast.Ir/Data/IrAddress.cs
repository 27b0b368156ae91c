namespace Beast.Ir;

/// <summary>An address that is fixed before the program runs. Later versions may add kinds.</summary>
public abstract record IrAddress
{
    private protected IrAddress()
    {
    }
}

/// <summary>The address of a function.</summary>
/// <param name="Function">The function.</param>
public sealed record IrFunctionAddress(IrName Function) : IrAddress;

/// <summary>An address within static data.</summary>
/// <param name="Data">The data; null, in a relocation, for the data that holds the relocation.</param>
/// <param name="Block">The index of the block.</param>
/// <param name="Offset">The distance in bytes from the start of the block.</param>
public sealed record IrDataAddress(IrData? Data, int Block, long Offset) : IrAddress;

/// <summary>
/// A value of the compiler's own, such as a type, which code can only copy and compare. Equal values have
/// one address. Where one is left in data that run-time code reaches, a back end emits null.
/// </summary>
internal sealed record IrHandle(IrName Value) : IrAddress;
