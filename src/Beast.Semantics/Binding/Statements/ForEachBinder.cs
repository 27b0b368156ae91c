namespace Beast.Semantics.Binding;

/// <summary>
/// Gives <c>foreach</c> the shape of a plain loop. It is made in the stage of the header, which may be earlier than the body's.
/// </summary>
internal sealed class ForEachBinder(Binder binder, ForEachStatementSyntax syntax, Stage bodyStage, bool keepsScope)
{
    private readonly int _at = syntax.Ordinal;

    public LoopShape? Shape()
    {
        if (syntax.Variables.Count is not (1 or 2))
        {
            binder.Error(Descriptors.InvalidStatement, _at, "'foreach' takes an element, or an index and an element");
            return null;
        }
        Expr source;
        using (binder.In(binder.Stage == Stage.Immediate && NamesRuntimeData() ? bodyStage : binder.Stage))
            source = binder.Expressions.Bind(syntax.Expression);
        if (source is BoundPack pack && (pack.ElementType is null || binder.Stage == Stage.Immediate))
            return OverElements(pack.Elements.Count, index => binder.Names.View(pack.Elements[index], _at));
        if (source is BoundPending { Elements: { } written }
            && binder.Stage == Stage.Immediate
            && written.Any(element => CtimeKnowledge.FindRuntimeValue(element) is not null))
            return OverElements(written.Count, index => binder.Values.Settle(written[index]));
        var value = binder.Values.Of(source);
        if (value.Type.IsLibraryClass(LibraryClass.Tuple))
            return OverTuple(value);
        if (binder.Stage == Stage.Runtime && !binder.AllowsCtimeTypes && binder.Db.IsCtimeOnly(value.Type))
            value = binder.Error(
                Descriptors.CtimeOnlyType,
                _at,
                $"'{value.Type}' exists only at compile time; write @ctime before the loop");
        if (value is BoundConstruct { Arguments: [var start, var end] } range
            && range.Type.IsLibraryClass(LibraryClass.Range)
            && !start.Type.IsFloat
            && start.Type == end.Type)
            return OverRange(start, end);
        return value.IsError ? OverNothingKnown() : OverIterator(value);
    }

    private bool NamesRuntimeData() =>
        bodyStage == Stage.Runtime
        && syntax
            .Expression.DescendantNodes()
            .Prepend(syntax.Expression)
            .Any(node =>
                node is IdentifierNameSyntax name
                && binder.Scope.Find(name.Identifier.Text)?.Meaning is BoundLocal or BoundDereference { Pointer: BoundLocal });

    private LoopShape Loop(Func<Expr> condition, Func<Expr> key, Func<Expr> element, Action? step) =>
        new(condition, syntax.Statement, syntax.Else)
        {
            BeginBody = () =>
            {
                var outer = keepsScope ? binder.Scope.Enter() : default;
                if (syntax.Variables.Count == 2)
                    Declare(syntax.Variables[0], key());
                Declare(syntax.Variables[^1], element());
                // The rounds of a @noscope loop share a scope, in which each one's variables hide those of the last.
                if (keepsScope)
                    binder.Scope.LeaveVisible(outer);
            },
            Step = step,
        };

    /// <summary>Still checks a run-time body, with variables about which nothing is said.</summary>
    private LoopShape? OverNothingKnown() =>
        binder.Stage == Stage.Immediate
            ? null
            : Loop(() => new BoundError(_at), () => new BoundError(_at), () => new BoundError(_at), null);

    private LoopShape? OverTuple(Expr tuple)
    {
        using (binder.In(CtimeKnowledge.FindRuntimeValue(tuple) is null ? binder.Stage : bodyStage))
            tuple = binder.Variables.Hold(tuple);
        return OverElements((int)Spreading.FixedLength(tuple.Type)!, index =>
            new Spreading(binder).Element(binder.Names.View(tuple, _at), index, _at));
    }

