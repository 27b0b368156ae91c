using System.Numerics;
using System.Text;
using static Beast.Backend.Tests.Sketch;

namespace Beast.Backend.Tests;

/// <summary>Every operator and conversion on every number type, with edge and random operands, against exact arithmetic.</summary>
public sealed class ArithmeticTests
{
    private static readonly ImmutableArray<IrType> Types =
    [
        IrPrimitiveType.Int8, IrPrimitiveType.Int16, IrPrimitiveType.Int32, IrPrimitiveType.Int64, IrPrimitiveType.Int128,
        IrPrimitiveType.UInt8, IrPrimitiveType.UInt16, IrPrimitiveType.UInt32, IrPrimitiveType.UInt64, IrPrimitiveType.UInt128,
        IrPrimitiveType.Float32, IrPrimitiveType.Float64,
    ];

    private readonly Random _random = new(5);
    private readonly List<IrFunction> _functions = [];
    private readonly List<IrStatement> _calls = [];
    private readonly Sketch _main = new("main");

    [Theory]
    [InlineData(ExecutionTier.Interpreter)]
    [InlineData(ExecutionTier.Compiled)]
    public void TheEngineIsExact(ExecutionTier tier) =>
        Assert.Equal(new Execution(0, "", ""), Execution.OnEngine(Build(samples: 60), tier));

    [NativeTheory]
    [InlineData(NativeLanguage.C)]
    [InlineData(NativeLanguage.Cpp)]
    public void NativeCodeIsExact(NativeLanguage language) =>
        Assert.Equal(
            new Execution(0, "", ""),
            Backends.Run(Build(samples: 8), language, "-fsanitize=undefined,float-cast-overflow -fno-sanitize-recover=all"));

    private static IrIf Check(IrExpression actual, IrExpression expected, string description)
    {
        var isWrong = Binary(actual, IrBinaryOperator.NotEqual, expected);
        if (actual.Type.Scalar.IsFloat())
            isWrong = Binary(
                isWrong,
                IrBinaryOperator.AndAlso,
                Binary(
                    Binary(actual, IrBinaryOperator.Equal, actual),
                    IrBinaryOperator.OrElse,
                    Binary(expected, IrBinaryOperator.Equal, expected)));
        var text = new IrData(null, [new IrDataBlock([.. Encoding.UTF8.GetBytes(description + "\n")], [])]);
        return When(
            isWrong,
            Intrinsic(null, IrIntrinsic.Print, new IrStaticAddress(Pointer, new IrDataAddress(text, 0, 0)), Number(description.Length + 1)));
    }

    private IrProgram Build(int samples)
    {
        foreach (var type in Types)
        {
            var isFloat = type.Scalar.IsFloat();
            foreach (var op in Enum.GetValues<IrBinaryOperator>()
                    .Where(op =>
                        op < IrBinaryOperator.AndAlso && (!isFloat || op is <= IrBinaryOperator.Remainder or >= IrBinaryOperator.Equal)))
            {
                var right = op is >= IrBinaryOperator.ShiftLeft and <= IrBinaryOperator.RotateRight ? Types[_random.Next(10)] : type;
                var divides = !isFloat && op is IrBinaryOperator.Divide or IrBinaryOperator.Remainder;
                var pairs = Enumerable
                    .Range(0, samples)
                    .Select(_ => new[] { Operand(type), Operand(right) })
                    .Append([Least(type), Convert(-1, right)]);
                Add(
                    $"{type.Scalar} {op}",
                    pairs.Where(pair => !divides || pair[1].Bits != 0),
                    x => Binary(x[0], op, x[1]),
                    x => ArithmeticOracle.Binary(op, x[0], x[1]));
            }
            var singles = Enumerable.Range(0, samples).Select(_ => new[] { Operand(type) });
            foreach (var op in isFloat ? [IrUnaryOperator.Negate] : new[] { IrUnaryOperator.Negate, IrUnaryOperator.Complement })
                Add($"{type.Scalar} {op}", singles, x => new IrUnary(op, x[0]), x => ArithmeticOracle.Unary(op, x[0]));
            foreach (var target in Types.Add(IrPrimitiveType.Bool))
                Add(
                    $"{type.Scalar} to {target.Scalar}",
                    singles,
                    x => new IrConvert(target, x[0]),
                    x => ArithmeticOracle.Convert(x[0], target));
        }
        return Program([.. _functions, _main.BuildMain(_calls)]);

        static IrConstant Convert(long value, IrType type) => ArithmeticOracle.Convert(Number(value), type);
        static IrConstant Least(IrType type) => ArithmeticOracle.Convert(ArithmeticOracle.Float(IrPrimitiveType.Float64, -1e300), type);
    }

    // Each operation is a function of its operands and the expected result. A few rows are also written out as constants.
    private void Add(
        string name,
        IEnumerable<IrConstant[]> rows,
        Func<IrExpression[], IrExpression> operation,
        Func<IrConstant[], IrConstant> oracle)
    {
        var table = rows.ToList();
        var check = new Sketch(name, [.. table[0].Select(operand => operand.Type), oracle(table[0]).Type]);
        var arity = table[0].Length;
        var constants = table.TakeLast(2).Select(row => Check(operation(row), oracle(row), name + " of constants"));
        _functions.Add(
            check.Build(
                IrPrimitiveType.Void,
                [Check(operation([.. Enumerable.Range(0, arity).Select(i => check[i])]), check[arity], name), .. constants]));
        var driver = new Sketch(name + " rows");
        _functions.Add(driver.Build(IrPrimitiveType.Void, [.. table.Select(row => driver.Call(null, name, [.. row, oracle(row)]))]));
        _calls.Add(_main.Call(null, name + " rows"));
    }

    private IrConstant Operand(IrType type)
    {
        if (type.Scalar.IsFloat())
        {
            double[] edges = [0, -0.0, 1, -1, 0.5, double.NaN, double.PositiveInfinity, double.NegativeInfinity, double.Epsilon, Math.ScaleB(1, -25), float.MaxValue];
            return ArithmeticOracle.Float(type, _random.Next(3) switch
            {
                0 => edges[_random.Next(edges.Length)],
                1 => Math.ScaleB(_random.Next(2) == 0 ? 1 : -1, (8 << _random.Next(5)) - _random.Next(2)),
                _ => Math.ScaleB(_random.NextDouble() - 0.5, _random.Next(-4, 132)),
            });
        }
        var bytes = new byte[16];
        _random.NextBytes(bytes);
        var power = BigInteger.One << _random.Next(type.Scalar.BitCount());
        return ArithmeticOracle.Integer(type, _random.Next(5) switch
        {
            0 => _random.Next(-2, 3),
            1 => (BigInteger.One << (type.Scalar.BitCount() - 1)) + _random.Next(-1, 2),
            2 => power + (power >> (_random.Next(2) == 0 ? 24 : 53)) + _random.Next(-1, 2),
            _ => new BigInteger(bytes) >> _random.Next(128),
        });
    }
}
