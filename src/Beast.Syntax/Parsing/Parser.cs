using Beast.Syntax.Utilities;

namespace Beast.Syntax.Parsing;

/// <summary>A recursive-descent parser: the state of one parse, which the parsers of the grammar's parts share.</summary>
internal sealed class Parser
{
    public const int MaxDepth = 1000;

    private readonly NodeReuse? _reuse;
    private readonly CancellationToken _cancellation;
    private int _depth;
    private int _lastStrayBrace;

    public Parser(SourceText text, NodeReuse? reuse, CancellationToken cancellation)
    {
        _reuse = reuse;
        _cancellation = cancellation;
        Nodes = new GreenFactory(reuse?.NewLength ?? text.Length);
        Lists = new ListBuilder(Nodes);
        Tokens = new TokenStream(text, Nodes);
        Recovery = new Recovery(Tokens);
        Expressions = new ExpressionParser(this);
        Operands = new OperandParser(this);
        Variables = new VariableParser(this);
        Statements = new StatementParser(this);
        ControlFlow = new ControlFlowParser(this);
        Declarations = new DeclarationParser(this);
        Types = new TypeDeclarationParser(this);
    }

    public TokenStream Tokens { get; }

    public GreenFactory Nodes { get; }

    public ListBuilder Lists { get; }

    public Recovery Recovery { get; }

    public ExpressionParser Expressions { get; }

    public OperandParser Operands { get; }

    public VariableParser Variables { get; }

    public StatementParser Statements { get; }

    public ControlFlowParser ControlFlow { get; }

    public DeclarationParser Declarations { get; }

    public TypeDeclarationParser Types { get; }

    /// <summary>Parses a whole text as one node, whose last token takes whatever is left.</summary>
    public static SyntaxNode ParseFragment(string text, Func<Parser, GreenNode> parse)
    {
        var parser = new Parser(SourceText.From(text), reuse: null, default);
        var tokens = parser.Tokens;
        var node = parse(parser);
        if (tokens.Kind != SyntaxKind.EndOfFileToken)
            tokens.Report($"Unexpected '{TokenStream.Shorten(tokens.Current.Text)}'");
        while (tokens.Kind != SyntaxKind.EndOfFileToken)
            tokens.Skip();
        return Append(node, tokens.Take()).CreateRed();
    }

    public GreenNode ParseCompilationUnit()
    {
        var ahead = _reuse is null ? ParseAhead.Start(Tokens.Text, _cancellation) : null;
        var module = Tokens.Kind == SyntaxKind.ModuleKeyword
            ? Nodes.ModuleDirective(Tokens.Take(), Declarations.ParseModuleName(), Recovery.ExpectSemicolon())
            : null;
        var mark = Lists.Mark;
        while (Tokens.Kind != SyntaxKind.EndOfFileToken)
        {
            if (!Tokens.HasPending && ahead?.Take(Tokens.Position) is [_, ..] part)
                AddParsed(part, part.Sum(declaration => declaration.FullWidth));
            else if (TryReuse(isStatement: false) || (Tokens.Kind == SyntaxKind.CloseBraceToken && TryBlameOpenBrace()))
                continue;
            else if (Declarations.BeginDeclaration())
                Lists.Add(ParseTopLevel());
        }

        return Nodes.CompilationUnit(module, Lists.Finish(mark), Tokens.Take());
    }

    /// <summary>Parses the top-level declarations that begin between two positions, up to the first with an error.</summary>
    public GreenNode[] ParseSoundDeclarations(int start, int end)
    {
        Tokens.Seek(start, previous: null);
        while (Tokens.Position < end && Tokens.Kind != SyntaxKind.EndOfFileToken && Declarations.BeginDeclaration()
            && Declarations.ParseDeclaration() is { ContainsDiagnostics: false } declaration)
        {
            _cancellation.ThrowIfCancellationRequested();
            Lists.Add(declaration);
        }

        return Lists.Finish(0)?.Items ?? [];
    }

    /// <summary>Adds the old tree's statements or declarations that begin here to the current list, if there are any.</summary>
    public bool TryReuse(bool isStatement)
    {
        _cancellation.ThrowIfCancellationRequested();
        if (_reuse is null || Tokens.HasPending || Recovery.FollowsIndentation)
            return false;

        var run = _reuse.Find(Tokens.Position, isStatement, MaxDepth - _depth, out var width);
        if (!run.IsEmpty)
            AddParsed(run, width);
        return !run.IsEmpty;
    }

    /// <summary>
    /// Parses something one level further in. Past the limit it is skipped, and <paramref name="standIn"/> takes its place.
    /// </summary>
    public GreenNode Nested(Func<Parser, GreenNode> parse, Func<Parser, GreenNode> standIn)
    {
        if (_depth > MaxDepth)
        {
            Tokens.Report(
                new SyntaxError(
                    Descriptors.NestingTooDeep,
                    Tokens.Start,
                    Tokens.Current.Width,
                    "This is nested more than 1,000 levels deep; move a part into a variable or function"));
            Recovery.SkipNested();
            return standIn(this);
        }

        var node = (++_depth & 3) == 0 && StackGuard.IsLow ? StackGuard.Continue(this, parse) : parse(this);
        _depth--;
        return node;
    }

    private static GreenNode Append(GreenNode node, GreenToken rest) =>
        rest is { FullWidth: 0, Errors: null } ? node : GreenEdges.ChangeLast(node, last =>
            {
                var longer = last.WithTrivia(last.Leading, last.Trailing + rest.FullText);
                return rest.Errors is null ? longer : longer.WithErrors([.. rest.Errors.Select(error => error.Shift(last.FullWidth))]);
            });

    private void AddParsed(ReadOnlySpan<GreenNode> nodes, int width)
    {
        Lists.AddRange(nodes);
        Tokens.Seek(Tokens.Position + width, GreenEdges.Last(nodes[^1]));
    }

    // Braces alone cannot tell which of them lacks its partner. When one does, the indentation can, so the declaration is parsed again.
    private GreenNode ParseTopLevel()
    {
        var (position, canRestart) = (Tokens.Position, !Tokens.HasPending);
        Recovery.LacksBrace = false;
        var declaration = Declarations.ParseDeclaration();
        return Recovery.LacksBrace && canRestart ? ParseByIndentation(position) : declaration;
    }

    // A closing brace without a partner suggests that the last declaration which began in the first column lacks an opening one.
    private bool TryBlameOpenBrace()
    {
        var (index, position, stray, floor) = (Lists.Mark, Tokens.TakenEnd, Tokens.Position, _lastStrayBrace);
        _lastStrayBrace = stray;
        while (--index >= 0 && (position -= Lists[index].FullWidth) >= floor)
        {
            if (Tokens.Text.Lines.GetLinePosition(position + Lists[index].LeadingWidth).Character > 0
                || GreenEdges.First(Lists[index]).Errors is not null)
                continue;

            var trial = new Parser(Tokens.Text, reuse: null, _cancellation);
            trial.ParseByIndentation(position);
            if (trial.Tokens.TakenEnd <= stray)
                return false;
            Lists.Truncate(index);
            Lists.Add(ParseByIndentation(position));
            return true;
        }

        return false;
    }

    private GreenNode ParseByIndentation(int position)
    {
        Tokens.Seek(position, previous: null);
        Recovery.FollowsIndentation = true;
        var declaration = Declarations.ParseDeclaration();
        Recovery.FollowsIndentation = false;
        return declaration;
    }
}
