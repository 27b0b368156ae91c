namespace Beast.Semantics.Model;

/// <summary>The names that the compiler gives a meaning.</summary>
internal static class Names
{
    public const string Constructor = "#ctor";
    public const string Destructor = "#dtor";
    public const string Assign = "#assign";
    public const string RefAssign = "#refAssign";
    public const string Call = "#call";
    public const string Operator = "#operator";
    public const string Binary = "#opBinary";
    public const string BinaryRight = "#opBinaryR";
    public const string Prefix = "#opPrefix";
    public const string Suffix = "#opSuffix";
    public const string ImplicitCast = "#implicitCast";
    public const string ExplicitCast = "#explicitCast";
    public const string Iterator = "#iterator";
    public const string Literal = "#literal";
    public const string This = "this";
}
