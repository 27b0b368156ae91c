using System.Globalization;
using System.Numerics;
using System.Text;

namespace Beast.Backend.Tests;

/// <summary>Arithmetic written in Beast agrees with .NET's, at compile time and at run time.</summary>
public sealed class SourceArithmeticTests
{
    private readonly Random _random = new(5);
    private readonly StringBuilder _functions = new();
    private readonly List<string> _checks = [];

    [NativeFact]
    public void CompileTimeBothTiersAndOptimizedCAgreeWithDotNet()
    {
        foreach (var bits in (int[])[8, 16, 32, 64, 128])
        {
            AddIntegers($"Int{bits}", bits, -(BigInteger.One << (bits - 1)));
            AddIntegers($"UInt{bits}", bits, 0);
        }

        AddFloats("Float32", [0, -1, 0.1f, 3, float.MaxValue, float.Epsilon], value => (float)value);
        AddFloats("Float64", [0, -1, 0.1, 3, double.MaxValue, double.Epsilon], value => value);
        var program = Source.Compile(
            $"{_functions}Void main() {{\n{string.Concat(_checks.Select(check => $"write( {check}, @ctime {check} );\n"))}}}");

        var expected = new Execution(0, string.Concat(Enumerable.Repeat("truetrue", _checks.Count)), "");
        Assert.Equal(expected, Execution.OnEngine(program, ExecutionTier.Interpreter));
        Assert.Equal(expected, Execution.OnEngine(program, ExecutionTier.Compiled));
        Assert.Equal(expected, Backends.Run(program, NativeLanguage.C, "-O2"));
    }

    private void AddIntegers(string type, int bits, BigInteger min)
    {
        var count = BigInteger.One << bits;
        BigInteger Wrap(BigInteger value) => ((((value - min) % count) + count) % count) + min;
        BigInteger[] values = [min, min + count - 1, Wrap(-1), 1, Wrap(BigInteger.Pow(_random.NextInt64(), 3)), Wrap(_random.Next() | 1)];
        foreach (var op in "+-*/%&|^")
        {
            var name = Declare(type, op);
            foreach (var (a, b) in _random.GetItems(values, 3).Zip(_random.GetItems(values[1..], 3)).Append((min, Wrap(-1))))
                _checks.Add(
                    $"{name}( {a}, {b}, {Wrap(op switch { '+' => a + b, '-' => a - b, '*' => a * b, '/' => a / b, '%' => a % b, '&' => a & b, '|' => a | b, _ => a ^ b })} )"
                );
        }
    }

    private void AddFloats(string type, double[] values, Func<double, double> round)
    {
        string Text(double value) =>
            double.IsFinite(value) ? value.ToString("e17", CultureInfo.InvariantCulture) : $"{(value < 0 ? "-" : "")}{type}.infinity";
        foreach (var op in "+-*/")
        {
            var name = Declare(type, op);
            foreach (var (a, b) in _random.GetItems(values, 6).Zip(_random.GetItems(values[1..], 6)))
                _checks.Add(
                    $"{name}( {Text(a)}, {Text(b)}, {Text(round(op switch { '+' => a + b, '-' => a - b, '*' => a * b, _ => a / b }))} )");
        }
    }

    private string Declare(string type, char op)
    {
        var name = $"holds{_checks.Count}";
        _functions.Append(CultureInfo.InvariantCulture, $"Bool {name}( {type} a, {type} b, {type} result ) = ( a {op} b ) == result;\n");
        return name;
    }
}
