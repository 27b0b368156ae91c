using static Beast.Backend.Tests.Sketch;

namespace Beast.Backend.Tests;

/// <summary>
/// Makes a program that ends, never traps, and prints a digest of all that it did. It has what the optimiser works on:
/// small functions, structs behind pointers, jumps out of scopes, errors and cleanups.
/// </summary>
internal sealed class RandomProgram(int seed)
{
    private const int FunctionCount = 7;

    private static readonly IrStructType Pair = new(
        new TestName("Pair"),
        [new("a", Long, 0), new("b", IrPrimitiveType.Int32, 8), new("c", IrPrimitiveType.UInt8, 12)],
        16,
        8);
    private static readonly IrStructType Holder = new(new TestName("Holder"), [new("pair", Pointer, 0)], 8, 8);
    private static readonly IrGlobal Digest = new(Long, new TestName("digest"), default);

    private readonly Random _random = new(seed);
    private Sketch _function = null!;
    private int _callable;

    public IrProgram Build(int rounds)
    {
        var functions = new List<IrFunction>();
        for (_callable = 0; _callable < FunctionCount; _callable++)
        {
            _function = new Sketch($"f{_callable}", Pointer, Long);
            var scope = new Scope([_function.At(_function[0], Pair)], [_function[1]], [], [], MayLeave: true);
            functions.Add(_function.Build(Long, [.. List(scope, _callable % 3), Return(Value(scope))]));
        }
        _function = new Sketch("main");
        var (pair, total) = (_function.Local(Pair), _function.Local(Long));
        var outer = new Scope([pair], [total], [], [], MayLeave: false);

        // A call before the loop sets this once, so that compiled code must take its value over from the interpreter.
        var (settled, setter) = (_function.Local(Pair), new Sketch("settle", Pointer));
        functions.Add(
            setter.Build(
                IrPrimitiveType.Void,
                Set(Field(setter.At(setter[0], Pair), 0), Binary(Digest, IrBinaryOperator.Add, Number(seed)))));
        var loop = _function.Repeat(rounds, (i, _) => [Guarded(outer, 3), Mix(i), Mix(total), Mix(Field(settled, 0))]);
        IrStatement[] start =
        [
            _function.Call(null, "settle", Address(settled)),
            Set(total, Number(1)),
            .. Fill(pair, outer with { Pairs = [] }),
        ];
        return Program([.. functions, _function.BuildMain([.. start, loop, Mix(Field(pair, 0)), Dump(Digest)])]);
    }

    private static IrFieldAccess Field(IrPlace pair, int index) => new(pair, Pair.Fields[index]);

    private static IrAssign Mix(IrExpression value) =>
        Set(Digest, Binary(Binary(Digest, IrBinaryOperator.Multiply, Number(1_000_003)), IrBinaryOperator.Add, value));

    private T Pick<T>(params ImmutableArray<T> items) => items[_random.Next(items.Length)];

    private IrExpression Value(Scope scope, int depth = 2) =>
        _random.Next(depth > 0 ? 6 : 3) switch
        {
            0 => Number(_random.Next(-9, 100)),
            1 when !scope.Pairs.IsEmpty => new IrConvert(Long, Field(Pick(scope.Pairs), _random.Next(3))),
            < 3 => Pick(scope.Numbers),
            _ => Binary(
                Value(scope, depth - 1),
                Pick(IrBinaryOperator.Add, IrBinaryOperator.Subtract, IrBinaryOperator.Multiply, IrBinaryOperator.Xor),
                Value(scope, depth - 1)),
        };

    private IrBinary Condition(Scope scope) =>
        Binary(
            Binary(Binary(Value(scope), IrBinaryOperator.Add, Digest), IrBinaryOperator.Remainder, Number(3)),
            IrBinaryOperator.Equal,
            Number(0));

    private IrAssign Store(IrPlace pair, int index, Scope scope) =>
        Set(Field(pair, index), new IrConvert(Pair.Fields[index].Type, Value(scope)));

    private List<IrStatement> Fill(IrLocal pair, Scope scope) => [.. Enumerable.Range(0, 3).Select(index => Store(pair, index, scope))];

