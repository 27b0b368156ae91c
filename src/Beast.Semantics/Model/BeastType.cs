namespace Beast.Semantics.Model;

/// <summary>A value of <c>Type</c>. The type of an expression is never a <see cref="MutableType"/>: mutability belongs to places.</summary>
internal abstract class BeastType(int hash) : Id(hash)
{
    public override Declaration? Origin => null;

    public override bool IsInstance => false;

    public override string Identifier => DisplayName;

    public bool IsError => ReferenceEquals(this, PrimitiveType.Error);

    public bool IsVoid => ReferenceEquals(this, PrimitiveType.Void);

    /// <summary>Without the outer <c>!</c>.</summary>
    public virtual BeastType Plain => this;

    /// <summary>What a reference refers to; for any other type, the type without <c>!</c>.</summary>
    public virtual BeastType Referent => this;

    /// <summary>Whether its values have parts, and so live in memory and are passed by address.</summary>
    public virtual bool IsAggregate => false;

    public virtual bool IsClass => false;

    public virtual bool IsEnum => false;

    public virtual bool IsInteger => false;

    public virtual bool IsFloat => false;

    /// <summary>False where it is plain from the structure alone that values of the type can exist at run time.</summary>
    public virtual bool MayBeCtimeOnly => IsHandle;

    public bool IsNumber => IsInteger || IsFloat;

    /// <summary>Whether it is <c>Pointer</c> or a <c>Pointer( T )</c>.</summary>
    public bool IsPointer => this is PointerType || ReferenceEquals(this, PrimitiveType.Pointer);

    /// <summary>Whether it is <c>Type</c>, <c>Symbol</c> or bare <c>Function</c>.</summary>
    public bool IsHandle =>
        ReferenceEquals(this, PrimitiveType.Type)
        || ReferenceEquals(this, PrimitiveType.Symbol)
        || ReferenceEquals(this, PrimitiveType.Function);

    public BeastType AsMutable(bool isMutable = true) => isMutable && !IsError && this is not MutableType ? new MutableType(this) : this;

    public BeastType Reference(bool isMutable = false) => IsError ? this : new ReferenceType(this, isMutable);
}

/// <summary><c>T!</c></summary>
internal sealed class MutableType(BeastType plain) : BeastType(Hashing.Mix(1, plain.GetHashCode()))
{
    public override BeastType Plain { get; } = plain;

    public override BeastType Referent => Plain.Referent;

    public override bool IsInstance { get; } = plain.IsInstance;

    public override bool MayBeCtimeOnly => Plain.MayBeCtimeOnly;

    protected override bool HasStructureOf(Id other) => other is MutableType mutable && mutable.Plain == Plain;

    protected override string Describe() => Plain.DisplayName + "!";

    protected override string Spell() => Plain.Key + "!";
}

/// <summary><c>T?</c> or <c>T!?</c></summary>
internal sealed class ReferenceType(BeastType target, bool isMutable) : BeastType(Hashing.Mix(isMutable ? 2 : 3, target.GetHashCode()))
{
    public override BeastType Referent { get; } = target;

    public bool IsMutable { get; } = isMutable;

    public override bool IsInstance { get; } = target.IsInstance;

    public override bool MayBeCtimeOnly { get; } = target.MayBeCtimeOnly;

    protected override bool HasStructureOf(Id other) =>
        other is ReferenceType reference && reference.IsMutable == IsMutable && reference.Referent == Referent;

    protected override string Describe() => Referent.DisplayName + (IsMutable ? "!?" : "?");

    protected override string Spell() => Referent.Key + (IsMutable ? "!?" : "?");
}

/// <summary><c>Pointer( T )</c> or <c>Pointer( T! )</c></summary>
internal sealed class PointerType(BeastType target, bool isMutable) : BeastType(Hashing.Mix(isMutable ? 4 : 5, target.GetHashCode()))
{
    public BeastType Target { get; } = target;

    public bool IsMutable { get; } = isMutable;

    public override bool IsInstance { get; } = target.IsInstance;

    public override bool MayBeCtimeOnly { get; } = target.MayBeCtimeOnly;

    public override string Identifier => "Pointer";

    protected override bool HasStructureOf(Id other) =>
        other is PointerType pointer && pointer.IsMutable == IsMutable && pointer.Target == Target;

    protected override string Describe() => $"Pointer({Target}{(IsMutable ? "!" : "")})";

    protected override string Spell() => $"Pointer({Target.Key}{(IsMutable ? "!" : "")})";
}

/// <summary>A class or an enum; or a parametric class without its arguments, which is the type of nothing.</summary>
internal sealed class NamedType(Entity entity) : BeastType(entity.GetHashCode() + 1)
{
    public Entity Entity { get; } = entity;

    public Declaration Declaration => Entity.Declaration;

    public override Declaration Origin => Declaration;

    public override bool IsInstance => Entity.IsInstance;

    public override string Identifier => Declaration.Name;

    public override bool MayBeCtimeOnly { get; } = entity.Has(Modifiers.Ctime | Modifiers.AutoCtime)
        || (entity.IsInstance && (entity.Owner is { MayBeCtimeOnly: true } || entity.Arguments.FindIndex(HoldsCtimeOnly) >= 0));

    public bool IsTemplate => Declaration.GenericCount > Entity.Arguments.Count;

    public override bool IsClass => Declaration.Kind == DeclarationKind.Class;

    public override bool IsEnum => Declaration.Kind == DeclarationKind.Enum;

    public override bool IsAggregate => IsClass;

    /// <summary>The arguments with packs spread.</summary>
    public IEnumerable<Argument> FlatArguments => Entity.Arguments.SelectMany(argument => argument.Pack ?? [argument]);

    /// <summary>The type that its first argument holds.</summary>
    public BeastType Element => Entity.Arguments[0].HeldType!;

    protected override bool HasStructureOf(Id other) => other is NamedType named && named.Entity == Entity;

    protected override string Describe() => Entity.DisplayName;

    protected override string Spell() => Entity.Key;

    private static bool HoldsCtimeOnly(Argument argument) =>
        argument.Pack?.FindIndex(HoldsCtimeOnly) >= 0 || argument.HeldType is { MayBeCtimeOnly: true };
}

/// <summary>Elements side by side, which are constructed, copied and destroyed one by one. The library builds <c>Array</c> on it.</summary>
internal sealed class StorageType(BeastType element, long length) : BeastType(Hashing.Mix((int)length, element.GetHashCode()))
{
    public BeastType Element { get; } = element;

    public long Length { get; } = length;

    public override bool MayBeCtimeOnly { get; } = element.MayBeCtimeOnly;

    public override bool IsInstance => true;

    public override bool IsAggregate => true;

    protected override bool HasStructureOf(Id other) =>
        other is StorageType storage && storage.Length == Length && storage.Element == Element;

    protected override string Describe() => $"{Element}[{Length}]";

    protected override string Spell() => $"{Element.Key}[{Length}]";
}

/// <summary>The type of a named function or overloadset as a value. It is empty: the type alone says what a call means.</summary>
internal sealed class FunctionGroupType(Seq<Entity> functions) : BeastType(functions.GetHashCode())
{
    public Seq<Entity> Functions { get; } = functions;

    public override Declaration Origin => Functions[0].Declaration;

    public override bool IsAggregate => true;

    protected override bool HasStructureOf(Id other) => other is FunctionGroupType group && group.Functions.Equals(Functions);

    protected override string Describe() => "function " + Functions[0].DisplayName;

    protected override string Spell() => $"function({string.Join(",", Functions.Select(function => function.Key))})";
}
