namespace Beast.Semantics.Model;

/// <summary>
/// A declaration within the class instance that owns it, with its compile-time arguments; or a function derived from one.
/// </summary>
internal sealed class Entity(
    Declaration declaration,
    BeastType? owner,
    Seq<Argument> arguments,
    Role role = Role.Declared,
    Entity? target = null,
    int index = 0,
    string? label = null) : Id(Hash(declaration, owner, arguments, role, target, index))
{
    private const int CtimeForm = 1;

    private NamedType? _type;

    public Declaration Declaration { get; } = declaration;

    public override Declaration Origin => Declaration;

    public BeastType? Owner { get; } = owner;

    /// <summary>One for each generic parameter. While a call is being matched, only the first few.</summary>
    public Seq<Argument> Arguments { get; } = arguments;

    public Role Role { get; } = role;

    public Entity? Target { get; } = target;

    public int Index { get; } = index;

    public string? Label { get; } = label;

    public override bool IsInstance { get; } = arguments.Count > 0 || owner is { IsInstance: true } || target is { IsInstance: true }
        || (role == Role.Declared && index == CtimeForm);

    public DeclarationKind Kind => Declaration.Kind;

    /// <summary>The class or enum that this entity declares.</summary>
    public NamedType AsType => _type ??= new NamedType(this);

    public bool IsConstructor =>
        Role is Role.DefaultConstructor or Role.FieldConstructor or Role.CopyConstructor or Role.InheritedConstructor
        || (Role is Role.Declared or Role.Defaults && Declaration.Name == Names.Constructor);

    public bool IsDestructor => Role == Role.Destructor || (Role == Role.Declared && Declaration.Name == Names.Destructor);

    /// <summary>Whether, as a function, it takes an instance of its owner.</summary>
    public bool HasThis => Role switch
    {
        Role.Declared or Role.Initializer => Owner is not null && Target is null && !Declaration.IsStatic,
        Role.Defaults => Target!.HasThis,
        Role.Generated => false,
        _ => true,
    };

    public override string Identifier => Label ?? Role switch
    {
        Role.DefaultConstructor or Role.FieldConstructor or Role.CopyConstructor or Role.InheritedConstructor => Names.Constructor,
        Role.Assignment => Names.Assign,
        Role.Destructor => Names.Destructor,
        Role.Initializer => "#init " + (Target?.Identifier ?? Declaration.Name),
        Role.Lambda => Names.Call,
        _ => Declaration.Name,
    };

    private bool IsCtimeForm => Role == Role.Defaults ? Target!.IsCtimeForm : Role == Role.Declared && Index == CtimeForm;

    public static Entity Generated(BeastType owner, Role role, Entity? target = null) =>
        new(owner.Origin ?? Declaration.BuiltIn, owner, [], role, target);

    public Entity With(Argument argument) => new(Declaration, Owner, [.. Arguments, argument], Role, Target, Index, Label);

    public Entity WithoutArguments() =>
        Role == Role.Declared && Index == CtimeForm ? new(Declaration, Owner, [])
        : Arguments.Count == 0 ? this
        : new(Declaration, Owner, [], Role, Target, Index, Label);

    /// <summary>The <c>@ctime</c> function that an <c>@autoCtime</c> one is when all its arguments are known.</summary>
    public Entity AsCtimeFunction() => new(Declaration, Owner, [], index: CtimeForm);

    public Entity Derive(Role role, int index = 0, string? label = null) => new(Declaration, Owner, [], role, this, index, label);

    public Entity Initializer() => Role == Role.Declared ? new(Declaration, Owner, [], Role.Initializer) : Derive(Role.Initializer);

    public bool Has(Modifiers modifiers) =>
        Role is Role.Declared or Role.Defaults && (Declaration.Has(modifiers) || ((modifiers & Modifiers.Ctime) != 0 && IsCtimeForm));

    protected override bool HasStructureOf(Id other) =>
        other is Entity e && e.Role == Role && e.Index == Index && e.Declaration == Declaration && e.Owner == Owner && e.Target == Target
        && e.Label == Label && e.Arguments.Equals(Arguments);

    protected override string Describe()
    {
        if (Role is Role.Defaults or Role.VirtualThunk or Role.Abstract)
            return Target!.DisplayName;
        var prefix =
            Role is Role.StaticLocal ? Target!.DisplayName + "."
            : Owner is null || Role is Role.Local or Role.Parameter ? ""
            : Owner.DisplayName + ".";
        if (Arguments.Count == 0 || Role == Role.Local)
            return prefix + Identifier;
        return $"{prefix}{Identifier}({string.Join(", ", Arguments.Select(a => a.ToString()).Where(text => text != ""))})";
    }

    protected override string Spell()
    {
        var text = Owner is { IsInstance: true } or not NamedType
            ? $"{Owner?.Key}{(Owner is null ? "" : "::")}{Declaration.Key}"
            : Declaration.Key;
        if (Arguments.Count > 0)
            text += $"({string.Join(",", Arguments.Select(a => a.Key))})";
        return Role == Role.Declared && !IsCtimeForm ? text : $"{text}/{(int)Role}.{Index}.{Label}<{Target?.Key}>";
    }

    private static int Hash(Declaration declaration, BeastType? owner, Seq<Argument> arguments, Role role, Entity? target, int index) =>
        Hashing.Mix(
            Hashing.Mix(Hashing.Mix(declaration.GetHashCode(), owner?.GetHashCode() ?? 0), arguments.GetHashCode()),
            Hashing.Mix(((int)role << 24) + index, target?.GetHashCode() ?? 0));
}
