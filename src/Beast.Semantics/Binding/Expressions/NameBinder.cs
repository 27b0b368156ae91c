namespace Beast.Semantics.Binding;

/// <summary>Looks names up, nearest scope first, and turns what it finds into expressions.</summary>
internal readonly struct NameBinder(Binder binder)
{
    /// <summary>The class or enum whose members are in scope. A class's own header sees only its parameters.</summary>
    public NamedType? EnclosingType => binder.Context.Owner as NamedType;

    public Expr Bind(string name, int at) => TryBind(name, at) ?? new Suggestions(binder).ReportUnknown(name, at);

    public Expr? TryBind(string name, int at)
    {
        if (binder.Scope.Find(name) is { } local)
        {
            binder.Listener?.Named(at, local);
            return local.Entities is { } named ? Refer(named, null, at, at, isImplicit: true) : View(local.Meaning, at);
        }
        if (name == "This"
            && (binder.Context.Kind is DeclarationKind.Class or DeclarationKind.Enum && binder.Context.Role == Role.Declared
                    ? binder.Context.AsType
                    : EnclosingType)
                is { } self)
            return BoundConstant.Of(at, self);
        binder.Db.Follow(binder.Site(at));
        if (Find(name) is { Count: > 0 } entities)
            return Refer(entities, null, at, at, isImplicit: true);
        if (BuiltInNames.Find(name) is { } builtIn && (name != BuiltInNames.Storage || binder.Subject.IsLibrary))
            return name == BuiltInNames.ReturnType ? EnclosingResult(at) : builtIn with { At = at };
        return FindModulePath(name, at);
    }

    /// <summary>The overloadset of a name that is no local.</summary>
    public Seq<Entity> Find(string name)
    {
        var (db, context) = (binder.Db, binder.Context);
        if (context is { Kind: DeclarationKind.Class, Role: Role.Declared, Arguments.Count: > 0 }
            && db.OutlineOf(context.Declaration).Named(context.Declaration, name)
                is [{ Kind: DeclarationKind.ClassParameter } parameter, ..]
            && db.PartOf(parameter) < context.Arguments.Count)
            return [parameter.In(context.AsType)];
        for (var type = EnclosingType; type is not null; type = type.Entity.Owner as NamedType)
        {
            if (db.LookupMember(type.Entity, name) is { Count: > 0 } members)
                return members;
        }
        return FindOutsideClasses(name);
    }

    /// <summary>The functions that <c>x.f( a )</c> may mean as <c>f( x, a )</c>.</summary>
    public Seq<Entity> FindFreeFunctions(string name)
    {
        var nearest = FindOutsideClasses(name);
        var functions = FreeFunctionsAmong(nearest);
        if (functions.Count > 0 || nearest.Count == 0)
            return functions;

        // What is no function hides none.
        var module = binder.Context.Declaration.Module;
        foreach (var imports in InnerImports().Append(binder.Db.ImportsOf(module.In(null))))
        {
            if (FreeFunctionsAmong(binder.Db.LookupInImports(imports, name, module)) is { Count: > 0 } imported)
                return imported;
        }
        return FreeFunctionsAmong(Lookups.InPrelude(name, module));
    }

    /// <summary>A member of the same name does not hide a decorator, since what it decorates often has that name.</summary>
    public Seq<Entity> FindDecorators(string name) =>
        [
            .. Expand(Find(name))
                .Concat(Expand(FindOutsideClasses(name)))
                .Where(entity => entity.Kind == DeclarationKind.Decorator)
                .Distinct(),
        ];

    /// <summary>The imports that the code sees, one list for each scope, innermost first, but for the module's own.</summary>
    public IEnumerable<IEnumerable<Import>> InnerImports()
    {
        foreach (var scope in binder.Scope.Imports.GroupBy(import => import.Depth).Reverse())
            yield return scope;
        for (var type = EnclosingType; type is not null; type = type.Entity.Owner as NamedType)
        {
            if (type.Declaration.Has(Modifiers.MayImport))
                yield return binder.Db.ImportsOf(type.Entity);
        }
    }

    public BoundModule? FindModulePath(string path, int at)
    {
        var module = binder.Context.Declaration.Module;
        BoundModule? prefix = null;
        foreach (
            var import in InnerImports().SelectMany(scope => scope).Concat(binder.Db.ImportsOf(module.In(null))).Append(new Import(module)))
        {
            var visibleAs = import.Alias ?? import.Module.Name;
            if (visibleAs == path && binder.Db.IsTaken(import))
                return new BoundModule(at, path, import.Module);
            if (visibleAs.StartsWith(path + ".", StringComparison.Ordinal) && binder.Db.IsTaken(import))
                prefix = new BoundModule(at, path, null);
        }
        return prefix;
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
            return new BoundGroup(at, entities.Count == 1 ? entities : Expand(entities), receiver);
        if (!binder.Access.Check(first, nameAt ?? at))
            return new BoundError(at);
        if (first.Kind == DeclarationKind.Alias)
            return entities.Count > 1 && Expand(entities) is [{ Kind: DeclarationKind.Function }, ..] functions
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

    private Seq<Entity> FindOutsideClasses(string name)
    {
        var module = binder.Context.Declaration.Module;
        var found = binder.Db.LookupInModuleScope(module, name);
        return found.IsOwn || (binder.Scope.Imports.Count == 0 && !MayImport())
            ? found.Entities
            : FindInInnerImports(name, module, found.Entities);
    }

    private Seq<Entity> FindInInnerImports(string name, Declaration module, Seq<Entity> otherwise)
    {
        foreach (var imports in InnerImports())
        {
            var imported = binder.Db.LookupInImports(imports, name, module);
            if (imported.Count > 0 && (otherwise.Count == 0 || imported.Any(entity => Lookups.IsVisible(entity, module))))
                return imported;
        }
        return otherwise;
    }

    private Seq<Entity> FreeFunctionsAmong(Seq<Entity> entities) =>
        [.. Expand(entities).Where(entity => entity.Kind == DeclarationKind.Function && !entity.HasThis)];

    private bool MayImport()
    {
        var declaration = binder.Context.Declaration.Parent;
        while (declaration is not null && !declaration.Has(Modifiers.MayImport))
            declaration = declaration.Parent;
        return declaration is not null;
    }

    private Seq<Entity> Expand(Seq<Entity> entities)
    {
        var db = binder.Db;
        return entities.FindIndex(static entity => entity.Kind != DeclarationKind.Function) < 0
            ? entities
            :
            [
                .. entities
                    .SelectMany(entity =>
                        entity.Kind == DeclarationKind.Alias && db.TargetOfAlias(entity) is { Entities.Count: > 0 } target
                            ? target.Entities
                            : [entity])
                    .Distinct()
                    .GroupBy(entity => entity.Kind)
                    .DefaultIfEmpty()
                    .First()
                    ?? Enumerable.Empty<Entity>(),
            ];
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
