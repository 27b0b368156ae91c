using Beast.Syntax;

namespace Beast.Testing;

/// <summary>Random edits of a file, most of which get past the parser.</summary>
internal static class Mutations
{
    /// <summary>Removes or replaces one token, most often a name or number.</summary>
    public static TextChange OfToken(SyntaxTree tree, Random random)
    {
        var tokens = tree.GetRoot().DescendantTokens().ToArray();
        var names = Array.FindAll(tokens, token =>
            token.Kind is SyntaxKind.IdentifierToken or SyntaxKind.IntegerLiteralToken or SyntaxKind.EndOfFileToken);
        var (any, name) = (random.Pick(tokens), random.Pick(names));
        return random.Next(8) switch
        {
            0 => new(any.Span, ""),
            1 => new(any.Span, random.Pick(tokens).Text),
            2 => new(name.Span, name.Text + random.Pick(["!", "?", "!?", "[]", "()", ".#type", ".addr", " ..."])),
            3 => new(name.Span, random.Pick(["@ctime " + name.Text, "auto", "null", "Void", "Type", "this", "\"a\"", "[]", "x -> x", ":a", "1.5"])),
            _ => new(name.Span, random.Pick(names).Text),
        };
    }

    /// <summary>Moves, removes or doubles a whole construct, or swaps a token for another of its kind.</summary>
    public static TextChange OfStructure(SyntaxTree tree, Random random)
    {
        var root = tree.GetRoot();
        var nodes = root.DescendantNodesAndSelf().ToArray();
        return random.Next(5) switch
        {
            0 => new(new TextSpan(random.Pick(nodes).SpanStart, 0), "// moved\n"),
            1 => new(
                random.Pick(Array.FindAll(nodes, node => node is StatementSyntax or DeclarationSyntax or CompilationUnitSyntax)).Span,
                ""),
            2 => Double(random.Pick(Array.FindAll(nodes, node => node is DeclarationSyntax or CompilationUnitSyntax))),
            3 => Swap(SyntaxKind.IdentifierToken),
            _ => Swap(SyntaxKind.IntegerLiteralToken),
        };

        static TextChange Double(SyntaxNode node) => new(new TextSpan(node.SpanStart, 0), $"{node}\n");

        TextChange Swap(SyntaxKind kind)
        {
            var tokens = root.DescendantTokens().Where(token => token.Kind == kind).DefaultIfEmpty(root.EndOfFileToken).ToArray();
            return new(random.Pick(tokens).Span, random.Pick(tokens).Text);
        }
    }

    private static T Pick<T>(this Random random, T[] among) => among[random.Next(among.Length)];
}
