namespace Beast.Semantics;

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
