namespace Beast.Semantics.Binding;

/// <summary>Turns one entity that is no function into an expression.</summary>
internal readonly struct EntityReferences(Binder binder)
{
    public Expr Refer(Entity entity, Expr? receiver, int at)
    {
        var db = binder.Db;
        db.Follow(binder.Site(at));
        if (entity.Declaration.IsField)
            return receiver is null ? new BoundFieldName(at, entity) : Field(entity, receiver, at);

        var reference = entity.Kind switch
        {
            DeclarationKind.Class when entity.Has(Modifiers.Singleton) => new BoundStatic(at, entity.AsType, entity, Mutable: true),
            DeclarationKind.Class or DeclarationKind.Enum => BoundConstant.Of(at, entity.AsType),
            DeclarationKind.ClassParameter => ClassParameter(entity, at),
            DeclarationKind.EnumMember => Constant(
                entity,
                entity.Owner!,
                db.EnumOf((NamedType)entity.Owner!).Member(entity.Identifier),
                at),
            DeclarationKind.EnumSet => Constant(entity, Library.Instance(LibraryClass.Flags, entity.Owner!), db.ConstantOf(entity), at),
            _ => Variable(entity, at),
        };
        if (entity.Kind is DeclarationKind.Variable or DeclarationKind.Class
            && !(reference is BoundConstant { HeldType: NamedType { IsTemplate: true } }))
            binder.Use(entity, at);
        return receiver is null || reference is BoundConstant ? reference : Values.After(receiver, reference);
    }

    public static Expr OfArgument(Argument argument, int at) => argument.Pack is { } pack
        ? new BoundPack(at, [.. pack.Select(item => OfArgument(item, at))])
        : new BoundConstant(at, argument.Type, argument.Value!) { IsVariable = true };

    private Expr Field(Entity field, Expr receiver, int at)
    {
        var part = binder.Values.FieldOf(binder.Values.AsBase(receiver, field.Owner!), binder.Db.FieldOf(field), at);
        return binder.Stage == Stage.Runtime && binder.Db.IsCtimeOnly(receiver.Type) ? new CtimeCalls(binder).Extract(part) : part;
    }

    private Expr ClassParameter(Entity parameter, int at)
    {
        // The semantic model also binds within a class that has no instance.
        var (arguments, index) = (((NamedType)parameter.Owner!).Entity.Arguments, binder.Db.PartOf(parameter.Declaration));
        var value = index < arguments.Count ? OfArgument(arguments[index], at) : new BoundError(at);
        if (value is BoundPack pack)
            return pack with { ElementType = binder.Db.SignatureOf(((NamedType)parameter.Owner).Entity).PackElement };
        return value is BoundConstant constant ? constant with { Origin = parameter } : value;
    }

    private Expr Variable(Entity variable, int at)
    {
        var shape = binder.Db.VariableOf(variable);
        if (shape.Type.IsError)
            return new BoundError(at);
        return shape.IsCtime
            ? Constant(variable, shape.Type, binder.Db.ConstantOf(variable), at)
            : new BoundStatic(at, shape.Type, variable, shape.IsMutable);
    }

    private static Expr Constant(Entity origin, BeastType type, Value? value, int at) =>
        value is null ? new BoundError(at) : new BoundConstant(at, type, value) { Origin = origin, IsVariable = true };
}
