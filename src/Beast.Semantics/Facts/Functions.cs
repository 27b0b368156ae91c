using Beast.Semantics.Lowering;

namespace Beast.Semantics.Facts;

/// <summary>The facts about a function, and the parameters of classes and decorators, which are matched like a function's.</summary>
internal static class Functions
{
    public static readonly Query<Entity, Signature> Signatures = new(QueryKind.Signature, SignatureBinder.Bind, Signature.Faulty);
    public static readonly Query<Entity, Verdict> Constraint = new(QueryKind.Constraint, SignatureBinder.TestConstraint, Verdict.Faulty);
    public static readonly Query<Entity, BeastType> Result = new(QueryKind.Result, SignatureBinder.BindResult, PrimitiveType.Error);
    public static readonly Query<Entity, FunctionBody?> Body = new(QueryKind.Body, BindBody, null);

    private static readonly Query<Entity, LoweredFunction?> Code = new(QueryKind.Code, FunctionLowerer.Lower, null);

    public static Signature SignatureOf(this QueryContext db, Entity function) => Signatures.Get(db, function);

    public static BeastType ResultOf(this QueryContext db, Entity function) => function.Role switch
    {
        Role.Defaults or Role.VirtualThunk or Role.Abstract => db.ResultOf(function.Target!),
        Role.Declared or Role.Lambda => Result.Get(db, function),
        _ => PrimitiveType.Void,
    };

    public static FunctionBody? BodyOf(this QueryContext db, Entity function) => Body.Get(db, function);

    /// <summary>The body with its code.</summary>
    public static FunctionBody? WholeBodyOf(this QueryContext db, Entity function)
    {
        if (db.BodyOf(function) is not { IsDropped: true } and var kept)
            return kept;
        var mark = db.Findings.Mark;
        var body = BodyBinder.Bind(db, function);
        db.Findings.DropSince(mark);
        return body;
    }

    /// <summary>The function's IR, or null if it is faulty.</summary>
    public static LoweredFunction? CodeOf(this QueryContext db, Entity function) => Code.Get(db, function);

    public static bool Is2017(this QueryContext db, Declaration declaration) =>
        db.Options.LanguageVersion == LanguageVersion.Beast2017 && !declaration.IsLibrary;

    /// <summary>Whether a member function may change its instance.</summary>
    public static bool IsMutating(this QueryContext db, Entity function) =>
        function.Has(Modifiers.Mutating) || function.IsConstructor || function.IsDestructor || function.Identifier == Names.Assign
        || function.Role == Role.Initializer || (function.Role == Role.VirtualThunk && db.IsMutating(function.Target!))
        || (function.Role != Role.Lambda && db.Is2017(function.Declaration));

    public static bool IsCopyConstructor(this QueryContext db, Entity constructor) =>
        constructor is { Role: not Role.FieldConstructor, Declaration.GenericCount: 0 }
        && db.SignatureOf(constructor).Parameters is [{ Kind: ParameterKind.Plain, Type: ReferenceType other }]
        && other.Referent == constructor.Owner;

    /// <summary>Whether its instance or a parameter exists only at compile time, so that the function does too.</summary>
    public static bool TakesCtimeOnlyValues(this QueryContext db, Entity function) =>
        (function.HasThis && db.IsCtimeOnly(function.Owner!))
        || (function.IsInstance
            && db.SignatureOf(function).Parameters.Any(parameter => parameter.IsRuntime && db.IsCtimeOnly(parameter.Type)));

    private static FunctionBody? BindBody(QueryContext db, Entity function) =>
        BodyBinder.Bind(db, function) is var body
        && body is { IsCheap: true, IsFaulty: false }
        && function is { Role: Role.Declared, IsInstance: false, IsLibrary: false }
            ? FunctionBody.Dropped()
            : body;
}
