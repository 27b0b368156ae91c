namespace Beast.Analyzers;

/// <summary>Questions about syntax that several rules ask. Answering from syntax first keeps the binder out of most files.</summary>
internal static class Shapes
{
    private static readonly string[] ReflectiveNames =
    [
        "#identifier", "#name", "#className", "#members", "#fields", "#member", "#hasMember", "#symbol", "#parameters", "#argIdentifier",
        "#overloadset", "#compiles", "dispatch", "toJson", "fromJson",
    ];

    public static bool Has(this SyntaxList<DecoratorSyntax> decorators, params ReadOnlySpan<string> names)
    {
        foreach (var decorator in decorators)
        {
            if (names.Contains(decorator.Identifier.Text))
                return true;
        }

        return false;
    }

    public static ExpressionSyntax DeclaredType(this VariableDeclaratorSyntax variable) =>
        (variable.Parent as VariableDeclarationSyntax)?.Type ?? ((DeclarationExpressionSyntax)variable.Parent!).Type;

    /// <summary>A type without its <c>!</c> and <c>?</c>.</summary>
    public static ExpressionSyntax Plain(this ExpressionSyntax type)
    {
        while (type is PostfixUnaryExpressionSyntax suffixed)
            type = suffixed.Operand;
        return type;
    }

    /// <summary>Whether a type is spelt as a number, <c>Bool</c> or <c>Char</c>, with at most a <c>!</c>.</summary>
    public static bool IsScalar(this ExpressionSyntax type) =>
        (type is PostfixUnaryExpressionSyntax { OperatorToken.Kind: SyntaxKind.ExclamationToken } mutable ? mutable.Operand : type)
            is IdentifierNameSyntax
        {
            Identifier.Text: "Int"
                    or "Bool"
                    or "Char"
                    or "Float"
                    or "Size"
                    or "Index"
                    or "Float32"
                    or "Float64"
                    or "Int8"
                    or "Int16"
                    or "Int32"
                    or "Int64"
                    or "Int128"
                    or "UInt8"
                    or "UInt16"
                    or "UInt32"
                    or "UInt64"
                    or "UInt128",
        };

    /// <summary>The outermost parentheses around an expression, or the expression itself.</summary>
    public static ExpressionSyntax WithParentheses(this ExpressionSyntax expression)
    {
        while (expression.Parent is ParenthesizedExpressionSyntax outer)
            expression = outer;
        return expression;
    }

    /// <summary>Whether code can see the names of declarations, so that renaming or removing one could change what it does.</summary>
    public static bool UsesReflection(SyntaxNode scope) =>
        ReflectiveNames.Any(name =>
            SymbolFinder.FindNames(scope, name).Any(token => token.Parent is IdentifierNameSyntax or InferredNameSyntax));

    /// <summary>Whether the node may mean something else in another instance or round than in the one that a model shows.</summary>
    public static bool HasManyMeanings(SyntaxNode node, FileAnalysisContext file) => node.Ancestors().Any(outer => outer switch
    {
        FunctionDeclarationSyntax function => function.Decorators.Has("ctime")
            || file.SemanticModel.GetDeclaredSymbol(function, file.CancellationToken) is not IFunctionSymbol { IsGeneric: false },
        DecoratedStatementSyntax statement => statement.Decorators.Has("ctime"),
        ClassDeclarationSyntax type => type.ParameterList is not null,
        _ => outer is LambdaExpressionSyntax,
    });

    public static IEnumerable<SyntaxTree> UserTrees(this Compilation compilation) =>
        compilation.Modules.Where(module => !module.IsStandardLibrary).Select(module => module.SyntaxTree);

    /// <summary>A fix that removes a statement or declaration, with its line if nothing else is on it.</summary>
    public static CodeFix Removal(string title, SyntaxNode node)
    {
        var text = node.SyntaxTree.GetText();
        var (first, last) = (text.Lines.GetLineFromPosition(node.SpanStart), text.Lines.GetLineFromPosition(node.Span.End));
        var isAlone = string.IsNullOrWhiteSpace(
            text.ToString(TextSpan.FromBounds(first.Start, node.SpanStart)) + text.ToString(TextSpan.FromBounds(node.Span.End, last.End)));
        return new CodeFix(title, new TextChange(isAlone ? TextSpan.FromBounds(first.Start, last.EndIncludingLineBreak) : node.Span, ""));
    }
}
