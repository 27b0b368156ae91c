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
        if (variable is not ({ Declaration.Variables.Count: 1 } or { Syntax: ParameterSyntax }) || variable.Uses.Count == 0
            || MarkOf(variable.Type!) is not { } mark)
        {
            return null;
        }

        // Most such variables are plainly changed somewhere, which takes no binding to see.
        if (variable.Uses.Exists(static use => IsWritten(Whole(use))) || IsHandedOver(variable, file) || !IsOnlyRead(variable, file))
            return null;
        var removal = new CodeFix("Remove the '!'", new TextChange(mark.Span, mark.Span.End == variable.Name.SpanStart ? " " : ""));
        return Diagnostic.Create(Descriptor, mark.GetLocation(), variable.Name.Text).WithFix(removal);
    }

    /// <summary>The <c>!</c> of <c>T!</c>, or of <c>T![]</c>, where it belongs to the container.</summary>
    private static SyntaxToken? MarkOf(ExpressionSyntax type) => ((type as ElementAccessExpressionSyntax)?.Expression ?? type)
        is PostfixUnaryExpressionSyntax { OperatorToken.Kind: SyntaxKind.ExclamationToken, Operand: not PostfixUnaryExpressionSyntax } bang
        ? bang.OperatorToken
        : null;

    private bool IsHandedOver(Variable variable, FileAnalysisContext file)
    {
        var functions = _functions.GetValue(file.SyntaxTree, static tree => new(() => new ChangingFunctions(tree))).Value;
        var isContainer = variable.Type!.Plain() is ElementAccessExpressionSyntax;
        return variable.Uses.Select(Whole).Any(place => functions.MayChange(place)
            || (isContainer && place.Parent is CallExpressionSyntax { Parent: ExpressionStatementSyntax }));
    }

    private static bool IsOnlyRead(Variable variable, FileAnalysisContext file) =>
        !variable.Function.Mentions("#compiles")
        && variable.Uses.TrueForAll(new Reads(file.SemanticModel, file.CancellationToken).IsRead)
        && !Shapes.HasManyMeanings(variable.Syntax, file);

    /// <summary>The variable with the fields and elements that are picked from it.</summary>
    private static ExpressionSyntax Whole(ExpressionSyntax use)
    {
        while (use.Parent is ParenthesizedExpressionSyntax or MemberAccessExpressionSyntax or ElementAccessExpressionSyntax)
            use = (ExpressionSyntax)use.Parent;
        return use;
    }

    private static bool IsWritten(ExpressionSyntax place) => place.Parent switch
    {
        AssignmentExpressionSyntax assignment => assignment.Left == place,
        PrefixUnaryExpressionSyntax prefix => prefix.OperatorToken.Kind is SyntaxKind.PlusPlusToken or SyntaxKind.MinusMinusToken,
        PostfixUnaryExpressionSyntax suffix => suffix.OperatorToken.Kind is SyntaxKind.PlusPlusToken or SyntaxKind.MinusMinusToken,
        _ => false,
    };
}
