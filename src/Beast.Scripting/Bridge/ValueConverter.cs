using System.Collections;
using System.Globalization;
using System.Numerics;
using System.Reflection;
using System.Text;
using Beast.Ir;

namespace Beast.Scripting.Bridge;

/// <summary>
/// Gives a value from a script the .NET type that the host asked for. A list arrives as a list of objects, an enum as its
/// name, and a table or class as an array of pairs. No conversion loses anything, but for rounding a float.
/// </summary>
internal static class ValueConverter
{
    private const BindingFlags Members = BindingFlags.Public | BindingFlags.Instance | BindingFlags.IgnoreCase;

    public static object? Convert(object? value, Type type) =>
        StackGuard.IsLow
            ? ConvertOnFreshStack(value, type)
            : value switch
            {
                _ when type == typeof(void) => null,
                _ when Nullable.GetUnderlyingType(type) is { } underlying => Convert(value, underlying),
                List<object?> items => Sequence(items, type),
                KeyValuePair<object, object?>[] pairs => type == typeof(object) || TypeNames.ElementOf(type) is not null
                    ? Table(pairs, type)
                    : Object(pairs, type),
                _ when type == typeof(object) || type.IsInstanceOfType(value) => value,
                _ => Scalar(value, type) ?? throw Mismatch(value is null ? "no value" : $"the {value.GetType().Name} '{value}'", type),
            };

    /// <summary>The field or property of that name, whatever its case.</summary>
    public static MemberInfo? MemberOf(Type type, string name) =>
        type.GetMembers(Members)
            .Where(member => member is FieldInfo or PropertyInfo && member.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            .MaxBy(member => member.Name == name);

    private static object? ConvertOnFreshStack(object? value, Type type) => StackGuard.Continue(value, deep => Convert(deep, type));

    private static InvalidCastException Mismatch(string what, Type type) => new($"Cannot convert {what} to {type}.");

    private static object? Scalar(object? value, Type type) =>
        value switch
        {
            string name when type.IsEnum => Enum.GetNames(type)
                .Where(member => member.Equals(name, StringComparison.OrdinalIgnoreCase))
                .Select(member => Enum.Parse(type, member))
                .FirstOrDefault(),
            Rune { IsBmp: true } rune when type == typeof(char) => (char)rune.Value,
            char character when type == typeof(Rune) && !char.IsSurrogate(character) => new Rune(character),
            float or double when type == typeof(float) || type == typeof(double) => System.Convert.ChangeType(
                value,
                type,
                CultureInfo.InvariantCulture),
            sbyte or short or int or long or byte or ushort or uint or ulong or nint or nuint or Int128 or UInt128 or BigInteger => Number(
                ((IFormattable)value).ToString(null, CultureInfo.InvariantCulture),
                type),
            _ => null,
        };

    private static object? Number(string digits, Type type)
    {
        if (type == typeof(BigInteger))
            return BigInteger.Parse(digits, CultureInfo.InvariantCulture);
        if (type == typeof(Int128))
            return Int128.TryParse(digits, CultureInfo.InvariantCulture, out var signed) ? signed : null;
        if (type == typeof(UInt128))
            return UInt128.TryParse(digits, CultureInfo.InvariantCulture, out var unsigned) ? unsigned : null;
        if (type == typeof(nint))
            return nint.TryParse(digits, CultureInfo.InvariantCulture, out var signed) ? signed : null;
        if (type == typeof(nuint))
            return nuint.TryParse(digits, CultureInfo.InvariantCulture, out var unsigned) ? unsigned : null;
        try
        {
            return !type.IsEnum && Type.GetTypeCode(type) is >= TypeCode.SByte and <= TypeCode.Decimal
                ? System.Convert.ChangeType(digits, type, CultureInfo.InvariantCulture)
                : null;
        }
        catch (OverflowException)
        {
            return null;
        }
    }

    private static object Sequence(List<object?> items, Type type)
    {
        var element = type == typeof(object) ? type : TypeNames.ElementOf(type) ?? throw Mismatch("a list", type);
        var array = Array.CreateInstance(element, items.Count);
        for (var i = 0; i < items.Count; i++)
            array.SetValue(Convert(items[i], element), i);
        var collection = type.IsAssignableFrom(typeof(List<>).MakeGenericType(element)) ? typeof(List<>).MakeGenericType(element) : type;
        return type.IsArray
            ? array
            : collection.GetConstructor([typeof(IEnumerable<>).MakeGenericType(element)])?.Invoke([array])
                ?? throw Mismatch("a list", type);
    }

    private static IDictionary Table(KeyValuePair<object, object?>[] pairs, Type type)
    {
        var parts =
            type == typeof(object) ? [type, type] : TypeNames.EntryOf(TypeNames.ElementOf(type)!) ?? throw Mismatch("a table", type);
        var concrete = type.IsAssignableFrom(typeof(Dictionary<,>).MakeGenericType(parts))
            ? typeof(Dictionary<,>).MakeGenericType(parts)
            : type;
        var table = concrete.GetConstructor([])?.Invoke([]) as IDictionary ?? throw Mismatch("a table", type);
        foreach (var (key, value) in pairs)
            table[Convert(key, parts[0])!] = Convert(value, parts[1]);
        return table;
    }

    // The constructor with the most parameters that fields can fill, as a record has, and then whatever can be set.
    private static object Object(KeyValuePair<object, object?>[] pairs, Type type)
    {
        var fields = new Dictionary<string, object?>(StringComparer.OrdinalIgnoreCase);
        foreach (var (key, value) in pairs)
            fields[key as string ?? throw Mismatch("a table", type)] = value;
        var constructor = type.GetConstructors()
            .Where(candidate => !type.IsAbstract && candidate.GetParameters().All(parameter => fields.ContainsKey(parameter.Name!)))
            .MaxBy(candidate => candidate.GetParameters().Length);
        var parameters = constructor?.GetParameters() ?? [];
        var result = constructor?.Invoke(
            BindingFlags.DoNotWrapExceptions,
            null,
            [.. parameters.Select(parameter => Convert(fields[parameter.Name!], parameter.ParameterType))],
            null)
            ?? (
                type is { IsValueType: true, IsPrimitive: false, IsEnum: false }
                    ? Activator.CreateInstance(type)!
                    : throw Mismatch("an object", type));
        var taken = parameters.Length;
        foreach (var (name, value) in fields.ExceptBy(
                parameters.Select(parameter => parameter.Name!),
                field => field.Key,
                StringComparer.OrdinalIgnoreCase))
        {
            if (MemberOf(type, name) is FieldInfo { IsInitOnly: false } field)
                field.SetValue(result, Convert(value, field.FieldType));
            else if (MemberOf(type, name) is PropertyInfo { SetMethod.IsPublic: true } property)
                property.SetValue(result, Convert(value, property.PropertyType), BindingFlags.DoNotWrapExceptions, null, null, null);
            else
                continue;
            taken++;
        }
        return taken > 0 || fields.Count == 0
            ? result
            : throw Mismatch($"an object with the fields {string.Join(", ", fields.Keys)}", type);
    }
}
