using System.Collections;
using System.Reflection;

namespace Beast.Scripting.Bridge;

/// <summary>An object or dictionary of the host, from which a script fills the fields of a class.</summary>
internal sealed class HostObject(object value)
{
    private readonly List<KeyValuePair<object?, object?>>? _entries = EntriesOf(value)?.ToList();
    private readonly List<string> _missing = [];
    private bool _hasAnyField;

    /// <summary>The entries of a dictionary, or of any sequence of keys with values; null for something else.</summary>
    public static IEnumerable<KeyValuePair<object?, object?>>? EntriesOf(object? table) => table switch
    {
        IDictionary entries => entries.Keys.Cast<object>().Select(key => KeyValuePair.Create<object?, object?>(key, entries[key])),
        IEnumerable pairs when TypeNames.ElementOf(pairs.GetType()) is { } pair && TypeNames.EntryOf(pair) is not null => pairs
            .Cast<object>()
            .Select(entry => KeyValuePair.Create(pair.GetProperty("Key")!.GetValue(entry), pair.GetProperty("Value")!.GetValue(entry))),
        _ => null,
    };

    public static bool CanBe(object? value) =>
        value is not (null or IConvertible) && (value is not IEnumerable || EntriesOf(value) is not null);

    public bool TryGetField(string name, out object? field)
    {
        (var isPresent, field) = _entries is null ? Member(name) : Entry(_entries, name);
        _hasAnyField |= isPresent;
        if (!isPresent)
            _missing.Add(name);
        return isPresent;
    }

    /// <summary>A field that is left out keeps its default, but a value that has none of them is of the wrong type.</summary>
    public void Close()
    {
        if (!_hasAnyField && _missing.Count > 0 && _entries is not [])
            throw new ArgumentException(
                $"The script expects the fields {string.Join(", ", _missing)}, but the {value.GetType().Name} has none of them.");
    }

    private static (bool, object?) Entry(List<KeyValuePair<object?, object?>> entries, string name) => entries
        .Where(entry => name.Equals(entry.Key as string, StringComparison.OrdinalIgnoreCase))
        .OrderByDescending(entry => name.Equals(entry.Key))
        .Select(entry => (true, entry.Value))
        .FirstOrDefault();

    private (bool, object?) Member(string name) => ValueConverter.MemberOf(value.GetType(), name) switch
    {
        FieldInfo field => (true, field.GetValue(value)),
        PropertyInfo property => (true, property.GetValue(value, BindingFlags.DoNotWrapExceptions, null, null, null)),
        _ => (false, null),
    };
}
