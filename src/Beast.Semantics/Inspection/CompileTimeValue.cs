using System.Text;

namespace Beast.Semantics;

/// <summary>A value that the compiler knows. Its parts are read on demand, so a graph with cycles can be walked.</summary>
public sealed class CompileTimeValue
{
    private const int MaxShownParts = 200;
    private const int MaxShownDepth = 8;
    private const int MaxWrittenParts = 100_000;
    private const int MaxWrittenDepth = 64;

    private readonly string _text;
    private readonly string _closing;
    private readonly Lazy<ImmutableArray<CompileTimePart>>? _parts;

    /// <summary>A value with parts is printed as <paramref name="text"/>, the parts, and <paramref name="closing"/>.</summary>
    internal CompileTimeValue(
        ITypeSymbol type,
        object? value,
        string text,
        string closing = "",
        Func<IEnumerable<CompileTimePart>>? parts = null) =>
        (Type, Value, _text, _closing, _parts) = (
            type,
            value,
            text,
            closing,
            parts is null ? null : new(() => [.. parts()], LazyThreadSafetyMode.PublicationOnly));

    /// <summary>Its type.</summary>
    public ITypeSymbol Type { get; }

    /// <summary>
    /// For a number or <c>Bool</c>, the .NET value of the same name, and for a <c>BigInt</c> a <c>BigInteger</c>; for a <c>Char</c> a
    /// <see cref="Rune"/>; for a <c>String</c> a string; for an enum member, a type or a function its <see cref="ISymbol"/>;
    /// and otherwise null.
    /// </summary>
    public object? Value { get; }

    /// <summary>The fields of an object, the elements of a list, array or slice, or the target of a reference that is not null.</summary>
    public ImmutableArray<CompileTimePart> Parts => _parts?.Value ?? [];

    /// <summary>Gives it much as it would be written, shortened if it is large.</summary>
    public override string ToString()
    {
        var budget = MaxShownParts;
        return Print(MaxShownDepth, nameOf: null, ref budget);
    }

    /// <summary>The same without the names of fields, and shortened only where it has a cycle or is huge.</summary>
    internal string ToSource(Func<ITypeSymbol, string> nameOf)
    {
        var budget = MaxWrittenParts;
        return Print(MaxWrittenDepth, nameOf, ref budget);
    }

    private string Print(int depth, Func<ITypeSymbol, string>? nameOf, ref int budget)
    {
        var shown = new List<string>();
        foreach (var part in Parts)
        {
            if (depth == 0 || --budget < 0)
            {
                shown.Add("…");
                break;
            }

            shown.Add((part.Name is null || nameOf is not null ? "" : $"{part.Name}: ") + part.Value.Print(depth - 1, nameOf, ref budget));
        }

        var margin = shown.Count > 0 && _closing != "" ? " " : "";
        var text = nameOf is null ? _text : Value is ITypeSymbol held ? nameOf(held) : _closing == ")" ? $"{nameOf(Type)}(" : _text;
        return $"{text}{margin}{string.Join(", ", shown)}{margin}{_closing}";
    }
}

/// <summary>A part of a compile-time value.</summary>
public sealed class CompileTimePart
{
    internal CompileTimePart(string? name, CompileTimeValue value) => (Name, Value) = (name, value);

    /// <summary>The name of a field; null for an element, a base or the target of a reference.</summary>
    public string? Name { get; }

    /// <summary>Its value.</summary>
    public CompileTimeValue Value { get; }
}
