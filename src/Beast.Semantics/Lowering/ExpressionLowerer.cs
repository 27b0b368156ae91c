namespace Beast.Semantics.Lowering;

/// <summary>Lowers an expression to a scalar value, to a place, into a given place, or for its effect alone.</summary>
internal readonly struct ExpressionLowerer(FunctionLowerer function)
{
    private IrBuilder Code => function.Code;

    public void Effect(Expr expression)
    {
        if (StackGuard.IsLow)
        {
            StackGuard.Continue((lowerer: this, expression), static s => s.lowerer.Effect(s.expression));
            return;
        }
        var self = this;
        switch (expression)
        {
            case BoundConstant:
                break;
            case BoundSequence sequence:
                Effect(sequence.First);
                Effect(sequence.Then);
                break;
            case BoundInitialize initialization:
                new StoreLowerer(function).Initialize(initialization);
                break;
            case BoundDestroy destruction:
                function.Objects.Destroy(Place(destruction.Target), destruction.Target.Type, destruction.At);
                break;
            case BoundDelete deletion:
                function.Objects.Delete(Code.Stable(Value(deletion.Reference)), deletion.Reference.Type.Referent, deletion.At);
                break;
            case BoundAssumeClass assumption:
                function.Objects.AssumeClass(
                    Place(assumption.Instance),
                    (NamedType)assumption.Instance.Type,
                    assumption.LinksBases,
                    assumption.During);
                break;
            case BoundSelect { Type.IsVoid: true } choice:
                Code.If(Value(choice.Condition), () => self.Effect(choice.WhenTrue), () => self.Effect(choice.WhenFalse));
                break;
            case BoundCall or BoundHostCall when !expression.Type.IsAggregate:
                new CallLowerer(function).Lower(expression, null, keepsResult: false);
                break;
            case BoundAssign or BoundLet or BoundDeclare or { Type.IsAggregate: true }:
                Place(expression);
                break;
            default:
                // It may trap, so it is computed although nothing reads it.
                if (Value(expression) is not (IrLocal or IrConstant) and var unused)
                    Code.Save(unused);
                break;
        }
    }

    public IrExpression Value(Expr expression)
    {
        if (StackGuard.IsLow)
            return StackGuard.Continue((lowerer: this, expression), static s => s.lowerer.Value(s.expression));
        return Code.Bounded(
            expression switch
            {
                BoundConstant constant => Constant(constant.Type, constant.Value),
                BoundCtimeVariable { Known: { } known } when function.MachineVariables is null => Constant(expression.Type, known),
                BoundBinary binary => Binary(binary),
                BoundCall or BoundHostCall => new CallLowerer(function).Lower(expression, null, keepsResult: true)
                    ?? function.Failed(expression.Type),
                BoundAddress
                {
                    Operand: BoundConstant constant,
                    Type: not (ReferenceType { IsMutable: true } or PointerType { IsMutable: true })
                } => IrBuilder.AddressOf(Constant(constant)),
                BoundAddress address => IrBuilder.AddressOf(Place(address.Operand)),
                BoundUnary unary => new IrUnary(unary.Operator, Value(unary.Operand)),
                BoundConvert conversion => Convert(Value(conversion.Operand), function.TypeOf(conversion.Type)),
                BoundCopy copy => Value(copy.Operand),
                BoundMove move => function.PlaceOf(move.Local),
                BoundOffset offset => Offset(offset),
                BoundSequence sequence => Then(sequence),
                BoundUpcast upcast => function.Objects.Upcast(Value(upcast.Operand), upcast.Path),
                BoundDynamicCast cast => function.Objects.DynamicCast(Value(cast.Operand), cast.Operand.Type.Referent, cast.Type.Referent),
                BoundNew creation => function.Objects.New(creation),
                BoundHandOver handOver => new StoreLowerer(function).HandOver(handOver.Storage),
                BoundSelect => Through(expression),
                BoundPlace => Place(expression),
                _ => function.Failed(expression.Type),
            });
    }

    /// <summary>The place that an expression is; a temporary gets one until the end of its statement.</summary>
    public IrPlace Place(Expr expression)
    {
        if (StackGuard.IsLow)
            return StackGuard.Continue((lowerer: this, expression), static s => s.lowerer.Place(s.expression));
        switch (expression)
        {
            case BoundLocal local:
                return function.PlaceOf(local.Local);
            case BoundField field when function.LayoutOf(field.Instance.Type) is { IsFaulty: false } layout:
                return Code.Field(Place(field.Instance), layout.SlotOf(field.Field));
            case BoundDereference through:
                return new IrDereference(
                    function.TypeOf(through.Type),
                    Value(through.Pointer),
                    through.ChecksNull && function.Db.Options.RuntimeChecks,
                    Code.SiteOf(through.At));
            case BoundBase part:
                return function.Objects.Base(Place(part.Instance), part.Base);
            case BoundStatic variable:
                Code.Mentions.Add(
                    new Mention(variable.Mutable ? MentionKind.MutableVariable : MentionKind.Variable, variable.At, variable.Variable));
                return new IrGlobal(function.TypeOf(variable.Type), variable.Variable, Code.SiteOf(variable.At));
            case BoundCtimeVariable variable:
                return function.Mirrors.PlaceOf(variable);
            case BoundConstant { IsPlace: true } constant:
                return Constant(constant);
            case BoundAssign or BoundLet or BoundDeclare:
                return new StoreLowerer(function).Store(expression);
            case BoundSequence { IsPlace: true } sequence:
                Effect(sequence.First);
                return Place(sequence.Then);
            case BoundPlace or BoundError or BoundUnresolved:
                return function.Failed(expression.Type);
            default:
                return function.Temporaries.Materialize(expression);
        }
    }

    /// <summary>Builds the value in a place that holds none, and that evaluating the value does not move.</summary>
    public void Into(Expr value, IrPlace target)
    {
        if (StackGuard.IsLow)
        {
            StackGuard.Continue((lowerer: this, value, target), static s => s.lowerer.Into(s.value, s.target));
            return;
        }
        var self = this;
        if (value is BoundSelect choice)
            Select(choice, arm => self.Into(arm, target));
        else if (value.Type.IsAggregate)
            new StoreLowerer(function).Build(value, target);
        else
            Code.Assign(target, Value(value));
    }

    private void Select(BoundSelect choice, Action<Expr> take) =>
        Code.If(Value(choice.Condition), () => take(choice.WhenTrue), () => take(choice.WhenFalse));

    private IrLocal Through(Expr value)
    {
        var result = Code.NewLocal(function.TypeOf(value.Type));
        Into(value, result);
        return result;
    }

    private IrExpression Then(BoundSequence sequence)
    {
        Effect(sequence.First);
        return Value(sequence.Then);
    }

    private IrPlace Constant(BoundConstant constant) =>
        Code.Target(
            function.TypeOf(constant.Type),
            Code.Static(StaticData.Of(constant.Value, function.TypeOf(constant.Type), constant.Origin)));

    private IrExpression Constant(BeastType type, Value value) => value switch
    {
        Scalar scalar => scalar.ToIr(function.TypeOf(type)),
        Handle handle => new IrStaticAddress(IrPointerType.Untyped, new IrHandle(handle.Target)),
        Image { Data: { Blocks: [{ Relocations: [{ Target: var target }] }, ..] } data } =>
            Code.Static(function.TypeOf(type), target is IrDataAddress { Data: null } own ? own with { Data = data } : target),
        _ => Scalar.Zero.ToIr(function.TypeOf(type)),
    };

    private static IrExpression Convert(IrExpression value, IrType type) =>
        value.Type.Scalar == IrScalarKind.Pointer || ReferenceEquals(value.Type, type) ? value : new IrConvert(type, value);

    private IrOffset Offset(BoundOffset offset)
    {
        var (start, position) = (Value(offset.Pointer), Code.Current.Count);
        var count = Value(offset.Count);
        return new IrOffset(
            function.TypeOf(offset.Type),
            Code.KeepFrom(position, start),
            count,
            function.TypeOf(((PointerType)offset.Type).Target));
    }

    private IrExpression Binary(BoundBinary binary)
    {
        var (left, position) = (Value(binary.Left), Code.Current.Count);
        var (type, site) = (function.TypeOf(binary.Type), Code.SiteOf(binary.At));
        if (binary.Operator is not (IrBinaryOperator.AndAlso or IrBinaryOperator.OrElse))
        {
            var right = Value(binary.Right);
            return new IrBinary(type, binary.Operator, Code.KeepFrom(position, left), right, site);
        }

        var (self, second) = (this, (IrExpression)null!);
        var steps = Code.Nested(() => second = self.Value(binary.Right));
        if (steps.IsEmpty)
            return new IrBinary(type, binary.Operator, Code.KeepFrom(position, left), second, site);
        var result = Code.Save(left);
        var goesOn = binary.Operator == IrBinaryOperator.AndAlso ? (IrExpression)result : new IrUnary(IrUnaryOperator.Not, result);
        Code.Add(new IrIf(site, goesOn, steps.Add(new IrAssign(site, result, second)), []));
        return result;
    }
}
