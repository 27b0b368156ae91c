namespace Beast.Semantics.Declarations;

/// <summary>The built-in decorators, and what else about a declaration is plain from its syntax.</summary>
[Flags]
internal enum Modifiers : long
{
    None = 0,
    Global = 1 << 0,
    Local = 1 << 1,
    NotNull = 1 << 2,
    Public = 1 << 3,
    Protected = 1 << 4,
    Private = 1 << 5,
    Internal = 1 << 6,
    Friend = 1 << 7,
    NoWarning = 1 << 8,
    Static = 1 << 9,
    Ctime = 1 << 10,
    AutoCtime = 1 << 11,
    Virtual = 1 << 12,
    Abstract = 1 << 13,
    Override = 1 << 14,
    Final = 1 << 15,
    Property = 1 << 16,
    Pure = 1 << 17,
    Inline = 1 << 18,
    Extern = 1 << 19,
    Export = 1 << 20,
    NoScope = 1 << 21,
    Label = 1 << 22,
    /// <summary>In the library: a back end provides the function.</summary>
    Intrinsic = 1 << 23,
    /// <summary>In the library: a call to the function counts as an end.</summary>
    NoReturn = 1 << 24,
    UserDecorator = 1 << 25,

    /// <summary>A member function with <c>!</c> after its name.</summary>
    Mutating = 1 << 26,
    Singleton = 1 << 27,
    Constrained = 1 << 28,
    Variadic = 1 << 29,
    HasInitializer = 1 << 30,
    HasBases = 1L << 31,
    /// <summary>A class among whose members there may be an import.</summary>
    MayImport = 1L << 32,

    /// <summary>In the library: a class that does not own the elements which it hands out.</summary>
    View = 1L << 33,

    Access = Public | Protected | Private | Internal,
    Restricted = Protected | Private | Internal,
    AnyVirtual = Virtual | Abstract | Override,
}
