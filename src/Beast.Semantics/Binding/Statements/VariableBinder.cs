namespace Beast.Semantics.Binding;

/// <summary>Declares local names. Whether a variable gets run-time storage or lives in the machine follows from the stage.</summary>
internal readonly struct VariableBinder(Binder binder)
{
    public void BindDeclaration(DeclarationSyntax syntax)
    {
        switch (syntax)
        {
            case VariableDeclarationSyntax variables:
                BindVariables(variables, null);
                break;
            case ImportDeclarationSyntax import:
                new DecoratorChecker(binder).Check(import.Decorators, DecoratorTarget.LocalImport);
                Checking.DeclarationChecks.CheckImport(binder, import);
                binder.Scope.Imports = [.. binder.Scope.Imports, .. binder.Db.ImportsOf(import, binder.Scope.Depth)];
                break;
            case AliasDeclarationSyntax alias:
                new DecoratorChecker(binder).Check(alias.Decorators, DecoratorTarget.LocalAlias);
                BindAlias(alias);
                break;
            // The parser has refused a function or class here, and its uses should add nothing to that.
            case FunctionDeclarationSyntax or ClassDeclarationSyntax or EnumDeclarationSyntax:
                var name = (syntax as FunctionDeclarationSyntax)?.Identifier
                    ?? (syntax as ClassDeclarationSyntax)?.Identifier
                    ?? ((EnumDeclarationSyntax)syntax).Identifier;
                binder.Scope.Shadow(name.Text, syntax.Ordinal, new BoundError(syntax.Ordinal));
                break;
        }
    }

    /// <param name="syntax">The declaration.</param>
    /// <param name="counters">If given, variables without <c>!</c> are mutable all the same, and are added to it.</param>
    public void BindVariables(VariableDeclarationSyntax syntax, List<LocalName>? counters)
    {
        var checker = syntax.Decorators.Count == 0 ? null : new DecoratorChecker(binder);
        var modifiers = checker?.Check(syntax.Decorators, DecoratorTarget.Local) ?? Modifiers.None;
        var earlier = binder.Scope.Last;
        foreach (var declarator in syntax.Variables)
        {
            var (name, at) = (declarator.Identifier.Text, declarator.Ordinal);
            var declared = binder.Initializers.BindDeclaredType(syntax.Type, declarator);
            if ((modifiers & Modifiers.Static) != 0)
            {
                new StaticLocals(binder).Declare(declared, declarator, modifiers);
                continue;
            }
            var mayBeCtime = declared.Referent == PrimitiveType.Auto || (modifiers & Modifiers.AutoCtime) != 0;
            var isCtime = (modifiers & Modifiers.Ctime) != 0 || (mayBeCtime && !binder.AllowsCtimeTypes && binder.Db.IsCtimeOnly(declared));
            Expr value;
            using (binder.In(isCtime && binder.Stage == Stage.Runtime ? Stage.Immediate : binder.Stage))
                (declared, value) = binder.Initializers.Bind(declared, declarator);
            isCtime |= mayBeCtime && (!binder.AllowsCtimeTypes || value is BoundConstant) && binder.Db.IsCtimeOnly(declared);
            using var stage = binder.In(isCtime && binder.Stage == Stage.Runtime ? Stage.Immediate : binder.Stage);
            Declare(name, declared.AsMutable(counters is not null), value, at);
            if (counters is not null && declared is not MutableType && !binder.Is2017 && binder.Scope.Find(name) is { } counter)
                counters.Add(counter);
        }
        for (var local = binder.Scope.Last; checker is not null && local != earlier; local = local.Previous)
            local!.Decorators = checker.Found.Applied;
    }

    public Expr BindInExpression(DeclarationExpressionSyntax syntax)
    {
        var (name, at) = (syntax.Variable.Identifier.Text, syntax.Variable.Ordinal);
        var (declared, value) = binder.Initializers.Bind(
            binder.Initializers.BindDeclaredType(syntax.Type, syntax.Variable),
            syntax.Variable);
        if (binder.ConditionalDepth > 0)
            return Name(
                name,
                at,
                binder.Error(
                    Descriptors.ConditionalDeclaration,
                    at,
                    $"'{name}' would be declared only if this part runs; declare it before"));
        if (binder.Stage == Stage.Immediate)
            return Declare(name, declared, value, at);
        if (declared.IsError || !CanStore(name, declared, at))
            return Name(name, at, new BoundError(at));
        var local = new Local(name, declared.Plain, at) { IsConditional = true, IsDeferred = binder.Stage == Stage.Deferred };
        binder.Block.Add(new BoundReservation(at, local));
        var variable = Name(name, at, new BoundLocal(at, local, declared is MutableType || binder.Is2017));
        return value.IsError ? value : new BoundDeclare(syntax.Ordinal, local, value, variable.IsMutable);
    }

    /// <summary>Declares a variable with a value of its type, and gives what its name stands for.</summary>
    public Expr Declare(string? name, BeastType declared, Expr value, int at, bool keepsTemporaries = false)
    {
        var (type, isMutable) = (declared.Plain, declared is MutableType || binder.Is2017);
        if (type.IsError || (name is not null && !CanStore(name, type, at)))
            return Name(name, at, new BoundError(at));
        if (binder.Stage != Stage.Runtime && !isMutable && value is BoundConstant { Value: not Image } constant)
            return Name(name, at, Constant(name, constant with { At = at, Type = type }));
        if (!value.IsError)
            binder.Access.CheckDestructor(type, at);
        value = new Lifetimes(binder).Extend(value);
        if (binder.Stage == Stage.Immediate)
            return Name(name, at, binder.Evaluator.Declare(name, type, isMutable, value, at));
        var local = new Local(name, type, at) { IsDeferred = binder.Stage == Stage.Deferred };
        binder.Block.Add(new BoundDeclaration(at, local, binder.Block.Complete(value)) { KeepsTemporaries = keepsTemporaries });
        return Name(name, at, new BoundLocal(at, local, isMutable));
    }

    /// <summary>A mutable variable without a name, which lives to the end of the block.</summary>
    public Expr Hidden(Expr value) => value.IsError ? value : Declare(null, value.Type.AsMutable(), value, value.At);

    /// <summary>
    /// Keeps a temporary, or the address of a place, to the end of the block, with the temporaries that it may lead into.
    /// </summary>
    public Expr Hold(Expr value)
    {
        if (value.IsError || (value.IsRepeatable() && value.IsPlace))
            return value;

        // Immediate code runs piece by piece, and only variables outlive a piece.
        value = binder.Stage == Stage.Immediate ? new Lifetimes(binder).KeepReceivers(value) : value;
        var held = value.IsPlace ? Values.AddressOf(value) : value;
        var variable = Declare(null, held.Type.AsMutable(), held, value.At, keepsTemporaries: true);
        return value.IsPlace ? binder.Values.Dereference(variable) : variable;
    }

    /// <summary>Declares a name for a constant look at a value, which copies no object and follows what it looks at.</summary>
    public void DeclareView(string name, Expr value, int at)
    {
        var isCopied = !value.Type.IsAggregate && value is not BoundDereference;
        if (binder.Stage == Stage.Immediate
            && !value.IsError
            && value.Type is not ReferenceType
            && (!value.Type.IsAggregate || value.Type.IsLibraryClass(LibraryClass.String)))
            Declare(name, value.Type, binder.Evaluator.Evaluate(value), at);
        else if (!value.IsPlace || isCopied || value.Type is ReferenceType)
            (Declare(name, value.Type, value, at) as BoundLocal)?.Local.IsElement = true;
        else if (Declare(null, value.Type.Reference(), new BoundAddress(at, value.Type.Reference(), value), at) is var reference
            && reference is BoundLocal or BoundCtimeVariable)
            Name(name, at, new BoundDereference(at, value.Type, Named(reference, name), Mutable: binder.Is2017, ChecksNull: false));
        else
            Name(name, at, new BoundError(at));
    }

    /// <summary>Silences the uses of whatever a statement that could not be compiled might have left in the scope.</summary>
    public void ExcuseNamesIn(StatementSyntax syntax)
    {
        foreach (var declaration in syntax.DescendantNodes().Where(node => node is VariableDeclaratorSyntax or AliasDeclarationSyntax))
            binder.Scope.Shadow(declaration.DeclaredName().Text, declaration.Ordinal, new BoundError(declaration.Ordinal));
    }

    public void Constantize(IdentifierNameSyntax syntax)
    {
        var name = syntax.Identifier.Text;
        var meaning = binder.Expressions.Bind(syntax);
        if (binder.Scope.Find(name) is { Entities: null } local)
            binder.Scope.Shadow(name, local.At, binder.Is2017 ? local.Meaning : Values.AsConstant(local.Meaning));
        else if (!meaning.IsError)
            binder.Error(
                Descriptors.InvalidStatement,
                syntax.Ordinal,
                $"'constantize' takes a local variable or a parameter, and '{name}' is none");
    }

    public Expr Name(string? name, int at, Expr meaning, Seq<Entity>? entities = null)
    {
        if (string.IsNullOrEmpty(name))
            return meaning;
        if (binder.Scope.FindInBlock(name) is { } earlier)
        {
            binder.Error(at, new Problem(Descriptors.DuplicateDeclaration, binder.Site(at), $"'{name}' is declared in this scope already")
            {
                Notes = [new Note("the earlier declaration is here", binder.Site(earlier.At))],
            });
            return meaning;
        }
        var local = binder.Scope.Add(name, at, meaning, entities);
        binder.Listener?.Declared(local);
        return meaning;
    }

    private BoundConstant Constant(string? name, BoundConstant value)
    {
        if (binder.Stage == Stage.Immediate)
            return binder.Evaluator.Constant(value.Type, value.Value, value.At);
        var local = value.Value is Scalar ? new Local(name, value.Type, value.At) { IsDeferred = true } : null;
        binder.Block.Add(local is null ? null : new BoundDeclaration(value.At, local, value));
        return new BoundConstant(value.At, value.Type, value.Value)
        {
            IsVariable = true,
            Home = local is null ? null : new ConstantHome { Place = new BoundLocal(value.At, local, Mutable: false) },
        };
    }

    private static Expr Named(Expr reference, string name)
    {
        (reference as BoundLocal)?.Local.Name = name;
        return reference;
    }

    private bool CanStore(string name, BeastType type, int at) =>
        binder.Stage != Stage.Runtime || binder.AllowsCtimeTypes || binder.Initializers.CheckRuntime(name, type, at);

    private void BindAlias(AliasDeclarationSyntax syntax)
    {
        var (name, at) = (syntax.Identifier.Text, syntax.Ordinal);
        if (syntax.Target is IdentifierNameSyntax target && binder.Scope.Find(target.Identifier.Text) is { } local)
        {
            binder.Listener?.Named(target.Ordinal, local);
            Name(name, at, local.Meaning, local.Entities);
        }
        else if (binder.Names.BindAliasTarget(syntax.Target) is { } named)
        {
            Name(
                name,
                at,
                named.Constant is { } constant ? new BoundConstant(at, constant.Type, constant.Value!) : new BoundError(at),
                named.Constant is null ? named.Entities : null);
        }
        else
        {
            Name(name, at, new BoundError(at));
        }
    }
}
