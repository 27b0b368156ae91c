using System.Collections.Frozen;
using System.Numerics;
using System.Text;

namespace Beast.Scripting.Bridge;

/// <summary>The Beast type that a .NET type stands for.</summary>
internal static class TypeNames
{
    // A class may be a sequence of itself, as the nodes of a tree often are.
    private const int MaxDepth = 12;

    /// <summary>The types that fit in one word of the engine.</summary>
    public static readonly FrozenDictionary<Type, string> Words = new Dictionary<Type, string>
    {
        [typeof(void)] = "Void",
        [typeof(bool)] = "Bool",
        [typeof(sbyte)] = "Int8",
        [typeof(short)] = "Int16",
        [typeof(int)] = "Int32",
        [typeof(long)] = "Int64",
        [typeof(byte)] = "UInt8",
        [typeof(ushort)] = "UInt16",
        [typeof(uint)] = "UInt32",
        [typeof(ulong)] = "UInt64",
        [typeof(float)] = "Float32",
        [typeof(double)] = "Float64",
    }.ToFrozenDictionary();

    public static string Of(Type type) => Find(type) ?? throw new ArgumentException($"A {type} cannot be passed to or from a script.");

    public static string? Find(Type type) => Find(type, depth: 0);

    public static Type? ElementOf(Type sequence) => sequence.GetInterfaces().Prepend(sequence)
        .FirstOrDefault(type => type.IsGenericType && type.GetGenericTypeDefinition() == typeof(IEnumerable<>))?.GenericTypeArguments[0];

    /// <summary>The key and value types, if the type is a pair of them.</summary>
    public static Type[]? EntryOf(Type type) =>
        type.IsGenericType && type.GetGenericTypeDefinition() == typeof(KeyValuePair<,>) ? type.GenericTypeArguments : null;

    private static bool IsFromFramework(Type type) => type.Namespace?.Split('.')[0] == nameof(System);

    private static string? Find(Type type, int depth)
    {
        if (depth > MaxDepth)
            return null;
        if (Words.TryGetValue(type, out var word))
            return word;
        if (type == typeof(char) || type == typeof(Rune))
            return "Char";
        if (type == typeof(BigInteger))
            return "BigInt";
        if (type == typeof(string) || type == typeof(Int128) || type == typeof(UInt128))
            return type.Name;
        if (ElementOf(type) is not { } element)
            return type.IsGenericType || type.IsByRef || type.IsPointer || (IsFromFramework(type) && !type.IsEnum) ? null : type.Name;
        if (EntryOf(element) is [var key, var value])
            return (Find(key, depth + 1), Find(value, depth + 1)) is ({ } keyName, { } valueName)
                ? $"HashTable({keyName}, {valueName})"
                : null;
        return Find(element, depth + 1) is { } name ? $"List({name})" : null;
    }
}
