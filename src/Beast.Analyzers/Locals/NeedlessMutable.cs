using System.Runtime.CompilerServices;
namespace Beast.Analyzers.Locals;

internal sealed class NeedlessMutable : LocalRule
{
    private readonly ConditionalWeakTable<SyntaxTree, Lazy<ChangingFunctions>> _functions = [];

    public override DiagnosticDescriptor Descriptor { get; } =
        new("needlessMutable", DiagnosticSeverity.Warning, "'{0}' is never changed, so its type needs no '!'")
        {
            Title = "A mutable variable is never changed",
            Description = "Without the `!`, a reader knows at once that it keeps its value.",
            Example = "Int area( Int side ) {\n\tInt! result = side * side;\n\treturn result;\n}",
        };

    public override Diagnostic? Check(Variable variable, FileAnalysisContext file)
    {
        if (variable.Type
                is not PostfixUnaryExpressionSyntax
                {
                    OperatorToken: { Kind: SyntaxKind.ExclamationToken } mark,
                    Operand: not PostfixUnaryExpressionSyntax
                }
            || variable.Declaration is not { Variables.Count: 1 }
            || variable.Uses.Count == 0)
        {
            return null;
        }

        // Most such variables are plainly changed somewhere, which takes no binding to see.
        if (variable.Uses.Exists(static use => IsWritten(Whole(use))) || IsHandedOver(variable, file) || !IsOnlyRead(variable, file))
            return null;
        var removal = new CodeFix("Remove the '!'", new TextChange(mark.Span, mark.Span.End == variable.Name.SpanStart ? " " : ""));
        return Diagnostic.Create(Descriptor, mark.GetLocation(), variable.Name.Text).WithFix(removal);
    }

    private bool IsHandedOver(Variable variable, FileAnalysisContext file)
    {
        var functions = _functions.GetValue(file.SyntaxTree, static tree => new(() => new ChangingFunctions(tree))).Value;
        return variable.Uses.Exists(use => functions.MayChange(Whole(use)));
    }

    private static bool IsOnlyRead(Variable variable, FileAnalysisContext file) =>
        variable.Uses.TrueForAll(use => IsOnlyRead(use, variable.Type!.IsScalar(), file)) && !Shapes.HasManyMeanings(variable.Syntax, file);

    /// <summary>The variable with the fields and elements that are picked from it.</summary>
    private static ExpressionSyntax Whole(ExpressionSyntax use)
    {
        while (use.Parent is ParenthesizedExpressionSyntax or MemberAccessExpressionSyntax or ElementAccessExpressionSyntax)
            use = (ExpressionSyntax)use.Parent;
        return use;
    }

    private static bool IsWritten(ExpressionSyntax place) =>
        (place.Parent as AssignmentExpressionSyntax)?.Left == place
        || ((place.Parent as PrefixUnaryExpressionSyntax)?.OperatorToken ?? (place.Parent as PostfixUnaryExpressionSyntax)?.OperatorToken)?.Kind
            is SyntaxKind.PlusPlusToken
                or SyntaxKind.MinusMinusToken;

    private static bool IsOnlyRead(IdentifierNameSyntax use, bool isScalar, FileAnalysisContext file)
    {
        var (model, place) = (file.SemanticModel, use.WithParentheses());
        for (; place.Parent is MemberAccessExpressionSyntax access; place = access.WithParentheses())
        {
            if (access.Name.Identifier.Text == "to" && isScalar)
                return true;
            var member = model.GetSymbolInfo(access.Name, file.CancellationToken).Symbol;
            if (member is IFunctionSymbol function)
                return function is { ContainingSymbol: ITypeSymbol owner }
                    && !owner
                        .GetMembers()
                        .Any(overload => overload.Name == function.Name && overload is IFunctionSymbol { IsMutating: true });
            if (member is not IVariableSymbol field)
                return false;
            isScalar = field.Type.TypeKind is TypeKind.Primitive or TypeKind.Enum;
        }

        return place.Parent switch
        {
            IfStatementSyntax or WhileStatementSyntax or DoStatementSyntax or SwitchStatementSyntax => true,
            BinaryExpressionSyntax binary => IsPlainValue(binary.Left) && IsPlainValue(binary.Right),
            PrefixUnaryExpressionSyntax => IsPlainValue(place),
            AssignmentExpressionSyntax { OperatorToken.Kind: not SyntaxKind.ColonEqualsToken } assignment => IsPlainValue(assignment.Left),
            ReturnStatementSyntax or EqualsValueClauseSyntax => IsPlainValue(place)
                && model.GetTypeInfo(place, file.CancellationToken).ConvertedType?.TypeKind is TypeKind.Primitive or TypeKind.Enum
                && place.Parent is not EqualsValueClauseSyntax { EqualsToken.Kind: SyntaxKind.ColonEqualsToken },
            ArgumentListSyntax { Parent: ElementAccessExpressionSyntax } => IsPlainValue(place),
            ArgumentListSyntax { Parent: CallExpressionSyntax call } => model.GetSymbolInfo(call, file.CancellationToken).Symbol
                is IFunctionSymbol callee
                && TakesNothingMutable(callee),
            _ => false,
        };

        bool IsPlainValue(ExpressionSyntax operand) =>
            model.GetTypeInfo(operand, file.CancellationToken).Type?.TypeKind is TypeKind.Primitive or TypeKind.Enum;
    }

    // A slice, a pointer or a converting constructor could carry mutable access too, so only simple parameters count.
    private static bool TakesNothingMutable(IFunctionSymbol function) => function.Name != "move" && function.Parameters.All(IsSimple);

    private static bool IsSimple(IParameterSymbol parameter) =>
        parameter.Type is { TypeKind: TypeKind.Primitive or TypeKind.Enum } or { ReferencedType.IsMutable: false } or { Name: "String" }
        || (parameter.DeclaringSyntax as ParameterSyntax)?.Type is AutoExpressionSyntax
            or PostfixUnaryExpressionSyntax { Operand: AutoExpressionSyntax, OperatorToken.Kind: SyntaxKind.QuestionToken };
}
