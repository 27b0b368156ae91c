namespace Beast.Ir;

/// <summary>A step of a function. Later versions may add kinds.</summary>
public abstract class IrStatement
{
    private protected IrStatement(IrSite site) => Site = site;

    /// <summary>The source that it came from.</summary>
    public IrSite Site { get; }
}

/// <summary>Stores a scalar, or copies the bytes of an aggregate from a place that is the target or does not overlap it.</summary>
public sealed class IrAssign : IrStatement
{
    internal IrAssign(IrSite site, IrPlace target, IrExpression value)
        : base(site) => (Target, Value) = (target, value);

    /// <summary>Where to store.</summary>
    public IrPlace Target { get; }

    /// <summary>What to store.</summary>
    public IrExpression Value { get; }
}

/// <summary>Begins the life of a local, which lasts to the end of the enclosing list of statements; its value is unspecified.
/// A local that no such statement names lives as long as the call. The engine uses this to notice dangling pointers.</summary>
public sealed class IrDeclare : IrStatement
{
    internal IrDeclare(IrSite site, IrLocal local)
        : base(site) => Local = local;

    /// <summary>The variable.</summary>
    public IrLocal Local { get; }
}
