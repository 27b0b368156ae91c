using Beast.Semantics.Inspection;

namespace Beast.Semantics.Symbols;

/// <summary>Goes from ids to public symbols and to their syntax.</summary>
internal static class SymbolFactory
{
    public static ITypeSymbol SymbolOf(this Compilation compilation, BeastType type) => new TypeSymbol(compilation, type);

    public static ISymbol SymbolOf(this Compilation compilation, Entity entity) =>
        entity switch
        {
            { Role: Role.Defaults or Role.VirtualThunk or Role.InheritedConstructor } => compilation.SymbolOf(entity.Target!),
            { Role: Role.Initializer } => compilation.SymbolOf(entity.Target ?? entity.Declaration.In(entity.Owner)),
            { Role: Role.StaticLocal } => new LocalSymbol(
                compilation,
                entity.Target!,
                entity.Identifier,
                entity.Index,
                compilation.Snapshot.Open(default).VariableOf(entity)),
            { Role: not Role.Declared } or { Kind: DeclarationKind.Function } => new FunctionSymbol(compilation, entity),
            { Kind: DeclarationKind.Module } => new ModuleSymbol(compilation, entity),
            { Kind: DeclarationKind.Class or DeclarationKind.Enum } => compilation.SymbolOf(entity.AsType),
            { Kind: DeclarationKind.Alias } => new AliasSymbol(compilation, entity),
            { Kind: DeclarationKind.Decorator } => new DecoratorSymbol(compilation, entity),
            { Kind: DeclarationKind.ClassParameter } => new ParameterSymbol(
                compilation,
                ((NamedType)entity.Owner!).Entity,
                compilation.DeclaringNodeOf(entity.Declaration) is ParameterSyntax { Parent: ParameterListSyntax list } written
                    ? list.Parameters.IndexOf(written)
                    : 0),
            _ => new FieldSymbol(compilation, entity),
        };

    public static ImmutableArray<ISymbol> SymbolsOf(this Compilation compilation, IEnumerable<Entity> entities) =>
        [.. entities.Where(entity => HasName(entity.Declaration)).Select(compilation.SymbolOf)];

    public static bool HasName(Declaration declaration) => declaration.Kind < DeclarationKind.Import && declaration.Name != "";

    /// <summary>Whether it is, or lies within, a generic that has not been given all its arguments.</summary>
    public static bool LacksArguments(Entity? entity)
    {
        while (entity is not null && (entity.Role != Role.Declared || entity.Arguments.Count >= entity.Declaration.GenericCount))
            entity = (entity.Owner as NamedType)?.Entity;
        return entity is not null;
    }

    /// <summary>Whether it is, or lies within, a generic that has all its arguments.</summary>
    public static bool IsInstance(Entity entity)
    {
        var generic = entity;
        while (generic is { Arguments.Count: 0 })
            generic = (generic.Owner as NamedType)?.Entity ?? (generic.Owner as ClosureType)?.Function;
        return generic is not null && !LacksArguments(entity);
    }

    /// <summary>Without its arguments, a class cannot decide its conditions, so it has the members of all branches.</summary>
    public static IEnumerable<Entity> MembersOf(QueryContext db, Entity container) =>
        LacksArguments(container)
            ? db.OutlineOf(container.Declaration).ChildrenOf(container.Declaration).Select(member => member.In(container.AsType))
            : db.MembersOf(container);

    public static Accessibility AccessibilityOf(Entity? entity) =>
        entity is null || !entity.Has(Modifiers.Restricted) ? Accessibility.Public
        : entity.Has(Modifiers.Private) ? Accessibility.Private
        : entity.Has(Modifiers.Protected) ? Accessibility.Protected
        : Accessibility.Internal;

    /// <summary>The type that some syntax of a generic names whatever the arguments are, or else the error type.</summary>
    public static BeastType TypeWrittenAt(this Compilation compilation, ExpressionSyntax? written) =>
        written is null ? PrimitiveType.Error : compilation.GetSemanticModel(written.SyntaxTree).TypeWithoutInstance(written);

    public static string DescribeVariable(
        IVariableSymbol variable,
        string name,
        ExpressionSyntax? writtenType,
        bool marksCompileTime = true)
    {
        var type =
            variable.Type is { TypeKind: not TypeKind.Error } known ? known.ToDisplayString()
            : writtenType is null ? "auto"
            : Display.Written(writtenType);
        return $"{(marksCompileTime && variable.IsCompileTime ? "@ctime " : "")}{type} {name}";
    }

    public static SyntaxNode? RootOf(this Compilation compilation, Declaration declaration) =>
        compilation.Snapshot.Modules.RootOf(declaration);

    public static SyntaxNode? DeclaringNodeOf(this Compilation compilation, Declaration declaration) =>
        compilation.Snapshot.Modules.DeclaringNodeOf(declaration);

    public static ImmutableArray<DecoratorData> DecoratorsOf(this Compilation compilation, Entity entity, Modifiers modifiers)
    {
        var declared = (modifiers & Modifiers.UserDecorator) == 0 ? [] : compilation.Snapshot.Open(default).DecorationsOf(entity).Applied;
        return
        [
            .. BuiltInDecoratorsIn(modifiers),
            .. declared.Select(applied => new DecoratorData(
                applied.Identifier,
                new DecoratorSymbol(compilation, applied.WithoutArguments()),
                compilation.ValuesOf(applied.Arguments))),
        ];
    }

    public static IEnumerable<DecoratorData> BuiltInDecoratorsIn(Modifiers modifiers) =>
        BuiltInDecorators
            .UserVisibleNames.Where((_, bit) => ((long)modifiers & (1L << bit)) != 0)
            .Select(name => new DecoratorData(name, null, []));

    public static ImmutableArray<CompileTimeValue> ValuesOf(this Compilation compilation, IEnumerable<Argument> arguments) =>
        [
            .. arguments
                .SelectMany(argument => argument.Pack ?? [argument])
                .Where(argument => argument.Value is not null)
                .Select(argument => ValueReader.Read(compilation, argument.Type, argument.Value!)),
        ];
}
