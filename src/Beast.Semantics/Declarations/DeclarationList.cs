namespace Beast.Semantics.Declarations;

/// <summary>What one container declares, in source order and by name.</summary>
internal sealed class DeclarationList
{
    /// <summary>Most classes have so few members that an index by name would only cost memory.</summary>
    private const int MostSearched = 12;

    private readonly List<Declaration> _all = [];

    /// <summary>The position of the last declaration of each name.</summary>
    private Dictionary<string, int>? _lastOfName;

    /// <summary>For each declaration, the position of the one of that name before it, or -1.</summary>
    private readonly List<int> _namesakes = [];

    public IReadOnlyList<Declaration> All => _all;

    public void Add(Declaration declaration)
    {
        _namesakes.Add(LastNamed(declaration.Name));
        _all.Add(declaration);
        if (_all.Count <= MostSearched)
            return;
        var first = _lastOfName is null ? 0 : _all.Count - 1;
        _lastOfName ??= [];
        for (var i = first; i < _all.Count; i++)
            _lastOfName[_all[i].Name] = i;
    }

    public Declaration[] Named(string name)
    {
        var position = LastNamed(name);
        var named = position < 0 ? [] : new Declaration[_all[position].Rank + 1];
        for (; position >= 0; position = _namesakes[position])
            named[_all[position].Rank] = _all[position];
        return named;
    }

    public int CountNamed(string name) => LastNamed(name) is >= 0 and var position ? _all[position].Rank + 1 : 0;

    private int LastNamed(string name)
    {
        if (_lastOfName is not null)
            return _lastOfName.TryGetValue(name, out var known) ? known : -1;
        var position = _all.Count - 1;
        while (position >= 0 && _all[position].Name != name)
            position--;
        return position;
    }
}
