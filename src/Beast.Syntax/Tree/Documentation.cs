namespace Beast.Syntax;

public abstract partial class DeclarationSyntax
{
    /// <summary>Gives the text of the <c>///</c> comments before the declaration, or an empty string.</summary>
    public string GetDocumentation() => Documentation.Of(this);
}

public sealed partial class EnumMemberSyntax
{
    /// <summary>Gives the text of the <c>///</c> comments before the member, or an empty string.</summary>
    public string GetDocumentation() => Documentation.Of(this);
}

internal static class Documentation
{
    public static string Of(SyntaxNode node) => string.Join('\n', node.GetLeadingTrivia()
        .Where(trivia => trivia.Kind == SyntaxKind.DocumentationCommentTrivia)
        .Select(trivia => trivia.ToString()[3..].TrimEnd())
        .Select(line => line.StartsWith(' ') ? line[1..] : line));
}
