using static Beast.Backend.Tests.Sketch;

namespace Beast.Backend.Tests;

public sealed class MachineTests
{
    public static TheoryData<ExecutionTier> Tiers => [ExecutionTier.Interpreter, ExecutionTier.Compiled, ExecutionTier.Adaptive];

    public static TheoryData<string, string> Misuses => new()
    {
        { "null", nameof(FaultKind.NullPointer) },
        { "freed", nameof(FaultKind.InvalidPointer) },
        { "reused", nameof(FaultKind.InvalidPointer) },
        { "freed twice", nameof(FaultKind.InvalidPointer) },
        { "past the end", nameof(FaultKind.InvalidPointer) },
        { "before the start", nameof(FaultKind.InvalidPointer) },
        { "far away", nameof(FaultKind.InvalidPointer) },
        { "out of scope", nameof(FaultKind.InvalidPointer) },
        { "forged", nameof(FaultKind.InvalidPointer) },
        { "unrelated", nameof(FaultKind.InvalidPointer) },
        { "static data", nameof(FaultKind.ProtectedMemory) },
        { "static variable", nameof(FaultKind.RuntimeValue) },
        { "print", nameof(FaultKind.RuntimeFunction) },
        { "too much", nameof(FaultKind.MemoryLimit) },
    };

    [Theory]
    [MemberData(nameof(Misuses))]
    public void MisuseIsAFaultOnBothTiers(string misuse, string kind)
    {
        var f = new Sketch("f");
        var (p, q, x, inner) = (f.Local(Pointer), f.Local(Pointer), f.Local(Long), f.Local(Long));
        var (allocate, free, read) = (Intrinsic(q, IrIntrinsic.Allocate, Number(8)), Intrinsic(null, IrIntrinsic.Free, p), Set(x, f.At(p)));
        IrStatement[] steps = misuse switch
        {
            "null" => [Set(x, f.At(Number(0, Pointer)))],
            "freed" => [free, read],
            "reused" => [free, allocate, read],
            "freed twice" => [free, free],
            "past the end" => [Set(x, f.At(new IrOffset(Pointer, p, Number(1), IrPrimitiveType.UInt8)))],
            "before the start" => [Set(x, f.At(new IrOffset(Pointer, p, Number(-1), IrPrimitiveType.UInt8)))],
            "far away" => [allocate, Set(x, f.At(new IrOffset(Pointer, p, Number(1L << 29), Long)))],
            "out of scope" =>
            [
                new IrBlock(default, null, [new IrDeclare(default, inner), Set(inner, Number(1)), Set(q, Address(inner))]),
                Set(x, f.At(q)),
            ],
            "forged" => [Set(f.At(p, Pointer), p), read, Set(f.At(p), x), Set(x, f.At(f.At(p, Pointer)))],
            "unrelated" => [allocate, When(Binary(p, IrBinaryOperator.Less, q), read)],
            "static data" => [Set(f.At(new IrStaticAddress(Pointer, new IrDataAddress(Word(1), 0, 0))), Number(2))],
            "static variable" => [Set(x, new IrGlobal(Long, new TestName("g"), default))],
            "print" => [Intrinsic(null, IrIntrinsic.Print, p, Number(1))],
            _ => [Intrinsic(q, IrIntrinsic.Allocate, Number(2_000_000))],
        };
        var function = f.Build(IrPrimitiveType.Void, [Intrinsic(p, IrIntrinsic.Allocate, Number(8)), .. steps]);
        foreach (var tier in (ExecutionTier[])[ExecutionTier.Interpreter, ExecutionTier.Compiled])
        {
            using var machine = Create(new MachineOptions { Tier = tier, MaxMemory = 1_000_000 });
            Assert.Equal(kind, machine.Run(function, []).Fault?.Kind.ToString());
        }
    }

    [Fact]
    public void StepsAndStacksDoNotDependOnTheTier()
    {
        var (leaf, middle, top) = (new Sketch("leaf", Long), new Sketch("middle", Long), new Sketch("top", Long));
        var (quotient, result) = (middle.Local(Long), top.Local(Long));
        IrFunction[] functions =
        [
            leaf.Build(Long, Return(Binary(Number(1), IrBinaryOperator.Divide, leaf[0], leaf.Line(7)))),
            middle.Build(Long, middle.Call(quotient, "leaf", middle[0]), Return(quotient)),
            top.Build(
                IrPrimitiveType.Void,
                top.Repeat(200_000, (i, _) => [top.Call(result, "middle", Binary(i, IrBinaryOperator.Subtract, top[0]))])),
        ];
        foreach (var tier in Enum.GetValues<ExecutionTier>())
        {
            using var machine = Create(new MachineOptions { Tier = tier, MaxSteps = 500_000 }, functions);
            var trap = machine.Run(functions[2], [150_000]).Fault!;
            Assert.Equal(("leaf:7 middle:1 top:1", 450_003), (Show(trap), machine.Steps));
            var limit = machine.Run(functions[2], [300_000]).Fault!;
            Assert.Equal((FaultKind.StepLimit, "middle:1 top:1"), (limit.Kind, Show(limit)));
        }

        static string Show(Fault fault) => string.Join(' ', fault.Stack.Select(frame => $"{frame.Function}:{frame.Site.Ordinal}"));
    }

