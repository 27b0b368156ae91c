namespace Beast.Semantics.Binding;

/// <summary>Turns expressions into values, places and references.</summary>
internal readonly struct Values(Binder binder)
{
    /// <summary>What an expression is where no type is expected of it. A reference stays a reference.</summary>
    public Expr Settle(Expr expression) =>
        expression switch
        {
            not BoundUnresolved => expression,
            BoundPending pending => Resolve(pending, null),
            BoundPack { ElementType: { } type } pack => new ArrayLiterals(binder).Constant(type, pack.Elements, pack.At),
            BoundPack pack => binder.Calls.CallLibrary(pack.At, "tuple", pack.Elements),
            BoundGroup group => AsValue(group),
            BoundIndexer indexer => new ElementAccessBinder(binder).Index(indexer.Receiver, indexer.Arguments, indexer.At),
            BoundHugeLiteral huge => binder.Evaluator.Evaluate(
                new Casts(binder).Explicit(Text(huge.At, huge.Number.ToString(null, null)), Library.Type(LibraryClass.BigInt), huge.At)),
            BoundFieldName name => binder.Error(
                Descriptors.NeedThis,
                name.At,
                $"'{name.Field.Identifier}' is a field, so it needs an instance of '{name.Field.Owner}'"),
            BoundModule module => binder.Error(
                Descriptors.UnknownIdentifier,
                module.At,
                $"'{module.Path}' names a module, which is no value"),
            _ => binder.Error(Descriptors.NoMatchingOverload, expression.At, $"'{((BoundBuiltIn)expression).Name}' must be called"),
        };

    /// <summary>Like <see cref="Settle"/>, but a reference acts as its value.</summary>
    public Expr Of(Expr expression) => Dereference(Settle(expression));

    public Expr Resolve(BoundPending pending, BeastType? expected)
    {
        if (StackGuard.IsLow)
            return StackGuard.Continue((values: this, pending, expected), static s => s.values.Resolve(s.pending, s.expected));
        expected = expected?.Plain;
        if (pending.AttemptFor(expected) is not { } attempt)
        {
            var mark = binder.Findings.Mark;
            var result = Settle(pending.Resolve(expected));
            pending.Attempts.Add(
                attempt = new(expected, result, binder.Findings.TakeSince(mark)) { IsHeard = binder.Listener is not null });
        }
        Replay(pending, attempt);
        binder.Findings.AddRange(attempt.Findings);
        if (!attempt.Result.IsError)
            binder.Listener?.Bound(pending.At, attempt.Result);
        return attempt.Result;
    }

    /// <summary>Lets the listener hear an attempt that was made while overloads were tried, when nobody listened.</summary>
    public void Replay(BoundPending pending, BoundPending.Attempt attempt)
    {
        if (binder.Listener is null || attempt.IsHeard)
            return;
        if (StackGuard.IsLow)
        {
            StackGuard.Continue((values: this, pending, attempt), static s => s.values.Replay(s.pending, s.attempt));
            return;
        }
        var mark = binder.Findings.Mark;
        attempt.IsHeard = true;
        Settle(pending.Resolve(attempt.Expected));
        binder.Findings.DropSince(mark);
    }

    /// <summary>Resolves what waits for an expected type, and leaves anything else as it is.</summary>
    public Expr Expecting(Expr expression, BeastType? expected) =>
        expression is BoundPending pending ? Resolve(pending, expected) : expression;

    public Expr Dereference(Expr expression)
    {
        if (expression.Type is not ReferenceType reference)
            return expression;
        var mayBeNull = expression switch
        {
            BoundAddress or BoundLocal { Local.Name: Names.This or null } or BoundLet => false,
            BoundCall { Function: { IsLibrary: true, Owner: { } container } } => container.HoldsReference(reference),
            _ => true,
        };
        var isMutable =
            binder.Is2017 || (reference.IsMutable && !(binder.Stage == Stage.Runtime && Access.IsStoredInCtimeData(expression)));
        return new BoundDereference(expression.At, reference.Referent, expression, isMutable, mayBeNull);
    }

    /// <summary>A reference to a place or temporary that is as mutable as that is.</summary>
    public static Expr AddressOf(Expr value) =>
        value.IsError ? value : new BoundAddress(value.At, value.Type.Reference(value.IsMutable), value);

    /// <summary>An address that the source asks for, and that may be kept.</summary>
    public Expr Address(Expr value, BeastType type, int at) =>
        value.IsError
            ? value
            : new BoundAddress(at, type, value is BoundConstant { Home: not null } ? binder.Evaluator.Addressable(value) : value);

    public static Expr AsConstant(Expr place) => place switch
    {
        BoundCtimeVariable variable => variable with { Mutable = false, IsProtected = false },
        BoundPlace mutable => mutable with { Mutable = false },
        _ => place,
    };

    /// <summary>Gives the expression to evaluate first, and in <paramref name="again"/> one that stands for the same afterwards.</summary>
    public Expr Once(Expr value, out Expr again)
    {
        if (value is BoundUnresolved || value.IsRepeatable())
            return again = value;
        var held = value.IsPlace && value.Type is not ReferenceType ? AddressOf(value) : value;
        var local = new Local(null, held.Type, value.At) { IsDeferred = binder.Stage == Stage.Deferred };
        var (first, later) = (new BoundLet(value.At, local, held), new BoundLocal(value.At, local, Mutable: ReferenceEquals(held, value)));
        again = ReferenceEquals(held, value) ? later : Dereference(later);
        return ReferenceEquals(held, value) ? first : Dereference(first);
    }

    /// <summary>Evaluates what <see cref="Once"/> gave, if that does anything, and then the rest.</summary>
    public static Expr After(Expr first, Expr then) =>
        first is BoundUnresolved || first.IsRepeatable() || then.IsError ? then : new BoundSequence(then.At, first, then);

    /// <summary>The part of an object that is the given base, or the object itself.</summary>
    public Expr AsBase(Expr instance, BeastType wanted)
    {
        if (instance.Type == wanted || binder.Db.PathToBase(instance.Type, wanted) is not { } path)
            return instance;
        if (binder.Access.FirstHidden(path) is { } hidden)
            return binder.Error(
                Descriptors.InaccessibleSymbol,
                instance.At,
                $"'{hidden.Type}' is a {((hidden.Modifiers & Modifiers.Private) != 0 ? "private" : "protected")} base of '{hidden.Derived}'");
        return Along(instance, path);
    }

    public static Expr Along(Expr instance, Seq<BaseClass> path) =>
        path.Aggregate(instance, (part, step) => new BoundBase(instance.At, part, step));

    public Expr FieldOf(Expr instance, Field field, int at) =>
        field.Type.IsError || instance.IsError
            ? new BoundError(at)
            : new BoundField(
                at,
                instance,
                field,
                binder.Is2017 || (instance.IsMutable && (field.IsMutable || binder.Access.IsBuilding(field.Owner))));

    public static BoundConstant Text(int at, string text) => new(at, Library.String, new Text(text));

    public static BoundConstant OperatorConstant(int at, Operator op) =>
        new(
            at,
            Library.Type(LibraryClass.Operator),
            Scalar.Of((long)op) with
            {
                Name = char.ToLowerInvariant(op.ToString()[0]) + op.ToString()[1..],
            });

    /// <summary>How a message names what an expression is.</summary>
    public string Describe(Expr expression)
    {
        switch (expression)
        {
            case BoundConstant { HeldType: { } held }:
                return $"the type {held}";
            case BoundPending { HasOwnType: false }:
                return "an expression that needs an expected type";
            case BoundGroup group:
                return $"the function '{group.Name}'";
        }
        var mark = binder.Findings.Mark;
        var type = Settle(expression).Type.Referent;
        binder.Findings.DropSince(mark);
        return type.DisplayName;
    }

    private Expr AsValue(BoundGroup group)
    {
        if (group.IsProperty)
            return binder.Calls.Call(group, [], group.At);
        var functions = group.Members.Where(member => member.Kind == DeclarationKind.Function && !member.HasThis).ToSeq();
        if (functions.Count == 0 && group.Members.Any(binder.Db.MightHaveModifier))
            return new BoundError(group.At);
        if (functions.Count == 0 || group.PassesReceiver)
        {
            return binder.Error(Descriptors.NoMatchingOverload, group.At, group.Members[0].Kind == DeclarationKind.Decorator
                ? $"'{group.Name}' is a decorator, which is no value"
                : $"'{group.Name}' is a member function; call it, or wrap the call in a lambda");
        }
        if (!functions.Any(binder.Access.Allows) && !binder.Access.Check(functions[0], group.At))
            return new BoundError(group.At);
        return new BoundAggregate(group.At, new FunctionGroupType([.. functions.Where(binder.Access.Allows)]), []);
    }
}
