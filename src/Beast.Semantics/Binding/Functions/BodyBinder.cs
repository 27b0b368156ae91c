namespace Beast.Semantics.Binding;

/// <summary>Binds the bodies of functions and lambdas.</summary>
internal static class BodyBinder
{
    /// <summary>Null for a function that has no body.</summary>
    public static FunctionBody? Bind(QueryContext db, Entity function, IBindingListener? listener = null)
    {
        if (function is { Role: Role.Initializer, Target: { Role: Role.StaticLocal } variable })
            return db.BodyOf(variable.Target!)?.Statics.FirstOrDefault(local => local.Variable == variable) is { } found
                ? new([], found.Initializer, [], false)
                : null;

        using var binder = new Binder(db, function) { Listener = listener };
        var (mark, signature) = (binder.Findings.Mark, db.SignatureOf(function));
        if (signature.Next is not null)
            return null;
        var isWritten = function.Role is Role.Declared or Role.Lambda;
        var syntax = isWritten ? Prepare(binder) : null;
        if (isWritten && !HasBody(binder, syntax))
            return null;
        binder.Flow.Result = db.ResultOf(function);
        var parameters = Open(binder, signature, out var outer);
        if (function.HasThis
            && (function.IsConstructor || function.IsDestructor)
            && function.Role != Role.Defaults
            && function.Owner is not StorageType)
            binder.Flow.Parts = new ObjectParts(binder);

        if (isWritten)
            BindWritten(binder, syntax!, signature, parameters);
        else
            new GeneratedBodies(binder, parameters).Bind();
        var block = binder.Block.Close(outer, 0);
        if (binder.Flow.HasMoves)
            new MoveChecker(binder).Check(block);
        var isFaulty =
            signature.IsFaulty
            || binder.Flow.Result.IsError
            || syntax is { ContainsDiagnostics: true }
            || binder.Findings.HasErrorsSince(mark);
        return new([.. parameters], block, [.. binder.Flow.Statics], isFaulty)
        {
            IsCheap = !binder.HasRunCode && binder.Flow.Statics.Count == 0,
        };
    }

    /// <summary>
    /// Binds up to the first <c>return</c> that is compiled. What it finds on the way is found again with the whole body.
    /// </summary>
    public static BeastType InferResult(QueryContext db, Entity function, BeastType pattern)
    {
        using var binder = new Binder(db, function);
        var (mark, syntax, signature) = (binder.Findings.Mark, Prepare(binder), db.SignatureOf(function));
        if (BodyOf(syntax) is not { } body)
            return binder.Error(Descriptors.CannotInfer, 0, "A function without a body must name its result type").Type;
        if (binder.Stage == Stage.Deferred && !function.HasThis && !signature.Parameters.Any(parameter => parameter.IsRuntime))
            binder.Stage = Stage.Immediate;
        binder.Flow.Result = pattern;
        Open(binder, signature, out _);
        BindStatements(binder, body);

        var result = binder.Flow.Result;
        var problem = binder.Findings.FirstErrorSince(mark);
        binder.Findings.DropSince(mark);
        var isOpen = result.Referent == PrimitiveType.Auto;
        if (binder.NeedsStaging && (isOpen || result.IsError))
            return binder.Error(Descriptors.CannotInfer, 0, "The result type depends on what this function computes; name it").Type;
        if (problem is not null && (result.IsError || (isOpen && binder.Stage == Stage.Immediate)))
            return binder.Error(0, problem).Type;
        return isOpen ? PrimitiveType.Void : result;
    }

    /// <summary>The block, or the expression, of a function or lambda.</summary>
    public static SyntaxNode? BodyOf(SyntaxNode? function) => function switch
    {
        FunctionDeclarationSyntax declaration => (SyntaxNode?)declaration.Body ?? declaration.ExpressionBody?.Value,
        LambdaExpressionSyntax lambda => (SyntaxNode?)lambda.Block ?? lambda.ExpressionBody,
        _ => null,
    };

    public static void BindStatements(Binder binder, SyntaxNode body)
    {
        if (body is BlockSyntax block)
        {
            binder.Block.Add(binder.Statements.BindScoped(block));
            return;
        }
        binder.Listener?.Entering(body, binder);
        if (binder.Flow.Result.IsVoid)
            binder.Statements.BindEffect((ExpressionSyntax)body);
        else
            new JumpBinder(binder).Return((ExpressionSyntax)body, body.Ordinal);
    }

