using System.Collections;
using System.Globalization;
using System.Numerics;
using System.Text;
using Beast.Hatching;
using Beast.Hatching.Code;
using Beast.Hatching.Execution;
using Beast.Hatching.Services;

namespace Beast.Scripting.Bridge;

/// <summary>
/// The host's side of <c>std.detail.scripting</c>: a stack of .NET values, which Beast code takes apart and builds up piece
/// by piece. A script could call these functions itself, so none of them trusts its arguments.
/// </summary>
internal sealed class ValueStack(ImmutableArray<HostFunction> functions, Func<HostFunction, object?[], object?> callHost)
{
    private const string Prefix = "beast_bridge_";
    private const int BytesPerValue = 8;

    private readonly List<object?> _stack = [];

    // What Beast has built here since the host last had control, which counts against its memory.
    private long _givenBytes;

    public int Height
    {
        get => _stack.Count;
        set
        {
            _stack.RemoveRange(Math.Min(value, _stack.Count), Math.Max(_stack.Count - value, 0));
            _givenBytes = 0;
        }
    }

    /// <summary>Leaves the first on top.</summary>
    public int PushAll(IEnumerable<object?> items)
    {
        var height = _stack.Count;
        _stack.AddRange(items);
        _stack.Reverse(height, _stack.Count - height);
        return _stack.Count - height;
    }

    public object? Pop() => Pop(1)[0];

    public Service? FindService(string symbol) =>
        !symbol.StartsWith(Prefix, StringComparison.Ordinal)
            ? null
            : symbol[Prefix.Length..] switch
            {
                "giveBool" => (runtime, x) => Give(runtime, x[0] != 0),
                "giveInteger" => (runtime, x) => Give(runtime, Integer(x[0], x[1], x[2] != 0)),
                "giveDigits" => (runtime, x) => Give(runtime, BigInteger.Parse(Text(runtime, x), CultureInfo.InvariantCulture), x[1]),
                "giveFloat" => (runtime, x) => Give(runtime, x[1] == 4 ? (object)(float)Words.Float(x[0]) : Words.Float(x[0])),
                "giveChar" => (runtime, x) => Give(runtime, Rune.TryCreate((uint)x[0], out var rune) ? rune : Rune.ReplacementChar),
                "giveText" => (runtime, x) => Give(runtime, Text(runtime, x), x[1]),
                "giveList" => (runtime, x) => Give(runtime, Pop(x[0])),
                "giveTable" => (runtime, x) =>
                    Give(runtime, Pop(x[0] * 2).Chunk(2).Select(pair => KeyValuePair.Create(pair[0]!, pair[1])).ToArray()),
                "takeBool" => (_, _) => Words.Of(Take<bool>("Bool")),
                "takeInteger" => (_, x) => (long)ulong.CreateTruncating(TakeInteger((int)x[0], x[1] != 0)),
                "takeFloat" => (_, _) => Words.Of(Take<double>("a number")),
                "takeChar" => (_, _) => Take<Rune>("Char").Value,
                "openDigits" => (_, x) => OpenText(TakeInteger((int)x[0], x[1] != 0).ToString(CultureInfo.InvariantCulture)),
                "openText" => (_, _) => OpenText(Take<string>("String")),
                "takeText" => TakeText,
                "openList" => (_, _) =>
                    Pop() is var list && list is IEnumerable items and not string
                        ? PushAll(items.Cast<object?>())
                        : throw Mismatch(list, "a list"),
                "openTable" => (_, _) =>
                    Pop() is var table && HostObject.EntriesOf(table) is { } entries
                        ? PushAll(entries.SelectMany(entry => new[] { entry.Key, entry.Value })) / 2
                        : throw Mismatch(table, "a table"),
                "openField" => (runtime, x) => Words.Of(OpenField(Text(runtime, x))),
                "closeObject" => (_, _) => CloseObject(),
                "callHost" => (_, x) => CallHost((ulong)x[0] < (ulong)functions.Length ? functions[(int)x[0]] : throw Misuse()),
                "refuse" => (runtime, x) =>
                    throw new NotSupportedException($"{Text(runtime, x)} cannot cross between a script and its host."),
                _ => null,
            };

    private static string Text(Runtime runtime, long[] x) => runtime.Memory.ReadText((ulong)x[0], x[1]);

    private static FaultException Misuse() => new(FaultKind.Trap, "the script misused its connection to the host");

    private static ArgumentException Mismatch(object? value, string wanted, Exception? cause = null) =>
        new($"The script expects {wanted}, but was given {(value is null ? "null" : $"the {value.GetType().Name} '{value}'")}.", cause);

    private static object Integer(long bits, long size, bool isSigned) => (size, isSigned) switch
    {
        (1, true) => (object)(sbyte)bits,
        (2, true) => (short)bits,
        (4, true) => (int)bits,
        (_, true) => bits,
        (1, _) => (byte)bits,
        (2, _) => (ushort)bits,
        (4, _) => (uint)bits,
        _ => (ulong)bits,
    };

    private List<object?> Pop(long count)
    {
        if ((ulong)count > (ulong)_stack.Count)
            throw Misuse();
        var items = _stack.GetRange(_stack.Count - (int)count, (int)count);
        _stack.RemoveRange(_stack.Count - items.Count, items.Count);
        return items;
    }

    private long Give(Runtime runtime, object value, long bytes = 0)
    {
        if ((_givenBytes += bytes + BytesPerValue) > runtime.Options.MaxMemory)
            throw new FaultException(
                FaultKind.MemoryLimit,
                $"a value for the host needs more than {runtime.Options.MaxMemory} bytes of memory");
        _stack.Add(value);
        return 0;
    }

    private T Take<T>(string wanted)
    {
        var value = Pop();
        try
        {
            return (T)ValueConverter.Convert(value is Enum member ? member.ToString() : value, typeof(T))!;
        }
        catch (InvalidCastException cause)
        {
            throw Mismatch(value, wanted, cause);
        }
    }

    // A size of 0 stands for BigInt.
    private BigInteger TakeInteger(int size, bool isSigned)
    {
        var value = Take<BigInteger>("an integer");
        var fits = size == 0 || ((isSigned || value >= 0) && value.GetBitLength() <= (size * 8L) - (isSigned ? 1 : 0));
        return fits ? value : throw new ArgumentException($"{value} is out of the range of {(isSigned ? "Int" : "UInt")}{size * 8}.");
    }

    private long OpenText(string text)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        _stack.Add(bytes);
        return bytes.Length;
    }

    private long TakeText(Runtime runtime, long[] x)
    {
        var bytes = Pop() as byte[] ?? throw Misuse();
        bytes.CopyTo(runtime.Memory.WriteBytes((ulong)x[0], bytes.Length));
        return 0;
    }

    private HostObject PopObject() =>
        Pop() is var value && value is HostObject open ? open
        : HostObject.CanBe(value) ? new HostObject(value!)
        : throw Mismatch(value, "an object");

    private bool OpenField(string name)
    {
        var owner = PopObject();
        _stack.Add(owner);
        var isPresent = owner.TryGetField(name, out var value);
        if (isPresent)
            _stack.Add(value);
        return isPresent;
    }

    private long CloseObject()
    {
        PopObject().Close();
        return 0;
    }

    private long CallHost(HostFunction function)
    {
        var arguments = Pop(function.Parameters.Length)
            .Select((value, i) => ValueConverter.Convert(value, function.Parameters[i]))
            .ToArray();
        if (_stack.Count == 0)
            _givenBytes = 0;
        var result = callHost(function, arguments);
        if (function.HasResult)
            _stack.Add(result);
        return 0;
    }
}
