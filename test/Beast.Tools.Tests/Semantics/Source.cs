namespace Beast.Tools.Tests.Semantics;

/// <summary>One module, and ways to point into it by its text.</summary>
internal sealed class Source(string text)
{
    public SemanticModel Model { get; } = Compile(SyntaxTree.ParseText(text, "main.be"));

    public Compilation Compilation => Model.Compilation;

    /// <summary>The position of the <c>¦</c> in an excerpt.</summary>
    public int At(string excerpt) => Excerpt.Find(text, excerpt);

    /// <summary>The innermost node of a type that holds the character after the <c>¦</c>.</summary>
    public T Node<T>(string excerpt)
        where T : SyntaxNode => Model.SyntaxTree.GetRoot().FindToken(At(excerpt)).Parent!.FirstAncestorOrSelf<T>()!;

    public ExpressionSyntax Expression(string excerpt) => Node<ExpressionSyntax>(excerpt);

    public ISymbol Symbol(string excerpt) =>
        SymbolFinder.FindSymbol(Model, Model.SyntaxTree.GetRoot().FindToken(At(excerpt)))
        ?? throw new InvalidOperationException($"No symbol at {excerpt}");

    private static SemanticModel Compile(SyntaxTree tree) =>
        Compilation.Create("test", [tree], new CompilationOptions { OutputKind = OutputKind.Library }).GetSemanticModel(tree);
}
