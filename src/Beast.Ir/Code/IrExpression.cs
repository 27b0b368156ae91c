namespace Beast.Ir;

/// <summary>
/// A computation that changes nothing, though it may trap; calls are statements. Expressions nest at most
/// <see cref="MaxDepth"/> deep, so they can be walked by recursion. Later versions may add kinds.
/// </summary>
public abstract class IrExpression
{
    /// <summary>The greatest depth of any expression.</summary>
    public const int MaxDepth = 64;

    private protected IrExpression(IrType type, int operandDepth) => (Type, Depth) = (type, operandDepth + 1);

    /// <summary>The type of its value. Only an <see cref="IrPlace"/> can have an aggregate type.</summary>
    public IrType Type { get; }

    internal int Depth { get; }
}

/// <summary>A number, a <c>Bool</c>, an enum member or the null pointer.</summary>
public sealed class IrConstant : IrExpression
{
    internal IrConstant(IrType type, UInt128 bits)
        : this(type, (ulong)bits, (ulong)(bits >> 64))
    {
    }

    internal IrConstant(IrType type, ulong low, ulong high)
        : base(type, 0) => (Low, High) = (low, high);

    /// <summary>Integers, extended to 128 bits as their sign demands; floats, as the IEEE 754 bits of their own width.</summary>
    public UInt128 Bits => new(High, Low);

    // ReadyToRun compiles no method that mentions a 128-bit integer, so code on the way to a program's start reads these.
    internal ulong Low { get; }

    internal ulong High { get; }
}

/// <summary>The address of a function or of static data.</summary>
public sealed class IrStaticAddress : IrExpression
{
    internal IrStaticAddress(IrType type, IrAddress address)
        : base(type, 0) => Address = address;

    /// <summary>What it points to.</summary>
    public IrAddress Address { get; }
}

/// <summary>The address of a place. Taking it traps where reaching the place would.</summary>
public sealed class IrAddressOf : IrExpression
{
    internal IrAddressOf(IrType type, IrPlace place)
        : base(type, place.Depth) => Place = place;

    /// <summary>The place.</summary>
    public IrPlace Place { get; }
}

/// <summary>A pointer moved by a number of elements, which may be negative.</summary>
public sealed class IrOffset : IrExpression
{
    internal IrOffset(IrType type, IrExpression start, IrExpression count, IrType element)
        : base(type, Math.Max(start.Depth, count.Depth)) => (Start, Count, Element) = (start, count, element);

    /// <summary>The pointer to move.</summary>
    public IrExpression Start { get; }

    /// <summary>The number of elements, an <c>Int64</c>.</summary>
    public IrExpression Count { get; }

    /// <summary>The type whose size is the step.</summary>
    public IrType Element { get; }
}

/// <summary>An operation on one scalar, of the operand's type.</summary>
public sealed class IrUnary : IrExpression
{
    internal IrUnary(IrUnaryOperator @operator, IrExpression operand)
        : base(operand.Type, operand.Depth) => (Operator, Operand) = (@operator, operand);

    /// <summary>The operation.</summary>
    public IrUnaryOperator Operator { get; }

    /// <summary>The operand.</summary>
    public IrExpression Operand { get; }
}

/// <summary>An operation on two scalars of one kind. The count of a shift or rotation may be of any integer kind.</summary>
public sealed class IrBinary : IrExpression
{
    internal IrBinary(IrType type, IrBinaryOperator @operator, IrExpression left, IrExpression right, IrSite site)
        : base(type, Math.Max(left.Depth, right.Depth)) => (Operator, Left, Right, Site) = (@operator, left, right, site);

    /// <summary>The operation.</summary>
    public IrBinaryOperator Operator { get; }

    /// <summary>The left operand.</summary>
    public IrExpression Left { get; }

    /// <summary>The right operand.</summary>
    public IrExpression Right { get; }

    /// <summary>Where a trap is reported.</summary>
    public IrSite Site { get; }
}

/// <summary>A conversion among numbers and <c>Bool</c>. Integers narrow by dropping high bits; floats become integers by
/// truncation, saturating, with NaN as 0; anything but zero is true.</summary>
public sealed class IrConvert : IrExpression
{
    internal IrConvert(IrType type, IrExpression operand)
        : base(type, operand.Depth) => Operand = operand;

    /// <summary>The value to convert.</summary>
    public IrExpression Operand { get; }
}
