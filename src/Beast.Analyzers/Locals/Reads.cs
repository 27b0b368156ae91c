namespace Beast.Analyzers.Locals;

/// <summary>Tells the uses of a mutable variable that would mean the same if it were constant.</summary>
internal sealed class Reads(SemanticModel model, CancellationToken cancellation)
{
    public bool IsRead(ExpressionSyntax use)
    {
        var place = use.WithParentheses();
        while (place.Parent is MemberAccessExpressionSyntax or ElementAccessExpressionSyntax)
        {
            if (place.Parent is MemberAccessExpressionSyntax access)
            {
                if (access is { Name.Identifier.Text: "to", Parent: CallExpressionSyntax conversion })
                    return IsScalar(place) && IsValue(conversion);
                var member = model.GetSymbolInfo(access.Name, cancellation).Symbol;
                if (member is not IVariableSymbol)
                    return member is IFunctionSymbol function && NeverChangesItsInstance(function);
            }
            else if (TypeOf(place)?.IsCollection() != true || TypeOf((ExpressionSyntax)place.Parent) is null or { Name: "Slice" })
            {
                return false;
            }

            place = ((ExpressionSyntax)place.Parent).WithParentheses();
        }

        return IsConsumed(place);
    }

    private static bool NeverChangesItsInstance(IFunctionSymbol function) => function.ContainingSymbol is ITypeSymbol owner
        && !owner.GetMembers().Any(overload => overload.Name == function.Name && overload is IFunctionSymbol { IsMutating: true });

    // A slice, a pointer or a converting constructor could carry mutable access too, so only simple parameters count.
    private static bool TakesNothingMutable(IFunctionSymbol function) => function.Name != "move" && function.Parameters.All(IsSimple);

    private static bool IsSimple(IParameterSymbol parameter) =>
        parameter.Type is { TypeKind: TypeKind.Primitive or TypeKind.Enum } or { ReferencedType.IsMutable: false } or { Name: "String" }
        || (parameter.DeclaringSyntax as ParameterSyntax)?.Type is AutoExpressionSyntax
            or PostfixUnaryExpressionSyntax { Operand: AutoExpressionSyntax, OperatorToken.Kind: SyntaxKind.QuestionToken };

    private bool IsConsumed(ExpressionSyntax place) => place.Parent switch
    {
        IfStatementSyntax or WhileStatementSyntax or DoStatementSyntax or SwitchStatementSyntax => true,
        ForStatementSyntax loop => loop.Condition == place,
        ForEachStatementSyntax loop =>
            loop.Variables.All(variable => variable.Type is not PostfixUnaryExpressionSyntax) && TypeOf(place)?.IsCollection() == true,
        BinaryExpressionSyntax binary => IsValue(binary.Left) && IsValue(binary.Right),
        PrefixUnaryExpressionSyntax => IsScalar(place),
        AssignmentExpressionSyntax { OperatorToken.Kind: not SyntaxKind.ColonEqualsToken } assignment => IsValue(assignment.Left),
        ReturnStatementSyntax or ArrayExpressionSyntax or EqualsValueClauseSyntax { EqualsToken.Kind: not SyntaxKind.ColonEqualsToken } =>
            IsScalar(place) && model.GetTypeInfo(place, cancellation).ConvertedType?.TypeKind is TypeKind.Primitive or TypeKind.Enum,
        ArgumentListSyntax { Parent: ElementAccessExpressionSyntax element } =>
            IsValue(place) && TypeOf(element.Expression)?.IsCollection() == true,
        ArgumentListSyntax { Parent: CallExpressionSyntax call } =>
            model.GetSymbolInfo(call, cancellation).Symbol is IFunctionSymbol callee && TakesNothingMutable(callee),
        _ => false,
    };

    private ITypeSymbol? TypeOf(ExpressionSyntax expression) => model.GetTypeInfo(expression, cancellation).Type is { } type
        ? expression is CallExpressionSyntax ? type : type.ReferencedType ?? type
        : null;

    private bool IsScalar(ExpressionSyntax operand) => TypeOf(operand)?.TypeKind is TypeKind.Primitive or TypeKind.Enum;

    /// <summary>Whether its operators are those of the language or the library, which change no operand.</summary>
    private bool IsValue(ExpressionSyntax operand) =>
        IsScalar(operand) || (TypeOf(operand) is { Name: "String" } text && text.IsCollection());
}
