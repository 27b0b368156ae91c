namespace Beast.Semantics.Symbols;

/// <summary>A thin view of an id in a compilation. All that it says comes from queries.</summary>
internal abstract class Symbol(Compilation compilation) : ISymbol
{
    public Compilation Compilation => compilation;

    public abstract SymbolKind Kind { get; }

    public abstract string Name { get; }

    public abstract ISymbol? ContainingSymbol { get; }

    public abstract SyntaxNode? DeclaringSyntax { get; }

    public virtual ImmutableArray<Location> Locations => DeclaringSyntax switch
    {
        null => [],
        CompilationUnitSyntax unit => [unit.Module?.Name.GetLocation() ?? unit.SyntaxTree.GetLocation(default)],
        var node => [node.DeclaredName() is { Kind: not SyntaxKind.None } name ? name.GetLocation() : node.GetLocation()],
    };

    public virtual Accessibility DeclaredAccessibility => Accessibility.Public;

    public abstract bool IsStatic { get; }

    public abstract bool IsCompileTime { get; }

    /// <summary>What equal symbols share, in any snapshot.</summary>
    protected abstract object Identity { get; }

    protected QueryContext Db => compilation.Snapshot.Open(CancellationToken.None);

    public virtual ImmutableArray<DecoratorData> GetDecorators() => [];

    public string GetDocumentation() => DeclaringSyntax switch
    {
        CompilationUnitSyntax { Module: { } directive } => Documentation.Of(directive),
        EnumMemberSyntax member => member.GetDocumentation(),
        DeclarationSyntax declaration => declaration.GetDocumentation(),
        VariableDeclaratorSyntax { Parent: DeclarationSyntax declaration } => declaration.GetDocumentation(),
        _ => "",
    };

    public abstract string ToDisplayString();

    public abstract TResult? Accept<TResult>(SymbolVisitor<TResult> visitor);

    public virtual bool Equals(ISymbol? other) => other is Symbol symbol && symbol.Identity.Equals(Identity);

    public sealed override bool Equals(object? obj) => Equals(obj as ISymbol);

    public sealed override int GetHashCode() => Identity.GetHashCode();

    public sealed override string ToString() => ToDisplayString();
}
