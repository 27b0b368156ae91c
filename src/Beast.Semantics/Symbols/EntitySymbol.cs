namespace Beast.Semantics.Symbols;

/// <summary>The symbol of something that a module, class or enum declares.</summary>
internal abstract class EntitySymbol(Compilation compilation, Entity entity) : Symbol(compilation)
{
    public Entity Entity => entity;

    public override string Name => entity.Identifier;

    public override ISymbol? ContainingSymbol =>
        entity.Owner is ClosureType closure ? Compilation.SymbolOf(closure.Function)
        : entity.Owner is { } owner ? Compilation.SymbolOf(owner)
        : entity.Declaration.Parent is { } module ? Compilation.SymbolOf(module.In(null))
        : null;

    public override SyntaxNode? DeclaringSyntax => entity.Role switch
    {
        Role.Declared => Compilation.DeclaringNodeOf(entity.Declaration),
        Role.Lambda => Compilation.RootOf(entity.Declaration)?.FindOrdinal(((ClosureType)entity.Owner!).Ordinal),
        _ => null,
    };

    public override Accessibility DeclaredAccessibility => SymbolFactory.AccessibilityOf(entity);

    public override bool IsStatic => entity.Role == Role.Declared && entity.Declaration.IsStatic;

    public override bool IsCompileTime => entity.Has(Modifiers.Ctime);

    protected override object Identity => entity;

    public override ImmutableArray<DecoratorData> GetDecorators() =>
        entity.Role == Role.Declared ? Compilation.DecoratorsOf(entity, entity.Declaration.Modifiers) : [];

    protected ImmutableArray<IParameterSymbol> ListParameters() =>
    [
        .. Enumerable.Range(0, DeclaringSyntax switch
        {
            null => Db.SignatureOf(entity).Parameters.Count,
            LambdaExpressionSyntax lambda => lambda.Parameters.Count,
            var declaration => Display.ParametersOf(declaration).Count,
        }).Select(position => new ParameterSymbol(Compilation, entity, position)),
    ];
}
