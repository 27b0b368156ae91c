namespace Beast.Ir;

/// <summary>A function with its body. It names other functions but does not hold them.</summary>
public sealed class IrFunction
{
    internal IrFunction(IrName name, IrSite site, IrType returnType, int parameterCount, ImmutableArray<IrLocal> locals, ImmutableArray<IrStatement> body, bool prefersInlining)
    {
        Name = name;
        Site = site;
        ReturnType = returnType;
        ParameterCount = parameterCount;
        Locals = locals;
        Body = body;
        PrefersInlining = prefersInlining;
    }

    /// <summary>Its identity.</summary>
    public IrName Name { get; }

    /// <summary>Its declaration.</summary>
    public IrSite Site { get; }

    /// <summary>A scalar type, or the type of size 0 for no result.</summary>
    public IrType ReturnType { get; }

    /// <summary>How many of the first <see cref="Locals"/> are its parameters. They are scalars, and may be assigned.</summary>
    public int ParameterCount { get; }

    /// <summary>Its parameters, and then all its other variables.</summary>
    public ImmutableArray<IrLocal> Locals { get; }

    /// <summary>Its statements. They nest about as deep as the source does, which may be thousands of levels.</summary>
    public ImmutableArray<IrStatement> Body { get; }

    /// <summary>Whether the source asks for it to be inlined.</summary>
    public bool PrefersInlining { get; }
}

/// <summary>A function as C sees it, with structs passed and returned by value.</summary>
public sealed class IrForeignSignature
{
    internal IrForeignSignature(string symbol, IrType returnType, ImmutableArray<IrType> parameterTypes, ImmutableArray<string> parameterNames) => (Symbol, ReturnType, ParameterTypes, ParameterNames) = (symbol, returnType, parameterTypes, parameterNames);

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
