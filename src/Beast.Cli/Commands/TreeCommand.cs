using Beast.Cli.Reporting;

namespace Beast.Cli.Commands;

internal sealed class TreeCommand : BeastCommand
{
    /// <summary>Past this, a line shows its depth as a number, or a long chain would print the square of its length.</summary>
    private const int MaxIndentation = 100;

    private readonly Argument<string> _file;

    public TreeCommand()
        : base("tree", "Print the syntax tree of a file.") => _file = Positional("FILE", "A source file.");

    protected override int Execute(ParseResult line)
    {
        var path = line.GetRequiredValue(_file);
        var tree = new Workspace().GetSyntaxTree(path) ?? throw new UsageException($"There is no file '{path}'.");
        using (var output = Terminal.Output())
            Print(tree.GetRoot(), output);

        using var error = Terminal.Error();
        TextReport.Write(error, tree.GetDiagnostics());
        return tree.GetRoot().ContainsDiagnostics ? ExitCode.Findings : ExitCode.Success;
    }

    private static void Print(SyntaxNode root, Terminal output)
    {
        var open = new Stack<SyntaxNode>();
        foreach (var item in root.DescendantNodesAndTokens().Prepend(root))
        {
            while (open.Count > 0 && open.Peek() != item.Parent)
                open.Pop();

            if (item.AsNode() is { } node)
            {
                Write(node.Kind, node.Span, "");
                open.Push(node);
                continue;
            }

            var token = item.AsToken();
            WriteTrivia(token.LeadingTrivia);
            Write(token.Kind, token.Span, token.IsMissing ? "(missing)" : token.Text);
            WriteTrivia(token.TrailingTrivia);
        }

        void WriteTrivia(SyntaxTriviaList list)
        {
            foreach (var trivia in list.Where(trivia => trivia.Kind is not (SyntaxKind.WhitespaceTrivia or SyntaxKind.EndOfLineTrivia)))
                Write(trivia.Kind, trivia.Span, trivia.ToString().ReplaceLineEndings("\\n"));
        }

        void Write(SyntaxKind kind, TextSpan span, string text)
        {
            var indentation = open.Count <= MaxIndentation ? new string(' ', 2 * open.Count) : $"{open.Count,2 * MaxIndentation} ";
            var shown = text == "" ? "" : " " + output.Styled("32", Terminal.Printable(text));
            output.WriteLine($"{indentation}{kind} {output.Styled("2", span.ToString())}{shown}");
        }
    }
}
