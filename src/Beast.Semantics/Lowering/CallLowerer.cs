namespace Beast.Semantics.Lowering;

/// <summary>Lowers calls: evaluates the operands in order, and picks the kind of call.</summary>
internal readonly struct CallLowerer(FunctionLowerer function)
{
    /// <summary>The library's names for the intrinsics, in the order of <see cref="IrIntrinsic"/>.</summary>
    private static readonly string[] Intrinsics =
    [
        .. Enum.GetNames<IrIntrinsic>().Select(name => char.ToLowerInvariant(name[0]) + name[1..]),
    ];

    private IrBuilder Code => function.Code;

    /// <param name="invocation">A call, a construction or a question to the host.</param>
    /// <param name="room">Where an aggregate result goes.</param>
    /// <param name="keepsResult">Whether a scalar result is wanted.</param>
    public IrLocal? Lower(Expr invocation, IrPlace? room, bool keepsResult)
    {
        if (invocation is BoundHostCall question)
            return AskHost(question, room);
        if (invocation is BoundCall { Revival: { } value, Receiver: BoundAddress { Operand: BoundLocal moved } } assignment
            && function.LiveFlagOf(moved.Local) is { } isLive)
        {
            var lowerer = function;
            Code.If(
                isLive,
                () => lowerer.Expressions.Effect(assignment with { Revival = null }),
                () => lowerer.Expressions.Effect(new BoundInitialize(moved.At, moved, value)));
            return null;
        }

        var call = invocation as BoundCall;
        var callee = call?.Function ?? ((BoundConstruct)invocation).Constructor;
        var receiver =
            call?.Receiver is BoundAddress { Operand: BoundConstant } literal && !function.Db.IsMutating(callee)
                ? literal with
                {
                    Type = literal.Type.Referent.Reference(),
                }
                : call?.Receiver;
        var arguments = Operands(receiver, call?.Arguments ?? ((BoundConstruct)invocation).Arguments, call?.Order ?? CallOrder.AsPassed);
        Code.At = invocation.At;
        if (room is not null)
            arguments.Insert(0, IrBuilder.AddressOf(room));
        var type = room is null ? function.TypeOf(invocation.Type) : IrPrimitiveType.Void;
        var result = keepsResult && type.Size > 0 ? Code.NewLocal(type) : null;

        if (callee.Role == Role.Declared && callee.Has(Modifiers.Intrinsic))
            CallIntrinsic(callee, result, arguments);
        else if (callee.Role == Role.Declared && callee.Has(Modifiers.Extern))
            Add(MentionKind.ExternCall, callee, new IrExternCall(Code.Site, result, ForeignSignature(function.Db, callee), [.. arguments]));
        else if (call is { IsVirtual: true } && !callee.Has(Modifiers.Final) && !callee.Owner!.Origin!.Has(Modifiers.Final))
            CallVirtual(callee, result, type, arguments, self: room is null ? 0 : 1);
        else
            Add(MentionKind.Call, callee, new IrCall(Code.Site, result, callee, [.. arguments]));
        return result;
    }

    public static IrForeignSignature ForeignSignature(QueryContext db, Entity function)
    {
        var parameters = db.SignatureOf(function).Parameters.Where(parameter => parameter.IsRuntime).ToList();
        return new IrForeignSignature(
            db.DecorationsOf(function).ExternName ?? function.Identifier,
            db.IrTypeOf(db.ResultOf(function)),
            [.. parameters.Select(p => db.IrTypeOf(p.Type))],
            [.. parameters.Select(p => p.Name)]);
    }

    private void Add(MentionKind kind, Entity? callee, IrStatement call)
    {
        Code.Mentions.Add(new Mention(kind, Code.At, callee));
        Code.Add(call);
    }

    /// <summary>The receiver and the arguments as they are passed, each read before anything later in the source runs.</summary>
    private List<IrExpression> Operands(Expr? receiver, Seq<Expr> arguments, CallOrder order)
    {
        List<Expr> operands = receiver is null ? [.. arguments] : [receiver, .. arguments];
        var last = order == CallOrder.AsPassed || receiver is null || arguments.Count == 0 ? -1 : order == CallOrder.ReceiverLast ? 0 : 1;
        if (last >= 0)
        {
            operands.Add(operands[last]);
            operands.RemoveAt(last);
        }

        List<IrExpression> values = new(operands.Count + 1);
        List<IrLocal?>? guards = null;
        var positions = new int[operands.Count];
        for (var i = 0; i < operands.Count; i++)
        {
            if (operands[i].Type.IsAggregate)
            {
                var room = function.Temporaries.Room(function.TypeOf(operands[i].Type));
                function.Expressions.Into(operands[i], room);
                if (operands.FindIndex(i + 1, static later => !Temporaries.IsQuiet(later)) >= 0)
                    (guards ??= []).Add(function.Temporaries.Guard(room, operands[i].Type));
                values.Add(IrBuilder.AddressOf(room));
            }
            else
            {
                values.Add(function.Expressions.Value(operands[i]));
            }
            positions[i] = Code.Current.Count;
        }
        var end = Code.Current.Count;
        for (var i = operands.Count - 1; i >= 0; i--)
            values[i] = positions[i] == end ? values[i] : Code.KeepFrom(positions[i], values[i]);
        function.Temporaries.Release(guards);

        if (last >= 0)
        {
            values.Insert(last, values[^1]);
            values.RemoveAt(values.Count - 1);
        }
        return values;
    }

    private void CallIntrinsic(Entity callee, IrLocal? result, List<IrExpression> arguments)
    {
        if (callee.Identifier is "panic" or "failAssertion")
        {
            Code.Add(
                new IrTrap(Code.Site, callee.Identifier == "panic" ? IrTrapKind.Panic : IrTrapKind.Assertion, arguments[0], arguments[1]));
            return;
        }
        var intrinsic = (IrIntrinsic)Array.IndexOf(Intrinsics, callee.Identifier);
        if (!callee.Has(Modifiers.Pure))
            Code.Mentions.Add(new Mention(MentionKind.InputOutput, Code.At, callee));
        Code.Add(new IrIntrinsicCall(Code.Site, result, intrinsic, [.. arguments]));
    }

    private void CallVirtual(Entity callee, IrLocal? result, IrType type, List<IrExpression> arguments, int self)
    {
        var db = function.Db;
        var slot = db.SlotOwnerOf(callee);
        var introducer = (NamedType)slot.Owner!;
        var instance = Code.Target(function.TypeOf(callee.Owner!), Code.Stable(arguments[self]));
        foreach (var step in db.PathToBase(callee.Owner!, introducer)!)
            instance = function.Objects.Base(instance, step);
        arguments[self] = Code.Stable(IrBuilder.AddressOf(instance));
        var target = function.Objects.TableEntry(
            arguments[self],
            introducer,
            VirtualTables.FirstSlot + db.SlotsOf(introducer).IndexOf(slot),
            IrPointerType.Untyped);
        Add(MentionKind.VirtualCall, callee, new IrIndirectCall(Code.Site, result, target, type, [.. arguments]));
        function.Objects.Shift(result, -db.ResultShift(callee, slot));
    }

    private IrLocal? AskHost(BoundHostCall question, IrPlace? room)
    {
        List<IrExpression> addresses = [];
        foreach (var argument in question.Arguments)
            addresses.Add(Code.Stable(IrBuilder.AddressOf(function.Expressions.Place(argument))));
        var result = room is null && !question.Type.IsVoid ? function.Temporaries.Room(function.TypeOf(question.Type)) : null;
        if ((room ?? result) is { } target)
            addresses.Add(IrBuilder.AddressOf(target));
        Code.At = question.At;
        Add(MentionKind.HostCall, null, new IrHostCall(Code.Site, null, question.Request, [.. addresses]));
        return result;
    }
}
