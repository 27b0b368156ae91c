namespace Beast.Semantics.Binding;

/// <summary>Turns names into expressions.</summary>
internal readonly struct NameBinder(Binder binder)
{
    public Expr Bind(string name, int at) => TryBind(name, at) ?? new Suggestions(binder).ReportUnknown(name, at);

    public Expr? TryBind(string name, int at)
    {
        if (binder.Scope.Find(name) is { } local)
        {
            binder.Listener?.Named(at, local);
            if (local.IsMoved)
                return MoveChecker.Report(binder, name, at);
            return local.Entities is { } named ? Refer(named, null, at, at, isImplicit: true) : View(local.Meaning, at);
        }
        if (name == "This"
            && (binder.Context.Kind is DeclarationKind.Class or DeclarationKind.Enum && binder.Context.Role == Role.Declared
                    ? binder.Context.AsType
                    : binder.Lookup.EnclosingType)
                is { } self)
            return BoundConstant.Of(at, self);
        binder.Db.Follow(binder.Site(at));
        if (binder.Lookup.Find(name) is { Count: > 0 } entities)
            return Refer(entities, null, at, at, isImplicit: true);
        if (BuiltInNames.Find(name) is { } builtIn && (name != BuiltInNames.Storage || binder.Subject.IsLibrary))
            return name == BuiltInNames.ReturnType ? EnclosingResult(at) : builtIn with { At = at };
        return binder.Lookup.FindModulePath(name, at);
    }

    /// <summary>A local's meaning at one use. Run-time code sees a compile-time variable as constant, with this line's value.</summary>
    public Expr View(Expr meaning, int at) => meaning switch
    {
        BoundCtimeVariable variable when binder.Stage == Stage.Runtime => variable with
        {
            At = at,
            Mutable = binder.Is2017,
            IsProtected = variable.Mutable || variable.IsProtected,
            Known = binder.Evaluator.Peek(variable.Variable),
        },
        BoundDereference { Pointer: BoundCtimeVariable or BoundLocal } view => view with { At = at, Pointer = View(view.Pointer, at) },
        _ => meaning with { At = at },
    };

    /// <summary>The expression for what a lookup found. Without a receiver, an implicit member is one of <c>this</c>.</summary>
    public Expr Refer(Seq<Entity> entities, Expr? receiver, int at, int? nameAt, bool isImplicit)
    {
        if (nameAt is { } named)
            binder.Listener?.Named(named, entities);
        if (entities.Count > 1 && Clash(entities, at) is { } clash)
            return clash;
        var first = entities[0];
        if (isImplicit
            && binder.Scope.This is { } self
            && entities.FindIndex(static entity => entity.Owner is not null && !entity.Declaration.IsStatic) is >= 0 and var member
            && binder.Db.DerivesFrom(self.Type.Referent, entities[member].Owner!))
            receiver = binder.Values.Dereference(View(self, at));
        if (first.Kind is DeclarationKind.Function or DeclarationKind.Decorator)
            return new BoundGroup(at, entities.Count == 1 ? entities : binder.Lookup.Expand(entities), receiver);
        if (!binder.Access.Check(first, nameAt ?? at))
            return new BoundError(at);
        if (first.Kind == DeclarationKind.Alias)
            return entities.Count > 1 && binder.Lookup.Expand(entities) is [{ Kind: DeclarationKind.Function }, ..] functions
                ? new BoundGroup(at, functions, receiver)
                : ReferToAlias(first, receiver, at);
        return new EntityReferences(binder).Refer(first, receiver, at);
    }

    public Expr BindInferred(InferredNameSyntax syntax)
    {
        var (context, name, at) = (binder, syntax.Identifier.Text, syntax.Ordinal);
        return new BoundPending(at, Resolve, HasOwnType: false);

        Expr Resolve(BeastType? expected)
        {
            var type = expected?.Referent;
            if (type is null || type == PrimitiveType.Auto)
                return syntax.Identifier.IsMissing
                    ? new BoundError(at)
                    : context.Error(Descriptors.CannotInfer, at, $"':{name}' needs an expected type to look in; write 'Type.{name}'");
            var inEnum = type.IsLibraryClass(LibraryClass.Flags) ? ((NamedType)type).Element : type;
            context.Listener?.Expected(at, inEnum);
            if (type.IsError || syntax.Identifier.IsMissing)
                return new BoundError(at);
            return context.Members.FindStatic(inEnum, name, at, at) is { } found
                ? found is BoundGroup { IsProperty: false } group ? new BoundAggregate(at, new FunctionGroupType(group.Members), []) : found
                : context.Members.ReportMissing(BoundConstant.Of(at, inEnum), name, at, prefix: ":");
        }
    }

    public AliasTarget? BindAliasTarget(ExpressionSyntax syntax)
    {
        Expr target;
        using (binder.AtCompileTime())
            target = binder.Expressions.BindUnsettled(syntax);
        return target switch
        {
            BoundGroup group => new(group.Members),
            BoundFieldName name => new([name.Field]),
            BoundStatic variable => new([variable.Variable]),
            BoundConstant { Origin: { } origin } => new([origin]),
            _ => binder.Evaluator.Evaluate(binder.Values.Settle(target)) is BoundConstant constant
                ? new([], new Argument(constant.Type, constant.Value))
                : null,
        };
    }

    public Expr EnclosingResult(int at)
    {
        var function = binder.Subject.Role == Role.Lambda ? binder.Subject : binder.Context;
        if (function.Kind != DeclarationKind.Function && function.Role != Role.Lambda)
            return binder.Error(Descriptors.UnknownIdentifier, at, "'#returnType' has a meaning only within a function");
        binder.Db.Follow(binder.Site(at));
        return binder.Db.ResultOf(function) is { IsError: false } result ? BoundConstant.Of(at, result) : new BoundError(at);
    }

    /// <summary>Reports different symbols from several scopes. Within one scope, the later declaration is the one at fault.</summary>
    private BoundError? Clash(Seq<Entity> entities, int at)
    {
        if (entities.All(e => e.Kind == entities[0].Kind && e.Kind is DeclarationKind.Function or DeclarationKind.Decorator))
            return null;
        var db = binder.Db;
        var meanings = entities
            .DistinctBy(e =>
                e.Kind != DeclarationKind.Alias
                    ? e
                    : db.TargetOfAlias(e) switch
                    {
                        { Constant.HeldType: NamedType type } => type.Entity,
                        { Entities: [var one] } => one,
                        var other => (object?)other,
                    })
            .ToSeq();
        if (meanings.All(e =>
                e.Kind == DeclarationKind.Function
                || (e.Kind == DeclarationKind.Alias && db.TargetOfAlias(e)?.Entities is [{ Kind: DeclarationKind.Function }, ..]))
            || meanings.Count == 1)
            return null;
        if (meanings.All(e => e.Declaration.Parent == meanings[0].Declaration.Parent && e.Owner == meanings[0].Owner))
            return meanings[0].Kind == DeclarationKind.Function || meanings[0].Kind != meanings[1].Kind ? new BoundError(at) : null;
        return binder.Error(
            at,
            new Problem(
                Descriptors.AmbiguousResolution,
                binder.Site(at),
                $"'{entities[0].Identifier}' could mean several things; qualify it")
            {
                Notes =
                [
                    .. meanings.Select(e => new Note(
                        $"candidate: {e.Owner?.DisplayName ?? e.ModuleName}.{e.Identifier}",
                        e.IsLibrary ? default : e.Declaration.Site)),
                ],
            });
    }

    private Expr ReferToAlias(Entity alias, Expr? receiver, int at)
    {
        binder.Db.Follow(binder.Site(at));
        binder.Use(alias, at);
        return binder.Db.TargetOfAlias(alias) switch
        {
            { Constant: { } constant } => new BoundConstant(at, constant.Type, constant.Value!),
            { Entities: [{ Kind: DeclarationKind.Function or DeclarationKind.Decorator }, ..] functions } => Refer(
                functions,
                receiver,
                at,
                null,
                isImplicit: receiver is null),
            { Entities: [var one] } => new EntityReferences(binder).Refer(one, receiver ?? ThisFor(one, at), at),
            _ => new BoundError(at),
        };
    }

    private Expr? ThisFor(Entity member, int at) =>
        binder.Scope.This is { } self && member.Owner is not null && binder.Db.DerivesFrom(self.Type.Referent, member.Owner)
            ? binder.Values.Dereference(View(self, at))
            : null;
}
