using System.Text.RegularExpressions;

namespace Beast.Generators;

/// <summary>Writes a descriptor for each entry of Diagnostics.def.</summary>
internal static class DescriptorWriter
{
    private static readonly Regex Heading = new(@"^(error|warning|info|hint) (\w+): (.+)$");

    public static string Write(string[] lines)
    {
        var entries = new List<(Match Heading, List<string> Body)>();
        foreach (var line in lines.Where(line => line.Length > 0 && line[0] != '#'))
        {
            if (Heading.Match(line) is { Success: true } heading)
                entries.Add((heading, []));
            else
                entries.Last().Body.Add(line);
        }

        return $$"""
            internal static class Descriptors
            {
            {{entries.Lines(entry => Field(entry.Heading, entry.Body))}}
                public static readonly DiagnosticDescriptor[] All = [{{entries.Commas(entry =>
                Capitalize(entry.Heading.Groups[2].Value)
            )}}];
            }
            """;
    }

    private static string Field(Match heading, List<string> body)
    {
        var id = heading.Groups[2].Value;
        return $$"""
                public static readonly DiagnosticDescriptor {{Capitalize(id)}} = new("{{id}}", DiagnosticSeverity.{{Capitalize(
                heading.Groups[1].Value
            )}}, "{0}")
                {
                    Title = {{Code.Quote(heading.Groups[3].Value)}},
                    Description = {{Code.Quote(string.Join(" ", body.Where(line => line[0] != '\t')))}},
                    Example = {{Code.Quote(body.Where(line => line[0] == '\t').Lines(line => line.Substring(1)))}},
                };

            """;
    }

    private static string Capitalize(string word) => char.ToUpperInvariant(word[0]) + word.Substring(1);
}
