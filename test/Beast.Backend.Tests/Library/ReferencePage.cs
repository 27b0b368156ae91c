using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Beast.Syntax;

namespace Beast.Backend.Tests;

/// <summary>Writes docs/library.md from the <c>///</c> comments of the standard library.</summary>
internal sealed partial class ReferencePage
{
    private const string Introduction = """
        # The standard library

        The library is written in Beast, ships inside the compiler, and works at compile time as at run time, apart from input, files and
        the clock. Containers are values: they copy deeply and free themselves. Lengths and indices are `Int64` and count from 0, and an index
        out of range traps. A member with `!` after its name needs a mutable instance.

        This page is generated from the sources in [src/std](../src/std). To update it, run the tests with `BEAST_ACCEPT=1`.

        ## Containers and text

        `[ 1, 2, 3 ]` takes the expected type (`List`, `Array`, `Slice`, `Set`, `Deque`), or else is a `List` of the type that all its
        elements convert to. `[ "a" => 1 ]` is a `HashTable`, or an expected `SortedMap`. `[]` needs an expected type. In `T![]` and
        `T![ n ]` the `!` belongs to the container.

        An element is a reference, mutable when its container is. A container may hold references (`Shape?[]`): then `xs[ i ]` gives the
        reference, and `xs[ i ] = r`, copying and sorting rebind the slot.

        `write`, `format` and `join` take a value's `.to( String )`. A float has the fewest digits that read back (`1.0`, `1e+20`, `inf`),
        an enum member its name and a type its `#name`. A class joins in with `String #explicitCast( String )`.

        """;

    private readonly StringBuilder _page = new(Introduction.ReplaceLineEndings("\n"));
    private readonly string _root = Path.Combine(CaseFiles.RepositoryRoot, "src", "std");

    /// <summary>The public declarations that have no comment, and follow none of their name or kind that has.</summary>
    public List<string> Undocumented { get; } = [];

    public string Write()
    {
        foreach (var file in Directory
                .GetFiles(_root, "*.be")
                .Order(StringComparer.Ordinal)
                .OrderBy(file => Path.GetFileName(file) != "prelude.be"))
        {
            var module = Parse(file);
            _page.Append(
                CultureInfo.InvariantCulture,
                $"\n## {(file.EndsWith("prelude.be", StringComparison.Ordinal) ? "The prelude" : $"`std.{Path.GetFileNameWithoutExtension(file)}`")}\n\n{CommentOf(module.Module!)}\n"
            );
            var parts = module
                .Members.OfType<ImportDeclarationSyntax>()
                .Where(import => import.ToString().StartsWith("@global", StringComparison.Ordinal))
                .Select(import => Parse(Path.Combine(_root, import.Name.ToString()["std.".Length..].Replace('.', '/') + ".be")));
            WriteScope("", parts.Prepend(module).SelectMany(part => Visible(part.Members)).ToList());
        }
        var builtIn = Parse(Path.Combine(_root, "core", "members.be"));
        _page.Append(CultureInfo.InvariantCulture, $"\n## Built-in types\n\n{CommentOf(builtIn.Module!)}\n");
        WriteScope("", [.. Visible(builtIn.Members)]);
        return _page.ToString();
    }

    private static CompilationUnitSyntax Parse(string file) => SyntaxTree.ParseText(File.ReadAllText(file), file).GetRoot();

    private static string LeadOf(SyntaxNode node) => node.ToFullString()[..(node.Span.Start - node.FullSpan.Start)];

    private static string CommentOf(SyntaxNode node) =>
        string.Join(
            ' ',
            LeadOf(node)
                .Split('\n')
                .Select(line => line.Trim())
                .Where(line => line.StartsWith("///", StringComparison.Ordinal))
                .Select(line => line[3..].Trim())
                .Where(line => line.Length > 0));

    private static bool IsHidden(SyntaxNode node) => Restricted().IsMatch(node.ToString());

    private static IEnumerable<SyntaxNode> Visible(IEnumerable<SyntaxNode> members)
    {
        var isUnderHidingLabel = false;
        foreach (var member in members)
        {
            if (member.ToString().EndsWith(':'))
                isUnderHidingLabel = IsHidden(member);
            else if (!isUnderHidingLabel
                && !IsHidden(member)
                && member
                    is FunctionDeclarationSyntax
                        or ClassDeclarationSyntax
                        or EnumDeclarationSyntax
                        or VariableDeclarationSyntax
                        or AliasDeclarationSyntax
                        or DecoratorDeclarationSyntax)
                yield return member;
        }
    }

    // All that comes before the body, the value or the constraint.
    private static string HeadingOf(SyntaxNode node)
    {
        var end = node switch
        {
            FunctionDeclarationSyntax function => function.ParameterList.Span.End,
            ClassDeclarationSyntax type => type.Constraint?.Span.Start ?? type.OpenBraceToken.Span.Start,
            _ => node.Span.End,
        };
        var text = node.ToString()[..(end - node.Span.Start)];
        return Spaces()
            .Replace(node is EnumDeclarationSyntax && text.Length > 160 ? text[..text.IndexOf('{', StringComparison.Ordinal)] : text, " ")
            .Replace("@inline ", "", StringComparison.Ordinal)
            .Replace("@noReturn ", "", StringComparison.Ordinal)
            .Replace("@view ", "", StringComparison.Ordinal)
            .Trim()
            .TrimEnd(';');
    }

    [GeneratedRegex(@"^(@\w+\s+)*@(private|internal|protected)\b")]
    private static partial Regex Restricted();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();

    private void WriteScope(string owner, List<SyntaxNode> members)
    {
        var rows = new List<(List<string> Headings, string Comment)>();
        SyntaxNode? previous = null;
        foreach (var member in members.Where(member =>
                member is not ClassDeclarationSyntax
                && !HeadingOf(member).Contains("#dtor", StringComparison.Ordinal)
                && !HeadingOf(member).Contains("#ctor( This? other )", StringComparison.Ordinal)))
        {
            // A declaration directly under another, with no empty line between, shares its comment.
            if (CommentOf(member) is { Length: > 0 } comment)
                rows.Add(([HeadingOf(member)], comment));
            else if (previous?.Parent == member.Parent && rows.Count > 0 && !LeadOf(member).Contains('\n', StringComparison.Ordinal))
                rows[^1].Headings.Add(HeadingOf(member));
            else
                Undocumented.Add($"{owner} {HeadingOf(member)}");
            previous = member;
        }
        if (rows.Count > 0)
            _page.Append("\n| Declaration | Meaning |\n|---|---|\n");
        foreach (var (headings, comment) in rows)
            _page.Append(
                CultureInfo.InvariantCulture,
                $"| {string.Join("<br>", headings.Select(heading => $"`{Cell(heading)}`"))} | {Cell(comment)} |\n");

        foreach (var type in members.OfType<ClassDeclarationSyntax>())
        {
            if (CommentOf(type).Length == 0)
                Undocumented.Add(HeadingOf(type));
            _page.Append(CultureInfo.InvariantCulture, $"\n### `{HeadingOf(type)}`\n\n{CommentOf(type)}\n");
            WriteScope(type.Identifier.Text, [.. Visible(type.Members)]);
        }

        static string Cell(string text) => text.Replace("|", "\\|", StringComparison.Ordinal);
    }
}
