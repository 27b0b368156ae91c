namespace Beast.Semantics.Binding;

/// <summary>Finds the type that the elements of a literal, or the values of a <c>select</c>, all convert to.</summary>
internal readonly struct CommonType(Binder binder)
{
    public static bool HasOwnType(Expr expression) => expression is not BoundPending { HasOwnType: false };

    /// <summary>The type of one of the values, where literals give way to the others; for functions and lambdas, a <c>Function</c>.</summary>
    public BeastType Of(Seq<Expr> values, int at)
    {
        var mark = binder.Findings.Mark;
        var settled = values.Any(HasOwnType)
            ? values.Where(HasOwnType).Select(binder.Values.Settle).ToSeq()
            : [binder.Values.Settle(values[0])];
        if (CallBinder.AnyError(settled))
            return PrimitiveType.Error;
        var (db, conversions) = (binder.Db, binder.Conversions);
        var types = settled
            .Where(value => !IsLiteral(value))
            .Concat(settled.Where(IsLiteral))
            .Select(value =>
                value is BoundNew || (value.Type is ReferenceType && !db.HasCopies(value.Type.Referent)) ? value.Type : value.Type.Referent)
            .Distinct()
            .ToList();
        var common = types.Count == 1
            ? types[0]
            : types.Concat(types.Select(AsFunction).OfType<BeastType>()).FirstOrDefault(type =>
                type.IsError || (type != PrimitiveType.Null && values.All(value => conversions.Try(value, type).Result is not null)));
        if (common is { IsError: true })
            return common;
        binder.Findings.DropSince(mark);
        if (common is not null && common != PrimitiveType.Null)
            return binder.Initializers.Validate(common, at);
        var message = $"There is no type that all of these convert to ({string.Join(", ", types)}); give the expected type";
        return binder.Error(Descriptors.CannotInfer, at, message).Type;
    }

    private static bool IsLiteral(Expr value) => value is BoundConstant { IsLiteral: true };

    /// <summary>The <c>Function( R, P... )</c> of a function or lambda whose parameters are all plain.</summary>
    private BeastType? AsFunction(BeastType type)
    {
        var function = type switch
        {
            FunctionGroupType { Functions: [var only] } => only,
            ClosureType closure => closure.Call,
            _ => null,
        };
        if (function is null
            || binder.Db.SignatureOf(function) is not { Next: null, IsFaulty: false, Parameters: var parameters }
            || parameters.Any(parameter => parameter.Kind != ParameterKind.Plain))
            return null;
        return Library.Function(binder.Db.ResultOf(function), parameters.Select(parameter => parameter.Type).ToSeq());
    }
}
