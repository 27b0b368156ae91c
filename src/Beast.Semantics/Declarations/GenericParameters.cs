namespace Beast.Semantics.Declarations;

/// <summary>Tells from syntax alone which parameters of a function take an argument that is part of the instance.</summary>
internal static class GenericParameters
{
    public static bool IsGeneric(ParameterSyntax parameter, bool inCtimeFunction) =>
        parameter.Identifier.Kind != SyntaxKind.None
        && (IsAuto(parameter.Type) || IsCompileTime(parameter, inCtimeFunction) || (!inCtimeFunction && Has(parameter, Modifiers.AutoCtime)));

    /// <summary>
    /// Every parameter of a <c>@ctime</c> function is known at compile time, but only those that its signature depends on
    /// make instances. The others are passed like any value, so the function is compiled once.
    /// </summary>
    public static bool IsCompileTime(ParameterSyntax parameter, bool inCtimeFunction) =>
        inCtimeFunction ? ShapesSignature(parameter) : Has(parameter, Modifiers.Ctime);

    public static bool Has(ParameterSyntax parameter, Modifiers modifier) =>
        parameter.Decorators.Count > 0 && (BuiltInDecorators.Of(parameter.Decorators, isLibrary: false) & modifier) != 0;

    public static bool IsAuto(ExpressionSyntax? type)
    {
        while (type is PostfixUnaryExpressionSyntax suffixed)
            type = suffixed.Operand;
        return type is AutoExpressionSyntax;
    }

    private static bool ShapesSignature(ParameterSyntax parameter)
    {
        var function = (FunctionDeclarationSyntax)parameter.Parent!.Parent!;
        var name = parameter.Identifier.Text;
        var isReference = parameter.Type is PostfixUnaryExpressionSyntax { OperatorToken.Kind: SyntaxKind.QuestionToken };
        return (IsAuto(function.ReturnType) && !isReference) || Reads(function.ReturnType, name) || Reads(function.Constraint, name)
            || function.ParameterList.Parameters.Any(other => other.Ordinal > parameter.Ordinal && Reads(other.Type, name));
    }

    private static bool Reads(SyntaxNode? syntax, string name) =>
        syntax is not null
        && syntax
            .DescendantNodes()
            .Prepend(syntax)
            .Any(node =>
                node is IdentifierNameSyntax identifier
                && identifier.Identifier.Text == name
                && (node.Parent is not MemberAccessExpressionSyntax access
                    || (access.Expression == node && access.Name.Identifier.Text != "#type")));
}
