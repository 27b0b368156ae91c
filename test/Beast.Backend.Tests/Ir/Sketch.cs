namespace Beast.Backend.Tests;

internal sealed class TestName(string text, bool isLibrary = false) : IrName
{
    public override string ModuleName => isLibrary ? "std.test" : "test";

    public override string Identifier => text;

    public override string DisplayName => text;

    public override string Key => text;

    public override bool IsLibrary => isLibrary;

    public override bool Equals(object? obj) => obj is TestName other && other.Key == Key;

    public override int GetHashCode() => text.GetHashCode(StringComparison.Ordinal);
}

/// <summary>Writes one function of IR by hand. A site's ordinal is its line.</summary>
internal sealed class Sketch(string name, params IrType[] parameters)
{
    public static readonly IrPrimitiveType Long = IrPrimitiveType.Int64;
    public static readonly IrPointerType Pointer = IrPointerType.Untyped;

    private readonly List<IrLocal> _locals = [.. parameters.Select((type, i) => new IrLocal(type, i, null))];
    private int _labels;

    public TestName Name { get; } = new(name);

    public IrLocal this[int index] => _locals[index];

    public static IrProgram Program(params IEnumerable<IrFunction> functions) =>
        new("test", [.. functions], site => new IrLocation("test.be", site.Ordinal, 1)) { EntryPoint = new TestName("main") };

    public static IrConstant Number(long value, IrType? type = null) => new(type ?? Long, (UInt128)(Int128)value);

    public static IrAddressOf Address(IrPlace place) => new(Pointer, place);

    public static IrBinary Binary(IrExpression left, IrBinaryOperator op, IrExpression right, IrSite site = default) =>
        new(op >= IrBinaryOperator.Equal ? IrPrimitiveType.Bool : left.Type, op, left, right, site);

    public static IrAssign Set(IrPlace target, IrExpression value) => new(default, target, value);

    public static IrIf When(IrExpression condition, params ImmutableArray<IrStatement> body) => new(default, condition, body, []);

    public static IrReturn Return(IrExpression? value) => new(default, value);

    public static IrIntrinsicCall Intrinsic(IrLocal? result, IrIntrinsic intrinsic, params ImmutableArray<IrExpression> arguments) =>
        new(default, result, intrinsic, arguments);

    public static IrStatement Dump(IrPlace place) => Intrinsic(null, IrIntrinsic.Write, Number(1), Address(place), Number(place.Type.Size));

    public IrSite Line(int line) => new(Name, line);

    public IrDereference At(IrExpression address, IrType? type = null, int line = 1) => new(type ?? Long, address, false, Line(line));

    public IrCall Call(IrLocal? result, string function, params ImmutableArray<IrExpression> arguments) =>
        new(Line(1), result, new TestName(function), arguments);

    public IrLocal Local(IrType type, string? text = null)
    {
        _locals.Add(new IrLocal(type, _locals.Count, text));
        return _locals[^1];
    }

    public IrLabel Label() => new(_labels++);

    /// <summary>A loop that counts a new local from 0.</summary>
    public IrStatement Repeat(long rounds, Func<IrLocal, IrLabel, IEnumerable<IrStatement>> body)
    {
        var (counter, label) = (Local(Long, "i"), Label());
        ImmutableArray<IrStatement> round =
        [
            Set(counter, Binary(counter, IrBinaryOperator.Add, Number(1))),
            When(Binary(counter, IrBinaryOperator.GreaterOrEqual, Number(rounds)), new IrBreak(default, label)),
            .. body(counter, label),
        ];
        return new IrBlock(default, null, [Set(counter, Number(-1)), new IrLoop(Line(1), label, round)]);
    }

    public IrFunction Build(IrType result, params ImmutableArray<IrStatement> body)
    {
        var function = new IrFunction(Name, Line(1), result, parameters.Length, [.. _locals], body, false);
        Assert.Empty(IrVerifier.Verify(function));
        return function;
    }

    public IrFunction BuildMain(params IEnumerable<IrStatement> body) =>
        Build(IrPrimitiveType.Int32, [.. body, Return(Number(0, IrPrimitiveType.Int32))]);
}
