namespace Beast.Semantics.Binding;

/// <summary>Checks a list of decorators: that each is known, in its place and in order, and that they agree.</summary>
internal sealed class DecoratorChecker(Binder binder)
{
    public static readonly Query<Entity, Decorations> Query = new(QueryKind.Decorators, OfDeclaration, Decorations.None);

    public Decorations Found { get; private set; } = Decorations.None;

    /// <summary>Gives the built-in decorators that apply.</summary>
    public Modifiers Check(SyntaxList<DecoratorSyntax> decorators, DecoratorTarget target, Modifiers inherited = Modifiers.None)
    {
        var (seen, lastRow, isOrdered) = (Modifiers.None, 0, true);
        foreach (var decorator in decorators)
        {
            var (name, at, modifier) = (
                decorator.Identifier.Text,
                decorator.Ordinal,
                BuiltInDecorators.Of(decorator, binder.Subject.IsLibrary));
            if (decorator.Identifier.IsMissing || (modifier == Modifiers.UserDecorator && !BindUserDecorator(decorator, target)))
                continue;
            if ((BuiltInDecorators.AllowedOn(target) & modifier) == 0)
            {
                ReportMisplaced(name, target, at);
                continue;
            }
            if (modifier == Modifiers.Protected && target != DecoratorTarget.Base && binder.Subject.Owner is null)
                binder.Error(
                    Descriptors.InvalidDecoration,
                    at,
                    "@protected opens a member to derived classes; in a module, write @private or @internal");
            var row = BuiltInDecorators.RowOf(modifier, target);
            if (row < lastRow && isOrdered)
            {
                isOrdered = false;
                binder.Error(
                    at,
                    new Problem(
                        Descriptors.DecoratorOrder,
                        binder.Site(at),
                        $"@{name} must come before @{decorators.First(d => RowOf(d, target) > row).Identifier.Text}")
                    {
                        Repair = new Repair(
                            "Order the decorators",
                            RepairKind.OrderDecorators,
                            binder.Site(at),
                            string.Join(",", decorators.Select(d => RowOf(d, target)))),
                    });
            }
            lastRow = Math.Max(lastRow, row);
            if (modifier != Modifiers.UserDecorator)
                CheckBuiltIn(decorator, modifier, seen | inherited, target);
            seen |= modifier;
        }
        return seen;
    }

    private static int RowOf(DecoratorSyntax decorator, DecoratorTarget target) =>
        BuiltInDecorators.RowOf(BuiltInDecorators.Of(decorator, isLibrary: false), target);

    private static Decorations OfDeclaration(QueryContext db, Entity entity)
    {
        var declaration = entity.Declaration;
        using var binder = new Binder(db, entity.Role == Role.Parameter ? entity.Target! : entity);
        return Bind(binder, entity, db.HeaderOf(declaration, out var part), part);
    }

    public static Decorations Bind(Binder binder, Entity entity, SyntaxNode? syntax, int part)
    {
        var (declaration, checker, mark) = (entity.Declaration, new DecoratorChecker(binder), binder.Findings.Mark);
        if (entity.Role == Role.Parameter)
        {
            checker.Check(Display.ParametersOf(syntax)[entity.Index].Decorators, DecoratorTarget.Parameter);
            return checker.Found with { IsFaulty = checker.Found.IsFaulty || binder.Findings.HasErrorsSince(mark) };
        }
        var inherited = declaration.Group?.Modifiers ?? Modifiers.None;
        if (syntax is EnumDeclarationSyntax values && declaration.Kind == DeclarationKind.EnumMember)
            checker.Check(values.Values[part].Decorators, DecoratorTarget.EnumMember);
        else if (syntax is DecoratorLabelSyntax && declaration.Parent!.Kind == DeclarationKind.Module && declaration.Group is null)
            binder.Error(
                Descriptors.InvalidDecoration,
                0,
                "A label cannot stand directly in a module; put the declarations in a block, as in '@private { … }'");
        else if (syntax is DeclarationSyntax written
            && declaration.Kind is not (DeclarationKind.Otherwise or DeclarationKind.ClassParameter))
            checker.Check(
                written.Decorators,
                TargetOf(declaration),
                declaration.Kind == DeclarationKind.Conditional ? inherited & ~Modifiers.Ctime : inherited);
        var outer = declaration.Group is null ? Decorations.None : binder.Db.DecorationsOf(declaration.Group.In(entity.Owner));
        return checker.Found with
        {
            Applied = [.. checker.Found.Applied, .. outer.Applied],
            Friends = [.. checker.Found.Friends, .. outer.Friends],
            IsFaulty = checker.Found.IsFaulty || outer.IsFaulty || binder.Findings.HasErrorsSince(mark),
        };
    }

