namespace Beast.Ir;

/// <summary>A call. Arguments and results are scalars: an aggregate travels as a pointer to memory that the caller provides.</summary>
public abstract class IrInvocation : IrStatement
{
    private protected IrInvocation(IrSite site, IrLocal? result, ImmutableArray<IrExpression> arguments)
        : base(site) => (Result, Arguments) = (result, arguments);

    /// <summary>The local that receives the result, or null if there is none or it is dropped.</summary>
    public IrLocal? Result { get; }

    /// <summary>The arguments.</summary>
    public ImmutableArray<IrExpression> Arguments { get; }
}

/// <summary>Calls a function of the program.</summary>
public sealed class IrCall : IrInvocation
{
    internal IrCall(IrSite site, IrLocal? result, IrName function, ImmutableArray<IrExpression> arguments)
        : base(site, result, arguments) => Function = function;

    /// <summary>The function.</summary>
    public IrName Function { get; }
}

/// <summary>Calls the function that a pointer points to.</summary>
public sealed class IrIndirectCall : IrInvocation
{
    internal IrIndirectCall(IrSite site, IrLocal? result, IrExpression target, IrType returnType, ImmutableArray<IrExpression> arguments)
        : base(site, result, arguments) => (Target, ReturnType) = (target, returnType);

    /// <summary>The address of the function.</summary>
    public IrExpression Target { get; }

    /// <summary>The function's result type; its parameters have the arguments' scalar kinds.</summary>
    public IrType ReturnType { get; }
}

/// <summary>Does something that only a back end can do. It never throws.</summary>
public sealed class IrIntrinsicCall : IrInvocation
{
    internal IrIntrinsicCall(IrSite site, IrLocal? result, IrIntrinsic intrinsic, ImmutableArray<IrExpression> arguments)
        : base(site, result, arguments) => Intrinsic = intrinsic;

    /// <summary>The operation.</summary>
    public IrIntrinsic Intrinsic { get; }
}

/// <summary>
/// Calls a C function. A struct parameter is given as a pointer to the struct, and a pointer to room for a struct result comes first.
/// </summary>
public sealed class IrExternCall : IrInvocation
{
    internal IrExternCall(IrSite site, IrLocal? result, IrForeignSignature function, ImmutableArray<IrExpression> arguments)
        : base(site, result, arguments) => Function = function;

    /// <summary>The C function.</summary>
    public IrForeignSignature Function { get; }
}

/// <summary>Asks the engine's host, which may run more code and may throw. Arguments and result are at most 8 bytes wide.</summary>
internal sealed class IrHostCall : IrInvocation
{
    internal IrHostCall(IrSite site, IrLocal? result, object request, ImmutableArray<IrExpression> arguments)
        : base(site, result, arguments) => Request = request;

    /// <summary>What to ask; only the host knows its meaning.</summary>
    public object Request { get; }
}
