namespace Beast.Semantics.Facts;

internal sealed record VariableShape(BeastType Type, bool IsMutable, bool IsCtime)
{
    public static readonly VariableShape Faulty = new(PrimitiveType.Error, true, false);
}

/// <summary>What an alias names: entities, a compile-time value such as a type, or a module.</summary>
internal sealed record AliasTarget(Seq<Entity> Entities, Argument? Constant = null);

/// <summary>The types and compile-time values of fields and static variables, and the targets of aliases.</summary>
internal static class Variables
{
    public static readonly Query<Entity, VariableShape> Shape = new(QueryKind.VariableType, BindShape, VariableShape.Faulty);
    public static readonly Query<Entity, Value?> Constant = new(QueryKind.Constant, Evaluate, null);
    public static readonly Query<Entity, AliasTarget?> Alias = new(QueryKind.Alias, BindAlias, null);

    /// <summary>Fails where run-time initialisers name each other, since neither could go first.</summary>
    public static readonly Query<Entity, Verdict> Order = new(QueryKind.InitializationOrder, FollowInitializer, Verdict.Faulty);

    public static VariableShape VariableOf(this QueryContext db, Entity variable) =>
        variable.Role == Role.StaticLocal
            ? db.BodyOf(variable.Target!)?.Statics.FirstOrDefault(local => local.Variable == variable)?.Shape ?? VariableShape.Faulty
        : variable.Kind == DeclarationKind.Class ? new(variable.AsType, true, false)
        : Shape.Get(db, variable);

    public static Value? ConstantOf(this QueryContext db, Entity variable) => Constant.Get(db, variable);

    public static AliasTarget? TargetOfAlias(this QueryContext db, Entity alias) => Alias.Get(db, alias);

    private static VariableShape BindShape(QueryContext db, Entity variable)
    {
        if (db.SyntaxOf(variable.Declaration, out var part) is not VariableDeclarationSyntax syntax)
            return VariableShape.Faulty;
        using var binder = new Binder(db, variable.Initializer());
        var declarator = syntax.Variables[part];
        var declared = binder.Initializers.BindDeclaredType(syntax.Type, declarator);
        var isAuto = declared.Referent == PrimitiveType.Auto;
        if (isAuto)
            declared = Deduce(binder, variable, declared, declarator);

        var type = binder.Initializers.Validate(declared.Plain, declarator.Ordinal);
        var isMutable = declared is MutableType || binder.Is2017;
        if (type.IsError)
            return VariableShape.Faulty;
        if (variable.Declaration.IsField)
            return CheckField(binder, variable, type, declarator.Ordinal) ? new(type, isMutable, false) : VariableShape.Faulty;

        var isCtime = variable.Has(Modifiers.Ctime) || ((isAuto || variable.Has(Modifiers.AutoCtime)) && db.IsCtimeOnly(type));
        return binder.Initializers.CheckStatic(variable.Identifier, declared, isCtime, declarator.Ordinal)
            ? new(type, isMutable && !isCtime, isCtime)
            : VariableShape.Faulty;
    }

    private static BeastType Deduce(Binder binder, Entity variable, BeastType declared, VariableDeclaratorSyntax declarator)
    {
        if (!variable.Has(Modifiers.HasInitializer))
            return binder.Initializers.ReportMissingValue(declarator).Type;
        // The value is bound again where it is constructed, and a faulty type keeps that from happening.
        binder.Stage = variable.Has(Modifiers.Ctime) ? Stage.Immediate : Stage.Runtime;
        if (variable.Declaration.IsField)
            binder.Parameters.DeclareThis();
        var mark = binder.Findings.Mark;
        var deduced = binder.Initializers.Bind(declared, declarator).Declared;
        if (!deduced.IsError)
            binder.Findings.DropSince(mark);
        return deduced;
    }

    private static bool CheckField(Binder binder, Entity field, BeastType type, int at)
    {
        var owner = field.Declaration.Parent!;
        if (owner.Kind == DeclarationKind.Enum)
            binder.Error(Descriptors.InvalidDeclaration, at, $"An enum has no fields; make '{field.Identifier}' @static");
        else if (field.Has(Modifiers.Ctime) && !owner.Has(Modifiers.Ctime))
            binder.Error(
                Descriptors.InvalidDecoration,
                at,
                $"A field cannot be @ctime by itself; make '{field.Identifier}' @static too, or make the class @ctime");
        else if (!field.IsInstance && !owner.Has(Modifiers.Ctime | Modifiers.AutoCtime) && binder.Db.IsCtimeOnly(type))
            binder.Error(
                Descriptors.CtimeOnlyType,
                at,
                $"'{type}' exists only at compile time, so only a @ctime class can have a field of it");
        else
            return true;
        return false;
    }

    private static Value? Evaluate(QueryContext db, Entity variable)
    {
        using var binder = new Binder(db, variable.Initializer()) { Stage = Stage.Immediate };
        switch (db.SyntaxOf(variable.Declaration, out var part))
        {
            case VariableDeclarationSyntax syntax when db.VariableOf(variable).Type is { IsError: false } type:
                return binder.Evaluator.Freeze(binder.Initializers.Bind(type, syntax.Variables[part]).Value, variable);
            case EnumSetDeclarationSyntax sets when sets.Values[part].Initializer is { } members:
                var flags = Library.Instance(LibraryClass.Flags, variable.Owner!);
                return binder.Evaluator.Freeze(binder.Construction.Initialize(flags, binder.Expressions.Bind(members.Value)), variable);
            case EnumSetDeclarationSyntax sets:
                binder.Error(
                    Descriptors.MissingInitValue,
                    sets.Values[part].Ordinal,
                    $"The set '{variable.Identifier}' needs its members, as in '{variable.Identifier} = a | b'");
                return null;
            default:
                return null;
        }
    }

    private static AliasTarget? BindAlias(QueryContext db, Entity alias)
    {
        using var binder = new Binder(db, alias);
        return db.SyntaxOf(alias.Declaration) is AliasDeclarationSyntax syntax ? binder.Names.BindAliasTarget(syntax.Target) : null;
    }

    private static Verdict FollowInitializer(QueryContext db, Entity variable)
    {
        foreach (var use in db.BodyOf(variable.Initializer())?.Block.DescendantsAndSelf().OfType<BoundStatic>() ?? [])
        {
            // The first is the variable itself, as the place that is initialised.
            if (use is not { At: > 0, Variable.Role: Role.Declared })
                continue;
            db.Follow(new IrSite(variable.Declaration, use.At));
            Order.Get(db, use.Variable);
        }
        return Verdict.Yes;
    }
}
