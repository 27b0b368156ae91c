namespace Beast.Semantics.Binding;

/// <summary>Binds calls: of overloadsets, of types, and of values.</summary>
internal readonly struct CallBinder(Binder binder)
{
    public Expr Bind(CallExpressionSyntax syntax)
    {
        var at = syntax.Ordinal;
        if (syntax.Expression is MemberAccessExpressionSyntax member)
            return new MemberCallBinder(binder).Bind(member, syntax);
        var callee = binder.Expressions.BindUnsettled(syntax.Expression);
        if (callee is BoundBuiltIn builtIn)
            return new BuiltInCalls(binder).Bind(builtIn.Name, syntax);
        if (callee is BoundGroup { Name: Names.Constructor or Names.Destructor } own && binder.Scope.This is { } self)
            return new SpecialMemberCalls(binder).Bind(binder.Values.Dereference(self), own.Name, BindArguments(syntax.ArgumentList), at);

        var arguments = BindArguments(syntax.ArgumentList);
        return callee is BoundPending { HasOwnType: false } inferred ? ApplyLater(inferred, arguments, at) : Apply(callee, arguments, at);
    }

    public Seq<Expr> BindArguments(ArgumentListSyntax? syntax) => syntax is null ? [] : BindArguments(syntax.Arguments);

    public Seq<Expr> BindArguments(SeparatedSyntaxList<ExpressionSyntax> syntax)
    {
        if (syntax.Count == 0)
            return [];
        var (arguments, count) = (new Expr[syntax.Count], 0);
        foreach (var argument in syntax)
        {
            if (argument is SpreadExpressionSyntax spread)
            {
                var elements = new Spreading(binder).Spread(spread);
                arguments = [.. arguments.AsSpan(0, count), .. elements, .. arguments.AsSpan(count + 1)];
                count += elements.Count;
            }
            else
            {
                arguments[count++] = binder.Expressions.Bind(argument);
            }
        }
        return new(arguments);
    }

    /// <summary>Calls whatever the callee is.</summary>
    public Expr Apply(Expr callee, Seq<Expr> arguments, int at)
    {
        if (callee is BoundGroup { IsProperty: false } group)
            return Call(group, arguments, at);
        callee = binder.Values.Settle(callee);
        if (callee.IsError || AnyError(arguments))
            return new BoundError(at);
        if (callee.Type.Referent == PrimitiveType.Type
            || (callee is BoundStatic { Variable.Kind: DeclarationKind.Class }
                && binder.Members.FindFunctions(callee, Names.Call, at) is null
                && binder.Members.FindFunctions(callee, Names.Operator, at) is null))
            return binder.Types.Apply(binder.Types.Held(callee), arguments, at);
        return CallValue(callee, arguments, at);
    }

    public Expr CallValue(Expr callee, Seq<Expr> arguments, int at)
    {
        var value = binder.Values.Dereference(callee);
        switch (value.Type)
        {
            case FunctionGroupType functions:
                return Values.After(
                    value is BoundAggregate ? new BoundError(at) : value,
                    Call(new BoundGroup(at, functions.Functions, null), arguments, at, checksAccess: false));
            case ClosureType closure:
                return Call(new BoundGroup(at, [closure.Call], value), arguments, at);
            case var type when type == PrimitiveType.Function:
                return FunctionHeldBy(value) is BoundGroup held ? Call(held, arguments, at) : new BoundError(at);
        }
        List<Rejection> rejections = [];
        return binder.Operators.TryMembers(value, Names.Call, Operator.FuncCall, arguments, at, rejections)
            ?? new CallErrors(binder).Report(
                rejections,
                Descriptors.NoMatchingOverload,
                $"{Words.A(value.Type)} cannot be called with {new CallErrors(binder).Describe(arguments)}",
                at);
    }

    /// <summary>The function that a compile-time <c>Function</c> stands for, as if its name were written.</summary>
    public Expr FunctionHeldBy(Expr value) =>
        binder.Evaluator.Evaluate(value) is BoundConstant { Value: Handle { Target: Entity function } }
            ? new BoundGroup(value.At, [function.WithoutArguments()], null)
            : new BoundError(value.At);

    public Expr Call(BoundGroup group, Seq<Expr> arguments, int at, bool checksAccess = true)
    {
        if (AnyError(arguments))
            return new BoundError(at);
        if (group.Members[0].Kind == DeclarationKind.Decorator)
            return binder.Error(Descriptors.NoMatchingOverload, at, $"'{group.Name}' is a decorator; write it as '@{group.Name}'");
        var resolution = Resolve(group, ref arguments, at);
        return resolution.Best is null
            ? new CallErrors(binder).Report(resolution, group.Name, arguments, at)
            : Invoke(resolution.Best, group, arguments, at, checksAccess);
    }

    /// <summary>Gives null, and adds to the rejections, if no candidate takes the arguments.</summary>
    public Expr? TryCall(BoundGroup group, Seq<Expr> arguments, int at, List<Rejection>? rejections)
    {
        var resolution = Resolve(group, ref arguments, at);
        if (resolution.Best is not null)
            return Invoke(resolution.Best, group, arguments, at, checksAccess: true);
        if (resolution.IsFinal)
            return new CallErrors(binder).Report(resolution, group.Name, arguments, at);
        rejections?.AddRange(resolution.Rejections ?? []);
        return null;
    }

    /// <summary>Calls a member that the compiler knows a library class to have, whatever its access.</summary>
    public Expr CallMember(Expr receiver, string name, Seq<Expr> arguments, int at)
    {
        if (receiver.IsError)
            return receiver;
        var held = (receiver as BoundConstant)?.HeldType;
        var value = held is null ? binder.Values.Of(receiver) : null;
        var members = binder.Db.LookupMember(((NamedType)(held ?? value!.Type)).Entity, name);
        return Implicit(Call(new BoundGroup(at, members, value), arguments, at, checksAccess: false));
    }

    public Expr CallLibrary(int at, string name, Seq<Expr> arguments) =>
        Implicit(Call(new BoundGroup(at, Library.InPrelude(name), null), arguments, at));

    public Expr CallRuntime(int at, string name, Seq<Expr> arguments) =>
        Implicit(Call(new BoundGroup(at, Library.In(StandardLibrary.Runtime, name), null), arguments, at, checksAccess: false));

    /// <summary>Makes the match's findings count, and gives the function to call.</summary>
    public Entity Commit(Match match, Seq<Expr> arguments, int at)
    {
        binder.Findings.AddRange(match.Findings);
        binder.Listener?.Chosen(at, match.Function);
        for (var i = 0; binder.Listener is { } listener && i < arguments.Count; i++)
            Tell(listener, arguments[i], match.Fits[i]);
        if (match.Function.Role != Role.FieldConstructor)
            binder.Use(match.Function, at);
        if (!match.UsesDefaults)
            return match.Function;
        var shortened = match.Function.Derive(Role.Defaults, match.Arguments.Count);
        binder.Use(shortened, at);
        return shortened;
    }

    public static bool AnyError(Seq<Expr> expressions) => expressions.FindIndex(static expression => expression.IsError) >= 0;

    private static Expr Implicit(Expr call) => call is BoundCall made ? made with { IsImplicit = true } : call;

    private void Tell(IBindingListener listener, Expr argument, Fit fit)
    {
        if (argument is BoundPending pending && (pending.AttemptFor(fit.Target) ?? pending.AttemptFor(null)) is { } attempt)
        {
            binder.Values.Replay(pending, attempt);
            listener.Bound(pending.At, attempt.Result);
        }
        listener.Converted(argument, fit.Converted, fit.Rank);
    }

    private BoundPending ApplyLater(BoundPending callee, Seq<Expr> arguments, int at)
    {
        var context = binder;
        return new BoundPending(
            at,
            expected => context.Calls.Apply(context.Values.Resolve(callee, expected), arguments, at),
            HasOwnType: false);
    }

    private Resolution Resolve(BoundGroup group, ref Seq<Expr> arguments, int at)
    {
        if (group.PassesReceiver)
            arguments = [group.Receiver!, .. arguments];
        return new OverloadResolver(binder).Resolve(group.Members, group.PassesReceiver ? null : group.Receiver, arguments, at);
    }

    private Expr Invoke(Match match, BoundGroup group, Seq<Expr> arguments, int at, bool checksAccess)
    {
        var declared = match.Function;
        if (checksAccess)
            binder.Access.Check(declared, at);
        var function = Commit(match, arguments, at);
        binder.Db.Follow(binder.Site(at));
        var result = binder.Db.ResultOf(declared);
        var receiver = declared.HasThis ? Values.AddressOf(binder.Values.AsBase(group.Receiver!, declared.Owner!)) : null;
        if (result.IsError || receiver is { IsError: true } || match.Arguments.Exists(static argument => argument.IsError))
            return new BoundError(at);
        if (group.IsQualified && declared.Has(Modifiers.Abstract))
            return binder.Error(Descriptors.NoMatchingOverload, at, $"'{declared}' is @abstract, so there is nothing to call");

        var call = new BoundCall(at, result, function, receiver, [.. match.Arguments])
        {
            IsVirtual = function.IsVirtual() && !group.IsQualified,
        };
        var staged = new CtimeCalls(binder).Stage(call, declared, arguments);
        return receiver is null && !group.PassesReceiver && group.Receiver is { } unused && !binder.Db.IsCtimeOnly(unused.Type)
            ? Values.After(unused, staged)
            : staged;
    }
}
