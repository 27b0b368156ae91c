using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Beast.Syntax;

/// <summary>Checks of public arguments that give the argument back, so that they fit in an expression.</summary>
internal static class Require
{
    public static T NotNull<T>([NotNull] T? value, [CallerArgumentExpression(nameof(value))] string name = "")
        where T : class => value ?? throw new ArgumentNullException(name);

    public static T[] NoNulls<T>(IEnumerable<T> items, [CallerArgumentExpression(nameof(items))] string name = "")
        where T : class
    {
        var all = NotNull(items, name).ToArray();
        return Array.Exists(all, item => item is null) ? throw new ArgumentNullException(name, "An element is null.") : all;
    }

    /// <summary>A position may also be the end of the text.</summary>
    public static int Within(int position, int length, [CallerArgumentExpression(nameof(position))] string name = "") =>
        (uint)position <= (uint)length ? position : throw Outside(name, position, length);

    public static TextSpan Within(TextSpan span, int length, [CallerArgumentExpression(nameof(span))] string name = "") =>
        span.End <= length ? span : throw Outside(name, span, length);

    private static ArgumentOutOfRangeException Outside(string name, object place, int length) =>
        new(name, place, $"It lies outside the text, which has {length} characters.");
}
