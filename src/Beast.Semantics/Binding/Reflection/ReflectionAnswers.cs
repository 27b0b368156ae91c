namespace Beast.Semantics.Binding;

/// <summary>Answers reflection about a type, an entity or an overloadset.</summary>
internal sealed class ReflectionAnswers(Binder binder, int at)
{
    private readonly QueryContext _db = binder.Db;

    /// <summary>The type of the answer, where that does not depend on what is asked about.</summary>
    public static BeastType? TypeOfAnswer(string question) => question switch
    {
        "#identifier" or "#name" or "#className" or "#argIdentifier" or "identifier" => Library.String,
        "#symbol" or "#class" or "#function" or "#decorator" => PrimitiveType.Symbol,
        "#plain" or "#baseType" or "#template" or "#returnType" or "#argType" or "type" => PrimitiveType.Type,
        "#instanceSize" => PrimitiveType.Int64,
        "#matchOverload" => PrimitiveType.Function,
        "#bases" => Library.Instance(LibraryClass.List, PrimitiveType.Type),
        "#members" or "#fields" or "#parameters" or "#overloadset" => Library.Instance(LibraryClass.List, PrimitiveType.Symbol),
        "#isInteger" or "#isFloat" or "#isClass" or "#isEnum" or "#isReference" or "#isVariadic" or "#has" or "#hasMember" or "is"
            or "isStatic" or "isPublic" or "isFunction" or "isField" => PrimitiveType.Bool,
        _ => null,
    };

    /// <summary>A parameter as a symbol. Its type stands where a member has its owner.</summary>
    public static Entity ParameterOf(Entity function, Parameter parameter) =>
        new(function.Declaration, parameter.Type, [], Role.Parameter, function, parameter.Position, parameter.Name);

    public Expr Answer(string question, Id subject, Seq<Expr> arguments)
    {
        _db.Follow(binder.Site(at));
        var type = subject is Entity { Role: Role.Declared, Kind: DeclarationKind.Class or DeclarationKind.Enum } declared
            ? declared.AsType
            : subject as BeastType;
        var entity = subject as Entity ?? (type?.Plain as NamedType)?.Entity ?? (subject as FunctionGroupType)?.Functions[0];
        Seq<Entity> functions = subject is FunctionGroupType group ? group.Functions
            : entity is { Role: Role.Lambda } or { Role: Role.Declared, Kind: DeclarationKind.Function } ? [entity] : [];
        var answer = OfAnything(question, (Id?)entity ?? type!.Plain, entity, arguments)
            ?? (type is null ? null : OfType(question, type, arguments))
            ?? (functions.Count == 0 ? null : OfFunctions(question, functions, arguments))
            ?? (entity is not null && question == "#instanceSize" ? OfType(question, TypeOf(entity), arguments) : null);
        if (answer is not null)
            return answer;
        if (arguments.Count > 0)
            return binder.Error(Descriptors.NoMatchingOverload, at, $"'{subject}' has no '{question}' for these arguments");
        var hint =
            functions.Count == 0 ? "" : "; a generic or overloaded function answers '#returnType( types )' and '#matchOverload( types )'";
        return binder.Error(Descriptors.UnknownIdentifier, at, $"'{subject}' has no '{question}'{hint}");
    }

    private Expr? OfAnything(string question, Id subject, Entity? entity, Seq<Expr> arguments) =>
        (question, arguments) switch
        {
            ("#identifier" or "identifier", []) => Values.Text(at, subject.Identifier),
            ("#symbol", []) => Symbol(subject),
            ("#has" or "#decorator", _) when entity is not null && _db.DecorationsOf(entity).IsFaulty => new BoundError(at),
            ("#has", [BoundConstant { Value: Handle { Target: Entity decorator } }]) => Truth(Applied(entity, decorator) is not null),
            ("#decorator", [BoundConstant { Value: Handle { Target: Entity decorator } }]) => Applied(entity, decorator) is { } applied
                ? Symbol(applied)
                : binder.Error(
                    Descriptors.NoMatchingOverload,
                    at,
                    $"'{subject}' has no @{decorator.Identifier}; '#has( {decorator.Identifier} )' tells"),
            ("type", []) => Type(entity is null ? PrimitiveType.Type : TypeOf(entity)),
            ("isStatic", []) => Truth(entity is null || (entity.Role == Role.Declared && entity.Declaration.IsStatic)),
            ("isPublic", []) => Truth(entity?.Has(Modifiers.Restricted) != true),
            ("isFunction", []) => Truth(entity is { Role: Role.Declared, Kind: DeclarationKind.Function }),
            ("isField", []) => Truth(entity is { Role: Role.Declared, Declaration.IsField: true }),
            _ => null,
        };

