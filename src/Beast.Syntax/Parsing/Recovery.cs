using Beast.Syntax.Lexing;
using static Beast.Syntax.SyntaxKind;

namespace Beast.Syntax.Parsing;

/// <summary>Expects the tokens that people forget, and finds the way back when they are not there.</summary>
internal sealed class Recovery(TokenStream tokens)
{
    private const int TabWidth = 4;
    private const int MaxLookahead = 200;

    /// <summary>Whether a closing brace was found missing.</summary>
    public bool LacksBrace { get; set; }

    /// <summary>Whether braces are taken to end where the indentation says that they do.</summary>
    public bool FollowsIndentation { get; set; }

    /// <summary>Whether the current statement has had a <c>?</c>, which may have been meant as in <c>a ? b : c</c>.</summary>
    public bool SawQuestionMark { get; set; }

    /// <summary>Notes that a statement or declaration begins.</summary>
    public void Begin()
    {
        SawQuestionMark = false;
        tokens.IsQuiet &=
            !tokens.StartsLine
            && tokens.Previous.Errors is null
            && tokens.Previous.Kind is not (ColonToken or SemicolonToken or CloseBraceToken);
    }

    /// <summary>Forgets what a list's items held: a reparse may have taken them over unseen, and must report the same.</summary>
    public void EndList() => SawQuestionMark = false;

    /// <summary>Whether a word that cannot be a name stands where only a name makes sense.</summary>
    public bool AtMisusedWord() => tokens.Kind == ReservedWordToken
        || (SyntaxFacts.IsKeywordKind(tokens.Kind) && !tokens.StartsLine && tokens.Kind is not (IsKeyword or InKeyword)
            && tokens.Peek(1).Kind is EqualsToken or ColonEqualsToken or CommaToken or CloseParenToken);

    public GreenToken ExpectName()
    {
        if (tokens.Kind == IdentifierToken)
            return tokens.Take();
        if (tokens.Kind != ReservedWordToken && (!SyntaxFacts.IsKeywordKind(tokens.Kind) || tokens.StartsLine))
            return tokens.Missing(IdentifierToken, "a name");

        tokens.Report(
            $"'{tokens.Current.Text}' is {(tokens.Kind == ReservedWordToken ? "a reserved word" : "a keyword")}, so it cannot be a name");
        return tokens.TakeAs(IdentifierToken);
    }

    /// <summary>Takes the semicolon, skipping the rest of the line to find it.</summary>
    public GreenToken ExpectSemicolon()
    {
        if (tokens.Kind == SemicolonToken)
            return tokens.Take();

        ReportHabit();
        if (tokens.StartsLine || tokens.Kind is EndOfFileToken or CloseBraceToken || StartsStatement(tokens.Kind))
        {
            tokens.Report(tokens.InsertionError(SemicolonToken, "Expected ';'"));
            return tokens.Missing(SemicolonToken);
        }

        tokens.Report($"Expected ';', but found '{TokenStream.Shorten(tokens.Current.Text)}'");
        SkipLine();
        return tokens.TryTake(SemicolonToken) ?? tokens.Missing(SemicolonToken);
    }

    /// <summary>Takes a closing parenthesis or bracket, skipping to it if the statement still has one.</summary>
    public GreenToken ExpectClose(SyntaxKind close)
    {
        if (tokens.Kind == close)
            return tokens.Take();

        ReportHabit();
        var distance = DistanceTo(close);
        if (distance < 0)
            return tokens.Expect(close);

        tokens.Report($"Expected '{SyntaxFacts.GetText(close)}', but found '{TokenStream.Shorten(tokens.Current.Text)}'");
        for (; distance > 0; distance--)
            tokens.Skip();
        return tokens.Take();
    }

    /// <summary>Whether the list in the braces of the construct that begins at <paramref name="owner"/> ends here.</summary>
    public bool AtEndOfBraces(int owner) => tokens.Kind is CloseBraceToken or EndOfFileToken || (FollowsIndentation && IsOutdented(owner));

    public GreenToken ExpectCloseBrace(GreenToken open, int owner)
    {
        if (tokens.Kind == CloseBraceToken && !(FollowsIndentation && IsOutdented(owner)))
            return tokens.Take();

        if (!open.IsMissing)
        {
            LacksBrace = true;
            tokens.Report(
                tokens.InsertionError(CloseBraceToken, $"Expected '}}' to close what begins on line {tokens.Text.Lines.IndexOf(owner) + 1}"));
        }

        return tokens.Missing(CloseBraceToken);
    }

    /// <summary>Whether the current token begins a line that is indented further than the line of a position.</summary>
    public bool IsIndentedFrom(int owner) => tokens.StartsLine && IndentationAt(tokens.Start) > IndentationAt(owner);

    /// <summary>Whether the indented lines that begin here end at a closing brace that lines up with the line of a position.</summary>
    public bool LacksOpenBrace(int owner)
    {
        var level = IndentationAt(owner);
        for (int distance = 0, position = tokens.Position;
            IsIndentedFrom(owner) && tokens.Peek(distance).Kind != EndOfFileToken;
            position += tokens.Peek(distance++).FullWidth)
        {
            var indentation =
                distance > 0 && tokens.Peek(distance - 1).EndsLine
                    ? IndentationAt(position + tokens.Peek(distance).LeadingWidth)
                    : int.MaxValue;
            if (indentation <= level)
                return indentation == level && tokens.Peek(distance).Kind == CloseBraceToken;
        }

        return false;
    }

