using Beast.Semantics.Symbols;

namespace Beast.Semantics.Inspection;

/// <summary>
/// Binds all the syntax of one entity again, for a listener. The queries keep only what compiling needs, so this is where
/// the semantic model pays for its answers, one declaration at a time.
/// </summary>
/// <param name="db">The queries.</param>
/// <param name="entity">What to bind.</param>
/// <param name="listener">Who hears it.</param>
/// <param name="heard">What the listener has heard of an ordinal so far.</param>
internal sealed class Rebinder(QueryContext db, Entity entity, IBindingListener listener, Func<int, Expr?> heard)
{
#if DEBUG
    private const bool IsDebugBuild = true;
#else
    private const bool IsDebugBuild = false;
#endif

    private readonly bool _isOpen =
        SymbolFactory.LacksArguments(entity) || (entity.Role == Role.Lambda && db.SignatureOf(entity).Next is not null);

    public Rebinder(QueryContext db, Entity entity, Recording recording)
        : this(db, entity, recording, at => recording[at]?.Bound)
    {
    }

    /// <summary>The bound body, if there is one.</summary>
    public FunctionBody? Body { get; private set; }

    public void BindAll()
    {
        Attempt(BindBody);
        Attempt(BindHeader);
    }

    public void BindToProbe() => Attempt(BindBody);

    /// <summary>Lets a question be asked with the parameters in scope, but no locals.</summary>
    public void InHeader(Action<Binder> ask) => Attempt(() =>
    {
        using var binder = Open(out _);
        ask(binder);
    });

    private static IEnumerable<ExpressionSyntax?> HeaderOf(SyntaxNode? syntax, int part, Declaration declaration) => syntax switch
    {
        FunctionDeclarationSyntax function => [function.ReturnType, function.Constraint?.Condition],
        ClassDeclarationSyntax type => [.. type.BaseList?.Types.Select(inherited => inherited.Type) ?? [], type.Constraint?.Condition],
        EnumDeclarationSyntax type when declaration.Kind == DeclarationKind.EnumMember => [type.Values[part].Initializer?.Value],
        EnumDeclarationSyntax type => type.BaseList?.Types.Select(inherited => inherited.Type) ?? [],
        VariableDeclarationSyntax variables => [variables.Type, .. variables.Variables[part].Dimensions?.Arguments ?? []],
        LambdaExpressionSyntax lambda => lambda.Parameters.Select(parameter => parameter.Type),
        AliasDeclarationSyntax alias => [alias.Target],
        ConditionalDeclarationSyntax conditional => [conditional.Condition],
        _ => [],
    };

    /// <summary>
    /// Where the compiler fails, which checking reports, what was heard until then stands. A debug build lets the tests see the failure.
    /// </summary>
    private void Attempt(Action bind)
    {
        try
        {
            bind();
        }
        catch (Exception exception)
            when (exception is Probe.StopBindingException || (exception is not OperationCanceledException && !IsDebugBuild))
        {
            db.Reset();
        }
    }

    private void BindBody()
    {
        var isFunction = entity.Role == Role.Lambda || entity.Kind == DeclarationKind.Function;
        if (!_isOpen
            && (isFunction
                || (entity.Kind == DeclarationKind.Variable && !db.VariableOf(entity).IsCtime && !db.VariableOf(entity).Type.IsError)))
        {
            Body = BodyBinder.Bind(db, isFunction ? entity : entity.Initializer(), listener);
            return;
        }

        using var binder = Open(out var syntax);
        var part = db.PartOf(entity.Declaration);
        if (isFunction && BodyBinder.BodyOf(syntax) is { } body)
        {
            binder.Flow.Result = PrimitiveType.Error;
            BodyBinder.BindStatements(binder, body);
        }
        else if (syntax is VariableDeclarationSyntax variables)
        {
            binder.Stage = entity.Has(Modifiers.Ctime) || (!_isOpen && db.VariableOf(entity).IsCtime) ? Stage.Immediate : Stage.Runtime;
            binder.Initializers.Bind(
                binder.Initializers.BindDeclaredType(variables.Type, variables.Variables[part]),
                variables.Variables[part]);
        }
        else if (syntax is EnumSetDeclarationSyntax sets && sets.Values[part].Initializer is { } members)
        {
            binder.Conversions.Convert(binder.Expressions.Bind(members.Value), Library.Instance(LibraryClass.Flags, entity.Owner!));
        }
    }

