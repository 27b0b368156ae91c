namespace Beast.Ir;

/// <summary>The operations of <see cref="IrUnary"/>.</summary>
public enum IrUnaryOperator
{
    /// <summary>Arithmetic negation; integers wrap.</summary>
    Negate,
    /// <summary>Flips every bit of an integer.</summary>
    Complement,
    /// <summary>Logical negation of a <c>Bool</c>.</summary>
    Not,
}

/// <summary>The operations of <see cref="IrBinary"/>. Integers wrap and floats follow IEEE 754.</summary>
public enum IrBinaryOperator
{
    /// <summary>Addition.</summary>
    Add,
    /// <summary>Subtraction. Of two pointers into one allocation, their distance in bytes as an <c>Int64</c>.</summary>
    Subtract,
    /// <summary>Multiplication.</summary>
    Multiply,
    /// <summary>Division. Integers truncate, the least value divided by -1 wraps, and a zero divisor traps.</summary>
    Divide,
    /// <summary>The remainder with the dividend's sign, of floats too. An integer zero divisor traps.</summary>
    Remainder,
    /// <summary>Bitwise and, of <c>Bool</c> too.</summary>
    And,
    /// <summary>Bitwise or, of <c>Bool</c> too.</summary>
    Or,
    /// <summary>Bitwise exclusive or, of <c>Bool</c> too.</summary>
    Xor,
    /// <summary>A left shift. Every count is taken modulo the width.</summary>
    ShiftLeft,
    /// <summary>A right shift that keeps the sign of a signed type.</summary>
    ShiftRight,
    /// <summary>A left rotation.</summary>
    RotateLeft,
    /// <summary>A right rotation.</summary>
    RotateRight,
    /// <summary>Equality, of pointers too.</summary>
    Equal,
    /// <summary>Inequality.</summary>
    NotEqual,
    /// <summary>Less than. Pointers must be into one allocation.</summary>
    Less,
    /// <summary>Less than or equal.</summary>
    LessOrEqual,
    /// <summary>Greater than.</summary>
    Greater,
    /// <summary>Greater than or equal.</summary>
    GreaterOrEqual,
    /// <summary>Logical and, which evaluates the right operand only if the left is true.</summary>
    AndAlso,
    /// <summary>Logical or, which evaluates the right operand only if the left is false.</summary>
    OrElse,
}
