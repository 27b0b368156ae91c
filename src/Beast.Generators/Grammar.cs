namespace Beast.Generators;

/// <summary>The contents of Syntax.def.</summary>
internal sealed class Grammar
{
    public Grammar(string[] lines)
    {
        var documentation = "";
        foreach (var line in lines.Where(line => line.Length > 0 && line[0] != '#'))
        {
            var words = line.Split(' ');
            if (words[0] == "///")
                documentation = line.Substring(4);
            else if (words[0] == "token")
                Punctuation.Add((words[1], words[2]));
            else if (words[0] == "keywords")
                Keywords.AddRange(words.Skip(1).Select(word => (word + "Keyword", word.ToLowerInvariant())));
            else
                Nodes.Add(ReadNode(line, documentation));
        }
    }

    public List<(string Kind, string Text)> Punctuation { get; } = [];

    public List<(string Kind, string Text)> Keywords { get; } = [];

    public List<Node> Nodes { get; } = [];

    public IEnumerable<(string Kind, string Text)> FixedTokens => Punctuation.Concat(Keywords);

    public IEnumerable<Node> ConcreteNodes => Nodes.Where(node => !node.IsAbstract);

    private Node ReadNode(string line, string documentation)
    {
        var sides = line.Split('=');
        var head = sides[0].Split([' ', ':'], StringSplitOptions.RemoveEmptyEntries).ToList();
        var isAbstract = head.Remove("abstract");
        var parent = head.Count > 1 ? Nodes.Single(node => node.Name == head[1]) : null;
        var children = new List<Child>(parent?.Children ?? []);
        foreach (var child in sides[1].Split([';'], StringSplitOptions.RemoveEmptyEntries))
        {
            var words = child.Split([' ', '(', ')'], StringSplitOptions.RemoveEmptyEntries);
            var kind = words.Last();
            children.Add(new Child(words[0], words[1], children.Count, FixedTokens.Any(token => token.Kind == kind) ? kind : null));
        }

        return new Node(head[0], documentation, isAbstract, parent, children);
    }
}

internal sealed class Node(string name, string documentation, bool isAbstract, Node? parent, List<Child> children)
{
    public string Name => name;

    public string Documentation => documentation;

    public bool IsAbstract => isAbstract;

    public List<Child> Children => children;

    public string Red => name + "Syntax";

    public string Green => "Green" + name;

    public string RedBase => parent?.Red ?? "SyntaxNode";

    public bool Inherits(Child child) => parent is not null && parent.Children.Contains(child);
}

internal sealed class Child(string type, string name, int slot, string? fixedKind)
{
    public string Name => name;

    public int Slot => slot;

    /// <summary>The token that the factory supplies for this child, if any.</summary>
    public string? FixedKind => fixedKind;

    public string Variable => "@" + char.ToLowerInvariant(name[0]) + name.Substring(1);

    public string Field => "_" + Variable.Substring(1);

    public bool IsToken => type.StartsWith("token", StringComparison.Ordinal);

    public bool IsWeak => type.StartsWith("~", StringComparison.Ordinal);

    public bool IsOptional => type.EndsWith("?", StringComparison.Ordinal);

    public bool IsList => type.EndsWith("*", StringComparison.Ordinal);

    public bool IsSeparated => type.EndsWith(",*", StringComparison.Ordinal);

    public string Element => type.Trim('~', '?', '*', ',') + "Syntax";

    public string RedType =>
        IsToken ? "SyntaxToken"
        : IsSeparated ? $"SeparatedSyntaxList<{Element}>"
        : IsList ? $"SyntaxList<{Element}>"
        : Element + Nullability;

    public string GreenType => IsList ? "GreenList?" : (IsToken ? "GreenToken" : "GreenNode") + Nullability;

    private string Nullability => IsOptional ? "?" : "";
}
