namespace Beast.Semantics.Declarations;

/// <summary>What several parts of the compiler ask of syntax.</summary>
internal static class SyntaxQuestions
{
    /// <summary>The name that a node declares, or an absent token.</summary>
    public static SyntaxToken DeclaredName(this SyntaxNode node) => node switch
    {
        VariableDeclaratorSyntax named => named.Identifier,
        ParameterSyntax named => named.Identifier,
        SimpleVariableSyntax named => named.Identifier,
        ExceptDeclarationSyntax named => named.Identifier,
        FunctionDeclarationSyntax named => named.Identifier,
        ClassDeclarationSyntax named => named.Identifier,
        EnumDeclarationSyntax named => named.Identifier,
        EnumMemberSyntax named => named.Identifier,
        AliasDeclarationSyntax named => named.Identifier,
        DecoratorDeclarationSyntax named => named.Identifier,
        _ => default,
    };

    /// <summary>Like <see cref="SyntaxNode.Contains"/> for nodes of one tree, but in constant time.</summary>
    public static bool Encloses(this SyntaxNode outer, SyntaxNode node) =>
        (uint)(node.Ordinal - outer.Ordinal) < (uint)outer.Green.NodeCount;

    /// <summary>The nodes that hold a word as a token. Searching the text spares making the nodes of the whole file.</summary>
    public static IEnumerable<SyntaxNode> NodesWithWord(this SyntaxTree tree, string word)
    {
        var text = tree.ToString();
        for (var index = -1; (index = text.IndexOf(word, index + 1, StringComparison.Ordinal)) >= 0;)
        {
            if (tree.GetRoot().FindToken(index) is var token && token.SpanStart == index && token.Text == word)
                yield return token.Parent!;
        }
    }
}
