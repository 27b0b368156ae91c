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

/// <summary>A function, or one instance of a generic one.</summary>
public interface IFunctionSymbol : ISymbol
{
    /// <summary>
    /// The type of its result. Before a generic function has its arguments, this is of kind <see cref="TypeKind.Error"/> if it depends on
    /// them.
    /// </summary>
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
