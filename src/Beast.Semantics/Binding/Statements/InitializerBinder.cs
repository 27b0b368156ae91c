namespace Beast.Semantics.Binding;

/// <summary>Finds the type and the first value of a variable, wherever it is declared.</summary>
internal readonly struct InitializerBinder(Binder binder)
{
    public BeastType BindDeclaredType(ExpressionSyntax type, VariableDeclaratorSyntax declarator)
    {
        var declared = binder.Types.Bind(type);
        if (declarator.Dimensions is not { } dimensions)
            return declared;
        using (binder.AtCompileTime())
            return binder.Types.Container(declared, binder.Calls.BindArguments(dimensions), declarator.Ordinal);
    }

    /// <summary>Gives the declared type with any <c>auto</c> decided, and the value.</summary>
    public (BeastType Declared, Expr Value) Bind(BeastType declared, VariableDeclaratorSyntax declarator)
    {
        var at = declarator.Ordinal;
        var arguments = declarator.Initializer is { } initializer
            ? [binder.Expressions.Bind(initializer.Value)]
            : binder.Calls.BindArguments(declarator.ArgumentList);
        var binds = declarator.Initializer?.EqualsToken.Kind == SyntaxKind.ColonEqualsToken;
        var type = declared.Plain;
        if (type.Referent == PrimitiveType.Auto)
        {
            if (arguments.Count != 1)
                return (PrimitiveType.Error, ReportMissingValue(declarator));
            arguments = [binder.Values.Settle(arguments[0])];
            type = Deduce(type, arguments[0], binds);
        }
        type = Validate(type, at);
        var value =
            declarator.Initializer is null ? binder.Construction.Construct(type, arguments, at)
            : !binds || type is ReferenceType || type == PrimitiveType.Type || type.IsError
                ? binder.Construction.Initialize(type, arguments[0])
            : binder.Construction.Construct(type, [Values.OperatorConstant(at, Operator.RefAssign), arguments[0]], at);
        return (type.AsMutable(declared is MutableType), value);
    }

    /// <summary>The type that <c>auto</c>, or a reference to it, becomes for a value.</summary>
    public BeastType Deduce(BeastType pattern, Expr value, bool bindsReference, Declaration? writtenIn = null)
    {
        var type = value.Type;
        if (pattern is ReferenceType reference)
            return type.Referent.Reference(reference.IsMutable);
        if (type.Referent == PrimitiveType.Type)
            return type.Referent;
        if (bindsReference)
            return type.Referent.Reference(binder.Values.Dereference(value).IsMutable);
        return value is BoundNew || binder.Db.Is2017(writtenIn ?? binder.Subject.Declaration) ? type : type.Referent;
    }

    /// <summary>Gives the type if a variable can have it, and otherwise reports why not.</summary>
    public BeastType Validate(BeastType type, int at) =>
        type.Referent.IsVoid ? binder.Error(Descriptors.ZeroSizeVariable, at, "Void has no values, so nothing can be of that type").Type
        : type.Referent == PrimitiveType.Auto
            ? binder.Error(Descriptors.CannotInfer, at, "Nothing here tells what 'auto' stands for; name the type").Type
        : type.Referent == PrimitiveType.Null
            ? binder.Error(Descriptors.CannotInfer, at, "'null' alone has no type; name the reference or pointer type").Type
        : type;

    public BoundError ReportMissingValue(VariableDeclaratorSyntax declarator) =>
        binder.Error(
            Descriptors.MissingInitValue,
            declarator.Ordinal,
            $"'{declarator.Identifier.Text}' is 'auto', so it needs one value to take its type from");

    public bool CheckStatic(string name, BeastType declared, bool isCtime, int at)
    {
        if (!isCtime || declared is not MutableType)
            return isCtime || CheckRuntime(name, declared, at);
        binder.Error(
            Descriptors.MutableStaticCtime,
            at,
            $"A static @ctime variable cannot change, since its users are compiled in no order; drop the '!' of '{name}'");
        return false;
    }

    public bool CheckRuntime(string name, BeastType type, int at)
    {
        if (!binder.Db.IsCtimeOnly(type))
            return true;
        binder.Error(Descriptors.CtimeOnlyType, at, $"'{type.Plain}' exists only at compile time, so '{name}' must be @ctime");
        return false;
    }
}
