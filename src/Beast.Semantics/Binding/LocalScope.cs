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

    /// <summary>The earlier entry of the same name.</summary>
    public LocalName? Hidden { get; init; }

    /// <summary>The user decorators on its declaration.</summary>
    public Seq<Entity> Decorators { get; set; } = [];

    /// <summary>Whether immediate code has moved it, and not assigned it since.</summary>
    public bool IsMoved { get; set; }

    /// <summary>What it names, if it is an alias of entities.</summary>
    public Seq<Entity>? Entities { get; init; }
}

internal readonly record struct ScopeMark(LocalName? Last, Seq<Import> Imports, int Depth);

/// <summary>The names and imports of the open blocks, innermost first.</summary>
internal sealed class LocalScope
{
    /// <summary>Most functions have few names, which are quicker to go through than to index.</summary>
    private const int MostSearched = 32;

    private Dictionary<string, LocalName?>? _index;
    private int _count;

    public LocalName? Last { get; private set; }

    public Seq<Import> Imports { get; set; } = [];

    public int Depth { get; private set; }

    /// <summary>The instance of a member function, as the reference that <c>this</c> is.</summary>
    public Expr? This { get; set; }

    public ScopeMark Mark => new(Last, Imports, Depth);

    public LocalName? Find(string name)
    {
        if (_index is not null)
            return _index.GetValueOrDefault(name);
        var entry = Last;
        while (entry is not null && entry.Name != name)
            entry = entry.Previous;
        return entry;
    }

    public LocalName? FindInBlock(string name)
    {
        var entry = Find(name);
        while (entry is { Depth: < 0 })
            entry = entry.Hidden;
        return entry?.Depth == Depth ? entry : null;
    }

    public LocalName Add(string name, int at, Expr meaning, Seq<Entity>? entities = null) =>
        Push(new LocalName(name, at, meaning, Depth, Last) { Hidden = Find(name), Entities = entities });

    public void Shadow(string name, int at, Expr meaning) => Push(new LocalName(name, at, meaning, -1, Last) { Hidden = Find(name) });

    public ScopeMark Enter()
    {
        var outer = Mark;
        Depth++;
        return outer;
    }

    /// <summary>Forgets what was declared since the mark.</summary>
    public void Restore(ScopeMark mark)
    {
        for (; Last != mark.Last; (Last, _count) = (Last!.Previous, _count - 1))
            _index?[Last!.Name] = Last.Hidden;
        (Imports, Depth) = (mark.Imports, mark.Depth);
    }

    /// <summary>Returns to the block of the mark; what was declared since stays visible there, and may be declared again.</summary>
    public void LeaveVisible(ScopeMark mark)
    {
        Stack<LocalName> declared = [];
        for (var entry = Last; entry != mark.Last; entry = entry!.Previous)
            declared.Push(entry!);
        Restore(mark);
        foreach (var entry in declared)
            Shadow(entry.Name, entry.At, entry.Meaning);
    }

    private LocalName Push(LocalName entry)
    {
        Last = entry;
        _index?[entry.Name] = entry;
        if (++_count > MostSearched && _index is null)
        {
            _index = [];
            for (var earlier = Last; earlier is not null; earlier = earlier.Previous)
                _index.TryAdd(earlier.Name, earlier);
        }
        return entry;
    }
}
