namespace Beast.Semantics.Binding;

/// <summary>A name in a function, with the expression that it stands for and all the names that were visible before it.</summary>
internal sealed class LocalName(string name, int at, Expr meaning, int depth, LocalName? previous)
{
    public string Name { get; } = name;

    /// <summary>The ordinal of its declaration.</summary>
    public int At { get; } = at;

    public Expr Meaning { get; } = meaning;

    /// <summary>The depth of its block, or -1 if it only gives another view of an earlier name.</summary>
    public int Depth { get; } = depth;

    public LocalName? Previous { get; } = previous;

    /// <summary>What it names, if it is an alias of entities.</summary>
    public Seq<Entity>? Entities { get; init; }
}

internal readonly record struct ScopeMark(LocalName? Last, Seq<Import> Imports, int Depth);

/// <summary>The names and imports of the open blocks, innermost first.</summary>
internal sealed class LocalScope
{
    public LocalName? Last { get; private set; }

    public Seq<Import> Imports { get; set; } = [];

    public int Depth { get; private set; }

    /// <summary>The instance of a member function, as the reference that <c>this</c> is.</summary>
    public Expr? This { get; set; }

    public ScopeMark Mark => new(Last, Imports, Depth);

    public LocalName? Find(string name)
    {
        var entry = Last;
        while (entry is not null && entry.Name != name)
            entry = entry.Previous;
        return entry;
    }

    public LocalName? FindInBlock(string name)
    {
        for (var entry = Last; entry is not null && (entry.Depth == Depth || entry.Depth < 0); entry = entry.Previous)
        {
            if (entry.Name == name && entry.Depth == Depth)
                return entry;
        }
        return null;
    }

    public LocalName Add(string name, int at, Expr meaning, Seq<Entity>? entities = null) => Last = new LocalName(name, at, meaning, Depth, Last) { Entities = entities };

    public void Shadow(string name, int at, Expr meaning) => Last = new LocalName(name, at, meaning, -1, Last);

    public ScopeMark Enter()
    {
        var outer = Mark;
        Depth++;
        return outer;
    }

    public void Restore(ScopeMark mark) => (Last, Imports, Depth) = (mark.Last, mark.Imports, mark.Depth);
}
