namespace Beast.Semantics.CompileTime;

/// <summary>
/// The storage of a constant local of compile-time code. Its uses are mostly replaced by its value, but a reference to it must end
/// with its block.
/// </summary>
internal sealed class ConstantHome
{
    /// <summary>The variable; in immediate code, null until something refers to it.</summary>
    public Expr? Place { get; set; }

    /// <summary>In immediate code, the variables that its block will end.</summary>
    public List<CtimeVariable>? Owner { get; init; }
}
