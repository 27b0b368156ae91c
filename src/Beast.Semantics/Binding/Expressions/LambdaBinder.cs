namespace Beast.Semantics.Binding;

/// <summary>
/// Makes the closure of a lambda. Its body is bound later, for each set of argument types, from what the closure's type holds.
/// </summary>
internal readonly struct LambdaBinder(Binder binder)
{
    public Expr Bind(LambdaExpressionSyntax syntax)
    {
        var at = syntax.Ordinal;
        List<Capture> captures = [];
        List<Expr> stored = [];
        foreach (var name in FreeNames.Of(syntax))
        {
            var local = binder.Scope.Find(name);
            if (local is null && !(binder.Scope.This is not null && (name == Names.This || IsInstanceMember(name))))
                continue;
            if (local is null && captures.Exists(capture => capture.Name == Names.This))
                continue;
            var meaning = binder.Names.View(local?.Meaning ?? binder.Scope.This!, at);
            if (Capture(local?.Name ?? Names.This, local, meaning, stored) is not { } captured)
                return new BoundError(at);
            captures.Add(captured);
        }
        var (context, owner, imports) = (binder, binder.LambdaOwner ?? binder.Subject, binder.Scope.Imports);
        return new BoundPending(at, Resolve, HasOwnType: true);

        Expr Closure(NamedType? function) =>
            new BoundAggregate(at, new ClosureType(owner, at, [.. captures], imports, function), [.. stored]);

        Expr Resolve(BeastType? expected)
        {
            if (expected?.Referent is NamedType function && function.IsLibraryClass(LibraryClass.Function)
                && Closure(function) is var typed && new LibraryConversions(context).IsSoundAs(typed, function))
                return typed;
            var closure = Closure(null);
            if (syntax.Parameters.All(parameter => parameter.Type is not null && !GenericParameters.IsAuto(parameter.Type)))
                context.Use(((ClosureType)closure.Type).Call, at);
            return closure;
        }
    }

    /// <summary>Brings back the scope that the lambda saw. Without an instance, what it stores has a type but no value.</summary>
    public void Restore(ClosureType closure, Expr instance)
    {
        binder.Scope.Imports = closure.Imports;
        foreach (var capture in closure.Captures)
        {
            var at = capture.DeclaredAt;
            var meaning = capture switch
            {
                { Entities: [{ Role: Role.StaticLocal } variable] } => new BoundStatic(
                    at,
                    capture.Type.Plain,
                    variable,
                    capture.Type is MutableType),
                { Entities: not null } => new BoundError(at),
                { Value: { } value } => new BoundConstant(at, capture.Type, value) { IsVariable = true },
                _ => (Expr)
                    new BoundField(at, instance, new Field(closure, capture.Name, capture.Type, false, null), Mutable: binder.Is2017),
            };
            if (capture.Name == Names.This)
                binder.Scope.This = meaning;
            else
                binder.Scope.Add(capture.Name, at, meaning, meaning is BoundError ? capture.Entities : null);
        }
        binder.Scope.Enter();
    }

    /// <summary>Rewords the unknown name before <c>=></c>, which was most likely meant as a lambda's parameter.</summary>
    public BoundError ExplainArrow(IdentifierNameSyntax parameter, int at)
    {
        var findings = binder.Findings.Mark == 0 ? [] : binder.Findings.TakeSince(binder.Findings.Mark - 1);
        if (findings is [Problem { Advice.Container: null } unknown] && unknown.Site == binder.Site(parameter.Ordinal))
            findings =
            [
                unknown with
                {
                    Advice = null,
                    Message = $"{unknown.Message}; '=>' makes an association, and a lambda is written '{parameter.Identifier.Text} -> …'",
                },
            ];
        binder.Findings.AddRange(findings);
        return new BoundError(at);
    }

    private Capture? Capture(string name, LocalName? local, Expr meaning, List<Expr> stored)
    {
        var declaredAt = local?.At ?? 0;
        if (local?.Entities is { } entities)
            return new(name, declaredAt, PrimitiveType.Void, null, entities);
        if (meaning is BoundStatic variable)
            return new(name, declaredAt, variable.Type.AsMutable(variable.Mutable), null, [variable.Variable]);
        meaning = binder.Values.Settle(meaning);
        if (meaning is BoundCtimeVariable && (binder.Stage == Stage.Runtime || meaning.Type.IsHandle))
            meaning = binder.Evaluator.TryEvaluateArgument(meaning) ?? new BoundError(meaning.At);
        if (meaning is BoundConstant constant)
            return new(name, declaredAt, constant.Type, constant.Value);
        if (meaning.IsError)
            return null;
        if (binder.Conversions.Own(meaning) is not { } copy)
        {
            binder.Error(
                Descriptors.NoMatchingOverload,
                meaning.At,
                $"The lambda would capture a copy of '{name}', and {Words.An(meaning.Type)} cannot be copied; capture a reference to it");
            return null;
        }
        stored.Add(copy);
        return new(name, declaredAt, meaning.Type);
    }

    private bool IsInstanceMember(string name) =>
        binder.Scope.This!.Type.Referent is NamedType type
        && binder.Db.LookupMember(type.Entity, name).Any(member => !member.Declaration.IsStatic);
}
