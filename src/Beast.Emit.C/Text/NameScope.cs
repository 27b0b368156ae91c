namespace Beast.Emit.C.Text;

/// <summary>Hands out names, and numbers those that are asked for again.</summary>
internal sealed class NameScope(StringComparer? comparer = null)
{
    private readonly Dictionary<string, int> _latestNumber = new(comparer);

    /// <summary>Names that belong to an enclosing scope.</summary>
    public Func<string, bool>? IsTaken { get; init; }

    public string Claim(string wanted)
    {
        var name = wanted;
        _latestNumber.TryGetValue(wanted, out var number);
        for (number = Math.Max(number, 1); _latestNumber.ContainsKey(name) || IsTaken?.Invoke(name) == true;)
            name = $"{wanted.TrimEnd('_')}_{++number}";
        _latestNumber[name] = 1;
        _latestNumber[wanted] = number;
        return name;
    }
}
