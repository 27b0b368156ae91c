namespace Beast.Semantics.Lowering;

/// <summary>Lowers what puts a value into memory: assignments, declarations, and the building of aggregates.</summary>
internal readonly struct StoreLowerer(FunctionLowerer function)
{
    /// <summary>From this many constant elements on, they are copied from static data rather than stored one by one.</summary>
    private const int ManyElements = 8;

    private IrBuilder Code => function.Code;

    private ExpressionLowerer Expressions => function.Expressions;

    public IrPlace Store(Expr expression)
    {
        switch (expression)
        {
            case BoundLet { Local.Type.IsAggregate: false, Value.Type: ReferenceType } let:
                function.Bind(let.Local, Code.Save(Expressions.Value(let.Value)));
                return function.PlaceOf(let.Local);
            case BoundLet let:
                function.Bind(let.Local, function.Temporaries.Materialize(let.Value));
                return function.PlaceOf(let.Local);
            case BoundDeclare declaration:
                Expressions.Into(declaration.Value, function.PlaceOf(declaration.Local));
                SetLive(declaration.Local, true);
                return function.PlaceOf(declaration.Local);
            default:
                return Assign((BoundAssign)expression);
        }
    }

    public void Initialize(BoundInitialize initialization)
    {
        var (target, position) = (Expressions.Place(initialization.Target), Code.Current.Count);
        if (initialization.Value.Type.IsAggregate)
        {
            Expressions.Into(initialization.Value, Code.Pinned(target));
        }
        else
        {
            var value = Expressions.Value(initialization.Value);
            Code.Assign(Code.PinnedFrom(position, target), value);
        }
        if (initialization.Target is BoundLocal local)
            SetLive(local.Local, true);
    }

    public void Build(Expr value, IrPlace target)
    {
        switch (value)
        {
            case BoundCall or BoundConstruct or BoundHostCall:
                new CallLowerer(function).Lower(value, target, keepsResult: true);
                break;
            case BoundConstant { Value: Text text }:
                BuildText(text.Characters, target, function.LayoutOf(value.Type));
                break;
            case BoundMove move:
                CopyBytes(target, function.PlaceOf(move.Local), value.Type);
                SetLive(move.Local, false);
                break;
            case BoundAggregate aggregate:
                BuildAggregate(aggregate, target);
                break;
            case BoundFill fill:
                Fill(fill, target);
                break;
            case BoundSequence sequence:
                Expressions.Effect(sequence.First);
                Expressions.Into(sequence.Then, target);
                break;
            case BoundCopy or { IsPlace: true }:
                CopyBytes(target, Expressions.Place((value as BoundCopy)?.Operand ?? value), value.Type);
                break;
            default:
                function.HasFailed = true;
                break;
        }
    }

    /// <summary>A pointer to elements that nothing here will destroy.</summary>
    public IrExpression HandOver(Expr storage)
    {
        if (ConstantElements((BoundAggregate)storage) is { } data)
            return Code.Static(data);
        var room = function.Temporaries.Room(function.TypeOf(storage.Type));
        Build(storage, room);
        return IrBuilder.AddressOf(room);
    }

    private void SetLive(Local local, bool isLive)
    {
        if (function.LiveFlagOf(local) is { } flag)
            Code.Assign(flag, IrBuilder.Bool(isLive));
    }

    private IrPlace Assign(BoundAssign assignment)
    {
        var (type, target, position) = (assignment.Type, Expressions.Place(assignment.Target), Code.Current.Count);
        if (!type.IsAggregate)
        {
            var value = Expressions.Value(assignment.Value);
            Code.At = assignment.At;
            Code.Assign(target = Code.PinnedFrom(position, target), value);
            return target;
        }

        // The new value is whole before the old one ends, since it may be made from the old one.
        var source = assignment.Value is BoundCopy copy && function.Db.IsTrivial(type) ? Expressions.Place(copy.Operand) : null;
        if (source is null && !assignment.IsInPlace)
            Expressions.Into(assignment.Value, source = function.Temporaries.Room(target.Type));
        target = Code.Pinned(Code.PinnedFrom(position, target));
        Code.At = assignment.At;
        var local = (assignment.Target as BoundLocal)?.Local;
        var identity = assignment.MayBePart ? function.Objects.SaveIdentity(target, (NamedType)type) : [];
        Code.Current.AddRange(function.Objects.Destruction(target, type, local is null ? null : function.LiveFlagOf(local)));
        if (source is null)
            Expressions.Into(assignment.Value, target);
        else
            CopyBytes(target, source, type);
        Code.Current.AddRange(identity);
        if (local is not null)
            SetLive(local, true);
        return target;
    }

    // An empty base shares its address with the first field, so its one byte must not be written.
    private void CopyBytes(IrPlace target, IrPlace source, BeastType type)
    {
        if (!function.LayoutOf(type).IsEmpty)
            Code.Assign(target, source);
    }

    /// <summary>A literal points to static bytes and has no capacity, so it costs no allocation until it is changed.</summary>
    private void BuildText(string text, IrPlace target, Layout layout)
    {
        Code.Assign(new IrFieldAccess(target, layout.FieldSlots[0]), Code.Static(StaticData.Utf8(text, out var length)));
        Code.Assign(new IrFieldAccess(target, layout.FieldSlots[1]), IrBuilder.Long(length));
        Code.Assign(new IrFieldAccess(target, layout.FieldSlots[2]), IrBuilder.Long(0));
    }

    private IrData? ConstantElements(BoundAggregate aggregate) =>
        aggregate is { Type: StorageType storage, Parts.Count: >= ManyElements }
        && aggregate.Parts.All(part => part is BoundConstant { Value: Scalar })
            ? StaticData.OfScalars(
                aggregate.Parts.Select(part => (Scalar)((BoundConstant)part).Value).ToList(),
                (int)function.TypeOf(storage.Element).Size)
            : null;

    private void BuildAggregate(BoundAggregate aggregate, IrPlace target)
    {
        if (function.LayoutOf(aggregate.Type) is not { IsFaulty: false } layout)
            return;
        if (ConstantElements(aggregate) is { } data)
        {
            Code.Assign(target, Code.Target(target.Type, Code.Static(data)));
            return;
        }
        if (layout.IsPolymorphic)
            function.Objects.AssumeClass(target, (NamedType)aggregate.Type, linksBases: false);
        var lastThatMayThrow = aggregate.Parts.Count - 1;
        while (lastThatMayThrow >= 0 && Temporaries.IsQuiet(aggregate.Parts[lastThatMayThrow]))
            lastThatMayThrow--;
        List<IrLocal?> guards = [];
        for (var i = 0; i < aggregate.Parts.Count; i++)
        {
            var part = aggregate.Type is StorageType storage
                ? Element(target, storage, IrBuilder.Long(i))
                : Code.Field(target, layout.FieldSlots[i]);
            Expressions.Into(aggregate.Parts[i], part);
            if (i < lastThatMayThrow)
                guards.Add(function.Temporaries.Guard(part, aggregate.Parts[i].Type));
        }
        function.Temporaries.Release(guards);
    }

    private IrPlace Element(IrPlace storage, StorageType type, IrExpression index)
    {
        var element = function.TypeOf(type.Element);
        var address = new IrOffset(Layouts.PointerTo(type.Element), IrBuilder.AddressOf(storage), index, element);
        return Code.Target(element, Code.Bounded(address));
    }

    private void Fill(BoundFill fill, IrPlace target)
    {
        var (storage, code, self, lowerer) = (fill.Storage, Code, this, function);
        if (storage.Length == 0)
            return;
        if (fill.Element is BoundConstant { Value: Scalar { IsTrue: false } })
        {
            code.Intrinsic(
                IrIntrinsic.FillMemory,
                IrPrimitiveType.Void,
                IrBuilder.AddressOf(target),
                Scalar.Zero.ToIr(IrPrimitiveType.UInt8),
                IrBuilder.Long(target.Type.Size));
            return;
        }

        var (index, start) = (code.NewLocal(IrPrimitiveType.Int64, "i"), code.Current.Count);
        function.Bind(fill.Index, index);
        code.Assign(index, IrBuilder.Long(0));
        void Count(IrBinaryOperator step) => code.Assign(index, new IrBinary(index.Type, step, index, IrBuilder.Long(1), code.Site));
        void Until(long end, Action round)
        {
            var label = code.NewLabel();
            code.Add(new IrLoop(code.Site, label, code.Nested(() =>
            {
                code.If(code.Compare(IrBinaryOperator.Equal, index, IrBuilder.Long(end)), () => code.Add(new IrBreak(code.Site, label)));
                round();
            })));
        }

        if (function.Db.DestructorOf(storage.Element) is not null)
        {
            function.Cleanups.Push(code.Nested(() => Until(0, () =>
            {
                Count(IrBinaryOperator.Subtract);
                lowerer.Objects.Destroy(self.Element(target, storage, index), storage.Element);
            })), onlyOnError: true);
        }
        Until(storage.Length, () =>
        {
            var extent = lowerer.Temporaries.Begin();
            lowerer.Expressions.Into(fill.Element, self.Element(target, storage, index));
            lowerer.Temporaries.End(extent);
            Count(IrBinaryOperator.Add);
        });
        code.Enclose(start);
    }
}
