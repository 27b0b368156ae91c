namespace Beast.Emit.C.Writing;

/// <summary>An expression as text, with its type as C spells it.</summary>
internal sealed record Code(string Text, string Type, Precedence Precedence = Precedence.Postfix)
{
    public const string VoidPointer = "void *";

    /// <summary>The type of the null constant, which converts to any pointer.</summary>
    public const string NullType = "null *";

    public bool IsPointer => Type[^1] == '*';

    public static string PointerTo(string type) => Declare(type, "*");

    public static string Declare(string type, string name) => type[^1] == '*' ? type + name : $"{type} {name}";

    /// <summary>Its text, in parentheses unless it binds at least that tightly.</summary>
    public string At(Precedence precedence) => Precedence >= precedence ? Text : $"({Text})";

    public override string ToString() => Text;
}

/// <summary>Coarser than C's own, so that the text has the parentheses that readers and compilers ask for.</summary>
internal enum Precedence
{
    Logical,
    Comparison,
    Arithmetic,
    Prefix,
    Postfix,
}
