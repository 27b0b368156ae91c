namespace Beast.Ir;

/// <summary>Facts about the binary operations.</summary>
internal static class IrOperatorFacts
{
    public static bool IsComparison(this IrBinaryOperator op) => op is >= IrBinaryOperator.Equal and <= IrBinaryOperator.GreaterOrEqual;

    public static bool IsShiftOrRotation(this IrBinaryOperator op) =>
        op is >= IrBinaryOperator.ShiftLeft and <= IrBinaryOperator.RotateRight;

    /// <summary>The comparison that holds exactly when this one does not, unless an operand is NaN.</summary>
    public static IrBinaryOperator Opposite(this IrBinaryOperator comparison) => comparison switch
    {
        IrBinaryOperator.Equal => IrBinaryOperator.NotEqual,
        IrBinaryOperator.NotEqual => IrBinaryOperator.Equal,
        IrBinaryOperator.Less => IrBinaryOperator.GreaterOrEqual,
        IrBinaryOperator.LessOrEqual => IrBinaryOperator.Greater,
        IrBinaryOperator.Greater => IrBinaryOperator.LessOrEqual,
        IrBinaryOperator.GreaterOrEqual => IrBinaryOperator.Less,
        _ => throw new ArgumentOutOfRangeException(nameof(comparison)),
    };

    /// <summary>The operation as Beast writes it, which for all but rotations is also how C does.</summary>
    public static string Spelling(this IrBinaryOperator op) => op switch
    {
        IrBinaryOperator.Add => "+",
        IrBinaryOperator.Subtract => "-",
        IrBinaryOperator.Multiply => "*",
        IrBinaryOperator.Divide => "/",
        IrBinaryOperator.Remainder => "%",
        IrBinaryOperator.And => "&",
        IrBinaryOperator.Or => "|",
        IrBinaryOperator.Xor => "^",
        IrBinaryOperator.ShiftLeft => "<<",
        IrBinaryOperator.ShiftRight => ">>",
        IrBinaryOperator.RotateLeft => "<<<",
        IrBinaryOperator.RotateRight => ">>>",
        IrBinaryOperator.Equal => "==",
        IrBinaryOperator.NotEqual => "!=",
        IrBinaryOperator.Less => "<",
        IrBinaryOperator.LessOrEqual => "<=",
        IrBinaryOperator.Greater => ">",
        IrBinaryOperator.GreaterOrEqual => ">=",
        IrBinaryOperator.AndAlso => "&&",
        IrBinaryOperator.OrElse => "||",
        _ => throw new ArgumentOutOfRangeException(nameof(op)),
    };
}
