using Beast.Syntax.Lexing;

namespace Beast.Syntax;

/// <summary>Answers questions about kinds of tokens and about words.</summary>
public static partial class SyntaxFacts
{
    /// <summary>Tells whether the kind is a number, string or character token.</summary>
    public static bool IsLiteral(SyntaxKind kind) => kind is >= SyntaxKind.IntegerLiteralToken and <= SyntaxKind.CharacterLiteralToken;

    /// <summary>Tells whether the kind is <c>=</c>, <c>:=</c> or a compound assignment.</summary>
    public static bool IsAssignmentOperator(SyntaxKind kind) => kind is >= SyntaxKind.EqualsToken and <= SyntaxKind.RotateRightEqualsToken;

    /// <summary>Tells whether the kind is one of the three kinds of comment.</summary>
    public static bool IsComment(SyntaxKind kind) =>
        kind is >= SyntaxKind.SingleLineCommentTrivia and <= SyntaxKind.DocumentationCommentTrivia;

    /// <summary>Tells whether the text can be a name: it has the form of one, and is neither a keyword nor reserved.</summary>
    public static bool IsValidIdentifier(string text)
    {
        var word = Require.NotNull(text).StartsWith('#') ? text[1..] : text;
        return word.Length > 0 && Characters.StartsWord(word[0]) && word.All(c => char.IsAsciiLetterOrDigit(c) || c == '_')
            && GetWordKind(text) == SyntaxKind.IdentifierToken;
    }

    internal static SyntaxKind GetWordKind(string word) => word switch
    {
        "asm" or "blueprint" or "debug" or "declaration" or "declare" or "delegate" or "extend" or "function" or "generic"
            or "goto" or "loop" or "mixin" or "scope" or "template" or "with" or "yield" => SyntaxKind.ReservedWordToken,
        _ => GetKeywordKind(word) is not SyntaxKind.None and var keyword ? keyword : SyntaxKind.IdentifierToken,
    };
}
