namespace Beast.Semantics;

/// <summary>A source file.</summary>
public interface IModuleSymbol : ISymbol
{
    /// <summary>Its syntax.</summary>
    SyntaxTree SyntaxTree { get; }

    /// <summary>Whether it is part of the standard library.</summary>
    bool IsStandardLibrary { get; }

    /// <summary>Gives its declarations in source order, without those in branches that are not taken.</summary>
    ImmutableArray<ISymbol> GetMembers();
}

/// <summary>The kinds of types. A <c>!</c> does not change the kind.</summary>
public enum TypeKind
{
    /// <summary>A number type, <c>Bool</c> or <c>Char</c>.</summary>
    Primitive,

    /// <summary>A class, with or without its arguments.</summary>
    Class,

    /// <summary>An enum.</summary>
    Enum,

    /// <summary><c>T?</c></summary>
    Reference,

    /// <summary><c>Pointer</c> or <c>Pointer( T )</c>.</summary>
    [System.Diagnostics.CodeAnalysis.SuppressMessage("Naming", "CA1720", Justification = "It is the name of the Beast type.")]
    Pointer,

    /// <summary><c>Void</c></summary>
    Void,

    /// <summary>What could not be worked out, because of an error or for want of an instance.</summary>
    Error,

    /// <summary>Any other, such as <c>Type</c> or the type of a lambda.</summary>
    Other,
}

/// <summary>A type.</summary>
public interface ITypeSymbol : ISymbol
{
    /// <summary>What kind of type it is.</summary>
    TypeKind TypeKind { get; }

    /// <summary>Whether it ends in <c>!</c>.</summary>
    bool IsMutable { get; }

    /// <summary>What a reference or typed pointer leads to, with its <c>!</c>.</summary>
    ITypeSymbol? ReferencedType { get; }

    /// <summary>Its size in bytes, if it has values.</summary>
    long? Size { get; }

    /// <summary>Whether copying it copies bytes and nothing else.</summary>
    bool IsTriviallyCopyable { get; }

    /// <summary>Whether destroying it does nothing.</summary>
    bool IsTriviallyDestructible { get; }

    /// <summary>Its direct bases.</summary>
    ImmutableArray<ITypeSymbol> BaseTypes { get; }

    /// <summary>The arguments of an instance of a parametric class.</summary>
    ImmutableArray<CompileTimeValue> Arguments { get; }

    /// <summary>Gives what a class or enum declares itself, in source order.</summary>
    ImmutableArray<ISymbol> GetMembers();
}

/// <summary>A function, or one instance of a generic one.</summary>
public interface IFunctionSymbol : ISymbol
{
    /// <summary>The type of its result. Before a generic function has its arguments, this is of kind <see cref="TypeKind.Error"/> if it depends on them.</summary>
    ITypeSymbol ReturnType { get; }

    /// <summary>Its parameters as they are written; a pack counts as one.</summary>
    ImmutableArray<IParameterSymbol> Parameters { get; }

    /// <summary>Whether it may change its instance.</summary>
    bool IsMutating { get; }

    /// <summary>Whether it has <c>auto</c> or <c>@ctime</c> parameters. That holds for its instances too.</summary>
    bool IsGeneric { get; }

    /// <summary>The virtual functions of direct bases that it overrides.</summary>
    ImmutableArray<IFunctionSymbol> OverriddenFunctions { get; }
}

/// <summary>A field, local variable, parameter or enum member.</summary>
public interface IVariableSymbol : ISymbol
{
    /// <summary>Its type, with its <c>!</c>.</summary>
    ITypeSymbol Type { get; }
}

/// <summary>A parameter of a function, lambda, class or decorator.</summary>
public interface IParameterSymbol : IVariableSymbol
{
    /// <summary>Its index among the parameters.</summary>
    int Ordinal { get; }
}

/// <summary>A decorator that the source declares.</summary>
public interface IDecoratorSymbol : ISymbol
{
    /// <summary>Its parameters.</summary>
    ImmutableArray<IParameterSymbol> Parameters { get; }
}

/// <summary>Another name for a type, a variable or some functions.</summary>
public interface IAliasSymbol : ISymbol
{
    /// <summary>What it names; several for an overloadset.</summary>
    ImmutableArray<ISymbol> Targets { get; }
}

/// <summary>Calls one method for a symbol, by its kind.</summary>
public abstract class SymbolVisitor<TResult>
{
    /// <summary>Calls the method for the symbol's kind.</summary>
    public virtual TResult? Visit(ISymbol? symbol) => symbol is null ? default : symbol.Accept(this);

    /// <summary>Called for the kinds whose method is not overridden.</summary>
    public virtual TResult? DefaultVisit(ISymbol symbol) => default;

    /// <summary>Called for a module.</summary>
    public virtual TResult? VisitModule(IModuleSymbol symbol) => DefaultVisit(symbol);

    /// <summary>Called for a type.</summary>
    public virtual TResult? VisitType(ITypeSymbol symbol) => DefaultVisit(symbol);

    /// <summary>Called for a function.</summary>
    public virtual TResult? VisitFunction(IFunctionSymbol symbol) => DefaultVisit(symbol);

    /// <summary>Called for a field, a local or an enum member.</summary>
    public virtual TResult? VisitVariable(IVariableSymbol symbol) => DefaultVisit(symbol);

    /// <summary>Called for a parameter.</summary>
    public virtual TResult? VisitParameter(IParameterSymbol symbol) => DefaultVisit(symbol);

    /// <summary>Called for a decorator.</summary>
    public virtual TResult? VisitDecorator(IDecoratorSymbol symbol) => DefaultVisit(symbol);

    /// <summary>Called for an alias.</summary>
    public virtual TResult? VisitAlias(IAliasSymbol symbol) => DefaultVisit(symbol);
}
