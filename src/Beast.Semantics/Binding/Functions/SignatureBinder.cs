namespace Beast.Semantics.Binding;

/// <summary>Binds what stands before the body of a function, a lambda, a parametric class or a decorator.</summary>
internal static class SignatureBinder
{
    public static Signature Bind(QueryContext db, Entity entity)
    {
        switch (entity.Role)
        {
            case Role.Declared or Role.Lambda:
                using (var binder = new Binder(db, entity))
                    return new ParameterListBinder(binder).Bind(Enter(binder));
            case Role.CopyConstructor or Role.Assignment:
                return new([new Parameter("other", ParameterKind.Plain, entity.Owner!.Reference())]);
            case Role.FieldConstructor:
                Seq<Parameter> fields =
                [
                    .. db.FieldsOf(entity.Owner!)
                        .Select((field, i) => new Parameter(field.Name, ParameterKind.Plain, field.Type) { Position = i }),
                ];
                return new(fields) { IsFaulty = fields.Any(field => field.Type.IsError) };
            case Role.InheritedConstructor or Role.VirtualThunk:
                return db.SignatureOf(entity.Target!);
            case Role.Defaults:
                var (whole, given) = (db.SignatureOf(entity.Target!), 0);
                return whole with { Parameters = [.. whole.Parameters.Where(parameter => !parameter.IsRuntime || given++ < entity.Index)] };
            default:
                return Signature.Empty;
        }
    }

    public static Verdict TestConstraint(QueryContext db, Entity entity)
    {
        using var binder = new Binder(db, entity);
        if (entity.Role == Role.DefaultConstructor)
        {
            var layout = db.LayoutOf(entity.Owner!);
            return Verdict.Of(layout.Bases.All(b => b.IsVirtual || binder.Construction.HasDefault(b.Type, isBase: true))
                && layout.Fields.All(field => field.HasInitializer || binder.Construction.HasDefault(field.Type, isBase: false)));
        }
        var syntax = Enter(binder);
        binder.Parameters.Declare(db.SignatureOf(entity));
        return ((syntax as FunctionDeclarationSyntax)?.Constraint ?? (syntax as ClassDeclarationSyntax)?.Constraint) is { } clause
            ? binder.Evaluator.Test(clause.Condition)
            : Verdict.Faulty;
    }

    public static BeastType BindResult(QueryContext db, Entity function)
    {
        using var binder = new Binder(db, function);
        return BindResult(binder);
    }

    public static BeastType BindResult(Binder binder)
    {
        var (db, function) = (binder.Db, binder.Subject);
        var syntax = Enter(binder);
        var written = (syntax as FunctionDeclarationSyntax)?.ReturnType;
        db.Follow(default);
        var signature = db.SignatureOf(function);
        if (written is not IdentifierNameSyntax plain || signature.Declares(plain.Identifier.Text))
            binder.Parameters.Declare(signature);
        var result =
            written is not null ? binder.Types.Bind(written).Plain
            : syntax is LambdaExpressionSyntax ? PrimitiveType.Auto
            : PrimitiveType.Error;
        if (result.Referent == PrimitiveType.Auto)
            result = signature.IsFaulty ? PrimitiveType.Error : BodyBinder.InferResult(db, function, result);

        var at = written?.Ordinal ?? syntax?.Ordinal ?? 0;
        if ((function.IsConstructor || function.IsDestructor) && !result.IsVoid && !result.IsError)
            return binder.Error(Descriptors.InvalidDeclaration, at, $"'{function.Identifier}' returns Void").Type;
        if (!function.IsInstance
            && !function.Has(Modifiers.Ctime | Modifiers.AutoCtime)
            && db.IsCtimeOnly(result)
            && !db.TakesCtimeOnlyValues(function))
            return binder
                .Error(
                    Descriptors.CtimeOnlyType,
                    at,
                    $"'{result}' exists only at compile time, so a function that returns it must be @ctime")
                .Type;
        return result.IsVoid ? result : binder.Initializers.Validate(result, at);
    }

    /// <summary>The argument for a generic parameter that a call leaves out, or null if its default is faulty.</summary>
    public static Argument? DefaultArgument(QueryContext db, Entity partial, OpenParameter parameter)
    {
        using var binder = new Binder(db, partial) { Stage = Stage.Immediate };
        var syntax = Display.ParametersOf(Enter(binder))[parameter.Position].Default!.Value;
        binder.Parameters.Declare(db.SignatureOf(partial));
        var (type, value) = (parameter.Type.Plain, binder.Expressions.Bind(syntax));
        if (type.Referent == PrimitiveType.Auto)
            type = binder.Initializers.Deduce(type, value = binder.Values.Settle(value), bindsReference: false);
        if (!parameter.IsCompileTime && type != PrimitiveType.Type && !(parameter.IsAutoCompileTime && CtimeKnowledge.IsKnown(value)))
            return type.IsError ? null : new Argument(type);
        value = binder.Conversions.Convert(value, type);
        return (binder.Evaluator.TryEvaluateArgument(value) ?? binder.Evaluator.Evaluate(value)) is BoundConstant constant
            ? new Argument(type, constant.Value)
            : null;
    }

    /// <summary>Gives the syntax of the binder's subject, with <c>this</c> or a lambda's captures in scope.</summary>
    public static SyntaxNode? Enter(Binder binder)
    {
        var syntax =
            binder.Subject.Role == Role.Lambda
                ? binder.Db.SyntaxOf(binder.Subject.Declaration)
                : binder.Db.HeaderOf(binder.Subject.Declaration);
        if (binder.Subject.HasThis)
            binder.Parameters.DeclareThis();
        return binder.Subject is { Role: Role.Lambda, Owner: ClosureType closure }
            ? syntax?.FindOrdinal(closure.Ordinal) as LambdaExpressionSyntax
            : syntax;
    }
}
