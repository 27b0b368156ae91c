namespace Beast.Semantics.Binding;

/// <summary>Binds <c>x.f( a )</c>: a member, one of the compiler's own, or else <c>f( x, a )</c>.</summary>
internal readonly struct MemberCallBinder(Binder binder)
{
    public Expr Bind(MemberAccessExpressionSyntax member, CallExpressionSyntax syntax)
    {
        var (name, at) = (member.Name.Identifier.Text, syntax.Ordinal);
        var receiver = binder.Expressions.BindUnsettled(member.Expression);
        if (receiver.IsError || member.Name.Identifier.IsMissing)
        {
            binder.Calls.BindArguments(syntax.ArgumentList);
            return new BoundError(at);
        }
        if (Reflection.TakesArguments(name))
            return new Reflection(binder).BindCall(receiver, member, syntax);
        if (name is Names.Constructor or Names.Destructor)
            return new SpecialMemberCalls(binder).Bind(
                binder.Values.Settle(receiver),
                name,
                binder.Calls.BindArguments(syntax.ArgumentList),
                at);
        if (receiver is not (BoundModule or BoundPack) && !Reflection.IsMember(name))
            receiver = receiver is BoundPending { HasOwnType: false } && name == "to" ? receiver : binder.Values.Settle(receiver);
        if (receiver.IsError)
            return receiver;

        var isBuiltIn =
            name is "to" || (name == "data" && receiver.Type.Referent == PrimitiveType.Pointer) || OperatorBinder.IsOperatorMember(name);
        var callee = isBuiltIn
            ? binder.Members.FindDeclared(receiver, name, member.Ordinal, member.Name.Ordinal)
            : binder.Members.TryBind(receiver, member);
        if (callee is not null)
            binder.Listener?.Bound(member.Ordinal, callee);
        var arguments = binder.Calls.BindArguments(syntax.ArgumentList);
        if (CallBinder.AnyError(arguments))
            return new BoundError(at);
        if (!isBuiltIn)
            return callee is null ? CallFree(receiver, member, arguments, at) : binder.Calls.Apply(callee, arguments, at);

        if (callee is BoundGroup group && binder.Calls.TryCall(group, arguments, at, null) is { } declared)
            return declared;
        var mark = binder.Findings.Mark;
        var builtIn = CallBuiltIn(receiver, name, arguments, at);
        if (!builtIn.IsError || callee is null)
            return builtIn;
        binder.Findings.DropSince(mark);
        return binder.Calls.Apply(callee, arguments, at);
    }

    private Expr CallBuiltIn(Expr receiver, string name, Seq<Expr> arguments, int at)
    {
        if (OperatorBinder.IsOperatorMember(name))
            return binder.Operators.CallByName(receiver, name, arguments, at);
        if (arguments is not [var argument] || argument.Type.Referent != PrimitiveType.Type)
            return binder.Error(Descriptors.NoMatchingOverload, at, $"'{name}' takes one type, as in 'x.{name}( Int )'");
        var type = binder.Types.AsType(argument).Plain;
        if (name == "to")
            return new Casts(binder).Explicit(receiver, type, at);
        type = binder.Initializers.Validate(type, at);
        return type.IsError
            ? new BoundError(at)
            : new BoundDereference(at, type, binder.Values.Of(receiver), Mutable: true, ChecksNull: !binder.Subject.IsLibrary);
    }

    private Expr CallFree(Expr receiver, MemberAccessExpressionSyntax member, Seq<Expr> arguments, int at)
    {
        var functions = receiver is BoundModule ? [] : binder.Lookup.FindFreeFunctions(member.Name.Identifier.Text);
        if (functions.Count == 0)
            return binder.Members.ReportMissing(receiver, member.Name.Identifier.Text, member.Name.Ordinal);
        binder.Listener?.Named(member.Name.Ordinal, functions);
        return binder.Calls.Call(new BoundGroup(member.Ordinal, functions, null), [receiver, .. arguments], at);
    }
}
