namespace Beast.Semantics.Declarations;

internal enum DeclarationKind
{
    Module,
    Class,
    Enum,
    EnumMember,
    EnumSet,
    Function,
    Variable,
    Alias,
    Decorator,
    ClassParameter,
    Import,
    /// <summary>A decorated block or a label.</summary>
    Group,
    /// <summary>A <c>@ctime if</c>, which is also the group of its first branch.</summary>
    Conditional,
    /// <summary>The other branch of the conditional that is its group.</summary>
    Otherwise,
}

/// <summary>
/// A declaration, known by its module, its path, and its rank among those of the same name. What lookups need most is
/// part of its identity, so that reading it needs no query.
/// </summary>
internal sealed class Declaration : Id
{
    public static readonly Declaration BuiltIn = OfModule("std.builtin", 0, isLibrary: true);

    private readonly bool _isLibrary;
    private Entity? _entity;

    public Declaration(
        Declaration? parent,
        Declaration? group,
        DeclarationKind kind,
        string name,
        int rank,
        Modifiers modifiers,
        int genericCount,
        bool isLibrary)
        : base(Hashing.Mix(Hashing.Mix(parent?.GetHashCode() ?? 0, name.GetHashCode(StringComparison.Ordinal)), (rank << 4) + (int)kind))
    {
        (Parent, Group, Kind, Name, Rank, Modifiers, GenericCount, _isLibrary) = (
            parent,
            group,
            kind,
            name,
            rank,
            modifiers,
            genericCount,
            isLibrary);
        Module = parent?.Module ?? this;
    }

    /// <summary>The module, class or enum that holds it.</summary>
    public Declaration? Parent { get; }

    /// <summary>The block, label or branch that it stands in, within its parent.</summary>
    public Declaration? Group { get; }

    public Declaration Module { get; }

    public DeclarationKind Kind { get; }

    public string Name { get; }

    public int Rank { get; }

    /// <summary>Its own built-in decorators and those of its groups.</summary>
    public Modifiers Modifiers { get; }

    /// <summary>How many of its parameters take an argument that is part of the instance.</summary>
    public int GenericCount { get; }

    public bool IsStatic => Parent is not { Kind: DeclarationKind.Class or DeclarationKind.Enum } || Has(Modifiers.Static)
        || Kind is not (DeclarationKind.Function or DeclarationKind.Variable);

    public bool IsField => Kind == DeclarationKind.Variable && !IsStatic;

    public IrSite Site => new(this, 0);

    public override bool IsLibrary => _isLibrary;

    public override bool IsInstance => false;

    public override string Identifier => Name;

    public override Declaration Origin => this;

    public static Declaration OfModule(string name, int rank, bool isLibrary) =>
        new(null, null, DeclarationKind.Module, name, rank, Modifiers.None, 0, isLibrary);

    public bool Has(Modifiers modifiers) => (Modifiers & modifiers) != 0;

    /// <summary>The entity that it is within <paramref name="owner"/>, without arguments.</summary>
    public Entity In(BeastType? owner) =>
        owner is { IsInstance: true } ? new Entity(this, owner, []) : _entity ??= new Entity(this, owner, []);

    protected override bool HasStructureOf(Id other) =>
        other is Declaration d
        && d.Name == Name
        && d.Rank == Rank
        && d.Kind == Kind
        && d.Modifiers == Modifiers
        && d.GenericCount == GenericCount
        && d._isLibrary == _isLibrary
        && d.Parent == Parent
        && d.Group == Group;

    protected override string Describe() => Parent is null or { Kind: DeclarationKind.Module } ? Name : $"{Parent.DisplayName}.{Name}";

    protected override string Spell() => (Parent is null ? "" : Parent.Key + ":") + Name + (Rank == 0 ? "" : "#" + Rank);
}
