using Beast.Ir;

namespace Beast.Emit.C.Analysis;

/// <summary>The named types that a program mentions.</summary>
internal sealed class TypeCatalog
{
    private readonly HashSet<IrType> _visited = [];
    private readonly Stack<IrType> _pending = new();

    public TypeCatalog(IEnumerable<IrFunction> functions, IEnumerable<IrForeignSignature> signatures)
    {
        Action<IrExpression> noteExpression = expression =>
        {
            Note(expression.Type);
            if (expression is IrOffset offset)
                Note(offset.Element);
        };
        foreach (var function in functions)
        {
            Note(function.ReturnType);
            foreach (var local in function.Locals)
                Note(local.Type);
            IrWalk.Statements(function.Body, statement => IrWalk.Expressions(statement, noteExpression));
        }
        foreach (var type in signatures.SelectMany(signature => signature.ParameterTypes.Add(signature.ReturnType)))
            Note(type);
        while (_pending.TryPop(out var type))
            Open(type);
    }

    /// <summary>Each struct and enum; null for a struct that is only pointed to.</summary>
    public Dictionary<IrName, IrType?> ByName { get; } = [];

    private void Note(IrType? type)
    {
        if (type is not (null or IrPrimitiveType) && _visited.Add(type))
            _pending.Push(type);
    }

    private void Open(IrType type)
    {
        switch (type)
        {
            case IrStructType composite:
                ByName[composite.Name] = composite;
                foreach (var field in composite.Fields)
                    Note(field.Type);
                break;
            case IrEnumType enumeration: ByName[enumeration.Name] = enumeration; break;
            case IrArrayType array: Note(array.Element); break;
            case IrPointerType { StructTarget: { } target }: ByName.TryAdd(target, null); break;
            case IrPointerType pointer: Note(pointer.ScalarTarget); break;
        }
    }
}
