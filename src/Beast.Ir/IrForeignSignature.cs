namespace Beast.Ir;

/// <summary>A function as C sees it, with structs passed and returned by value.</summary>
public sealed class IrForeignSignature
{
    internal IrForeignSignature(
        string symbol,
        IrType returnType,
        ImmutableArray<IrType> parameterTypes,
        ImmutableArray<string> parameterNames
    ) => (Symbol, ReturnType, ParameterTypes, ParameterNames) = (symbol, returnType, parameterTypes, parameterNames);

    /// <summary>Its name for the linker.</summary>
    public string Symbol { get; }

    /// <summary>Its result type.</summary>
    public IrType ReturnType { get; }

    /// <summary>Its parameter types.</summary>
    public ImmutableArray<IrType> ParameterTypes { get; }

    /// <summary>Its parameter names.</summary>
    public ImmutableArray<string> ParameterNames { get; }
}

/// <summary>A function that C can call.</summary>
public sealed class IrExport
{
    internal IrExport(IrForeignSignature signature, IrName function) => (Signature, Function) = (signature, function);

    /// <summary>How C calls it.</summary>
    public IrForeignSignature Signature { get; }

    /// <summary>The function to run, which takes structs as <see cref="IrExternCall"/> gives them.</summary>
    public IrName Function { get; }
}