    /// <summary>Reports and skips a token that can begin nothing, and the rest of its statement.</summary>
    public void SkipStray(string expected)
    {
        tokens.IsQuiet &=
            tokens.HasPending
            || !tokens.StartsLine
            || tokens.Kind is CloseBraceToken or CloseParenToken or CloseBracketToken or SemicolonToken;
        tokens.Report(tokens.Kind switch
        {
            CloseBraceToken => "This '}' closes nothing",
            SemicolonToken when tokens.Previous.Kind == CloseBraceToken => "Unexpected ';'; none is needed after the '}' of a declaration",
            ModuleKeyword => "The 'module' line must be the first in its file",
            _ => $"Expected {expected}, but found '{TokenStream.Shorten(tokens.Current.Text)}'",
        });
        var endsHere = tokens.Kind is CloseBraceToken or SemicolonToken or ElseKeyword;
        tokens.Skip();
        if (endsHere)
            return;
        SkipLine();
        if (tokens.Kind == SemicolonToken)
            tokens.Skip();
    }

    /// <summary>Skips to a semicolon, a closing brace or the end of the line, taking whole any braces that open on the way.</summary>
    public void SkipLine()
    {
        for (var depth = 0;
            tokens.Kind != EndOfFileToken && (depth > 0 || !(tokens.StartsLine || tokens.Kind is SemicolonToken or CloseBraceToken));
            tokens.Skip())
            depth += tokens.Kind switch
            {
                OpenBraceToken => 1,
                CloseBraceToken => -1,
                _ => 0,
            };
    }

    /// <summary>Skips to the bracket that closes the current level, or to a semicolon on that level.</summary>
    public void SkipNested()
    {
        for (var depth = 0;
            tokens.Kind != EndOfFileToken && (depth > 0 || (Nesting(tokens.Kind) >= 0 && tokens.Kind != SemicolonToken));
            tokens.Skip())
            depth += Nesting(tokens.Kind);
    }

    public static int Nesting(SyntaxKind kind) => kind switch
    {
        OpenParenToken or OpenBracketToken or OpenBraceToken => 1,
        CloseParenToken or CloseBracketToken or CloseBraceToken => -1,
        _ => 0,
    };

    /// <summary>Whether the kind is a keyword that begins a statement and cannot occur inside an expression.</summary>
    public static bool StartsStatement(SyntaxKind kind) =>
        kind
            is IfKeyword
                or WhileKeyword
                or DoKeyword
                or ForKeyword
                or ForEachKeyword
                or SwitchKeyword
                or BreakKeyword
                or ContinueKeyword
                or ReturnKeyword
                or DeleteKeyword
                or ThrowKeyword
                or TryKeyword
                or ConstantizeKeyword
                or ImportKeyword
                or AliasKeyword;

    private int DistanceTo(SyntaxKind close)
    {
        for (int distance = 0, depth = 0; distance < MaxLookahead; distance++)
        {
            var kind = tokens.Peek(distance).Kind;
            if (kind == close && depth == 0)
                return distance;
            depth += Nesting(kind);
            if (depth < 0 || kind is SemicolonToken or OpenBraceToken or CloseBraceToken or EndOfFileToken)
                break;
        }

        return -1;
    }

    private void ReportHabit()
    {
        if (tokens.Kind == ColonToken && tokens.Peek(1).Kind == ColonToken && tokens.Current.TrailingWidth == 0)
            tokens.Report("Beast has no '::'; a member of a type or module is written 'a.b'");
        else if (SawQuestionMark && HasColonAhead())
            tokens.Report("Beast has no '?:' operator; write 'select( condition, a, b )'");
        else if (tokens.Kind == ArrowToken)
            tokens.Report("Unexpected '->'; a member is reached with '.', through a reference too, and a lambda is written 'x -> x + 1'");
    }

    private bool HasColonAhead()
    {
        for (var distance = 0;
            distance < MaxLookahead && tokens.Peek(distance).Kind is not (SemicolonToken or OpenBraceToken or EndOfFileToken);
            distance++)
        {
            if (tokens.Peek(distance).Kind == ColonToken)
                return true;
        }

        return false;
    }

    private bool IsOutdented(int owner)
    {
        if (!tokens.StartsLine)
            return false;
        var difference = IndentationAt(tokens.Start) - IndentationAt(owner);
        var mayAlign =
            tokens.Kind is CloseBraceToken or CaseKeyword || (tokens.Kind == ElseKeyword && tokens.Peek(1).Kind == ColonToken) || AtLabel();
        return mayAlign ? difference < 0 : difference <= 0;
    }

    private bool AtLabel()
    {
        var distance = 0;
        while (tokens.Peek(distance).Kind == AtToken)
            distance += 2;
        return distance > 0 && tokens.Peek(distance).Kind == ColonToken;
    }

    private int IndentationAt(int position)
    {
        var text = tokens.Text;
        var width = 0;
        for (var index = text.Lines.GetLineFromPosition(position).Start; index < position && Characters.IsSpace(text[index]); index++)
            width += text[index] == '\t' ? TabWidth : 1;
        return width;
    }
}
