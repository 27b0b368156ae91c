namespace Beast.Ir;

/// <summary>What every back end provides. Sizes, counts and handles are <c>Int64</c>; the handles 0, 1 and 2 are standard input,
/// output and error. Text is UTF-8, given as a pointer and a length, and a pointer may be null where its length is 0.</summary>
public enum IrIntrinsic
{
    /// <summary>
    /// <c>(size) → pointer</c>, aligned to 16 bytes and not null for size 0; null if memory is short or the size is negative.
    /// </summary>
    Allocate,
    /// <summary><c>(pointer, size) → pointer</c>. It takes null, and on failure gives null and keeps the old memory.</summary>
    Reallocate,
    /// <summary><c>(pointer)</c>. It takes null.</summary>
    Free,
    /// <summary><c>(target, source, size)</c>. The two may overlap.</summary>
    CopyMemory,
    /// <summary><c>(target, UInt8 value, size)</c>.</summary>
    FillMemory,
    /// <summary><c>(left, right, size) → Int32</c>: -1, 0 or 1.</summary>
    CompareMemory,
    /// <summary>
    /// <c>(pointer, Bool writable)</c>: on the engine, allows or forbids writes to that allocation. Native code does nothing.
    /// </summary>
    SetWritable,
    /// <summary>
    /// <c>(handle, pointer, size) → Bool</c>, buffered; false on failure. At compile time, only standard output and error work.
    /// </summary>
    Write,
    /// <summary><c>(pointer, size)</c>: writes to standard output, and is refused at compile time.</summary>
    Print,
    /// <summary>
    /// <c>(handle, pointer, capacity) → Int64</c>: the bytes read, 0 at the end, negative on failure. It flushes standard output before it
    /// waits for standard input.
    /// </summary>
    Read,
    /// <summary>
    /// <c>(path, length, Int32 mode) → handle</c>, negative on failure. The modes are 0 to read, 1 to replace and 2 to append.
    /// </summary>
    Open,
    /// <summary><c>(handle) → Bool</c>; false if buffered output could not be written.</summary>
    Close,
    /// <summary><c>(path, length) → Bool</c>.</summary>
    RemoveFile,
    /// <summary><c>(path, length) → Bool</c>.</summary>
    FileExists,
    /// <summary><c>(buffer, capacity) → length</c>: the cause of the latest failed operation on a file, cut to fit.</summary>
    LastFailure,
    /// <summary>
    /// <c>(name, length, buffer, capacity) → Int64</c>: the whole length of the value, of which what fits is copied, or -1 if it is not
    /// set.
    /// </summary>
    Environment,
    /// <summary><c>() → Int64</c>, without the program's name.</summary>
    ArgumentCount,
    /// <summary><c>(index, buffer, capacity) → Int64</c>: its whole length, of which what fits is copied.</summary>
    Argument,
    /// <summary><c>() → Float64</c> from a monotonic clock.</summary>
    Seconds,
    /// <summary><c>(Int32 code)</c>: flushes all output and ends the program.</summary>
    Exit,
    /// <summary><c>(Float64 value, Bool single, buffer) → length</c>: the fewest digits that read back as this finite, positive value
    /// (as a <c>Float32</c> if <c>single</c>), without a point, then <c>e</c> and the power of ten of the first digit: <c>15e-3</c> for
    /// 0.0015. The buffer has 32 bytes.</summary>
    ShortestDigits,
    /// <summary>
    /// <c>(Float64 value, Int32 decimals, buffer, capacity) → Int64</c>: a finite value as <c>%.*f</c> prints it in the C locale; its whole
    /// length, of which what fits is copied.
    /// </summary>
    FixedDigits,
    /// <summary>
    /// <c>(text, length, Bool single) → Float64</c>: the value nearest to well-formed decimal text (the nearest <c>Float32</c> if
    /// <c>single</c>), or an infinity.
    /// </summary>
    ParseFloat,
    /// <summary><c>(Float64) → Float64</c>: the square root.</summary>
    Sqrt,
    /// <summary><c>(Float64) → Float64</c>: e to that power.</summary>
    Exp,
    /// <summary><c>(Float64) → Float64</c>: the natural logarithm.</summary>
    Log,
    /// <summary><c>(Float64) → Float64</c>: the sine.</summary>
    Sin,
    /// <summary><c>(Float64) → Float64</c>: the cosine.</summary>
    Cos,
    /// <summary><c>(Float64) → Float64</c>: the tangent.</summary>
    Tan,
    /// <summary><c>(Float64) → Float64</c>: rounds down.</summary>
    Floor,
    /// <summary><c>(Float64) → Float64</c>: rounds up.</summary>
    Ceil,
    /// <summary><c>(Float64 x, Float64 y) → Float64</c>: x to the power y.</summary>
    Pow,
    /// <summary><c>(Float64 y, Float64 x) → Float64</c>: the angle of that point.</summary>
    Atan2,
}
