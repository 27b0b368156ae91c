namespace Beast.Generators;

/// <summary>Writes SyntaxKind, and the tables between kinds and their text.</summary>
internal static class KindWriter
{
    // The numbers are compiled into users' assemblies, so each group has room to grow at its end.
    private const int FirstPunctuation = 32;
    private const int FirstKeyword = 128;
    private const int FirstNode = 256;

    private static readonly (string Kind, string Documentation)[] Irregular =
    [
        ("None", "The kind of an absent token."),
        ("List", "A list of children. No public node has this kind."),
        ("WhitespaceTrivia", "Spaces and tabs."),
        ("EndOfLineTrivia", "LF, CRLF or CR."),
        ("SingleLineCommentTrivia", "A `//` comment, without its line end."),
        ("MultiLineCommentTrivia", "A `/* */` comment."),
        ("DocumentationCommentTrivia", "A `///` comment, without its line end."),
        ("SkippedTextTrivia", "Text that the parser could not use."),
        ("EndOfFileToken", "The empty token that holds the trivia at the end of a file."),
        ("IdentifierToken", "A name."),
        ("IntegerLiteralToken", "An integer, whose value is a `BigInteger`."),
        ("FloatLiteralToken", "A floating-point number, whose value is a `double`."),
        ("StringLiteralToken", "A string, whose value is the decoded `string`."),
        ("CharacterLiteralToken", "A character, whose value is its code point as an `int`."),
        ("ReservedWordToken", "A word that is reserved, and has no meaning yet."),
    ];

    public static string Write(Grammar grammar) =>
        $$"""
            /// <summary>The kinds of trivia, tokens and nodes. Later versions may add kinds.</summary>
            public enum SyntaxKind : ushort
            {
            {{Members(0, Irregular)}}
            {{Members(FirstPunctuation, grammar.Punctuation.Select(token => (token.Kind, $"`{token.Text}`")))}}
            {{Members(FirstKeyword, grammar.Keywords.Select(token => (token.Kind, $"`{token.Text}`")))}}
            {{Members(FirstNode, grammar.ConcreteNodes.Select(node => (node.Name, node.Documentation)))}}
            }

            public static partial class SyntaxFacts
            {
                /// <summary>Gives the text of a keyword or punctuation, and an empty string for other kinds.</summary>
                public static string GetText(SyntaxKind kind) => kind switch
                {
            {{grammar.FixedTokens.Lines(token => $"        SyntaxKind.{token.Kind} => {Code.Quote(token.Text)},")}}
                    _ => "",
                };

                /// <summary>Gives the keyword that is spelled so, or <see cref="SyntaxKind.None"/>.</summary>
                public static SyntaxKind GetKeywordKind(string text) => text switch
                {
            {{grammar.Keywords.Lines(token => $"        {Code.Quote(token.Text)} => SyntaxKind.{token.Kind},")}}
                    _ => SyntaxKind.None,
                };

                /// <summary>Tells whether the kind is a keyword.</summary>
                public static bool IsKeywordKind(SyntaxKind kind) => kind is >= SyntaxKind.{{grammar.Keywords[
                0
            ].Kind}} and <= SyntaxKind.{{grammar.Keywords.Last().Kind}};

                /// <summary>Tells whether the kind is punctuation or an operator made of it.</summary>
                public static bool IsPunctuation(SyntaxKind kind) => kind is >= SyntaxKind.{{grammar.Punctuation[
                0
            ].Kind}} and <= SyntaxKind.{{grammar.Punctuation.Last().Kind}};
            }
            """;

    private static string Members(int first, IEnumerable<(string Name, string Documentation)> kinds) =>
        kinds.Select((kind, index) => $"    {Code.Summary(kind.Documentation)}\n    {kind.Name} = {first + index},").Lines(line => line);
}
