using System.Security;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp;

namespace Beast.Generators;

/// <summary>Small pieces of C# text.</summary>
internal static class Code
{
    public static string Lines<T>(this IEnumerable<T> items, Func<T, string> line) => string.Join("\n", items.Select(line));

    public static string Commas<T>(this IEnumerable<T> items, Func<T, string> item) => string.Join(", ", items.Select(item));

    public static string Quote(string text) => SymbolDisplay.FormatLiteral(text, quote: true);

    public static string Summary(string text) =>
        $"/// <summary>{Regex.Replace(SecurityElement.Escape(text), "`([^`]*)`", "<c>$1</c>")}</summary>";
}
