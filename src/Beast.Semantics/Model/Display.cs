namespace Beast.Semantics.Model;

/// <summary>Writes entities as a user would.</summary>
internal static class Display
{
    /// <summary>The name with its parameters; a generic one's as they are written.</summary>
    public static string Signature(QueryContext db, Entity function)
    {
        var name = function.IsConstructor ? function.Owner!.DisplayName : function.Role == Role.Lambda ? "lambda" : function.Identifier;
        var parameters = function.Declaration.GenericCount > 0 && function.Role == Role.Declared
            ? ParametersOf(db.HeaderOf(function.Declaration)).Select(Written)
            : db.SignatureOf(function).Parameters.Select(Parameter);
        return name + (function.Has(Modifiers.Mutating) ? "!" : "") + Parenthesized(parameters);
    }

    public static string Parenthesized(IEnumerable<string> items) =>
        string.Join(", ", items) is { Length: > 0 } text ? $"( {text} )" : "()";

    public static string Parameter(Parameter parameter) => parameter.Kind switch
    {
        ParameterKind.Constant => parameter.Value!.Describe(parameter.Type),
        ParameterKind.Variadic => $"{((NamedType)parameter.Type).Element} {parameter.Name} ...",
        _ => $"{parameter.Type}{(parameter.IsMutable ? "!" : "")} {parameter.Name}",
    };

    public static SeparatedSyntaxList<ParameterSyntax> ParametersOf(SyntaxNode? declaration) => declaration switch
    {
        FunctionDeclarationSyntax function => function.ParameterList.Parameters,
        ClassDeclarationSyntax { ParameterList: { } list } => list.Parameters,
        DecoratorDeclarationSyntax decorator => decorator.ParameterList.Parameters,
        _ => default,
    };

    /// <summary>Source text with one layout, since trivia is no input of a query and must not show in its value.</summary>
    public static string Written(SyntaxNode syntax) =>
        syntax
            .NormalizeWhitespace()
            .DescendantTokens()
            .Aggregate((Text: "", Space: false), (line, token) =>
                (line.Text + (line.Space || (line.Text != "" && token.LeadingTrivia.Count > 0) ? " " : "") + token.Text,
                    token.TrailingTrivia.Count > 0))
            .Text;
}
