namespace Beast.Semantics.Binding;

/// <summary>Binds expressions that stand for types, and the operations on types.</summary>
internal readonly struct TypeBinder(Binder binder)
{
    /// <summary>The type of values that the expression names; it may have an outer <c>!</c> and hold <c>auto</c>.</summary>
    public BeastType Bind(ExpressionSyntax syntax, DiagnosticDescriptor? ifNoType = null)
    {
        using (binder.AtCompileTime())
            return AsType(binder.Expressions.Bind(syntax), ifNoType);
    }

    public BeastType AsType(Expr expression, DiagnosticDescriptor? ifNoType = null) => Complete(Held(expression, ifNoType), expression.At);

    /// <summary>The type that an expression holds, which may be a parametric class without its arguments.</summary>
    public BeastType Held(Expr expression, DiagnosticDescriptor? ifNoType = null)
    {
        if (expression is BoundConstant { HeldType: { } known })
            return known;
        if (expression is BoundStatic { Variable.Kind: DeclarationKind.Class } singleton)
            return singleton.Type;
        var value = expression is BoundGroup ? expression : binder.Values.Of(expression);
        if (value.Type != PrimitiveType.Type && !value.IsError)
            return binder
                .Error(
                    ifNoType ?? Descriptors.TypeMismatch,
                    expression.At,
                    $"A type is needed here, and this is {(value is BoundGroup ? "" : "a value of ")}{binder.Values.Describe(value)}")
                .Type;
        return (binder.Evaluator.Evaluate(value) as BoundConstant)?.HeldType ?? PrimitiveType.Error;
    }

    public static bool IsType(Expr expression) =>
        expression.Type.Referent == PrimitiveType.Type || expression is BoundStatic { Variable.Kind: DeclarationKind.Class };

    /// <summary>Binds <c>T!</c> or <c>T?</c>.</summary>
    public Expr Suffix(Operator op, Expr operand, ExpressionSyntax syntax, int at)
    {
        var type = AsType(operand);
        if (op == Operator.SuffNot)
            return Constant(binder.Is2017 ? type : type.AsMutable(), at);
        if (type.Plain is not ReferenceType)
            return type.Plain.IsVoid
                ? binder.Error(Descriptors.ZeroSizeVariable, at, "Nothing can refer to a Void; use a Pointer")
                : Constant(type.Plain.Reference(type is MutableType || binder.Is2017), at);
        while (syntax is ParenthesizedExpressionSyntax or PostfixUnaryExpressionSyntax { OperatorToken.Kind: SyntaxKind.ExclamationToken })
            syntax = (syntax as ParenthesizedExpressionSyntax)?.Expression ?? ((PostfixUnaryExpressionSyntax)syntax).Operand;
        return syntax is PostfixUnaryExpressionSyntax
            ? binder.Error(
                Descriptors.ReferenceOfReference,
                at,
                $"'{type.Plain}' is a reference already, and there are no references to references")
            : Constant(type.Plain, at);
    }

    /// <summary>It stands only for the whole type of something declared or created, so it never becomes a value.</summary>
    public Expr Auto(AutoExpressionSyntax syntax, int at)
    {
        SyntaxNode whole = syntax;
        while (whole.Parent is PostfixUnaryExpressionSyntax suffixed)
            whole = suffixed;
        return
            whole.Parent
                is ParameterSyntax
                    or SimpleVariableSyntax
                    or VariableDeclarationSyntax
                    or FunctionDeclarationSyntax
                    or IncompleteDeclarationSyntax
                    or UnpackStatementSyntax
                    or NewExpressionSyntax
                    or DeclarationExpressionSyntax
            ? BoundConstant.Of(at, PrimitiveType.Auto)
            : binder.Error(
                Descriptors.CannotInfer,
                at,
                "'auto' can stand only for a whole declared type; write it for the whole, or name the type here");
    }

    /// <summary>Binds <c>T[]</c>, <c>T[ n ]</c> or <c>V[ K ]</c>. The element's <c>!</c> goes to the container.</summary>
    public BeastType Container(BeastType element, Seq<Expr> arguments, int at)
    {
        if (element.IsError || CallBinder.AnyError(arguments))
            return PrimitiveType.Error;
        var plain = BoundConstant.Of(at, element.Plain);
        var container = arguments switch
        {
            [] => Apply(Library.Type(LibraryClass.List), [plain], at),
            [var key] when IsType(key) => Apply(Library.Type(LibraryClass.HashTable), [key, plain], at),
            [var length] => Apply(Library.Type(LibraryClass.Array), [plain, length], at),
            _ => binder.Error(
                Descriptors.NoMatchingOverload,
                at,
                "The brackets after a type hold one length or one key type; nest them, as in 'Int[ 3 ][ 2 ]'"),
        };
        return container.IsError ? container.Type : Held(container).AsMutable(element is MutableType);
    }

    /// <summary>Calls a type: gives a parametric class its arguments, or makes a value.</summary>
    public Expr Apply(BeastType type, Seq<Expr> arguments, int at)
    {
        var plain = type.Plain;
        if (plain is NamedType { IsTemplate: true } template)
            return Constant(Instantiate(template, arguments, at), at);
        if (plain == PrimitiveType.Pointer && arguments is [var target] && IsType(target))
            return AsType(target) is var held && held.IsError
                ? new BoundError(at)
                : Constant(new PointerType(held.Plain, held is MutableType || binder.Is2017), at);
        if (plain.IsEnum
            && plain.IsLibraryClass(LibraryClass.Operator)
            && arguments is [var shape]
            && shape.Type.Referent.IsLibraryClass(LibraryClass.String))
            return OperatorByShape(shape, at);
        return binder.Construction.Construct(plain, arguments, at);
    }

    public Expr Storage(BeastType element, Expr length, int at)
    {
        element = binder.Initializers.Validate(element.Plain, at);
        if (element.IsError
            || binder.Evaluator.Evaluate(binder.Conversions.Convert(length, PrimitiveType.Int64))
                is not BoundConstant { Value: Scalar count })
            return new BoundError(at);
        return !count.IsBelow(Layouts.MaxSize + 1)
            ? binder.Error(
                Descriptors.CtimeLimit,
                at,
                $"An array cannot have {count.AsInt64} elements; no object can be bigger than {Layouts.MaxSize} bytes")
            : Constant(new StorageType(element, count.AsInt64), at);
    }

    private static Expr Constant(BeastType type, int at) => type.IsError ? new BoundError(at) : BoundConstant.Of(at, type);

    private BeastType Complete(BeastType type, int at)
    {
        if (type is not NamedType { IsTemplate: true } template)
            return type;
        if (template.IsLibrary && template.Identifier == LibraryClass.Function)
            return PrimitiveType.Function;
        return binder
            .Error(
                Descriptors.NoMatchingOverload,
                at,
                $"'{template}' needs its arguments, as in '{Display.Signature(binder.Db, template.Entity)}'")
            .Type;
    }

    private BeastType Instantiate(NamedType template, Seq<Expr> arguments, int at)
    {
        if (template.IsLibrary)
            arguments = [.. arguments.Select(Normalized(template))];
        if (CallBinder.AnyError(arguments))
            return PrimitiveType.Error;
        var resolution = new OverloadResolver(binder).Resolve([template.Entity], null, arguments, at);
        if (resolution.Best is null)
            return new CallErrors(binder).Report(resolution, template.Identifier, arguments, at).Type;
        return binder.Calls.Commit(resolution.Best, arguments, at).AsType;
    }

    /// <summary>To the library's containers, an element with <c>!</c> and one without are the same; only a view tells them apart.</summary>
    private Func<Expr, Expr> Normalized(NamedType template)
    {
        var (types, keepsMutability) = (this, template.Identifier == LibraryClass.Slice || template.Declaration.Has(Modifiers.Restricted));
        var context = binder;
        return argument =>
        {
            if (!IsType(argument))
                return argument;
            var type = types.AsType(argument);
            if (type.Plain.IsVoid && template.Identifier is not LibraryClass.Function && !keepsMutability)
                return context.Error(Descriptors.ZeroSizeVariable, argument.At, $"{Words.A(template.Identifier)} cannot hold Void");
            return Constant(keepsMutability ? type : type.Plain, argument.At);
        };
    }

    private Expr OperatorByShape(Expr shape, int at)
    {
        if (binder.Evaluator.Evaluate(binder.Values.Of(shape)) is not BoundConstant { Value: Text text })
            return new BoundError(at);
        return Operators.FromShape(text.Characters) is { } op
            ? Values.OperatorConstant(at, op)
            : binder.Error(
                Descriptors.NoMatchingOverload,
                at,
                $"No operator has the shape {text.Key}; shapes look like \"x+y\", \"x++\" or \"x[args]\"");
    }
}
