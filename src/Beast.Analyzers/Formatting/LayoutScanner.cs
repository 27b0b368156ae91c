using System.Text.RegularExpressions;
using Beast.Syntax.Formatting;
using Beast.Syntax.Lexing;

namespace Beast.Analyzers.Formatting;

internal enum LayoutAspect
{
    Indentation,
    Spacing,
    Brace,
    Decorator,
}

internal sealed record LayoutFlaw(LayoutAspect Aspect, TextChange Change, string Problem);

/// <summary>
/// Compares the gap before each token with the usual style. It takes a file part by part: the module line, each declaration, and for
/// the root, what follows the last one.
/// </summary>
internal sealed partial class LayoutScanner
{
    private readonly string _text;
    private readonly int _offset;
    private readonly Indenter _indenter = new();
    private readonly List<LayoutFlaw> _flaws = [];

    private LayoutScanner(SourceText text, TextSpan span) =>
        (_text, _offset) = text.IsFlat ? (text.ToString(), 0) : (text.ToString(span), span.Start);

    public static List<LayoutFlaw> Scan(SyntaxNode part, CancellationToken cancellation)
    {
        var first = part is CompilationUnitSyntax root ? root.EndOfFileToken : part.GetFirstToken();
        var previous = first.GetPreviousToken();
        var span = part is CompilationUnitSyntax ? part.FullSpan : TextSpan.FromBounds(previous.Span.End, part.Span.End);
        var scanner = new LayoutScanner(part.SyntaxTree.GetText(), span);
        if (part is CompilationUnitSyntax)
        {
            scanner.CheckGap(previous, first);
            scanner.CheckLastLine();
            return scanner._flaws;
        }

        for (var cursor = new TreeCursor(part); cursor.MoveNext();)
        {
            if (cursor.IsToken)
            {
                scanner.CheckGap(previous, cursor.Token);
                previous = cursor.Token;
            }
            else
            {
                cancellation.ThrowIfCancellationRequested();
                scanner._indenter.Enter(cursor.Node);
            }
        }

        return scanner._flaws;
    }

    [GeneratedRegex(@"(?<=\n|\r(?!\n))[ \t]*")]
    private static partial Regex Margin();

    private static bool OpensBody(SyntaxToken token) =>
        token.Kind == SyntaxKind.OpenBraceToken
        && (token.Parent is not (BlockSyntax or DeclarationBlockSyntax)
            || token.Parent.Parent is LambdaExpressionSyntax
            || Indenter.IsBody(token.Parent));

    private void CheckGap(SyntaxToken previous, SyntaxToken token)
    {
        var isFirst = previous.Kind == SyntaxKind.None;
        var gap = TextSpan.FromBounds(
            isFirst && _text.StartsWith(Characters.ByteOrderMark) ? 1 : previous.Span.End - _offset,
            token.SpanStart - _offset);
        var isBlank = gap.IsEmpty || _text.AsSpan(gap.Start, gap.Length).IsWhiteSpace();
        var breaks = isFirst || previous.Green!.EndsLine || token.Kind == SyntaxKind.EndOfFileToken;
        if (breaks && isBlank && !isFirst && (OpensBody(token) || Indenter.EndsDecorator(previous)))
        {
            var (aspect, problem) = OpensBody(token)
                ? (LayoutAspect.Brace, "'{' belongs at the end of the previous line")
                : (LayoutAspect.Decorator, "A decorator belongs on the line of what it decorates");
            Add(aspect, gap, Spacing.HasSpace(previous, token) ? " " : "", problem);
            _indenter.Place(token, previous, startsLine: false);
            return;
        }

        var level = _indenter.Place(token, previous, breaks);
        if (breaks)
            CheckLines(gap, isFirst, level);
        else if (isBlank && !(gap.IsEmpty && previous.Kind == SyntaxKind.OpenBraceToken && token.Kind == SyntaxKind.CloseBraceToken))
            CheckSpace(gap, previous, token);
    }

    private void CheckSpace(TextSpan gap, SyntaxToken previous, SyntaxToken token)
    {
        var wanted = Spacing.HasSpace(previous, token) ? " " : "";
        if (!_text.AsSpan(gap.Start, gap.Length).SequenceEqual(wanted))
            Add(LayoutAspect.Spacing, gap, wanted, $"{(wanted == "" ? "No" : "One")} space belongs between '{previous}' and '{token}'");
    }

    private void CheckLines(TextSpan gap, bool startsLine, int level)
    {
        var text = _text.AsSpan(0, gap.End);
        for (var index = gap.Start; ;)
        {
            var start = index;
            while (Characters.IsSpace(text.At(index)))
                index++;

            var space = TextSpan.FromBounds(start, index);
            if (index == _text.Length || Characters.IsLineEnd(_text[index]))
            {
                if (!space.IsEmpty)
                    Add(LayoutAspect.Spacing, space, "", "This line ends in whitespace");
            }
            else if (startsLine)
            {
                var lineLevel = text[index..].ContainsAny('\n', '\r') || gap.End == _text.Length ? _indenter.CommentLevel : level;
                CheckIndentation(space, lineLevel);
                if (text[index..].StartsWith("/*"))
                    CheckStars(index, lineLevel);
            }

            if (index == gap.End)
                return;
            startsLine = TriviaScanner.Next(text, ref index) == SyntaxKind.EndOfLineTrivia;
        }
    }

    /// <summary>Keeps the column of stars of a block comment under its first. Any other comment may be laid out on purpose.</summary>
    private void CheckStars(int start, int level)
    {
        var end = start;
        TriviaScanner.Next(_text, ref end);
        if (!_text.AsSpan(start..end).ContainsAny('\n', '\r'))
            return;
        var margins = Margin().Matches(_text[start..end]);
        if (margins.Any(margin => _text[start + margin.Index + margin.Length] != '*'))
            return;

        var wanted = new string('\t', level) + " ";
        foreach (var margin in margins.Where(margin => margin.Value != wanted))
            Add(LayoutAspect.Indentation, new TextSpan(start + margin.Index, margin.Length), wanted, "This '*' belongs under the first");
    }

    private void CheckIndentation(TextSpan space, int level)
    {
        if (space.Length != level || _text.AsSpan(space.Start, space.Length).ContainsAnyExcept('\t'))
        {
            var problem = level switch
            {
                0 => "This line should not be indented",
                1 => "Indent this line with one tab",
                _ => $"Indent this line with {level} tabs",
            };
            Add(LayoutAspect.Indentation, space, new string('\t', level), problem);
        }
    }

    private void CheckLastLine()
    {
        if (_text.AsSpan().TrimEnd(" \t\v\f") is not [.., not ('\n' or '\r')])
            return;
        var first = _text.AsSpan().IndexOfAny('\n', '\r');
        var lineEnd = first < 0 ? "\n" : _text.Substring(first, _text.AsSpan(first).StartsWith("\r\n") ? 2 : 1);
        Add(LayoutAspect.Spacing, new TextSpan(_text.Length, 0), lineEnd, "The last line has no line end");
    }

    private void Add(LayoutAspect aspect, TextSpan span, string wanted, string problem) =>
        _flaws.Add(new LayoutFlaw(aspect, new TextChange(new TextSpan(_offset + span.Start, span.Length), wanted), problem));
}
