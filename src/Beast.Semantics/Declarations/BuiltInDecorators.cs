namespace Beast.Semantics.Declarations;

internal static class BuiltInDecorators
{
    public static readonly string[] UserVisibleNames =
    [
        "global", "local", "notNull", "public", "protected", "private", "internal", "friend", "noWarning", "static", "ctime", "autoCtime",
        "virtual", "abstract", "override", "final", "property", "pure", "inline", "extern", "export", "noscope", "label",
    ];

    public static Modifiers Of(DecoratorSyntax decorator, bool isLibrary) => decorator.Identifier.Text switch
    {
        "intrinsic" when isLibrary => Modifiers.Intrinsic,
        "noReturn" when isLibrary => Modifiers.NoReturn,
        "view" when isLibrary => Modifiers.View,
        "label" when decorator.Parent is not DecoratedStatementSyntax => Modifiers.UserDecorator,
        var name => Array.IndexOf(UserVisibleNames, name) is >= 0 and var index ? (Modifiers)(1L << index) : Modifiers.UserDecorator,
    };

    public static Modifiers Of(SyntaxList<DecoratorSyntax> decorators, bool isLibrary)
    {
        var modifiers = Modifiers.None;
        foreach (var decorator in decorators)
            modifiers |= Of(decorator, isLibrary);
        return modifiers;
    }

    /// <summary>The built-in <c>@label</c> is for loops alone, so a user's own can serve on declarations.</summary>
    public static bool IsReserved(string name) => name != "label" && UserVisibleNames.Contains(name);

    public static DecoratorSyntax? Find(SyntaxList<DecoratorSyntax> decorators, Modifiers wanted)
    {
        foreach (var decorator in decorators)
        {
            if (Of(decorator, isLibrary: false) == wanted)
                return decorator;
        }
        return null;
    }

    /// <summary>The row of the table of contexts, in whose order decorators are written.</summary>
    public static int RowOf(Modifiers decorator, DecoratorTarget target) => decorator switch
    {
        Modifiers.Global or Modifiers.Local => 0,
        Modifiers.NotNull => 1,
        Modifiers.Ctime or Modifiers.AutoCtime when target == DecoratorTarget.Parameter => 1,
        _ when (decorator & (Modifiers.Access | Modifiers.Friend)) != 0 => 2,
        Modifiers.NoWarning or Modifiers.UserDecorator => 3,
        Modifiers.Ctime when target >= DecoratorTarget.Statement => 5,
        Modifiers.NoScope or Modifiers.Label => 5,
        _ => 4,
    };

    public static Modifiers AllowedOn(DecoratorTarget target)
    {
        const Modifiers Metadata = Modifiers.NoWarning | Modifiers.UserDecorator;
        const Modifiers Member = Modifiers.Access | Modifiers.Friend | Metadata;
        const Modifiers Staged = Modifiers.Static | Modifiers.Ctime | Modifiers.AutoCtime;
        const Modifiers Callable =
            Member
            | Staged
            | Modifiers.Pure
            | Modifiers.Inline
            | Modifiers.Extern
            | Modifiers.Export
            | Modifiers.Intrinsic
            | Modifiers.NoReturn
            | Modifiers.Property;
        return target switch
        {
            DecoratorTarget.Import => Modifiers.Global | Modifiers.Local | Modifiers.NoWarning,
            DecoratorTarget.LocalImport => Modifiers.Local | Modifiers.NoWarning,
            DecoratorTarget.Parameter => Modifiers.Ctime | Modifiers.AutoCtime | Modifiers.NotNull | Metadata,
            DecoratorTarget.Base => Modifiers.Public | Modifiers.Protected | Modifiers.Private | Modifiers.Virtual,
            DecoratorTarget.Function => Callable,
            DecoratorTarget.Method => (Callable & ~(Modifiers.Extern | Modifiers.Export)) | Modifiers.AnyVirtual | Modifiers.Final,
            DecoratorTarget.Class => Member | Staged | Modifiers.Final | Modifiers.View,
            DecoratorTarget.Enum or DecoratorTarget.Variable => Member | Staged,
            DecoratorTarget.Other => Member | Modifiers.Static,
            DecoratorTarget.EnumMember => Metadata,
            DecoratorTarget.Group => AllowedOn(DecoratorTarget.Function) | AllowedOn(DecoratorTarget.Import) | Modifiers.Final,
            DecoratorTarget.MemberGroup => AllowedOn(DecoratorTarget.Method) | AllowedOn(DecoratorTarget.Import),
            DecoratorTarget.Conditional => Member | Modifiers.Static | Modifiers.Ctime | Modifiers.NoScope,
            DecoratorTarget.Local => Staged | Metadata,
            DecoratorTarget.LocalAlias => Modifiers.NoWarning,
            DecoratorTarget.Loop => Modifiers.Ctime | Modifiers.NoScope | Modifiers.Label | Modifiers.NoWarning,
            DecoratorTarget.Block => Modifiers.Ctime | Modifiers.NoScope | Modifiers.NoWarning,
            DecoratorTarget.Expression => Modifiers.Ctime,
            _ => Modifiers.Ctime | Modifiers.NoWarning,
        };
    }
}

internal enum DecoratorTarget
{
    Import,
    LocalImport,
    Parameter,
    Base,
    Function,
    Method,
    Class,
    Enum,
    EnumMember,
    Variable,
    Other,
    Group,
    MemberGroup,
    Conditional,
    Local,
    LocalAlias,
    Statement,
    Loop,
    /// <summary>A block, an <c>if</c> or a <c>switch</c>.</summary>
    Block,
    Expression,
}