    private Expr? OfType(string question, BeastType type, Seq<Expr> arguments)
    {
        var plain = type.Plain;
        var named = plain is NamedType { IsTemplate: false } complete ? complete : null;
        return (question, arguments) switch
        {
            ("is", [BoundConstant { HeldType: { } other }]) => Truth(_db.IsKindOf(type, other)),
            ("#hasMember", [BoundConstant { Value: Text name }]) => Truth(HasMember(plain, name.Characters)),
            (_, not []) => null,
            ("#name", _) => Values.Text(at, type.DisplayName),
            ("#className", _) => Values.Text(at, plain.Identifier),
            ("#class", _) => Symbol((Id?)(plain as NamedType)?.Entity ?? plain),
            ("#instanceSize", _) when plain is not NamedType { IsTemplate: true } => plain.IsError
            || (plain.IsAggregate && _db.LayoutOf(plain).IsFaulty)
                ? new BoundError(at)
                : BoundConstant.Of(at, _db.IrTypeOf(plain).Size),
            ("#plain", _) => Type(plain),
            ("#isInteger", _) => Truth(plain.IsInteger),
            ("#isFloat", _) => Truth(plain.IsFloat),
            ("#isClass", _) => Truth(plain.IsClass),
            ("#isEnum", _) => Truth(plain.IsEnum),
            ("#isReference", _) => Truth(plain is ReferenceType),
            ("#isTrivial", _) => Truth(_db.IsTrivial(plain)),
            ("#baseType", _) => BaseOf(plain) is { } underlying ? Type(underlying) : null,
            ("#bases", _) => List(PrimitiveType.Type, _db.BasesOf(plain).Select(b => Type(b.Type))),
            ("#template", _) => plain is NamedType instance ? Type(instance.Entity.WithoutArguments().AsType)
            : plain is PointerType ? Type(PrimitiveType.Pointer)
            : Type(plain),
            ("#arguments", _) => new BoundPack(
                at,
                plain is PointerType pointer
                    ? [Type(pointer.Target.AsMutable(pointer.IsMutable))]
                    : [.. named?.FlatArguments.Select(a => EntityReferences.OfArgument(a, at)) ?? []]),
            ("#members", _) => List(
                PrimitiveType.Symbol,
                named is null
                    ? []
                    : _db.MembersOf(named.Entity).Where(member => member.Kind < DeclarationKind.ClassParameter).Select(Symbol)),
            ("#fields", _) => List(
                PrimitiveType.Symbol,
                named is null ? [] : _db.Active(named.Entity, member => member.IsField).Select(Symbol)),
            ("#values", _) when named is { IsEnum: true } => List(
                named,
                _db.EnumOf(named).Members.Select(member => new BoundConstant(at, named, member))),
            ("#names", _) when named is { IsEnum: true } => List(
                Library.String,
                _db.EnumOf(named).Members.Select(member => Values.Text(at, member.Name!))),
            _ => null,
        };
    }

