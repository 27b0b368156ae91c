namespace Beast.Ir;

/// <summary>The target of a jump. Labels compare by reference.</summary>
public sealed class IrLabel
{
    internal IrLabel(int index) => Index = index;

    /// <summary>A number that is unique within the function.</summary>
    public int Index { get; }
}

/// <summary>A list of statements that <see cref="IrBreak"/> can leave.</summary>
public sealed class IrBlock : IrStatement
{
    internal IrBlock(IrSite site, IrLabel? label, ImmutableArray<IrStatement> body)
        : base(site) => (Label, Body) = (label, body);

    /// <summary>Its label, if a jump leaves it.</summary>
    public IrLabel? Label { get; }

    /// <summary>The statements.</summary>
    public ImmutableArray<IrStatement> Body { get; }
}

/// <summary>A choice between two lists of statements.</summary>
public sealed class IrIf : IrStatement
{
    internal IrIf(IrSite site, IrExpression condition, ImmutableArray<IrStatement> whenTrue, ImmutableArray<IrStatement> whenFalse)
        : base(site) => (Condition, WhenTrue, WhenFalse) = (condition, whenTrue, whenFalse);

    /// <summary>A <c>Bool</c>.</summary>
    public IrExpression Condition { get; }

    /// <summary>What runs if it holds.</summary>
    public ImmutableArray<IrStatement> WhenTrue { get; }

    /// <summary>What runs otherwise.</summary>
    public ImmutableArray<IrStatement> WhenFalse { get; }
}

/// <summary>Repeats its body until a jump leaves it. Each round is one step against the limit of an evaluation.</summary>
public sealed class IrLoop : IrStatement
{
    internal IrLoop(IrSite site, IrLabel label, ImmutableArray<IrStatement> body)
        : base(site) => (Label, Body) = (label, body);

    /// <summary>The label that jumps name.</summary>
    public IrLabel Label { get; }

    /// <summary>The statements.</summary>
    public ImmutableArray<IrStatement> Body { get; }
}

/// <summary>Goes to the end of an enclosing block or loop.</summary>
public sealed class IrBreak : IrStatement
{
    internal IrBreak(IrSite site, IrLabel label)
        : base(site) => Label = label;

    /// <summary>The label of the block or loop.</summary>
    public IrLabel Label { get; }
}

/// <summary>Starts the next round of an enclosing loop.</summary>
public sealed class IrContinue : IrStatement
{
    internal IrContinue(IrSite site, IrLabel label)
        : base(site) => Label = label;

    /// <summary>The label of the loop.</summary>
    public IrLabel Label { get; }
}

/// <summary>Leaves the function. A function without a result also returns at the end of its body.</summary>
public sealed class IrReturn : IrStatement
{
    internal IrReturn(IrSite site, IrExpression? value)
        : base(site) => Value = value;

    /// <summary>The result, if the function has one.</summary>
    public IrExpression? Value { get; }
}
