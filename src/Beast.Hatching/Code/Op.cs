namespace Beast.Hatching.Code;

/// <summary>
/// The operations of register code, which the interpreter runs and the JIT compiles. <c>A</c> is the result, <c>B</c> and
/// <c>C</c> are the operands. A register holds an integer extended to 64 bits or a double; a 128-bit integer takes two.
/// </summary>
internal enum Op : byte
{
    // These only compute their result.
    Constant,
    /// <summary>Zeroes a variable whose value the IR leaves unspecified.</summary>
    Clear,
    Move,
    /// <summary><c>B + Value</c>: the address of a field.</summary>
    Field,
    /// <summary><c>B + C * Value</c>.</summary>
    Offset,
    /// <summary>The same, but it never reaches another allocation.</summary>
    StrictOffset,
    Add,
    Subtract,
    Multiply,
    And,
    Or,
    Xor,
    ShiftLeft,
    ShiftRight,
    ShiftRightUnsigned,
    Narrow,
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Below,
    BelowOrEqual,
    FloatAdd,
    FloatSubtract,
    FloatMultiply,
    FloatDivide,
    FloatNegate,
    FloatEqual,
    FloatLess,
    FloatLessOrEqual,
    Sqrt,
    RoundToSingle,
    IntegerToFloat,
    /// <summary>Reads the upper half of a 128-bit result.</summary>
    GetHigh,
    /// <summary>Gives the latest live local, for <see cref="Release"/> to return to.</summary>
    TopLocal,

    // These may fault or change something.
    Divide,
    Remainder,
    SetHigh,
    /// <summary>
    /// Reads a scalar at <c>B + Value</c>. The JIT sets the operand of a load or store to the local that it is sure to be within.
    /// </summary>
    Load,
    /// <summary>Writes <c>C</c> at <c>B + Value</c>.</summary>
    Store,
    /// <summary>Copies <c>Value</c> bytes from <c>C</c> to <c>B</c>. The operand is their type.</summary>
    Copy,
    CheckNull,
    /// <summary>
    /// Begins a local of <c>Value</c> bytes in memory. <c>B</c> is the local before it, and the target is the end of its scope.
    /// </summary>
    Declare,
    /// <summary>Ends the locals from <c>C</c>, or from any in the operand's list, back to but without <c>B</c>.</summary>
    Release,
    Allocate,
    Free,
    /// <summary>Runs the operand, a <see cref="Service"/>; goes to the target, if there is one, on an error.</summary>
    Serve,
    /// <summary>Calls the operand, a <see cref="Routine"/>, or else what <c>B</c> points to; goes to the target on an error.</summary>
    Call,
    /// <summary>Counts the step of a call that was inlined.</summary>
    Step,
    /// <summary>Takes the pending error.</summary>
    Catch,
    /// <summary>Makes <c>B</c> the pending error.</summary>
    Raise,

    Label,
    /// <summary>A label that counts a step. <c>Value</c> is the number of loops around it, and the target is its end.</summary>
    Loop,
    JumpIfTrue,
    JumpIfFalse,
    JumpIfEqual,
    JumpIfNotEqual,
    JumpIfLess,
    JumpIfLessOrEqual,
    JumpIfBelow,
    JumpIfBelowOrEqual,

    // The next instruction does not run after these.
    Jump,
    Return,
    /// <summary>Returns with an error pending.</summary>
    Unwind,
    /// <summary>Runs a <see cref="Service"/> that always faults.</summary>
    Fail,
}
