namespace Beast.Semantics.Binding;

/// <summary>Makes the bodies of the functions that the source does not spell out.</summary>
internal sealed class GeneratedBodies(Binder binder, List<Local> parameters)
{
    private readonly Entity _function = binder.Subject;

    private Expr This => binder.Values.Dereference(binder.Scope.This!);

    private Expr Other =>
        new BoundDereference(0, _function.Owner!, new BoundLocal(0, parameters[1], Mutable: false), Mutable: false, ChecksNull: false);

    /// <summary>The parameters after <c>this</c>, handed on without a copy.</summary>
    private IEnumerable<Expr> Forwarded => parameters.Skip(_function.HasThis ? 1 : 0).Select(parameter =>
    {
        parameter.IsConditional = true;
        return new BoundMove(parameter.At, parameter);
    });

    public void Bind()
    {
        binder.AllowsCtimeTypes = true;
        switch (_function.Role)
        {
            case Role.Initializer:
                Initializer();
                break;
            case Role.Defaults:
                Defaults();
                break;
            case var _ when _function.Owner is StorageType storage:
                OfStorage(storage);
                break;
            case Role.CopyConstructor:
                binder.Flow.Parts!.AddPrologue(part => binder.Construction.Copy(ObjectParts.PartOf(Other, part)));
                break;
            case Role.InheritedConstructor:
                binder.Flow.Parts!.AddPrologue(part =>
                    part is BoundBase ? binder.Construction.Through(part.Type, _function.Target!, [.. Forwarded], 0) : null);
                break;
            case Role.Assignment:
                Assignment();
                break;
            default:
                binder.Flow.Parts!.AddPrologue();
                break;
        }
    }

    private void Initializer()
    {
        var variable = _function.Declaration.In(_function.Owner);
        var type = binder.Db.VariableOf(variable).Type;
        var syntax = binder.Db.SyntaxOf(variable.Declaration, out var part);
        var isCtimeOnly = variable.Declaration.IsField && binder.Db.IsCtimeOnly(variable.Owner!);
        (binder.AllowsCtimeTypes, binder.Stage) = (isCtimeOnly, Stage.Runtime);
        if (syntax is not null)
            binder.Listener?.Entering(syntax, binder);
        var value = type.IsError ? new BoundError(0)
            : syntax is VariableDeclarationSyntax variables ? binder.Initializers.Bind(type, variables.Variables[part]).Value
            : binder.Construction.Construct(type, [], 0);
        var place = variable.Declaration.IsField
            ? binder.Values.FieldOf(This, binder.Db.FieldOf(variable), 0)
            : new BoundStatic(0, type, variable, Mutable: true);
        binder.Statements.Perform(
            value.IsError ? value : new BoundInitialize(value.At, place, variable.Declaration.IsField ? value : Lifetimes.ForEver(value)));
    }

    private void Defaults()
    {
        var target = _function.Target!;
        binder.AllowsCtimeTypes = target.Has(Modifiers.Ctime) || binder.Db.TakesCtimeOnlyValues(target);
        var written = Display.ParametersOf(binder.Db.HeaderOf(target.Declaration));
        List<Local> all = [.. parameters];
        foreach (var parameter in binder.Db.SignatureOf(target).Parameters.Where(parameter => parameter.IsRuntime).Skip(_function.Index))
        {
            // A lambda that is the default of an 'auto' parameter got its type when the call was matched.
            binder.LambdaOwner = (parameter.Type.Referent as ClosureType)?.Function;
            var value =
                parameter.Kind == ParameterKind.Variadic
                    ? new ArrayLiterals(binder).View((NamedType)parameter.Type, [], parameter.At, outlivesStatement: false)
                : written[parameter.Position].Default is { } fallback
                    ? binder.Conversions.Convert(binder.Expressions.Bind(fallback.Value), parameter.Type)
                : binder.Error(
                    Descriptors.InvalidDeclaration,
                    parameter.At,
                    $"'{parameter.Name}' follows a parameter with a default, so it needs one too");
            if (binder.Variables.Declare(null, parameter.Type, value, parameter.At) is not BoundLocal local)
                return;
            binder.Scope.Shadow(parameter.Name, parameter.At, local);
            all.Add(local.Local);
        }
        var call = new BoundCall(0, binder.Flow.Result, target, binder.Scope.This, [.. new GeneratedBodies(binder, all).Forwarded])
        {
            IsVirtual = target.IsVirtual(),
        };
        binder.Block.Add(call.Type.IsVoid ? new BoundExpressionStatement(0, call) : new BoundReturn(0, call));
    }

    private void Assignment()
    {
        var layout = binder.Db.LayoutOf(_function.Owner!);
        Expr[] parts =
        [
            .. layout.Bases.Where(b => !b.IsVirtual).Select(b => new BoundBase(0, This, b)),
            .. layout.Fields.Select(field => new BoundField(0, This, field, Mutable: true)),
        ];
        foreach (var part in parts)
            binder.Statements.Perform(binder.Assignments.AssignPart(part, ObjectParts.PartOf(Other, part)));
    }

    private void OfStorage(StorageType storage)
    {
        var index = new Local(null, PrimitiveType.Int64, 0);
        var position = new BoundLocal(0, index, Mutable: true);
        Expr Element(Expr whole, Expr at) =>
            new BoundDereference(
                0,
                storage.Element,
                new BoundOffset(0, new BoundAddress(0, new PointerType(storage.Element, whole.IsMutable), whole), at),
                whole.IsMutable,
                ChecksNull: false);
        Expr Compute(Operator op, Expr left, Expr right) => binder.Operators.Apply(op, left, right, 0);

        if (_function.Role == Role.CopyConstructor)
        {
            binder.Statements.Perform(
                new BoundInitialize(0, This, new BoundFill(0, storage, index, binder.Construction.Copy(Element(Other, position)))));
            return;
        }
        var effect = _function.Role == Role.Assignment
            ? binder.Assignments.AssignPart(Element(This, position), Element(Other, position))
            : new BoundDestroy(0, Element(This, Compute(Operator.BinMinus, BoundConstant.Of(0, storage.Length - 1), position)));
        var step = new BoundExpressionStatement(
            0,
            new BoundAssign(0, position, Compute(Operator.BinPlus, position, BoundConstant.Of(0, 1))));
        binder.Block.Add(new BoundDeclaration(0, index, BoundConstant.Of(0, 0)));
        binder.Block.Add(
            new BoundLoop(
                0,
                new Label(),
                new Label(),
                [],
                Compute(Operator.BinLt, position, BoundConstant.Of(0, storage.Length)),
                new BoundExpressionStatement(0, effect),
                step,
                null));
    }
}
