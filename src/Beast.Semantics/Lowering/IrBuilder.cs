using System.Runtime.InteropServices;

namespace Beast.Semantics.Lowering;

/// <summary>Collects the locals and statements of one IR function.</summary>
internal sealed class IrBuilder(Entity function)
{
    /// <summary>A deeper expression is cut by a temporary, so that flat chains in the source stay flat.</summary>
    private const int MaxDepth = 16;

    private readonly List<IrLocal> _locals = [];
    private int _labels;

    /// <summary>The list that statements go to.</summary>
    public List<IrStatement> Current { get; private set; } = [];

    public List<Mention> Mentions { get; } = [];

    /// <summary>The ordinal of the syntax that is being lowered.</summary>
    public int At { get; set; }

    public IrSite Site => SiteOf(At);

    public IrSite SiteOf(int at) => at < 0 ? default : new(function.Declaration, at);

    public IrLocal NewLocal(IrType type, string? name = null)
    {
        _locals.Add(new IrLocal(type, _locals.Count, name));
        return _locals[^1];
    }

    public IrLabel NewLabel() => new(_labels++);

    public void Add(IrStatement statement) => Current.Add(statement);

    public void Assign(IrPlace target, IrExpression value) => Add(new IrAssign(Site, target, value));

    public IrLocal Save(IrExpression value)
    {
        var temporary = NewLocal(value.Type);
        Assign(temporary, value);
        return temporary;
    }

    public IrExpression Bounded(IrExpression value) => value.Depth > MaxDepth ? Save(value) : value;

    public IrFieldAccess Field(IrPlace instance, IrField field) =>
        new(instance.Depth > MaxDepth ? Target(instance.Type, Save(AddressOf(instance))) : instance, field);

    /// <summary>Makes a value that was computed at that position of the list immune to the statements added since.</summary>
    public IrExpression KeepFrom(int position, IrExpression value)
    {
        if (position == Current.Count || IsStable(value))
            return value;
        var temporary = NewLocal(value.Type);
        Current.Insert(position, new IrAssign(Site, temporary, value));
        return temporary;
    }

    public IrExpression Stable(IrExpression value) => IsStable(value) ? value : Save(value);

    /// <summary>The same place, found once.</summary>
    public IrPlace Pinned(IrPlace place) => IsFixed(place) ? place : Target(place.Type, Save(AddressOf(place)));

    public IrPlace PinnedFrom(int position, IrPlace place) =>
        position == Current.Count || IsFixed(place) ? place : Target(place.Type, KeepFrom(position, AddressOf(place)));

    public void If(IrExpression condition, Action whenTrue, Action? whenFalse = null)
    {
        var site = Site;
        Add(new IrIf(site, condition, Nested(whenTrue), whenFalse is null ? [] : Nested(whenFalse)));
    }

    public ImmutableArray<IrStatement> Nested(Action build)
    {
        var outer = Current;
        Current = [];
        build();
        ImmutableArray<IrStatement> statements = [.. Current];
        Current = outer;
        return statements;
    }

    /// <summary>Puts the statements from that position on into a block, if it has a label or something in it lasts to its end.</summary>
    public void Enclose(int position, IrLabel? label = null)
    {
        var tail = CollectionsMarshal.AsSpan(Current)[position..];
        var isNeeded = label is not null;
        for (var i = 0; !isNeeded && i < tail.Length; i++)
            isNeeded = tail[i] is IrDeclare or IrOnError;
        if (!isNeeded || tail.IsEmpty)
            return;
        var block = new IrBlock(tail[0].Site, label, [.. tail]);
        CollectionsMarshal.SetCount(Current, position);
        Add(block);
    }

    public IrLocal? Call(Entity callee, IrType result, params ReadOnlySpan<IrExpression> arguments)
    {
        var target = result.Size == 0 ? null : NewLocal(result);
        Mentions.Add(new Mention(MentionKind.Call, At, callee));
        Add(new IrCall(Site, target, callee, [.. arguments]));
        return target;
    }

    public IrLocal? Intrinsic(IrIntrinsic intrinsic, IrType result, params ReadOnlySpan<IrExpression> arguments)
    {
        var target = result.Size == 0 ? null : NewLocal(result);
        Add(new IrIntrinsicCall(Site, target, intrinsic, [.. arguments]));
        return target;
    }

    public IrExpression Static(IrType type, IrAddress address)
    {
        Mentions.Add(new Mention(MentionKind.Address, At, null, address));
        return new IrStaticAddress(type, address);
    }

    public IrExpression Static(IrData data) => Static(IrPointerType.Untyped, new IrDataAddress(data, 0, 0));

    public void Trap(IrTrapKind kind, string message) =>
        Add(new IrTrap(Site, kind, Static(StaticData.Utf8(message, out var length)), Long(length)));

    /// <summary>The place that a pointer, known not to be null, points to.</summary>
    public IrPlace Target(IrType type, IrExpression pointer) => new IrDereference(type, pointer, checksNull: false, Site);

    public IrBinary Compare(IrBinaryOperator op, IrExpression left, IrExpression right) => new(IrPrimitiveType.Bool, op, left, right, Site);

    public IrExpression IsSet(IrExpression pointer) => Compare(IrBinaryOperator.NotEqual, pointer, Null);

    public IrFunction Finish(IrType result, int parameterCount) =>
        new(
            function,
            SiteOf(function.Owner is ClosureType closure ? closure.Ordinal : 0),
            result,
            parameterCount,
            [.. _locals],
            [.. Current],
            function.Has(Modifiers.Inline));

    public static IrConstant Null => Scalar.Zero.ToIr(IrPointerType.Untyped);

    public static IrConstant Long(long value) => Scalar.Of(value).ToIr(IrPrimitiveType.Int64);

    public static IrConstant Int(int value) => Scalar.Of(value).ToIr(IrPrimitiveType.Int32);

    public static IrConstant Bool(bool value) => Scalar.Of(value).ToIr(IrPrimitiveType.Bool);

    public static IrExpression Bytes(IrExpression pointer, IrExpression count) =>
        count is IrConstant { Low: 0 } ? pointer : new IrOffset(IrPointerType.Untyped, pointer, count, IrPrimitiveType.UInt8);

    public static IrExpression AddressOf(IrPlace place) =>
        place is IrDereference { ChecksNull: false } through ? through.Address : new IrAddressOf(PointerTo(place.Type), place);

    private static IrPointerType PointerTo(IrType type) => type switch
    {
        IrStructType aggregate => new(null, aggregate.Name),
        IrPrimitiveType or IrEnumType or IrPointerType => new(type, null),
        _ => IrPointerType.Untyped,
    };

    private static bool IsStable(IrExpression value) =>
        value is IrConstant or IrStaticAddress or IrLocal { Name: null or Names.This }
        || (value is IrAddressOf address && IsFixed(address.Place));

    private static bool IsFixed(IrPlace place) => place switch
    {
        IrFieldAccess field => IsFixed(field.Instance),
        IrDereference through => !through.ChecksNull && IsStable(through.Address),
        _ => true,
    };
}
