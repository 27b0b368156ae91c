namespace Beast.Workspaces;

/// <summary>What an editor shows about a name under the pointer.</summary>
public sealed class QuickInfoItem
{
    internal QuickInfoItem(TextSpan span, string signature, string documentation, string? value) =>
        (Span, Signature, Documentation, Value) = (span, signature, documentation, value);

    /// <summary>The name.</summary>
    public TextSpan Span { get; }

    /// <summary>Its declaration, as Beast source.</summary>
    public string Signature { get; }

    /// <summary>The text of its <c>///</c> comments, or an empty string.</summary>
    public string Documentation { get; }

    /// <summary>For a compile-time variable, its value at that line.</summary>
    public string? Value { get; }
}

/// <summary>Describes names.</summary>
public static class QuickInfoService
{
    /// <summary>Describes the name at a position, if there is one and it means something.</summary>
    public static QuickInfoItem? GetQuickInfo(SemanticModel model, int position, CancellationToken cancellationToken = default)
    {
        var name = SymbolFinder.FindName(Require.NotNull(model).SyntaxTree, position);
        if (SymbolFinder.FindSymbol(model, name, cancellationToken) is not { } symbol)
            return null;

        // Where a variable is declared or assigned, the value of interest is the one after that statement.
        var isWritten = SymbolFinder.IsDeclaration(name) || (name.Parent!.Parent as AssignmentExpressionSyntax)?.Left == name.Parent;
        var at =
            isWritten
            && name.Parent!.Ancestors().FirstOrDefault(node => node is StatementSyntax)
                is DeclarationStatementSyntax
                    or ExpressionStatementSyntax
                ? name.Parent.FirstAncestorOrSelf<StatementSyntax>()!.Span.End
                : name.SpanStart;
        var value = symbol is IVariableSymbol { IsCompileTime: true } ? model.GetCompileTimeValue(symbol, at, cancellationToken) : null;
        return new QuickInfoItem(name.Span, symbol.ToDisplayString(), symbol.GetDocumentation(), value?.ToString());
    }
}
