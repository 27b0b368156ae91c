namespace Beast.Generators;

/// <summary>Writes SyntaxKind, and the tables between kinds and their text.</summary>
internal static class KindWriter
{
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

    public static string Write(Grammar grammar) => $$"""
        /// <summary>The kinds of trivia, tokens and nodes. The numbers may change between versions.</summary>
        public enum SyntaxKind : ushort
        {
        {{Irregular.Lines(kind => Member(kind.Kind, kind.Documentation))}}
        {{grammar.FixedTokens.Lines(token => Member(token.Kind, $"`{token.Text}`"))}}
        {{grammar.ConcreteNodes.Lines(node => Member(node.Name, node.Documentation))}}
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
            public static bool IsKeywordKind(SyntaxKind kind) => kind is >= SyntaxKind.{{grammar.Keywords[0].Kind}} and <= SyntaxKind.{{grammar.Keywords.Last().Kind}};

            /// <summary>Tells whether the kind is punctuation or an operator made of it.</summary>
            public static bool IsPunctuation(SyntaxKind kind) => kind is >= SyntaxKind.{{grammar.Punctuation[0].Kind}} and <= SyntaxKind.{{grammar.Punctuation.Last().Kind}};
        }
        """;

    private static string Member(string name, string documentation) => $"    {Code.Summary(documentation)}\n    {name},";
}
