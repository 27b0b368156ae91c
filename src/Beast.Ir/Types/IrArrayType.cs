namespace Beast.Ir;

/// <summary>Room for a fixed number of elements, which are reached through its address and <see cref="IrOffset"/>.</summary>
public sealed class IrArrayType : IrType
{
    internal IrArrayType(IrType element, long length)
        : base(element.Size * length, element.Alignment) => (Element, Length) = (element, length);

    /// <summary>The type of each element.</summary>
    public IrType Element { get; }

    /// <summary>The number of elements, at least 1.</summary>
    public long Length { get; }
}
