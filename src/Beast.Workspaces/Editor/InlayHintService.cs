namespace Beast.Workspaces;

/// <summary>Something that the compiler worked out, for an editor to show inside the text.</summary>
public sealed class InlayHint
{
    internal InlayHint(int position, string text, bool isType) => (Position, Text, IsType) = (position, text, isType);

    /// <summary>Where it goes.</summary>
    public int Position { get; }

    /// <summary>The type or value.</summary>
    public string Text { get; }

    /// <summary>Whether it is the type of an <c>auto</c>, rather than a compile-time result.</summary>
    public bool IsType { get; }
}

/// <summary>Finds the hints that an editor shows inside the text.</summary>
public static class InlayHintService
{
    private const int MaxLength = 60;

    /// <summary>
    /// Gives the types of <c>auto</c> variables and results, and the values of <c>@ctime</c> expressions and variables, in a span.
    /// </summary>
    public static ImmutableArray<InlayHint> GetInlayHints(SemanticModel model, TextSpan span, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(model);
        var hints = new List<InlayHint>();
        foreach (var node in model
                .SyntaxTree.GetRoot()
                .DescendantNodes(node => node.FullSpan.IntersectsWith(span))
                .Where(node => node.Span.IntersectsWith(span)))
        {
            if (node is VariableDeclaratorSyntax { Parent: var declaration } variable
                && model.GetDeclaredSymbol(variable, cancellationToken) is IVariableSymbol symbol)
            {
                if (IsAuto((declaration as VariableDeclarationSyntax)?.Type ?? ((DeclarationExpressionSyntax)declaration!).Type))
                    Add(variable.Identifier.Span.End, symbol.Type.ToDisplayString(), isType: true);
                if (symbol.IsCompileTime && variable.Initializer?.Value is { } value and not DecoratedExpressionSyntax)
                    AddValue(value, model.GetCompileTimeValue(symbol, declaration!.Span.End, cancellationToken));
            }
            else if (node is FunctionDeclarationSyntax function
                && IsAuto(function.ReturnType)
                && model.GetDeclaredSymbol(function, cancellationToken) is IFunctionSymbol { IsGeneric: false } declared)
            {
                Add(function.ParameterList.Span.End, declared.ReturnType.ToDisplayString(), isType: true);
            }
            else if (node is DecoratedExpressionSyntax decorated)
            {
                AddValue(decorated.Expression, model.GetCompileTimeValue(decorated, cancellationToken));
            }
        }

        return [.. hints.OrderBy(hint => hint.Position)];

        void AddValue(ExpressionSyntax expression, CompileTimeValue? value)
        {
            if (value?.ToString() is { Length: > 0 } text && expression is not LiteralExpressionSyntax && text != expression.ToString())
                Add(expression.Span.End, text, isType: false);
        }

        void Add(int position, string text, bool isType) =>
            hints.Add(
                new InlayHint(
                    position,
                    text.Length <= MaxLength ? text : string.Concat(text.EnumerateRunes().Take(MaxLength)) + "…",
                    isType));
    }

    private static bool IsAuto(ExpressionSyntax type) => type.GetFirstToken().Kind == SyntaxKind.AutoKeyword;
}
