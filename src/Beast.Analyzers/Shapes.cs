namespace Beast.Analyzers;

/// <summary>Questions about syntax that several rules ask. Answering from syntax first keeps the binder out of most files.</summary>
internal static class Shapes
{
    /// <summary>The words by which code can see declarations, so that renaming or removing one could change what it does.</summary>
    public static readonly string[] ReflectiveNames =
    [
        "#identifier", "#name", "#className", "#members", "#fields", "#member", "#hasMember", "#symbol", "#parameters", "#argIdentifier",
        "#overloadset", "#compiles", "dispatch", "toJson", "fromJson",
    ];

    private static readonly HashSet<string> ScalarNames =
    [
        "Bool", "Char", "Size", "Index", "Float", "Float32", "Float64", "Int", "Int8", "Int16", "Int32", "Int64", "Int128",
        "UInt8", "UInt16", "UInt32", "UInt64", "UInt128",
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

    /// <summary>Whether a declaration has one of the decorators: itself, or from a block or label that it is under.</summary>
    public static bool IsMarked(this DeclarationSyntax declaration, params ReadOnlySpan<string> names)
    {
        for (var node = declaration; ; node = (DeclarationSyntax)node.Parent)
        {
            if (node.Decorators.Has(names) || LabelOver(node)?.Decorators.Has(names) == true)
                return true;
            if (node.Parent is not (DeclarationBlockSyntax or ConditionalDeclarationSyntax))
                return false;
        }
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
            is IdentifierNameSyntax name
        && ScalarNames.Contains(name.Identifier.Text);

    /// <summary>The outermost parentheses around an expression, or the expression itself.</summary>
    public static ExpressionSyntax WithParentheses(this ExpressionSyntax expression)
    {
        while (expression.Parent is ParenthesizedExpressionSyntax outer)
            expression = outer;
        return expression;
    }

    public static bool Mentions(this SyntaxNode scope, string name) =>
        SymbolFinder.FindNames(scope, name).Any(token => token.Parent is IdentifierNameSyntax or InferredNameSyntax);

    /// <summary>Whether the node may mean something else in another instance or round than in the one that a model shows.</summary>
    public static bool HasManyMeanings(SyntaxNode node, FileAnalysisContext file) => node.Ancestors().Any(outer => outer switch
    {
        FunctionDeclarationSyntax function => function.IsMarked("ctime")
            || file.SemanticModel.GetDeclaredSymbol(function, file.CancellationToken) is not IFunctionSymbol { IsGeneric: false },
        DecoratedStatementSyntax statement => statement.Decorators.Has("ctime"),
        ClassDeclarationSyntax type => type.ParameterList is not null,
        _ => outer is LambdaExpressionSyntax,
    });

    /// <summary>A fix that removes a statement or declaration, with its line if nothing else is on it.</summary>
    public static CodeFix Removal(string title, SyntaxNode node)
    {
        var text = node.SyntaxTree.GetText();
        var (first, last) = (text.Lines.GetLineFromPosition(node.SpanStart), text.Lines.GetLineFromPosition(node.Span.End));
        var isAlone = string.IsNullOrWhiteSpace(
            text.ToString(TextSpan.FromBounds(first.Start, node.SpanStart)) + text.ToString(TextSpan.FromBounds(node.Span.End, last.End)));
        return new CodeFix(title, new TextChange(isAlone ? TextSpan.FromBounds(first.Start, last.EndIncludingLineBreak) : node.Span, ""));
    }

    private static DecoratorLabelSyntax? LabelOver(DeclarationSyntax member) => member.Parent is CompilationUnitSyntax
        ? null
        : member.Parent?.ChildNodes().TakeWhile(sibling => sibling != member).OfType<DecoratorLabelSyntax>().LastOrDefault();
}
