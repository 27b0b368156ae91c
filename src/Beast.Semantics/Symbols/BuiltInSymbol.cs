namespace Beast.Semantics.Symbols;

/// <summary>
/// A name of the prelude that has no source: a built-in type under that name, a constant such as <c>true</c>, or a form such as
/// <c>select</c>.
/// </summary>
internal sealed class BuiltInSymbol(Compilation compilation, string name, Expr meaning) : Symbol(compilation), IAliasSymbol
{
    public override SymbolKind Kind => SymbolKind.Alias;

    public override string Name => name;

    public override ISymbol? ContainingSymbol => null;

    public override SyntaxNode? DeclaringSyntax => null;

    public override bool IsStatic => true;

    public override bool IsCompileTime => false;

    public ImmutableArray<ISymbol> Targets => meaning is BoundConstant { HeldType: { } type } ? [Compilation.SymbolOf(type)] : [];

    protected override object Identity => name;

    public static ISymbol Of(Compilation compilation, string name, Expr meaning) =>
        meaning is BoundConstant { HeldType: { } type } && type.DisplayName == name
            ? compilation.SymbolOf(type)
            : new BuiltInSymbol(compilation, name, meaning);

    public override string ToDisplayString() => Targets is [var type] ? $"alias {name} = {type}" : name;

    public override TResult? Accept<TResult>(SymbolVisitor<TResult> visitor) where TResult : default =>
        Require.NotNull(visitor).VisitAlias(this);
}
