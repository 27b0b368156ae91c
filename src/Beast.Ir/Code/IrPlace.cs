namespace Beast.Ir;

/// <summary>Memory that can be assigned and whose address can be taken. As an expression it is the value found there.</summary>
public abstract class IrPlace : IrExpression
{
    private protected IrPlace(IrType type, int operandDepth)
        : base(type, operandDepth)
    {
    }
}

/// <summary>A parameter or local variable. The same instance stands for its declaration and for each use.</summary>
public sealed class IrLocal : IrPlace
{
    internal IrLocal(IrType type, int index, string? name)
        : base(type, 0) => (Index, Name) = (index, name);

    /// <summary>Its position in <see cref="IrFunction.Locals"/>.</summary>
    public int Index { get; }

    /// <summary>Its name in the source, which need not be unique, or null for a temporary.</summary>
    public string? Name { get; }
}

/// <summary>A static variable, whose bytes start as zero. Compile-time code cannot touch it.</summary>
public sealed class IrGlobal : IrPlace
{
    internal IrGlobal(IrType type, IrName name, IrSite site)
        : base(type, 0) => (Name, Site) = (name, site);

    /// <summary>Its identity: two instances with equal names are the same variable.</summary>
    public IrName Name { get; }

    /// <summary>Where this use is.</summary>
    public IrSite Site { get; }
}

/// <summary>The memory that a pointer points to.</summary>
public sealed class IrDereference : IrPlace
{
    internal IrDereference(IrType type, IrExpression address, bool checksNull, IrSite site)
        : base(type, address.Depth) => (Address, ChecksNull, Site) = (address, checksNull, site);

    /// <summary>The pointer.</summary>
    public IrExpression Address { get; }

    /// <summary>Whether native code must trap on null. The engine checks every access regardless.</summary>
    public bool ChecksNull { get; }

    /// <summary>Where a trap is reported.</summary>
    public IrSite Site { get; }
}

/// <summary>A field of a struct.</summary>
public sealed class IrFieldAccess : IrPlace
{
    internal IrFieldAccess(IrPlace instance, IrField field)
        : base(field.Type, instance.Depth) => (Instance, Field) = (instance, field);

    /// <summary>The struct; its type is an <see cref="IrStructType"/>.</summary>
    public IrPlace Instance { get; }

    /// <summary>The field.</summary>
    public IrField Field { get; }
}
