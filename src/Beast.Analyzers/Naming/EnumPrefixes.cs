namespace Beast.Analyzers.Naming;

/// <summary>Finds the members that repeat the name of their enum.</summary>
internal static class EnumPrefixes
{
    public static readonly DiagnosticDescriptor Rule = new(
        "enumMemberPrefix",
        DiagnosticSeverity.Warning,
        "'{0}' repeats the name of its enum; call it '{1}'")
    {
        Title = "A member of an enum has a prefix",
        Description = "A member is always reached through its enum, or as `:name`, so a prefix says nothing.",
        Example = "enum Color { colorRed, colorGreen }",
    };

    public static Advice? AdviceFor(EnumMemberSyntax member)
    {
        if (member.Parent is not EnumDeclarationSyntax { Identifier.Text: var type } declaration)
            return null;

        var name = member.Identifier.Text;
        var names = declaration.Values.Select(value => value.Identifier.Text);
        var lastWord = type[Math.Max(0, type.AsSpan().LastIndexOfAnyInRange('A', 'Z'))..];
        var initials = string.Concat(type.Where(char.IsAsciiLetterUpper));
        foreach (var prefix in (string[])[type, lastWord, initials.Length > 1 ? initials : type])
        {
            // One member may begin with a part of the enum's name by chance, as `typeName` in `NodeType` does.
            if (Without(prefix, name) is { } shorter
                && (prefix == type || names.Count(other => Without(prefix, other) is not null) * 2 > declaration.Values.Count))
            {
                var isTaken = names.Any(other => other != name && (Without(prefix, other) ?? Casing.ToLower(other)) == shorter);
                return SyntaxFacts.IsValidIdentifier(shorter) && !isTaken ? new(Rule, shorter) : null;
            }
        }

        return null;
    }

    private static string? Without(string prefix, string name) =>
        !name.StartsWith(prefix, StringComparison.OrdinalIgnoreCase) ? null : name[prefix.Length..] switch
        {
            ['_', _, ..] and var rest => Casing.ToLower(rest[1..]),
            [>= 'A' and <= 'Z', ..] and var rest => Casing.ToLower(rest),
            _ => null,
        };
}