    [Theory]
    [MemberData(nameof(Tiers))]
    public void RecursionReachesItsLimitExactlyOnASmallStack(ExecutionTier tier)
    {
        var f = new Sketch("f", Long);
        var below = f.Local(Long);
        var function = f.Build(
            Long,
            When(Binary(f[0], IrBinaryOperator.Equal, Number(0)), Return(f[0])),
            f.Call(below, "f", Binary(f[0], IrBinaryOperator.Subtract, Number(1))),
            Return(Binary(below, IrBinaryOperator.Add, Number(1))));
        using var machine = Create(new MachineOptions { Tier = tier, MaxRecursion = 100_000 }, function);
        Outcome[] outcomes = [];
        var thread = new Thread(() => outcomes = [machine.Run(function, [100_000]), machine.Run(function, [100_001])], 256 << 10);
        thread.Start();
        thread.Join();
        Assert.Equal(new Outcome(100_000), outcomes[0]);
        Assert.Equal((FaultKind.RecursionLimit, 100_001), (outcomes[1].Fault!.Kind, outcomes[1].Fault!.Stack.Length));
    }

    [Theory]
    [MemberData(nameof(Tiers))]
    public void AFenceGuardsOlderMemoryOnly(ExecutionTier tier)
    {
        var f = new Sketch("f", Pointer);
        var write = f.Build(IrPrimitiveType.Void, Set(f.At(f[0], line: 3), Number(5)));
        using var machine = Create(new MachineOptions { Tier = tier });
        var (older, age, newer) = (machine.Allocate(8), machine.Age, machine.Allocate(8));
        machine.Fence = new WriteFence(age, IsFatal: true);
        Assert.Null(machine.Run(write, [newer]).Fault);
        Assert.Equal(FaultKind.ProtectedMemory, machine.Run(write, [older]).Fault?.Kind);
        machine.Fence = new WriteFence(age, IsFatal: false);
        Assert.Null(machine.Run(write, [older]).Fault);
        Assert.Equal(3, machine.FenceBreach[0].Site.Ordinal);
    }

    [Fact]
    public void CapturedDataKeepsCyclesAndDropsDanglingPointers()
    {
        using var machine = Create(new MachineOptions());
        var (root, other, dead, literal) = (
            machine.Allocate(24),
            machine.Allocate(16),
            machine.Allocate(8),
            new IrDataAddress(Word(9), 0, 4));
        foreach (var (at, value) in ((ulong, ulong)[])
                [(root, other + 8), (root + 8, dead), (root + 16, machine.AddressOf(literal)), (other + 8, root)])
            Assert.True(machine.TryWritePointer(at, value));
        machine.Release(dead);
        var data = machine.Capture(root, 24, null, out _)!;
        Assert.Equal([new(0, new IrDataAddress(null, 1, 8)), new(16, literal)], data.Blocks[0].Relocations.ToArray());
        Assert.Equal([new(8, new IrDataAddress(null, 0, 0))], data.Blocks[1].Relocations.ToArray());
    }

    [Fact]
    public void AnEndlessLoopCanBeCancelled()
    {
        var f = new Sketch("f");
        using var source = new CancellationTokenSource(50);
        using var machine = new Machine(new Host([]), new MachineOptions { Tier = ExecutionTier.Compiled }, source.Token);
        Assert.Throws<OperationCanceledException>(() => machine.Run(f.Build(IrPrimitiveType.Void, new IrLoop(default, f.Label(), [])), []));
    }

    private static IrData Word(long value) => new(null, [new IrDataBlock([.. BitConverter.GetBytes(value)], [])]);

    private static Machine Create(MachineOptions options, params IrFunction[] functions) =>
        new(new Host(functions), options with { IsCompileTime = true }, default);

    private sealed class Host(IrFunction[] functions) : IMachineHost
    {
        public IrFunction GetFunction(IrName name) => functions.Single(function => function.Name.Equals(name));

        public Outcome Answer(Machine machine, object request, ReadOnlySpan<ulong> arguments) => throw new NotSupportedException();

        public void WriteAtCompileTime(ReadOnlySpan<byte> text, ImmutableArray<CallFrame> stack) => throw new NotSupportedException();
    }
}
