namespace Beast.Semantics.Declarations;

/// <summary>What one container declares, in source order and by name.</summary>
internal sealed class DeclarationList
{
    /// <summary>Most classes have so few members that an index by name would only cost memory.</summary>
    private const int MostSearched = 12;

    private readonly List<Declaration> all = [];

    /// <summary>The position of the last declaration of each name.</summary>
    private Dictionary<string, int>? lastOfName;

    /// <summary>For each declaration, the position of the one of that name before it, or -1.</summary>
    private readonly List<int> namesakes = [];

    public IReadOnlyList<Declaration> All => all;

    public void Add(Declaration declaration)
    {
        namesakes.Add(LastNamed(declaration.Name));
        all.Add(declaration);
        if (all.Count <= MostSearched)
            return;
        var first = lastOfName is null ? 0 : all.Count - 1;
        lastOfName ??= [];
        for (var i = first; i < all.Count; i++)
            lastOfName[all[i].Name] = i;
    }

    public Declaration[] Named(string name)
    {
        var position = LastNamed(name);
        var named = position < 0 ? [] : new Declaration[all[position].Rank + 1];
        for (; position >= 0; position = namesakes[position])
            named[all[position].Rank] = all[position];
        return named;
    }

    public int CountNamed(string name) => LastNamed(name) is >= 0 and var position ? all[position].Rank + 1 : 0;

    private int LastNamed(string name)
    {
        if (lastOfName is not null)
            return lastOfName.TryGetValue(name, out var known) ? known : -1;
        var position = all.Count - 1;
        while (position >= 0 && all[position].Name != name)
            position--;
        return position;
    }
}
