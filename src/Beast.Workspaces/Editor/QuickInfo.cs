namespace Beast.Workspaces;

/// <summary>What an editor shows about a name under the pointer.</summary>
/// <param name="Span">The name.</param>
/// <param name="Signature">Its declaration, as Beast source.</param>
/// <param name="Documentation">The text of its <c>///</c> comments, or an empty string.</param>
/// <param name="Value">For a compile-time variable, its value at that line.</param>
public sealed record QuickInfo(TextSpan Span, string Signature, string Documentation, string? Value)
{
    /// <summary>Describes the name at a position, if there is one and it means something.</summary>
    public static QuickInfo? At(SemanticModel model, int position, CancellationToken cancellationToken = default)
    {
        var name = SymbolFinder.FindName(model.SyntaxTree, position);
        if (SymbolFinder.FindSymbol(model, name, cancellationToken) is not { } symbol)
            return null;

        // Where a variable is declared or assigned, the value of interest is the one after that statement.
        var isWritten = SymbolFinder.IsDeclaration(name) || (name.Parent!.Parent as AssignmentExpressionSyntax)?.Left == name.Parent;
        var at = isWritten && name.Parent!.Ancestors().FirstOrDefault(node => node is StatementSyntax) is DeclarationStatementSyntax or ExpressionStatementSyntax
            ? name.Parent.FirstAncestorOrSelf<StatementSyntax>()!.Span.End
            : name.SpanStart;
        var value = symbol is IVariableSymbol { IsCompileTime: true } ? model.GetCompileTimeValue(symbol, at, cancellationToken) : null;
        return new QuickInfo(name.Span, symbol.ToDisplayString(), symbol.GetDocumentation(), value?.ToString());
    }
}
