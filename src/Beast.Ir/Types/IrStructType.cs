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
public sealed record IrField
{
    internal IrField(string name, IrType type, long offset) => (Name, Type, Offset) = (name, type, offset);

    /// <summary>A name that is unique within the struct. It may hold any text.</summary>
    public string Name { get; }

    /// <summary>Its type.</summary>
    public IrType Type { get; }

    /// <summary>Its distance in bytes from the start of the struct.</summary>
    public long Offset { get; }
}
