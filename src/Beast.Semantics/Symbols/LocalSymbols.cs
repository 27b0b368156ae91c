namespace Beast.Semantics.Symbols;

/// <summary>A parameter, known by its place in the list.</summary>
internal sealed class ParameterSymbol(Compilation compilation, Entity owner, int position) : Symbol(compilation), IParameterSymbol
{
    public Entity Owner => owner;

    public int Ordinal => position;

    public override SymbolKind Kind => SymbolKind.Parameter;

    public override string Name => DeclaringSyntax is { } written ? written.DeclaredName().Text : Bound?.Name ?? "";

    public override ISymbol ContainingSymbol => Compilation.SymbolOf(owner);

    public override SyntaxNode? DeclaringSyntax => ContainingSymbol.DeclaringSyntax switch
    {
        null => null,
        LambdaExpressionSyntax lambda => lambda.Parameters[position],
        var declaration => Display.ParametersOf(declaration)[position],
    };

    public override bool IsStatic => owner.Kind == DeclarationKind.Class && owner.Role == Role.Declared;

    public override bool IsCompileTime =>
        Bound is { } known
            ? !known.IsRuntime || owner.Has(Modifiers.Ctime)
            : owner.Kind != DeclarationKind.Function
                || (DeclaringSyntax is ParameterSyntax written && GenericParameters.Has(written, Modifiers.Ctime));

    public ITypeSymbol Type => Compilation.SymbolOf(Bound switch
    {
        null => Compilation.TypeWrittenAt(WrittenType),
        { IsView: true } view => view.Type.Referent,
        var known => known.Type.AsMutable(known.IsMutable),
    });

    /// <summary>What the owner's arguments make of it; null for a pack, and while it waits for its argument.</summary>
    public Parameter? Bound => SymbolFactory.LacksArguments((owner.Owner as NamedType)?.Entity) ? null
        : Db.SignatureOf(owner).Parameters.FirstOrDefault(parameter => parameter.Position == position && !parameter.IsInPack);

    protected override object Identity => (owner, position);

    private ExpressionSyntax? WrittenType => (DeclaringSyntax as ParameterSyntax)?.Type ?? (DeclaringSyntax as SimpleVariableSyntax)?.Type;

    public override ImmutableArray<DecoratorData> GetDecorators() =>
        DeclaringSyntax is ParameterSyntax written
            ? Compilation.DecoratorsOf(owner.Derive(Role.Parameter, position), BuiltInDecorators.Of(written.Decorators, isLibrary: false))
            : [];

    public override string ToDisplayString() =>
        DeclaringSyntax is ParameterSyntax written && (Name == "" || written.EllipsisToken.Kind != SyntaxKind.None)
            ? Display.Written(written)
            : SymbolFactory.DescribeVariable(
                this,
                Name,
                WrittenType,
                marksCompileTime: owner.Kind == DeclarationKind.Function && !owner.Has(Modifiers.Ctime));

    public override TResult? Accept<TResult>(SymbolVisitor<TResult> visitor) where TResult : default =>
        Require.NotNull(visitor).VisitParameter(this);
}

/// <summary>A name that a function declares. <paramref name="at"/> is the ordinal of its syntax.</summary>
internal abstract class LocalNameSymbol(Compilation compilation, Entity function, string name, int at) : Symbol(compilation)
{
    public Entity Function => function;

    public int At => at;

    public override string Name => name;

    public override ISymbol ContainingSymbol => Compilation.SymbolOf(function);

    public override SyntaxNode? DeclaringSyntax => Compilation.RootOf(function.Declaration)?.FindOrdinal(at);

    public override bool IsStatic => (Written & Modifiers.Static) != 0;

    protected override object Identity => (function, name);

    /// <summary>Ordinals shift with every edit of the body, while the rank among namesakes rarely does.</summary>
    public int? Rank =>
        Compilation.RootOf(function.Declaration)?.DescendantNodes().Take(at).Count(node => node.DeclaredName().Text == name);

    private Modifiers Written =>
        DeclaringSyntax?.Parent is VariableDeclarationSyntax declaration
            ? BuiltInDecorators.Of(declaration.Decorators, isLibrary: false)
            : Modifiers.None;

    public override ImmutableArray<DecoratorData> GetDecorators() => [.. SymbolFactory.BuiltInDecoratorsIn(Written)];

    public override bool Equals(ISymbol? other) =>
        other is LocalNameSymbol local && base.Equals(other) && (local.Compilation == Compilation ? local.At == at : local.Rank == Rank);
}

internal sealed class LocalSymbol(Compilation compilation, Entity function, string name, int at, VariableShape shape)
    : LocalNameSymbol(compilation, function, name, at),
        IVariableSymbol
{
    public override SymbolKind Kind => SymbolKind.Local;

    public override bool IsCompileTime => shape.IsCtime;

    public ITypeSymbol Type => Compilation.SymbolOf(shape.Type.AsMutable(shape.IsMutable));

    public override string ToDisplayString() =>
        SymbolFactory.DescribeVariable(
            this,
            Name,
            (DeclaringSyntax?.Parent as VariableDeclarationSyntax)?.Type ?? (DeclaringSyntax as SimpleVariableSyntax)?.Type);

    public override TResult? Accept<TResult>(SymbolVisitor<TResult> visitor) where TResult : default =>
        Require.NotNull(visitor).VisitVariable(this);
}

internal sealed class LocalAliasSymbol(Compilation compilation, Entity function, string name, int at)
    : LocalNameSymbol(compilation, function, name, at),
        IAliasSymbol
{
    public override SymbolKind Kind => SymbolKind.Alias;

    public override bool IsCompileTime => false;

    public ImmutableArray<ISymbol> Targets => Compilation.GetSemanticModel(Target.SyntaxTree).GetMemberGroup(Target);

    private ExpressionSyntax Target => ((AliasDeclarationSyntax)DeclaringSyntax!).Target;

    public override string ToDisplayString() => $"alias {Name} = {Display.Written(Target)}";

    public override TResult? Accept<TResult>(SymbolVisitor<TResult> visitor) where TResult : default =>
        Require.NotNull(visitor).VisitAlias(this);
}
