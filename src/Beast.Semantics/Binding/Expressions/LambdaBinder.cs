namespace Beast.Semantics.Binding;

/// <summary>Makes the closure of a lambda. Its body is bound later, for each set of argument types, from what the closure's type holds.</summary>
internal readonly struct LambdaBinder(Binder binder)
{
    public Expr Bind(LambdaExpressionSyntax syntax)
    {
        var at = syntax.Ordinal;
        List<Capture> captures = [];
        List<Expr> stored = [];
        foreach (var name in FreeNames(syntax))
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
        var closure = new ClosureType(binder.Subject, at, [.. captures], binder.Scope.Imports);
        if (syntax.Parameters.All(parameter => parameter.Type is not null && !GenericParameters.IsAuto(parameter.Type)))
            binder.Use(closure.Call, at);
        return new BoundAggregate(at, closure, [.. stored]);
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
                { Entities: [{ Role: Role.StaticLocal } variable] } => new BoundStatic(at, capture.Type.Plain, variable, capture.Type is MutableType),
                { Entities: not null } => new BoundError(at),
                { Value: { } value } => new BoundConstant(at, capture.Type, value) { IsVariable = true },
                _ => (Expr)new BoundField(at, instance, new Field(closure, capture.Name, capture.Type, false, null), Mutable: binder.Is2017),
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
            findings = [unknown with { Advice = null, Message = $"{unknown.Message}; '=>' makes an association, and a lambda is written '{parameter.Identifier.Text} -> …'" }];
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
            binder.Error(Descriptors.NoMatchingOverload, meaning.At, $"The lambda would capture a copy of '{name}', and {Words.An(meaning.Type)} cannot be copied; capture a reference to it");
            return null;
        }
        stored.Add(copy);
        return new(name, declaredAt, meaning.Type);
    }

    private bool IsInstanceMember(string name) =>
        binder.Scope.This!.Type.Referent is NamedType type && binder.Db.LookupMember(type.Entity, name).Any(member => !member.Declaration.IsStatic);

    /// <summary>The names that the lambda uses where no declaration of its own hides them, in order of first use.</summary>
    private static List<string> FreeNames(LambdaExpressionSyntax lambda)
    {
        List<string> free = [];
        List<(string Name, SyntaxNode Scope)> declared = [];
        foreach (var node in lambda.DescendantNodes())
        {
            var used = node switch
            {
                ThisExpressionSyntax => Names.This,
                IdentifierNameSyntax name when name.Parent is not MemberAccessExpressionSyntax member || member.Name != name => name.Identifier.Text,
                _ => null,
            };
            var introduced = node switch
            {
                SimpleVariableSyntax variable => variable.Identifier.Text,
                VariableDeclaratorSyntax variable => variable.Identifier.Text,
                ExceptDeclarationSyntax error => error.Identifier.Text,
                _ => null,
            };
            if (introduced is not null)
                declared.Add((introduced, node));
            if (used is not null && !free.Contains(used) && !declared.Exists(entry => entry.Name == used && Hides(entry.Scope, node)))
                free.Add(used);
        }
        return free;
    }

    private static bool Hides(SyntaxNode declaration, SyntaxNode use)
    {
        // A variable is not yet in scope in its own initialiser, nor a loop variable in what it iterates over.
        var own = declaration.Parent is ForEachStatementSyntax loop ? loop.Expression : declaration;
        var scope = declaration.Ancestors().First(node => node is BlockSyntax or LambdaExpressionSyntax or ForEachStatementSyntax or ForStatementSyntax or ExceptClauseSyntax
            or IfStatementSyntax or WhileStatementSyntax);
        var around = use.Ancestors().Prepend(use).ToList();
        return around.Contains(scope) && !around.Contains(own);
    }
}
