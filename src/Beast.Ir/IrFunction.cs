namespace Beast.Ir;

/// <summary>A function with its body. It names other functions but does not hold them.</summary>
public sealed class IrFunction
{
    internal IrFunction(
        IrName name,
        IrSite site,
        IrType returnType,
        int parameterCount,
        ImmutableArray<IrLocal> locals,
        ImmutableArray<IrStatement> body,
        bool prefersInlining)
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

    /// <summary>The locals, parameters aside, that no <see cref="IrDeclare"/> names, and that so live as long as the call.</summary>
    internal IEnumerable<IrLocal> UndeclaredLocals()
    {
        var declared = new HashSet<IrLocal>();
        IrWalk.Statements(Body, statement =>
        {
            if (statement is IrDeclare declare)
                declared.Add(declare.Local);
        });
        return Locals.Skip(ParameterCount).Where(local => !declared.Contains(local));
    }
}