    private static DecoratorTarget TargetOf(Declaration declaration) => declaration.Kind switch
    {
        DeclarationKind.Function => declaration.Parent!.Kind == DeclarationKind.Module ? DecoratorTarget.Function : DecoratorTarget.Method,
        DeclarationKind.Class => DecoratorTarget.Class,
        DeclarationKind.Enum => DecoratorTarget.Enum,
        DeclarationKind.Variable => DecoratorTarget.Variable,
        DeclarationKind.Import => DecoratorTarget.Import,
        DeclarationKind.Group => declaration.Parent!.Kind == DeclarationKind.Module ? DecoratorTarget.Group : DecoratorTarget.MemberGroup,
        DeclarationKind.Conditional => DecoratorTarget.Conditional,
        _ => DecoratorTarget.Other,
    };

    private static string Describe(DecoratorTarget target) =>
        target switch
        {
            DecoratorTarget.Import => "an import",
            DecoratorTarget.LocalImport => "an import within a function",
            DecoratorTarget.Function => "a function outside a class",
            DecoratorTarget.Method => "a member function",
            DecoratorTarget.Enum => "an enum",
            DecoratorTarget.EnumMember => "an enum member",
            DecoratorTarget.Local => "a local variable",
            DecoratorTarget.Expression => "an expression",
            DecoratorTarget.Group => "declarations outside a class",
            DecoratorTarget.MemberGroup => "the members of a type",
            DecoratorTarget.Other or DecoratorTarget.Conditional or DecoratorTarget.LocalAlias => "this kind of declaration",
            DecoratorTarget.Statement or DecoratorTarget.Block => "this kind of statement",
            _ => "a " + target.ToString().ToLowerInvariant(),
        };

    private void ReportMisplaced(string name, DecoratorTarget target, int at) =>
        binder.Error(Descriptors.InvalidDecoration, at, $"@{name} does not apply to {Describe(target)}");

    private void ReportUnusable(string name, DecoratorTarget target, int at)
    {
        var similar = Spelling.Closest(name, BuiltInDecorators.UserVisibleNames);
        if (BuiltInDecorators.UserVisibleNames.Contains(name))
            ReportMisplaced(name, target, at);
        else
            binder.Error(
                Descriptors.UnresolvedDecorators,
                at,
                $"There is no decorator '@{name}'{(similar is null ? "" : $"; did you mean '@{similar}'?")}");
    }

    private void CheckBuiltIn(DecoratorSyntax decorator, Modifiers modifier, Modifiers before, DecoratorTarget target)
    {
        var (name, at, arguments) = (decorator.Identifier.Text, decorator.Ordinal, decorator.ArgumentList?.Arguments ?? default);
        var clashes = modifier switch
        {
            Modifiers.Public => Modifiers.Access | Modifiers.Friend,
            Modifiers.Private or Modifiers.Protected or Modifiers.Internal => Modifiers.Access,
            Modifiers.Friend => Modifiers.Public,
            Modifiers.Global or Modifiers.Local => (Modifiers.Global | Modifiers.Local) & ~modifier,
            Modifiers.Extern => Modifiers.Export | Modifiers.Ctime,
            Modifiers.Export => Modifiers.Extern | Modifiers.Ctime,
            Modifiers.Ctime => Modifiers.Extern | Modifiers.Export | Modifiers.AutoCtime,
            Modifiers.AutoCtime => Modifiers.Ctime,
            _ => Modifiers.None,
        };
        if ((before & clashes) is not Modifiers.None and var other)
            binder.Error(
                Descriptors.DecoratorConflict,
                at,
                $"@{name} conflicts with the @{BuiltInDecorators.UserVisibleNames[long.TrailingZeroCount((long)other)]} that applies here too");
        else if (modifier == Modifiers.Ctime && binder.IsInCtimeFunction)
            binder.Report(Descriptors.RedundantCtime, at, "All of a @ctime function runs at compile time, so @ctime adds nothing here");
        else if (WhyNeedless(modifier, before, target) is { } reason)
            binder.Report(Descriptors.DuplicitModification, at, $"@{name} changes nothing here: {reason}");

        var isWellFormed = modifier switch
        {
            Modifiers.Friend => arguments.Count > 0 && arguments.All(BindFriend),
            Modifiers.Label => arguments is [IdentifierNameSyntax],
            Modifiers.NoWarning => arguments.Count > 0 && arguments.All(argument => argument is IdentifierNameSyntax),
            Modifiers.Extern when arguments is [var symbol] => BindExternName(symbol),
            _ => arguments.Count == 0,
        };
        if (!isWellFormed)
        {
            var form = modifier switch
            {
                Modifiers.Friend => "( functionOrClass )",
                Modifiers.Label => "( name )",
                Modifiers.NoWarning => "( id )",
                Modifiers.Extern => "( \"name\" )",
                _ => "",
            };
            binder.Error(Descriptors.InvalidDecoration, at, $"This decorator is written '@{name}{form}'");
        }
    }