    private Expr? OfFunctions(string question, Seq<Entity> functions, Seq<Expr> arguments)
    {
        var signature = functions is [var only] && _db.SignatureOf(only) is { Next: null } complete ? complete : null;
        switch (question, arguments)
        {
            case ("#isVariadic", []):
                return Truth(functions.Any(function => function.Has(Modifiers.Variadic)));
            case ("#overloadset", []):
                return List(PrimitiveType.Symbol, functions.Select(Symbol));
            case ("#returnType", []) when signature is not null:
                return Type(_db.ResultOf(functions[0]));
            case ("#matchOverload", _)
            or ("#returnType", _)
                when arguments.All(argument => argument is BoundConstant { HeldType: not null })
                    && (arguments.Count > 0 || functions.Count > 1 || question != "#returnType"):
                return Match(functions, arguments) is not { } match ? new BoundError(at)
                    : question == "#returnType" ? Type(_db.ResultOf(match))
                    : new BoundConstant(at, PrimitiveType.Function, new Handle(match));
            case ("#function", []) when signature is not null:
                return Symbol(functions[0]);
            case ("#parameters", []) when signature is not null:
                return List(PrimitiveType.Symbol, signature.Parameters.Select(parameter => Symbol(ParameterOf(functions[0], parameter))));
            case ("#argType" or "#argIdentifier", [BoundConstant { Type.IsInteger: true, Value: Scalar index }]) when signature is not null:
                if (!index.IsBelow(signature.Parameters.Count))
                    return binder.Error(
                        Descriptors.CtimeTrap,
                        at,
                        $"'{functions[0]}' has {signature.Parameters.Count} parameters, so the index {index.AsInt64} is out of range");
                return question == "#argType"
                    ? Type(signature.Parameters[(int)index.Low].Type)
                    : Values.Text(at, signature.Parameters[(int)index.Low].Name);
            default:
                return null;
        }
    }

    private Entity? Match(Seq<Entity> functions, Seq<Expr> types)
    {
        Seq<Expr> arguments = [.. types.Select(type => LibraryConversions.Placeholder(at, ((BoundConstant)type).HeldType!.Plain))];
        var receiver = functions.FirstOrDefault(function => function.HasThis) is { } member
            ? LibraryConversions.Placeholder(at, member.Owner!)
            : null;
        var resolution = new OverloadResolver(binder).Resolve(functions, receiver, arguments, at);
        if (resolution.Best is null)
            new CallErrors(binder).Report(resolution, functions[0].Identifier, arguments, at);
        else
            binder.Use(resolution.Best.Function, at);
        return resolution.Best?.Function;
    }

    private bool HasMember(BeastType type, string name) => type switch
    {
        NamedType { IsTemplate: false } named => _db.LookupMember(named.Entity, name).Count > 0,
        _ => type is PrimitiveType primitive && MemberBinder.Limit(primitive, name) is not null,
    };

    private BeastType? BaseOf(BeastType type) => type switch
    {
        ReferenceType => type.Referent,
        PointerType pointer => pointer.Target,
        NamedType { IsEnum: true } named => _db.EnumOf(named).Underlying,
        _ => _db.BasesOf(type) is [var first, ..] ? first.Type : null,
    };

    private BeastType TypeOf(Entity entity) => entity switch
    {
        { Role: Role.Parameter or Role.Local } or { Kind: DeclarationKind.EnumMember } => entity.Owner!,
        { Role: Role.StaticLocal } or { Kind: DeclarationKind.Variable } => _db.VariableOf(entity).Type,
        { Kind: DeclarationKind.EnumSet } => Library.Instance(LibraryClass.Flags, entity.Owner!),
        { Kind: DeclarationKind.Function } => PrimitiveType.Function,
        { Kind: DeclarationKind.Class or DeclarationKind.Enum } => PrimitiveType.Type,
        _ => PrimitiveType.Symbol,
    };

    private Entity? Applied(Entity? entity, Entity decorator) =>
        entity is null
            ? null
            : _db.DecorationsOf(entity)
                .Applied.FirstOrDefault(applied =>
                    applied.Identifier == decorator.Identifier && applied.Declaration.Parent == decorator.Declaration.Parent);

    private BoundConstant Truth(bool value) => BoundConstant.Of(at, value);

    private Expr Type(BeastType type) => type.IsError ? new BoundError(at) : BoundConstant.Of(at, type);

    private Expr Symbol(Id subject) => new BoundConstant(at, PrimitiveType.Symbol, new Handle(subject));

    private Expr List(BeastType element, IEnumerable<Expr> items) => new ArrayLiterals(binder).Constant(element, [.. items], at);
}
