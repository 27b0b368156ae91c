namespace Beast.Semantics.Symbols;

internal sealed class ModuleSymbol(Compilation compilation, Entity entity) : EntitySymbol(compilation, entity), IModuleSymbol
{
    public override SymbolKind Kind => SymbolKind.Module;

    public SyntaxTree SyntaxTree => Compilation.Snapshot.Modules.Get(Entity.Declaration, default)!.Tree;

    public bool IsStandardLibrary => Entity.IsLibrary;

    public override SyntaxNode DeclaringSyntax => SyntaxTree.GetRoot();

    public ImmutableArray<ISymbol> GetMembers() => Compilation.SymbolsOf(Db.MembersOf(Entity));

    public override string ToDisplayString() => $"module {Name}";

    public override TResult? Accept<TResult>(SymbolVisitor<TResult> visitor) where TResult : default =>
        Require.NotNull(visitor).VisitModule(this);
}

internal sealed class FunctionSymbol(Compilation compilation, Entity entity) : EntitySymbol(compilation, entity), IFunctionSymbol
{
    public override SymbolKind Kind => SymbolKind.Function;

    public ITypeSymbol ReturnType => Compilation.SymbolOf(IsOpen ? Compilation.TypeWrittenAt(Written?.ReturnType) : Db.ResultOf(Entity));

    public ImmutableArray<IParameterSymbol> Parameters => ListParameters();

    public bool IsMutating => Entity.HasThis && Db.IsMutating(Entity);

    public bool IsGeneric =>
        Entity.Role == Role.Lambda
            ? Entity.Arguments.Count > 0 || IsOpen
            : Entity.Role == Role.Declared && Entity.Declaration.GenericCount > 0;

    public ImmutableArray<IFunctionSymbol> OverriddenFunctions =>
        Entity.IsVirtual() && !IsOpen ? [.. Db.OverriddenBy(Entity).Select(overridden => new FunctionSymbol(Compilation, overridden))] : [];

    private bool IsOpen => SymbolFactory.LacksArguments(Entity) || Db.SignatureOf(Entity).Next is not null;

    private FunctionDeclarationSyntax? Written => DeclaringSyntax as FunctionDeclarationSyntax;

    public override string ToDisplayString()
    {
        var result =
            ReturnType is { TypeKind: not TypeKind.Error } known ? known.ToDisplayString()
            : Written is { } written ? Display.Written(written.ReturnType)
            : "auto";
        var name = Entity.Owner is NamedType owner ? $"{owner}.{Name}" : Name;
        var parameters = Display.Parenthesized(Parameters.Cast<ParameterSymbol>().Select(DescribeWithArgument));
        return $"{(IsCompileTime ? "@ctime " : "")}{result} {name}{(Entity.Has(Modifiers.Mutating) ? "!" : "")}{parameters}";
    }

    public override TResult? Accept<TResult>(SymbolVisitor<TResult> visitor) where TResult : default =>
        Require.NotNull(visitor).VisitFunction(this);

    // Without the values, two instances would read alike.
    private static string DescribeWithArgument(ParameterSymbol parameter) =>
        parameter is { Name: not "", Bound: { Value: { } value } bound } ? $"{parameter} = {value.Describe(bound.Type)}" : $"{parameter}";
}

/// <summary>A variable of a module or class, or a member or set of an enum.</summary>
internal sealed class FieldSymbol(Compilation compilation, Entity entity) : EntitySymbol(compilation, entity), IVariableSymbol
{
    public override SymbolKind Kind => Entity.Kind == DeclarationKind.Variable ? SymbolKind.Field : SymbolKind.EnumMember;

    public override bool IsCompileTime => Shape.IsCtime;

    public ITypeSymbol Type => Compilation.SymbolOf(Shape.Type.AsMutable(Shape.IsMutable));

    public VariableShape Shape =>
        Entity.Kind switch
        {
            DeclarationKind.EnumMember => new(Entity.Owner!, IsMutable: false, IsCtime: true),
            DeclarationKind.EnumSet => new(Library.Instance(LibraryClass.Flags, Entity.Owner!), IsMutable: false, IsCtime: true),
            _ when SymbolFactory.LacksArguments(Entity) => new(
                Compilation.TypeWrittenAt(WrittenType),
                IsMutable: false,
                Entity.Has(Modifiers.Ctime)),
            _ => Db.VariableOf(Entity),
        };

    private ExpressionSyntax? WrittenType => (DeclaringSyntax?.Parent as VariableDeclarationSyntax)?.Type;

    public override string ToDisplayString()
    {
        var name = Entity.Owner is { } owner ? $"{owner}.{Name}" : Name;
        return Kind == SymbolKind.EnumMember ? name : SymbolFactory.DescribeVariable(this, name, WrittenType);
    }

    public override TResult? Accept<TResult>(SymbolVisitor<TResult> visitor) where TResult : default =>
        Require.NotNull(visitor).VisitVariable(this);
}

internal sealed class DecoratorSymbol(Compilation compilation, Entity entity)
    : EntitySymbol(compilation, entity.WithoutArguments()),
        IDecoratorSymbol
{
    public override SymbolKind Kind => SymbolKind.Decorator;

    public override bool IsCompileTime => true;

    public ImmutableArray<IParameterSymbol> Parameters => ListParameters();

    public override string ToDisplayString() =>
        $"decorator {Name}{Display.Parenthesized(Parameters.Select(parameter => parameter.ToDisplayString()))}";

    public override TResult? Accept<TResult>(SymbolVisitor<TResult> visitor) where TResult : default =>
        Require.NotNull(visitor).VisitDecorator(this);
}

internal sealed class AliasSymbol(Compilation compilation, Entity entity) : EntitySymbol(compilation, entity), IAliasSymbol
{
    public override SymbolKind Kind => SymbolKind.Alias;

    public ImmutableArray<ISymbol> Targets => (SymbolFactory.LacksArguments(Entity) ? null : Db.TargetOfAlias(Entity)) switch
    {
        { Constant.HeldType: { } type } => [Compilation.SymbolOf(type)],
        var target => Compilation.SymbolsOf(target?.Entities ?? []),
    };

    public override string ToDisplayString() =>
        $"alias {Name} = {(DeclaringSyntax is AliasDeclarationSyntax written ? Display.Written(written.Target) : "")}";

    public override TResult? Accept<TResult>(SymbolVisitor<TResult> visitor) where TResult : default =>
        Require.NotNull(visitor).VisitAlias(this);
}
