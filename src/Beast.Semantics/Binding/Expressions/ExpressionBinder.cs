using System.Numerics;

namespace Beast.Semantics.Binding;

/// <summary>Binds an expression by its kind.</summary>
internal readonly struct ExpressionBinder(Binder binder)
{
    /// <summary>
    /// Gives a value, or what the place of use may still decide: an overloadset, a pack, or what needs the expected type.
    /// </summary>
    public Expr Bind(ExpressionSyntax syntax)
    {
        var bound = BindUnsettled(syntax);
        if (bound is not (BoundGroup { IsProperty: true } or BoundFieldName or BoundModule or BoundBuiltIn))
            return bound;
        bound = binder.Values.Settle(bound);
        binder.Listener?.Bound(syntax.Ordinal, bound);
        return bound;
    }

    /// <summary>Also leaves as they are a property, a module's name and a field without an instance.</summary>
    public Expr BindUnsettled(ExpressionSyntax syntax)
    {
        if (StackGuard.IsLow)
            return StackGuard.Continue((expressions: this, syntax), static s => s.expressions.BindUnsettled(s.syntax));
        var at = syntax.Ordinal;
        var bound = syntax switch
        {
            IdentifierNameSyntax name => name.Identifier.IsMissing ? new BoundError(at) : binder.Names.Bind(name.Identifier.Text, at),
            LiteralExpressionSyntax literal => Literal(literal.Token, at),
            BinaryExpressionSyntax binary => binder.Operators.Bind(binary),
            CallExpressionSyntax call => binder.Calls.Bind(call),
            MemberAccessExpressionSyntax member => binder.Members.Bind(member),
            AssignmentExpressionSyntax assignment => binder.Assignments.Bind(assignment),
            PostfixUnaryExpressionSyntax postfix => new UnaryOperators(binder).Bind(
                Operators.OfUnary(postfix.OperatorToken.Kind, isPrefix: false),
                postfix.Operand,
                at),
            PrefixUnaryExpressionSyntax prefix => new UnaryOperators(binder).Bind(
                Operators.OfUnary(prefix.OperatorToken.Kind, isPrefix: true),
                prefix.Operand,
                at),
            ParenthesizedExpressionSyntax parenthesized => BindUnsettled(parenthesized.Expression),
            ElementAccessExpressionSyntax element => new ElementAccessBinder(binder).Bind(element),
            InferredNameSyntax inferred => binder.Names.BindInferred(inferred),
            ThisExpressionSyntax => binder.Scope.This is { } self
                ? binder.Names.View(self, at)
                : binder.Error(Descriptors.NeedThis, at, "There is no 'this' outside a member function"),
            AutoExpressionSyntax auto => binder.Types.Auto(auto, at),
            DollarExpressionSyntax => binder.Dollar?.Invoke(at)
                ?? binder.Error(Descriptors.UnknownIdentifier, at, "'$' has a meaning only between the brackets of an index"),
            ArrayExpressionSyntax array => new ArrayLiterals(binder).Bind(array),
            NewExpressionSyntax creation => New(creation),
            UserLiteralExpressionSyntax literal => UserLiteral(literal),
            DeclarationExpressionSyntax declaration => binder.Variables.BindInExpression(declaration),
            DecoratedExpressionSyntax decorated => Decorated(decorated),
            LambdaExpressionSyntax lambda => new LambdaBinder(binder).Bind(lambda),
            _ => binder.Error(Descriptors.TypeMismatch, at, "'...' spreads only among arguments or the elements of an array literal"),
        };
        binder.Listener?.Bound(at, bound);
        return bound;
    }

    public Expr BindValue(ExpressionSyntax syntax) => binder.Values.Of(Bind(syntax));

    public Expr BindCondition(ExpressionSyntax syntax) => AsCondition(Bind(syntax));

    public Expr AsCondition(Expr value)
    {
        var conversion = binder.Conversions.Try(value, PrimitiveType.Bool);
        if (conversion.Result is not null || conversion.Problem is not null)
            return conversion.Result ?? binder.Error(value.At, conversion.Problem!);
        var hint = value.Type is ReferenceType ? "; test it with '.isNull'" : value.Type.IsNumber ? "; compare it, as in 'x != 0'" : "";
        return binder.Error(
            Descriptors.TypeMismatch,
            value.At,
            $"A condition must be a Bool, and this is {binder.Values.Describe(value)}{hint}");
    }

    /// <summary>An integer with the first type that holds it.</summary>
    public static Expr Integer(BigInteger value, int at)
    {
        foreach (var type in (ReadOnlySpan<PrimitiveType>)
                [PrimitiveType.Int32, PrimitiveType.Int64, PrimitiveType.UInt64, PrimitiveType.Int128, PrimitiveType.UInt128])
        {
            if (type.Holds(value))
                return new BoundConstant(at, type, Scalar.Of(value)) { IsLiteral = true };
        }
        return new BoundHugeLiteral(at, value);
    }

    private static Expr Literal(SyntaxToken token, int at) => token.Value switch
    {
        BigInteger integer => Integer(integer, at),
        double real => new BoundConstant(at, PrimitiveType.Float64, Scalar.Of(real, PrimitiveType.Float64)) { IsLiteral = true },
        string text => Values.Text(at, text),
        int codePoint => new BoundConstant(at, PrimitiveType.Char, Scalar.Of(codePoint)),
        _ => new BoundError(at),
    };

    private Expr UserLiteral(UserLiteralExpressionSyntax syntax)
    {
        var (token, suffix, at) = (syntax.Token, syntax.Suffix.Text, syntax.Ordinal);
        if (token.Value is null)
            return new BoundError(at);
        var written = token.Value as string ?? token.Text.Replace("_", "", StringComparison.Ordinal);
        if (suffix == "f" && token.Value is BigInteger or double)
        {
            var single = token.Value is BigInteger whole
                ? (float)whole
                : float.Parse(written, System.Globalization.CultureInfo.InvariantCulture);
            return new BoundConstant(at, PrimitiveType.Float32, Scalar.Of(single, PrimitiveType.Float32));
        }
        var kind = token.Value switch
        {
            string => "stringLiteral",
            double => "floatLiteral",
            _ => written.Length < 2
                ? "intLiteral"
                : char.ToLowerInvariant(written[1]) switch
                {
                    'b' => "binLiteral",
                    'o' => "octLiteral",
                    'x' => "hexLiteral",
                    _ => "intLiteral",
                },
        };
        if (binder.Names.TryBind(Names.Literal, at) is not BoundGroup literals)
            return binder.Error(
                Descriptors.UnknownIdentifier,
                at,
                $"The suffix '{suffix}' needs a function '#literal( String suffix, String value, Literal kind )'");
        var kindValue = binder.Members.FindDeclared(BoundConstant.Of(at, Library.Type(LibraryClass.Literal)), kind, at, null)!;
        var call = binder.Calls.Call(literals, [Values.Text(at, suffix), Values.Text(at, written), kindValue], at);
        return binder.Evaluator.Evaluate(call);
    }

    private Expr New(NewExpressionSyntax syntax)
    {
        var (context, at) = (binder, syntax.Ordinal);
        var type = binder.Types.Bind(syntax.Type).Plain;
        var arguments = binder.Calls.BindArguments(syntax.ArgumentList);
        return type != PrimitiveType.Auto ? Create(type) : new BoundPending(at, Infer, HasOwnType: false);

        Expr Infer(BeastType? expected) => expected switch
        {
            ReferenceType reference => Create(reference.Referent),
            null => context.Error(Descriptors.CannotInfer, at, "'new auto' needs an expected reference type; name the class"),
            _ => context.Error(Descriptors.NoMatchingOverload, at, $"'new auto' gives a reference, and {expected} is none"),
        };

        Expr Create(BeastType created) =>
            created is ReferenceType
                ? context.Error(Descriptors.ReferenceOfReference, at, $"'new' gives a reference, so it cannot make {Words.An(created)}")
            : context.Construction.Construct(context.Initializers.Validate(created, at), arguments, at) is var value && value.IsError
                ? value
            : new BoundNew(at, created.Reference(isMutable: true), value);
    }

    private Expr Decorated(DecoratedExpressionSyntax syntax)
    {
        var isDeclaration = syntax.Expression is DeclarationExpressionSyntax;
        var modifiers = new DecoratorChecker(binder).Check(syntax.Decorators, DecoratorTarget.Expression);
        if ((modifiers & Modifiers.Ctime) == 0 || binder.Stage != Stage.Runtime)
            return Bind(syntax.Expression);
        Expr operand;
        using (binder.AtCompileTime())
            operand = Bind(syntax.Expression);
        var context = binder;
        return operand switch
        {
            BoundPending pending => new BoundPending(syntax.Ordinal, Resolve, pending.HasOwnType) { Elements = pending.Elements },
            BoundGroup or BoundPack => operand,
            _ => isDeclaration ? binder.Names.View(operand, operand.At) : binder.Evaluator.Evaluate(binder.Values.Settle(operand)),
        };

        Expr Resolve(BeastType? expected)
        {
            Expr resolved;
            using (context.AtCompileTime())
                resolved = context.Values.Expecting(operand, expected);
            return context.Evaluator.Evaluate(resolved);
        }
    }
}
