namespace Beast.Ir;

/// <summary>Fields laid out in order as C would lay them out. A struct without fields has size 1.</summary>
public sealed class IrStructType : IrType
{
    internal IrStructType(IrName name, ImmutableArray<IrField> fields, long size, int alignment)
        : base(size, alignment) => (Name, Fields) = (name, fields);

    /// <summary>Its identity: two instances with equal names are the same type.</summary>
    public IrName Name { get; }

    /// <summary>The fields, by rising offset.</summary>
    public ImmutableArray<IrField> Fields { get; }
}

/// <summary>A part of a struct: a declared field, a base class, or the pointer to a table of virtual functions.</summary>
/// <param name="Name">A name that is unique within the struct. It may hold any text.</param>
/// <param name="Type">Its type.</param>
/// <param name="Offset">Its distance in bytes from the start of the struct.</param>
public sealed record IrField(string Name, IrType Type, long Offset);