    private string? WhyNeedless(Modifiers modifier, Modifiers before, DecoratorTarget target) =>
        (before & modifier & ~(Modifiers.Friend | Modifiers.NoWarning)) != 0 ? "it applies already"
        : modifier == Modifiers.Ctime && target >= DecoratorTarget.Local && binder.Stage != Stage.Runtime
            ? "this code runs at compile time anyway"
        : modifier == Modifiers.Ctime && target == DecoratorTarget.Method && binder.Subject.Declaration.Parent!.Has(Modifiers.Ctime)
            ? "all functions of a @ctime class are @ctime"
        : modifier == Modifiers.Static
        && target < DecoratorTarget.Local
        && binder.Subject.Declaration.Parent?.Kind == DeclarationKind.Module
            ? "all that a module declares is static"
        : null;

    private bool BindFriend(ExpressionSyntax syntax)
    {
        var friend = binder.Expressions.BindUnsettled(syntax);
        Seq<Declaration> named = friend switch
        {
            BoundGroup functions => [.. functions.Members.Select(function => function.Declaration)],
            BoundConstant { HeldType: NamedType type } => [type.Declaration],
            BoundStatic { Variable.Kind: DeclarationKind.Class } singleton => [singleton.Variable.Declaration],
            _ => [],
        };
        Found = Found with { Friends = [.. Found.Friends, .. named] };
        return named.Count > 0 || friend.IsError;
    }

    private bool BindExternName(ExpressionSyntax syntax)
    {
        var name = binder.Evaluator.Evaluate(syntax, Library.String);
        Found = Found with { ExternName = ((name as BoundConstant)?.Value as Text)?.Characters };
        return name.IsError
            || Found.ExternName is { Length: > 0 } symbol
                && !char.IsAsciiDigit(symbol[0])
                && symbol.All(c => char.IsAsciiLetterOrDigit(c) || c == '_');
    }

    private bool BindUserDecorator(DecoratorSyntax syntax, DecoratorTarget target)
    {
        var (name, at) = (syntax.Identifier.Text, syntax.Ordinal);
        if (binder.Lookup.FindDecorators(name) is not { Count: > 0 } candidates)
        {
            ReportUnusable(name, target, at);
            return false;
        }
        binder.Listener?.Named(at, candidates);
        using var stage = binder.AtCompileTime();
        var arguments = binder.Calls.BindArguments(syntax.ArgumentList);
        if (CallBinder.AnyError(arguments))
        {
            Found = Found with { IsFaulty = true };
            return true;
        }
        var resolution = new OverloadResolver(binder).Resolve(candidates, null, arguments, at);
        if (resolution.Best is { } match && binder.Access.Check(match.Function, at))
        {
            Found = Found with { Applied = [.. Found.Applied, binder.Calls.Commit(match, arguments, at)] };
            binder.Listener?.Named(at, [match.Function]);
        }
        else if (!resolution.IsFinal && resolution.Rejections!.Find(r => r.Kind == RejectionKind.NotCompileTime) is { } late)
        {
            binder.Error(Descriptors.ValueNotCtime, late.Argument!.At, "The arguments of a decorator must be known at compile time");
        }
        else if (resolution.Best is null)
        {
            Found = Found with { IsFaulty = true };
            new CallErrors(binder).Report(resolution, "@" + name, arguments, at);
        }
        return true;
    }
}
