namespace Beast.Semantics;

/// <summary>The kinds of symbols.</summary>
public enum SymbolKind
{
    /// <summary>An <see cref="IModuleSymbol"/>.</summary>
    Module,

    /// <summary>An <see cref="ITypeSymbol"/>.</summary>
    Type,

    /// <summary>An <see cref="IFunctionSymbol"/>: a function, a constructor or a lambda.</summary>
    Function,

    /// <summary>An <see cref="IParameterSymbol"/>.</summary>
    Parameter,

    /// <summary>An <see cref="IVariableSymbol"/> of a class, enum or module.</summary>
    Field,

    /// <summary>An <see cref="IVariableSymbol"/> of a function.</summary>
    Local,

    /// <summary>An <see cref="IVariableSymbol"/> that is a member of an enum, or one of its sets.</summary>
    EnumMember,

    /// <summary>An <see cref="IDecoratorSymbol"/>.</summary>
    Decorator,

    /// <summary>An <see cref="IAliasSymbol"/>.</summary>
    Alias,
}

/// <summary>Who may use a symbol.</summary>
public enum Accessibility
{
    /// <summary>Everyone.</summary>
    Public,

    /// <summary>The modules with the same first name part.</summary>
    Internal,

    /// <summary>Its class and those derived from it.</summary>
    Protected,

    /// <summary>Its class, or its module.</summary>
    Private,
}

/// <summary>
/// Something that a name can stand for, as one compilation sees it. Symbols are equal if they are the same declaration with the same
/// compile-time arguments, also across snapshots. Only the compiler implements these interfaces, so they may gain members.
/// </summary>
public interface ISymbol : IEquatable<ISymbol>
{
    /// <summary>What kind of symbol it is.</summary>
    SymbolKind Kind { get; }

    /// <summary>Its declared name; for a module, with all its parts.</summary>
    string Name { get; }

    /// <summary>The module, type or function that holds it; null for a module and for a built-in type.</summary>
    ISymbol? ContainingSymbol { get; }

    /// <summary>Where its name is declared, which may be in the standard library; empty for what the compiler provides.</summary>
    ImmutableArray<Location> Locations { get; }

    /// <summary>The node that declares it.</summary>
    SyntaxNode? DeclaringSyntax { get; }

    /// <summary>Its access level, which may come from a label or block.</summary>
    Accessibility DeclaredAccessibility { get; }

    /// <summary>Whether it belongs to no instance and no call.</summary>
    bool IsStatic { get; }

    /// <summary>Whether it exists, or runs, only at compile time.</summary>
    bool IsCompileTime { get; }

    /// <summary>Gives the decorators that apply to it, those of its label or block included.</summary>
    ImmutableArray<DecoratorData> GetDecorators();

    /// <summary>Gives the text of its <c>///</c> comments, or an empty string.</summary>
    string GetDocumentation();

    /// <summary>Gives it as it would be declared, such as <c>Int32 twice( Int32 x )</c>; a type as it would be named.</summary>
    string ToDisplayString();

    /// <summary>Calls the visitor's method for its kind.</summary>
    TResult? Accept<TResult>(SymbolVisitor<TResult> visitor);
}
