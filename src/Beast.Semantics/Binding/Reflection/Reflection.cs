namespace Beast.Semantics.Binding;

/// <summary>Binds the reflection members: finds what is asked about, without evaluating it, and has the question answered.</summary>
internal readonly struct Reflection(Binder binder)
{
    public static readonly string[] MemberNames =
    [
        "#identifier", "#symbol", "#type", "#instanceSize", "#isCtime", "#name", "#className", "#class", "#plain", "#isInteger", "#isFloat",
        "#isClass", "#isEnum", "#isReference", "#baseType", "#bases", "#template", "#arguments", "#members", "#fields", "#values",
        "#returnType", "#parameters", "#function", "#isVariadic", "#overloadset",
    ];

    public static readonly string[] FunctionNames =
    [
        "#has",
        "#decorator",
        "#hasMember",
        "#member",
        "#argType",
        "#argIdentifier",
        "#matchOverload",
        "#returnType",
    ];

    /// <summary>
    /// What only the library may ask: the names of an enum's members, and whether a type is copied and destroyed as plain bytes.
    /// </summary>
    private static readonly string[] LibraryNames = ["#names", "#isTrivial"];

    public static bool IsMember(string name) =>
        name is ['#', ..] && (MemberNames.Contains(name) || FunctionNames.Contains(name) || LibraryNames.Contains(name));

    public static bool TakesArguments(string name) => name is ['#', ..] && FunctionNames.Contains(name);

    public Expr? BindMember(Expr receiver, MemberAccessExpressionSyntax syntax)
    {
        var (name, at) = (syntax.Name.Identifier.Text, syntax.Ordinal);
        if (LibraryNames.Contains(name) && !binder.Subject.IsLibrary)
            return null;
        if (!MemberNames.Contains(name) && !LibraryNames.Contains(name))
            return binder.Error(Descriptors.NoMatchingOverload, at, $"'{name}' must be called with its arguments");
        receiver = ReadProperty(receiver, name);
        return name is "#type" or "#isCtime" or "#instanceSize" or "#baseType" && OfExpression(receiver, name, at) is { } own
            ? own
            : Ask(receiver, syntax, [], at);
    }

    public Expr BindCall(Expr receiver, MemberAccessExpressionSyntax member, CallExpressionSyntax syntax)
    {
        var (name, at) = (member.Name.Identifier.Text, syntax.Ordinal);
        Seq<Expr> arguments;
        using (binder.AtCompileTime())
            arguments = binder.Calls.BindArguments(syntax.ArgumentList);
        if (CallBinder.AnyError(arguments))
            return new BoundError(at);
        if (name != "#member")
            return Ask(ReadProperty(receiver, name), member, arguments, at);
        if (arguments is not [var asked])
            return binder.Error(Descriptors.NoMatchingOverload, at, "'#member' takes the name of a member");
        if (binder.Evaluator.Evaluate(binder.Conversions.Convert(asked, Library.String))
            is not BoundConstant { Value: Text { Characters: var wanted } })
            return new BoundError(at);
        receiver = receiver is BoundModule ? receiver : binder.Values.Settle(receiver);
        return (wanted.Length == 0 ? null : binder.Members.TryBind(receiver, wanted, at, null))
            ?? binder.Members.ReportMissing(receiver, wanted, at);
    }

    /// <summary>The members of a <c>Symbol</c>, and the arguments of an applied decorator.</summary>
    public Expr? BindSymbolMember(Expr symbol, string name, int at)
    {
        if (symbol
                is BoundHostCall
            {
                Request: LateQuestion { Question: "#decorator" },
                Arguments: [_, BoundConstant { Value: Handle { Target: Entity decorator } }]
            }
            && ParameterType(decorator, name) is { } type)
            return new BoundHostCall(at, type, new LateQuestion(name, type, [symbol.Type], binder.Subject, at), [symbol]);
        if (IsOpen(symbol) && ReflectionAnswers.TypeOfAnswer(name) is null && binder.Stage == Stage.Runtime)
            return null;
        if (!IsOpen(symbol) || ReflectionAnswers.TypeOfAnswer(name) is null)
            symbol = binder.Evaluator.Evaluate(symbol);
        if (symbol is BoundConstant { Value: Handle { Target: Entity { Kind: DeclarationKind.Decorator, Arguments.Count: > 0 } applied } }
            && ArgumentOf(applied, name, at) is { } given)
            return given;
        return symbol.IsError ? symbol : name[0] == '#' || ReflectionAnswers.TypeOfAnswer(name) is null ? null : Ask(name, [symbol], at);
    }

    /// <summary>
    /// Asks about a value of <c>Type</c>, <c>Symbol</c> or <c>Function</c>; if that is not known yet, when the code runs.
    /// </summary>
    public Expr Ask(string question, Seq<Expr> operands, int at)
    {
        var reflection = this;
        if (operands.Any(reflection.IsOpen) && ReflectionAnswers.TypeOfAnswer(question) is { } type)
            return new BoundHostCall(
                at,
                type,
                new LateQuestion(question, type, [.. operands.Select(operand => operand.Type)], binder.Subject, at),
                operands);
        var values = operands.Select(binder.Evaluator.Evaluate).ToSeq();
        return values[0] is BoundConstant { Value: Handle subject } && !CallBinder.AnyError(values)
            ? new ReflectionAnswers(binder, at).Answer(question, subject.Target, values[1..])
            : new BoundError(at);
    }

    /// <summary>The type of a decorator's argument, where the declaration alone tells it.</summary>
    private BeastType? ParameterType(Entity decorator, string name)
    {
        var parameter = Display
            .ParametersOf(binder.Db.SyntaxOf(decorator.Declaration))
            .FirstOrDefault(written => written.Identifier.Text == name);
        if (parameter is not { EllipsisToken.Kind: SyntaxKind.None })
            return null;
        using var header = new Binder(binder.Db, decorator);
        var mark = binder.Findings.Mark;
        var type = header.Types.Bind(parameter.Type).Plain;
        binder.Findings.DropSince(mark);
        return type.IsError || type.Referent == PrimitiveType.Auto ? null : type;
    }

    private Expr? ArgumentOf(Entity decorator, string name, int at)
    {
        var signature = binder.Db.SignatureOf(decorator);
        Seq<Expr> values =
        [
            .. signature.Parameters.Where(p => p.Name == name).Select(p => new BoundConstant(at, p.Type, p.Value!) { IsVariable = true }),
        ];
        if (signature.Packs.Contains(name))
            return new BoundPack(at, values) { ElementType = signature.PackElement };
        return values is [var only] ? only : null;
    }

    /// <summary>A property stands for its value, unless the question is about the function and the value cannot answer it.</summary>
    private Expr ReadProperty(Expr receiver, string question)
    {
        if (receiver is not BoundGroup { IsProperty: true } property)
            return receiver;
        var mark = binder.Findings.Mark;
        if (binder.Values.Settle(property) is { IsError: false } value
            && (value.Type.Referent.IsHandle || question is "#type" or "#isCtime" or "#instanceSize" or "#baseType"))
            return value;
        binder.Findings.DropSince(mark);
        return property;
    }

    private bool IsOpen(Expr operand) =>
        (binder.Stage == Stage.Deferred || binder.AllowsCtimeTypes)
        && (CtimeKnowledge.FindRuntimeValue(operand) is not null
            || (binder.Stage == Stage.Deferred && CtimeKnowledge.MentionsVariable(operand)));

    private Expr Ask(Expr receiver, MemberAccessExpressionSyntax syntax, Seq<Expr> arguments, int at)
    {
        var (question, values) = (syntax.Name.Identifier.Text, binder.Values);
        arguments = [.. arguments.Select(argument => argument is BoundGroup { Members: [{ Kind: DeclarationKind.Decorator } decorator, ..] }
            ? new BoundConstant(at, PrimitiveType.Symbol, new Handle(decorator))
            : values.Of(argument))];
        if (CallBinder.AnyError(arguments))
            return new BoundError(at);
        if (receiver is not BoundUnresolved && receiver.Type.Referent.IsHandle)
            return Ask(question, [values.Dereference(receiver), .. arguments], at);
        if (SubjectOf(receiver, syntax.Expression, question) is not { } subject)
            return receiver.IsError
                ? receiver
                : binder.Error(
                    Descriptors.UnknownIdentifier,
                    syntax.Name.Ordinal,
                    $"A value of {values.Describe(receiver)} has no member '{question}'; ask its '#type'");
        return Ask(question, [new BoundConstant(at, PrimitiveType.Symbol, new Handle(subject)), .. arguments], at);
    }

    private Id? SubjectOf(Expr receiver, ExpressionSyntax syntax, string question)
    {
        if (receiver is BoundGroup group)
            return group.Members is [var only] ? only : new FunctionGroupType(group.Members);
        if (question is not ("#identifier" or "#symbol" or "#has" or "#decorator"))
            return receiver.Type.Referent switch
            {
                FunctionGroupType functions => functions,
                ClosureType closure => closure.Call,
                _ => receiver is BoundStatic { Variable.Kind: DeclarationKind.Class } ? receiver.Type : null,
            };
        if (syntax is IdentifierNameSyntax name && binder.Scope.Find(name.Identifier.Text) is { } local)
        {
            var parameter =
                binder.Subject.Role == Role.Declared
                    ? binder.Db.SignatureOf(binder.Subject).Parameters.FirstOrDefault(p => p.At == local.At)
                    : null;
            Seq<Argument> decorators = [.. local.Decorators.Select(applied => new Argument(PrimitiveType.Symbol, new Handle(applied)))];
            return parameter is not null
                ? ReflectionAnswers.ParameterOf(binder.Subject, parameter)
                : new Entity(binder.Subject.Declaration, receiver.Type, decorators, Role.Local, binder.Subject, local.At, local.Name);
        }
        return receiver switch
        {
            BoundFieldName field => field.Field,
            BoundField field => field.Field.Entity,
            BoundStatic variable => variable.Variable,
            BoundConstant constant => constant.Origin,
            BoundModule { Module: { } module } => module.In(null),
            _ => null,
        };
    }

    private Expr? OfExpression(Expr receiver, string question, int at)
    {
        if (question == "#isCtime")
            return BoundConstant.Of(
                at,
                binder.Stage == Stage.Deferred
                    || CtimeKnowledge.IsKnown(receiver is BoundFieldName or BoundGroup ? new BoundError(at) : receiver));
        if (receiver is BoundPack pack && question == "#type")
            return new BoundPack(at, [.. pack.Elements.Select(element => BoundConstant.Of(at, element.Type))]);
        var type = receiver is BoundFieldName field ? binder.Db.VariableOf(field.Field).Type
            : receiver is BoundGroup { IsProperty: true, Members: [var getter, ..] } ? binder.Db.ResultOf(getter)
            : binder.Values.Settle(receiver).Type;
        if (type.IsError)
            return new BoundError(at);
        if (question == "#type")
            return BoundConstant.Of(at, type);
        return type.Referent.IsHandle
            ? null
            : new ReflectionAnswers(binder, at).Answer(question, question == "#baseType" ? type : type.Referent, []);
    }
}