    private LoopShape? OverElements(int count, Func<int, Expr> element)
    {
        binder.NeedsStaging |= binder.Stage == Stage.Deferred;
        if (binder.Stage == Stage.Runtime)
            binder.Error(
                Descriptors.TypeMismatch,
                _at,
                "The elements of a pack or tuple may differ in type, so the loop must be a '@ctime foreach'");
        var index = 0;
        return binder.Stage != Stage.Immediate
            ? OverNothingKnown()
            : Loop(() => BoundConstant.Of(_at, index < count), () => BoundConstant.Of(_at, index), () => element(index), () => index++);
    }

    private LoopShape OverRange(Expr start, Expr end)
    {
        var (counter, limit) = (binder.Variables.Hidden(start), end is BoundConstant ? end : binder.Variables.Hidden(end));
        var index = Counter();
        return Loop(
            () => binder.Operators.Apply(Operator.BinLt, counter, limit, _at),
            () => new BoundCopy(_at, index!),
            () => counter.IsError ? counter : new BoundCopy(_at, counter),
            () => Increment(counter, index));
    }

    private LoopShape? OverIterator(Expr source)
    {
        if (binder.Members.FindFunctions(source, Names.Iterator, _at) is null)
        {
            var hint = source.Type.IsInteger ? "; to count, write '0 .. n'" : "";
            binder.Error(
                Descriptors.UnknownIdentifier,
                syntax.Expression.Ordinal,
                $"'{source.Type}' has no member '#iterator', so 'foreach' cannot go over it{hint}");
            return OverNothingKnown();
        }
        var iterator = binder.Variables.Hidden(Call(binder.Variables.Hold(source), Names.Iterator));
        if (iterator.IsError)
            return OverNothingKnown();
        iterator = binder.Values.Dereference(iterator);
        var hasKey = iterator.Type is NamedType type && binder.Db.LookupMember(type.Entity, "key").Count > 0;
        var index = hasKey ? null : Counter();
        return Loop(
            () => binder.Expressions.AsCondition(Call(iterator, "next")),
            () => hasKey ? Read(iterator, "key") : new BoundCopy(_at, index!),
            () => Read(iterator, "current"),
            index is null ? null : () => Increment(index));
    }

    private Expr? Counter() => syntax.Variables.Count == 2 ? binder.Variables.Hidden(BoundConstant.Of(_at, 0)) : null;

    private void Increment(params Expr?[] counters)
    {
        foreach (var counter in counters.OfType<Expr>())
            binder.Statements.Perform(binder.Assignments.Apply(Operator.PlusAssign, counter, ExpressionBinder.Integer(1, _at), _at));
    }

    private Expr Member(Expr receiver, string name) =>
        receiver.IsError
            ? receiver
            : binder.Members.TryBind(receiver, name, _at, null) ?? binder.Members.ReportMissing(receiver, name, _at);

    private Expr Call(Expr receiver, string name) =>
        binder.Calls.Apply(Member(receiver, name), [], _at) is var call && call is BoundCall made ? made with { IsImplicit = true } : call;

    /// <summary>The element itself; a reference only if that is what the container holds.</summary>
    private Expr Read(Expr iterator, string name)
    {
        var member = binder.Values.Settle(Member(iterator, name));
        return iterator.Type.HoldsReference(member.Type) ? member : binder.Values.Dereference(member);
    }

    private void Declare(SimpleVariableSyntax variable, Expr element)
    {
        // The element of a pack or tuple is compile-time only if it was already.
        var isRuntime = binder.Stage == Stage.Immediate && !element.IsError && CtimeKnowledge.FindRuntimeValue(element) is not null;
        using var stage = binder.In(isRuntime ? bodyStage : binder.Stage);
        var (name, place) = (variable.Identifier.Text, variable.Ordinal);
        if (variable.Type is null)
        {
            binder.Variables.DeclareView(name, element, place);
            return;
        }
        var declared = binder.Types.Bind(variable.Type);
        if (declared.Referent == PrimitiveType.Auto)
            declared = binder.Initializers.Deduce(declared.Plain, element, bindsReference: false).AsMutable(declared is MutableType);
        binder.Variables.Declare(
            name,
            declared,
            binder.Construction.Initialize(binder.Initializers.Validate(declared.Plain, place), element),
            place);
    }
}