    private static bool HasBody(Binder binder, SyntaxNode? syntax)
    {
        var (function, hasBody) = (binder.Subject, BodyOf(syntax) is not null);
        if (hasBody == function.Has(Modifiers.Abstract | Modifiers.Extern | Modifiers.Intrinsic) && syntax is not null)
        {
            binder.Error(
                Descriptors.InvalidDeclaration,
                0,
                hasBody
                    ? $"An {(function.Has(Modifiers.Extern) ? "@extern" : "@abstract")} function has no body"
                    : $"'{function.Identifier}' needs a body; only @abstract and @extern functions have none, "
                        + "and the order of declarations does not matter");
        }
        return hasBody;
    }

    private static SyntaxNode? Prepare(Binder binder)
    {
        var (db, function) = (binder.Db, binder.Subject);
        binder.IsInCtimeFunction = function.Has(Modifiers.Ctime);
        binder.Stage = binder.IsInCtimeFunction ? Stage.Deferred : Stage.Runtime;
        binder.AllowsCtimeTypes = (function.IsInstance && function.IsLibrary) || db.TakesCtimeOnlyValues(function)
            || (function.IsInstance && !IsInferred(db, function) && db.IsCtimeOnly(db.ResultOf(function)));
        var syntax = db.SyntaxOf(function.Declaration);
        return function is { Role: Role.Lambda, Owner: ClosureType closure } ? syntax?.FindOrdinal(closure.Ordinal) : syntax;
    }

    private static bool IsInferred(QueryContext db, Entity function) =>
        function.Role == Role.Lambda
        || GenericParameters.IsAuto((db.SyntaxOf(function.Declaration) as FunctionDeclarationSyntax)?.ReturnType);

    private static List<Local> Open(Binder binder, Signature signature, out OpenBlock outer)
    {
        outer = binder.Block.Open();
        var self = binder.Subject.HasThis ? binder.Parameters.DeclareThis() : null;
        var parameters = binder.Parameters.Declare(signature, copiesArguments: binder.Subject.Role is Role.Declared or Role.Lambda);
        if (self is not null)
            parameters.Insert(0, self);
        return parameters;
    }

    private static void BindWritten(Binder binder, SyntaxNode syntax, Signature signature, List<Local> parameters)
    {
        var (flow, at, mark) = (binder.Flow, syntax.Ordinal, binder.Findings.Mark);
        foreach (var parameter in signature.Parameters)
        {
            if (parameter.Type.IsClass)
                binder.Db.CheckConcrete(parameter.Type, binder.Site(parameter.At));
            if (parameter.IsNotNull && binder.Scope.Find(parameter.Name)?.Meaning is { Type: ReferenceType } reference)
                binder.Block.Add(
                    new BoundIf(
                        parameter.At,
                        MemberBinder.IsNull(reference, at),
                        new BoundTrap(parameter.At, IrTrapKind.NullReference, $"'{parameter.Name}' is null"),
                        null));
        }
        var checks = binder.Block.Take();
        var body = BodyOf(syntax)!;
        BindStatements(binder, body);
        if (!flow.Result.IsVoid
            && flow is { IsReachable: true, HasRefusedReturn: false }
            && !flow.Result.IsError
            && !binder.Is2017
            && !body.ContainsDiagnostics)
            binder.Error(
                Descriptors.MissingReturn,
                at,
                $"'{binder.Subject.Identifier}' returns {flow.Result}, but can reach its end without a 'return'");
        if (!flow.Result.IsVoid && body is BlockSyntax)
            binder.Block.Add(new BoundTrap(at, IrTrapKind.NoReturn, $"'{binder.Subject.Identifier}' ended without a result"));

        var statements = binder.Block.Take();
        if (binder.Stage == Stage.Deferred && (binder.NeedsStaging || binder.Findings.HasErrorsSince(mark)))
        {
            binder.Findings.AddRange([
                .. binder
                    .Findings.TakeSince(mark)
                    .Where(finding => finding is Problem { IsError: false } problem && problem.Descriptor != Descriptors.CtimeOutput),
            ]);
            (binder.NeedsStaging, flow.HasMoves) = (false, false);
            statements = binder.Listener is null ? [StagedCall.Stub(binder, parameters)] : statements;
        }
        foreach (var statement in checks)
            binder.Block.Add(statement);
        flow.Parts?.AddPrologue();
        foreach (var statement in statements)
            binder.Block.Add(statement);
    }
}
