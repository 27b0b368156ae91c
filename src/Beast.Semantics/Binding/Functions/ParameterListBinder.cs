namespace Beast.Semantics.Binding;

/// <summary>Binds parameters from left to right, up to the first generic one that the entity has no argument for.</summary>
internal sealed class ParameterListBinder(Binder binder)
{
    private readonly Entity _entity = binder.Subject;
    private readonly List<Parameter> _parameters = [];
    private Seq<string> _packs = [];
    private BeastType? _packElement;
    private int _argumentsUsed;
    private int _position;

    public Signature Bind(SyntaxNode? syntax)
    {
        var mark = binder.Findings.Mark;
        binder.IsInCtimeFunction = _entity.Kind == DeclarationKind.Function && _entity.Has(Modifiers.Ctime);
        OpenParameter? next = null;
        if (syntax is LambdaExpressionSyntax lambda)
        {
            for (; next is null && _position < lambda.Parameters.Count; _position++)
                next = Bind(lambda.Parameters[_position]);
        }
        for (var list = Display.ParametersOf(syntax); next is null && _position < list.Count; _position++)
            next = Bind(list[_position], isLast: _position == list.Count - 1);
        return new Signature([.. _parameters], next)
        {
            Packs = _packs,
            PackElement = _packElement,
            IsFaulty =
                syntax is null
                || next?.Type.IsError == true
                || _parameters.Exists(parameter => parameter.Type.IsError)
                || binder.Findings.HasErrorsSince(mark),
        };
    }

    private OpenParameter? Bind(SimpleVariableSyntax syntax)
    {
        var given = syntax.Type is not null
            ? binder.Types.Bind(syntax.Type)
            : ((ClosureType)_entity.Owner!).ExpectedParameter(_position) as ReferenceType;
        var declared = given ?? PrimitiveType.Auto.Reference();
        var parameter = Plain(syntax.Identifier.Text, declared, syntax.Ordinal) with { IsView = given is null };
        if (declared.Referent == PrimitiveType.Auto)
            return BindGeneric(
                parameter,
                new OpenParameter(parameter.Name, declared, false, false, false, false, _position) { IsView = parameter.IsView });
        Add(Checked(parameter));
        return null;
    }

    private OpenParameter? Bind(ParameterSyntax syntax, bool isLast)
    {
        var (at, isPack, isFunction) = (
            syntax.Ordinal,
            syntax.EllipsisToken.Kind != SyntaxKind.None,
            _entity.Kind == DeclarationKind.Function);
        var modifiers =
            syntax.Decorators.Count == 0
                ? Modifiers.None
                : new DecoratorChecker(binder).Check(syntax.Decorators, DecoratorTarget.Parameter);
        if (isFunction && _position == (_entity.IsDestructor ? 0 : _entity.HasThis && _entity.Has(Modifiers.Property) ? 1 : -1))
            binder.Error(
                Descriptors.InvalidDeclaration,
                at,
                _entity.IsDestructor ? "A destructor has no parameters" : "A property has at most one parameter, its new value");
        if (isPack && !isLast)
            binder.Error(Descriptors.InvalidDeclaration, at, "Only the last parameter can take the remaining arguments");
        Expr written;
        using (binder.AtCompileTime())
            written = binder.Expressions.Bind(syntax.Type);
        if (syntax.Identifier.Kind == SyntaxKind.None)
        {
            var value = binder.Evaluator.Evaluate(binder.Values.Settle(written));
            Add(
                new Parameter("", ParameterKind.Constant, value.Type)
                {
                    Position = _position,
                    At = at,
                    Value = (value as BoundConstant)?.Value,
                });
            return null;
        }

        var name = syntax.Identifier.Text;
        if (isPack && written is BoundPack types)
        {
            AddPack(name, at, [.. types.Elements.Select(type => Checked(Plain(name, binder.Types.AsType(type), at)))]);
            return null;
        }
        var declared = binder.Types.AsType(written);
        var parameter = Plain(name, declared, at) with
        {
            HasDefault = syntax.Default is not null,
            IsNotNull = (modifiers & Modifiers.NotNull) != 0,
        };
        if (parameter.IsNotNull && declared.Plain is not ReferenceType && !declared.IsError)
            binder.Error(Descriptors.InvalidDecoration, at, "@notNull applies to a reference");
        if (!isFunction || GenericParameters.IsGeneric(syntax, _entity.Has(Modifiers.Ctime)))
        {
            var isCompileTime = !isFunction || GenericParameters.IsCompileTime(syntax, _entity.Has(Modifiers.Ctime));
            return BindGeneric(
                parameter,
                new OpenParameter(
                    name,
                    declared,
                    isCompileTime,
                    (modifiers & Modifiers.AutoCtime) != 0 && !_entity.Has(Modifiers.Ctime),
                    isPack,
                    parameter.HasDefault,
                    _position));
        }
        parameter = Checked(parameter);
        Add(
            isPack
                ? parameter with
                {
                    Kind = ParameterKind.Variadic,
                    Type = Library.Instance(LibraryClass.Slice, parameter.Type.AsMutable(parameter.IsMutable)),
                    IsMutable = false,
                }
                : parameter);
        return null;
    }

    private OpenParameter? BindGeneric(Parameter parameter, OpenParameter open)
    {
        if (_argumentsUsed == _entity.Arguments.Count)
            return open;
        if (open is { IsPack: true, IsCompileTime: true } && open.Type.Referent != PrimitiveType.Auto)
            _packElement = open.Type.Plain;
        bool IsViewed(Argument argument) => parameter.IsView && argument is { Value: null, Type: not ReferenceType };
        Parameter Given(Argument argument) => parameter with
        {
            Kind = argument.Value is null ? ParameterKind.Plain : ParameterKind.CompileTime,
            Type = IsViewed(argument) ? argument.Type.Reference() : argument.Type,
            Value = argument.Value,
            IsView = IsViewed(argument),
        };
        if (_entity.Arguments[_argumentsUsed++] is var argument && argument.Pack is { } pack)
            AddPack(parameter.Name, parameter.At, [.. pack.Select(Given)]);
        else
            Add(Given(argument));
        return null;
    }

    private Parameter Plain(string name, BeastType declared, int at) =>
        new(name, ParameterKind.Plain, declared.Plain)
        {
            Position = _position,
            At = at,
            IsMutable = declared is MutableType || binder.Is2017,
        };

    private Parameter Checked(Parameter parameter)
    {
        var type = binder.Initializers.Validate(parameter.Type, parameter.At);
        var mayBeCtimeOnly = _entity.IsInstance || _entity.Has(Modifiers.Ctime) || _entity.Declaration.Parent!.Has(Modifiers.AutoCtime);
        return parameter with
        {
            Type = mayBeCtimeOnly || binder.Initializers.CheckRuntime(parameter.Name, type, parameter.At) ? type : PrimitiveType.Error,
        };
    }

    private void Add(Parameter parameter)
    {
        _parameters.Add(parameter);
        binder.Variables.Name(parameter.Name, parameter.At, binder.Parameters.Meaning(parameter, out _));
    }

    private void AddPack(string name, int at, Seq<Parameter> items)
    {
        _parameters.AddRange(items.Select(item => item with { IsInPack = true }));
        _packs = [.. _packs, name];
        binder.Variables.Name(name, at, new BoundPack(at, [.. items.Select(item => binder.Parameters.Meaning(item, out _))]));
    }
}