    private void BindHeader()
    {
        if (entity.Kind is DeclarationKind.Function or DeclarationKind.Class or DeclarationKind.Decorator
            && !SymbolFactory.LacksArguments((entity.Owner as NamedType)?.Entity))
        {
            // Only this binder lets each parameter see just the earlier ones.
            using var ordered = new Binder(db, entity) { Listener = listener };
            new ParameterListBinder(ordered).Bind(SignatureBinder.Enter(ordered));
        }

        using var binder = Open(out var syntax);
        var part = db.PartOf(entity.Declaration);
        binder.Stage = Stage.Immediate;
        foreach (var parameter in Display.ParametersOf(syntax))
        {
            new DecoratorChecker(binder).Check(parameter.Decorators, DecoratorTarget.Parameter);
            var type = (Bind(parameter.Type) as BoundConstant)?.HeldType;
            if (parameter.Default is { } clause)
                binder.Conversions.Convert(Bind(clause.Value), type?.Plain ?? PrimitiveType.Error);
        }

        foreach (var expression in HeaderOf(syntax, part, entity.Declaration).OfType<ExpressionSyntax>())
            Bind(expression);
        if (entity.Role == Role.Declared)
            DecoratorChecker.Bind(binder, entity, syntax, part);

        Expr Bind(ExpressionSyntax expression) => heard(expression.Ordinal) ?? binder.Expressions.BindUnsettled(expression);
    }

    /// <summary>
    /// A binder with <c>this</c> and the parameters in scope. One that still waits for its argument stands for an error, which keeps all
    /// that uses it silent.
    /// </summary>
    private Binder Open(out SyntaxNode? syntax)
    {
        var binder = new Binder(db, entity.Kind == DeclarationKind.Variable && entity.Role == Role.Declared ? entity.Initializer() : entity)
        {
            Listener = listener,
        };
        binder.Block.Open();
        syntax = SignatureBinder.Enter(binder);
        var isInOpenClass = false;
        for (var type = entity.Owner as NamedType; type is not null; type = type.Entity.Owner as NamedType)
            isInOpenClass |= type.IsTemplate;
        if (!isInOpenClass
            && syntax is FunctionDeclarationSyntax or LambdaExpressionSyntax or DecoratorDeclarationSyntax or ClassDeclarationSyntax)
            binder.Parameters.Declare(db.SignatureOf(entity));

        IEnumerable<SyntaxNode> parameters = syntax is LambdaExpressionSyntax lambda ? lambda.Parameters : Display.ParametersOf(syntax);
        foreach (var parameter in parameters.Where(parameter => binder.Scope.FindInBlock(parameter.DeclaredName().Text) is null))
        {
            var written = (parameter as ParameterSyntax)?.Type;
            var type =
                written is null || GenericParameters.IsAuto(written) || GenericParameters.IsGeneric((ParameterSyntax)parameter, false)
                    ? PrimitiveType.Error
                    : binder.Types.Bind(written);
            var isKnown =
                !type.IsError
                && syntax is FunctionDeclarationSyntax
                && ((ParameterSyntax)parameter).EllipsisToken.Kind == SyntaxKind.None
                && !type.IsHandle;
            var (name, at) = (parameter.DeclaredName().Text, parameter.Ordinal);
            binder.Variables.Name(
                name,
                at,
                isKnown ? new BoundLocal(at, new Local(name, type.Plain, at), type is MutableType) : new BoundError(at));
        }

        return binder;
    }
}