    private IrTry Guarded(Scope scope, int depth) =>
        new(default, List(scope with { MayThrow = true }, depth), _function.Local(Pointer), [Mix(Number(7)), .. List(scope, 0)]);

    private ImmutableArray<IrStatement> List(Scope scope, int depth)
    {
        var list = new List<IrStatement>();
        for (var count = _random.Next(2, 6); count > 0; count--)
        {
            switch (_random.Next(6))
            {
                case 0:
                    var pair = _function.Local(Pair, "pair");
                    list.Add(new IrDeclare(default, pair));
                    list.AddRange(_random.Next(2) == 0 ? Fill(pair, scope) : [Set(pair, Pick(scope.Pairs))]);
                    scope = scope with { Pairs = scope.Pairs.Add(pair) };
                    break;
                case 1 when _random.Next(2) == 0:
                    var number = _function.Local(Long, "int");
                    list.AddRange([new IrDeclare(default, number), Set(number, Value(scope))]);
                    scope = scope with { Numbers = scope.Numbers.Add(number) };
                    break;
                case 1:
                    var holder = _function.Local(Holder, "errno");
                    var pointer = new IrFieldAccess(holder, Holder.Fields[0]);
                    list.AddRange([new IrDeclare(default, holder), Set(pointer, Address(Pick(scope.Pairs)))]);
                    scope = scope with { Pairs = scope.Pairs.Add(_function.At(pointer, Pair)) };
                    break;
                default:
                    list.Add(Statement(scope, depth));
                    break;
            }
        }
        return [.. list];
    }

    private IrStatement Statement(Scope scope, int depth)
    {
        var label = _function.Label();
        return _random.Next(depth > 0 ? 16 : 11) switch
        {
            0 => Set(Pick(scope.Numbers), Value(scope)),
            1 => Store(Pick(scope.Pairs), _random.Next(3), scope),
            2 or 3 or 4 when _callable > 0 && scope.MayThrow => Call(scope),
            5 when scope.MayThrow => When(Condition(scope), new IrThrow(default, Address(Digest), false)),
            6 when !scope.Labels.IsEmpty => When(Condition(scope), new IrBreak(default, Pick(scope.Labels))),
            7 when !scope.Loops.IsEmpty => When(Condition(scope), new IrContinue(default, Pick(scope.Loops))),
            8 when scope.MayLeave => When(Condition(scope), Return(Value(scope))),
            9 => new IrOnError(
                default,
                [
                    Mix(Value(scope)),
                    .. depth > 1
                        ? [Guarded(new Scope(scope.Pairs, scope.Numbers, [], [], MayLeave: false), 0)]
                        : Array.Empty<IrStatement>(),
                ]),
            11 or 12 => new IrIf(default, Condition(scope), List(scope, depth - 1), List(scope, depth - 1)),
            13 => new IrBlock(default, label, List(scope with { Labels = scope.Labels.Add(label) }, depth - 1)),
            14 => _function.Repeat(3, (_, loop) =>
                List(scope with { Labels = scope.Labels.Add(loop), Loops = scope.Loops.Add(loop) }, depth - 1)),
            15 => Guarded(scope, depth - 1),
            _ => Mix(Value(scope)),
        };
    }

    private IrInvocation Call(Scope scope)
    {
        var (callee, result) = ($"f{_random.Next(_callable)}", Pick(scope.Numbers));
        ImmutableArray<IrExpression> arguments = [Address(Pick(scope.Pairs)), Value(scope)];
        return _random.Next(5) > 0
            ? _function.Call(result, callee, arguments)
            : new IrIndirectCall(
                default,
                result,
                new IrStaticAddress(Pointer, new IrFunctionAddress(new TestName(callee))),
                Long,
                arguments);
    }

    private sealed record Scope(
        ImmutableArray<IrPlace> Pairs,
        ImmutableArray<IrLocal> Numbers,
        ImmutableArray<IrLabel> Labels,
        ImmutableArray<IrLabel> Loops,
        bool MayLeave)
    {
        public bool MayThrow { get; init; } = MayLeave;
    }
}
