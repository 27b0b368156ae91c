using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text;
using Beast.Syntax.Lexing;

namespace Beast.Syntax.Parsing;

/// <summary>
/// The parser's cursor. Errors and skipped text wait here, and go onto the next token that enters the tree.
/// After an error the stream is quiet until the statement ends, so that one mistake gives one diagnostic.
/// </summary>
internal sealed class TokenStream
{
    private readonly Lexer _lexer;
    private readonly Queue _ahead = new();
    private readonly StringBuilder _skipped = new();
    private readonly List<SyntaxError> _errors = [];
    private bool _hasPending;

    public TokenStream(SourceText text, GreenFactory nodes)
    {
        Text = text;
        _lexer = new Lexer(text, nodes);
        Seek(0, previous: null);
    }

    public SourceText Text { get; }

    public GreenToken Current { get; private set; }

    public SyntaxKind Kind { get; private set; }

    /// <summary>The last token that was taken or skipped.</summary>
    public GreenToken Previous { get; private set; }

    /// <summary>Where the leading trivia of the current token begins.</summary>
    public int Position { get; private set; }

    public int Start => Position + Current.LeadingWidth;

    public int PreviousEnd => Position - Previous.TrailingWidth;

    public bool StartsLine => Previous.EndsLine;

    public bool IsQuiet { get; set; }

    public bool HasPending => _hasPending;

    /// <summary>Where the text that has entered the tree ends.</summary>
    public int TakenEnd => Position - _skipped.Length;

    [MemberNotNull(nameof(Current), nameof(Previous))]
    public void Seek(int position, GreenToken? previous)
    {
        _ahead.Clear();
        _skipped.Clear();
        _errors.Clear();
        (_hasPending, IsQuiet, Position) = (false, false, position);
        Previous = previous ?? new GreenToken(SyntaxKind.EndOfFileToken, "", 0, "");
        Current = _lexer.Read(position);
        Kind = Current.Kind;
    }

    public GreenToken Peek(int distance)
    {
        if (distance == 0)
            return Current;
        while (_ahead.Count < distance)
            _ahead.Add(_lexer.Read(Position + Current.FullWidth + _ahead.Width));
        return _ahead[distance - 1];
    }

    public GreenToken Take()
    {
        var token = _hasPending ? AttachPending(Current) : Current;
        if (Kind is SyntaxKind.SemicolonToken or SyntaxKind.OpenBraceToken or SyntaxKind.CloseBraceToken)
            IsQuiet = false;
        if (Current.Errors is not null)
            IsQuiet = true;
        Advance();
        return token;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public GreenToken? TryTake(SyntaxKind kind) => Kind == kind ? Take() : null;

    public GreenToken Expect(SyntaxKind kind) => Kind == kind ? Take() : Missing(kind, $"'{SyntaxFacts.GetText(kind)}'");

    /// <summary>Reports that something was expected here, and makes up a token for it.</summary>
    public GreenToken Missing(SyntaxKind kind, string expected)
    {
        if (StartsLine || Kind == SyntaxKind.EndOfFileToken)
            Report(InsertionError(kind, $"Expected {expected}"));
        else
            Report($"Expected {expected}, but found '{Shorten(Current.Text)}'");
        return Missing(kind);
    }

    public GreenToken Missing(SyntaxKind kind) => AttachPending(GreenToken.Missing(kind));

    /// <summary>An error just after the previous token, which offers to insert closing punctuation.</summary>
    public SyntaxError InsertionError(SyntaxKind kind, string message)
    {
        var error = new SyntaxError(Descriptors.SyntaxError, PreviousEnd, 0, message);
        return kind == SyntaxKind.SemicolonToken ? error with { FixTitle = "Add ';'", Fix = [new(PreviousEnd, 0, ";")] } : error;
    }

    /// <summary>Reports a syntax error at the current token.</summary>
    public void Report(string message) => Report(new SyntaxError(Descriptors.SyntaxError, Start, Current.Width, message));

    /// <summary>Reports an error whose offsets count from the start of the text.</summary>
    public void Report(SyntaxError error)
    {
        // A stray character or a broken literal is likely the cause, and has its own diagnostic.
        if (!IsQuiet && Current.Errors is null)
            _errors.Add(error);
        IsQuiet = _hasPending = true;
    }

    public void Skip()
    {
        foreach (var error in Current.Errors ?? [])
            _errors.Add(error.Shift(Position));
        _skipped.Append(Current.FullText);
        _hasPending = true;
        Advance();
    }

    /// <summary>Takes the current token as if it were of another kind.</summary>
    public GreenToken TakeAs(SyntaxKind kind)
    {
        var token = Take();
        return new GreenToken(kind, token.FullText, token.LeadingWidth, token.Text, token.Value, token.Errors ?? []);
    }

    public static string Shorten(string text) => text.Length <= 40 ? text : text[..(char.IsHighSurrogate(text[36]) ? 36 : 37)] + "...";

    private void Advance()
    {
        Previous = Current;
        Position += Current.FullWidth;
        Current = _ahead.Count > 0 ? _ahead.Remove() : _lexer.Read(Position);
        Kind = Current.Kind;
    }

    private GreenToken AttachPending(GreenToken token)
    {
        var start = TakenEnd;
        token = token.WithTrivia(_skipped + token.Leading, token.Trailing).WithErrors([.. _errors.Select(error => error.Shift(-start))]);
        _skipped.Clear();
        _errors.Clear();
        _hasPending = false;
        return token;
    }

    /// <summary>The tokens that were read past the current one.</summary>
    private sealed class Queue
    {
        private readonly List<GreenToken> _tokens = [];
        private int _first;

        public int Count { get; private set; }

        public int Width { get; private set; }

        public GreenToken this[int index] => _tokens[_first + index];

        public void Add(GreenToken token)
        {
            _tokens.Add(token);
            Count++;
            Width += token.FullWidth;
        }

        public GreenToken Remove()
        {
            var token = _tokens[_first++];
            Width -= token.FullWidth;
            if (--Count == 0)
                Clear();
            return token;
        }

        public void Clear()
        {
            _tokens.Clear();
            (_first, Count, Width) = (0, 0, 0);
        }
    }
}
