namespace Beast.Semantics.Symbols;

internal sealed class TypeSymbol(Compilation compilation, BeastType type) : Symbol(compilation), ITypeSymbol
{
    public BeastType Type => type;

    public override SymbolKind Kind => SymbolKind.Type;

    public override string Name => type.Plain.Identifier;

    public override ISymbol? ContainingSymbol =>
        Declared is { } entity
            ? Compilation.SymbolOf(entity.Owner is NamedType outer ? outer.Entity : entity.Declaration.Module.In(null))
            : null;

    public override SyntaxNode? DeclaringSyntax => Declared is { } entity ? Compilation.DeclaringNodeOf(entity.Declaration) : null;

    public override Accessibility DeclaredAccessibility => SymbolFactory.AccessibilityOf(Declared);

    public override bool IsStatic => true;

    public override bool IsCompileTime => IsComplete ? Db.IsCtimeOnly(type.Plain) : Declared?.Has(Modifiers.Ctime) == true;

    public TypeKind TypeKind => type.Plain switch
    {
        { IsError: true } => TypeKind.Error,
        { IsVoid: true } => TypeKind.Void,
        { IsClass: true } => TypeKind.Class,
        { IsEnum: true } => TypeKind.Enum,
        { IsPointer: true } => TypeKind.Pointer,
        ReferenceType => TypeKind.Reference,
        var plain => plain.IsNumber || plain == PrimitiveType.Bool || plain == PrimitiveType.Char ? TypeKind.Primitive : TypeKind.Other,
    };

    public bool IsMutable => type is MutableType;

    public ITypeSymbol? ReferencedType => type.Plain switch
    {
        ReferenceType reference => Compilation.SymbolOf(reference.Referent.AsMutable(reference.IsMutable)),
        PointerType pointer => Compilation.SymbolOf(pointer.Target.AsMutable(pointer.IsMutable)),
        _ => null,
    };

    public long? Size =>
        IsComplete && !type.IsVoid && !(type.Plain.IsAggregate && Db.LayoutOf(type.Plain).IsFaulty) ? Db.IrTypeOf(type.Plain).Size : null;

    public bool IsTriviallyCopyable => IsComplete && Db.IsTrivial(type.Plain);

    public bool IsTriviallyDestructible => IsComplete && Db.DestructorOf(type.Plain) is null;

    public ImmutableArray<ITypeSymbol> BaseTypes =>
        IsComplete ? [.. Db.BasesOf(type.Plain).Select(inherited => Compilation.SymbolOf(inherited.Type))] : [];

    public ImmutableArray<CompileTimeValue> Arguments => Compilation.ValuesOf(Declared?.Arguments ?? []);

    protected override object Identity => type;

    private Entity? Declared => (type.Plain as NamedType)?.Entity;

    private bool IsComplete => !type.IsError && type.Referent != PrimitiveType.Auto && !SymbolFactory.LacksArguments(Declared);

    public ImmutableArray<ISymbol> GetMembers() => Declared is { } entity ? Compilation.SymbolsOf(SymbolFactory.MembersOf(Db, entity)) : [];

    public override ImmutableArray<DecoratorData> GetDecorators() =>
        Declared is { } entity ? Compilation.DecoratorsOf(entity.WithoutArguments(), entity.Declaration.Modifiers) : [];

    public override string ToDisplayString() => type.DisplayName;

    public override TResult? Accept<TResult>(SymbolVisitor<TResult> visitor) where TResult : default =>
        Require.NotNull(visitor).VisitType(this);
}
